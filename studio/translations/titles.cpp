#include "studio/translations/titles.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <algorithm>

#include "shared/content/exercises.h"
#include "shared/model/built_in.h"

namespace limn::translations {
namespace {

QString as_content(const std::string& text) {
  return QCoreApplication::translate("content", text.c_str());
}

template <typename Document>
QString words_in(const std::vector<Document>& built_in, const std::string& name,
                 const std::string& text) {
  // What `model::make_custom` calls one that was changed and not saved.
  if (name == "custom" && text == "Your own")
    return QCoreApplication::translate("content", "Adjusted");
  const auto found = std::ranges::find(built_in, name, &Document::name);
  const bool is_limns =
      found != built_in.end() && (found->title() == text || found->description() == text);
  return is_limns ? as_content(text) : QString::fromStdString(text);
}

}  // namespace

QString title(const v1::Exercise& exercise) {
  return exercise_title(exercise.name(), exercise.title());
}

QString title(const v1::Preset& preset) {
  return words_in(model::built_in_presets(), preset.name(), preset.title());
}

QString title(const v1::Strategy& strategy) {
  return look_title(strategy.name(), strategy.title());
}

QString description(const v1::Exercise& exercise) {
  return words_in(content::built_in_exercises(), exercise.name(), exercise.description());
}

QString description(const v1::Preset& preset) {
  return words_in(model::built_in_presets(), preset.name(), preset.description());
}

QString description(const v1::Strategy& strategy) {
  return words_in(model::built_in_strategies(), strategy.name(), strategy.description());
}

QString exercise_title(const std::string& name, const std::string& title) {
  return words_in(content::built_in_exercises(), name, title);
}

QString look_title(const std::string& name, const std::string& title) {
  return words_in(model::built_in_strategies(), name, title);
}

QString object_title(const std::string& name) {
  QString whole = QString::fromStdString(name);
  if (std::ranges::none_of(content::built_in_exercises(), [&](const v1::Exercise& exercise) {
        return std::ranges::count(exercise.scene().objects(), name, &v1::Object::name) > 0;
      }))
    return whole;
  const qsizetype number = whole.indexOf(QRegularExpression("( \\d+)?$"));
  return as_content(whole.left(number).toStdString()) + whole.mid(number);
}

}  // namespace limn::translations
