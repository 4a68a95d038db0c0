#include "studio/translations/furniture.h"

#include <QHash>
#include <QRegularExpression>

#include "shared/assets/furniture_library.h"

namespace limn::translations {
namespace {

/// By keys such as "name#12". A Java property file is in Latin-1, with \uXXXX for the rest.
QHash<QString, QString> names_in(const assets::Archive& archive, const QString& suffix) {
  static const QRegularExpression line(R"(^((?:name|category)#\d+)=(.*))",
                                       QRegularExpression::MultilineOption);
  static const QRegularExpression escape(R"(\\u([[:xdigit:]]{4}))");
  const std::string file = "PluginFurnitureCatalog" + suffix.toStdString() + ".properties";
  const QString listing = QString::fromLatin1(archive.read(file).value_or(""));
  QHash<QString, QString> names;
  for (const QRegularExpressionMatch& entry : line.globalMatch(listing)) {
    QString name = entry.captured(2).trimmed();
    for (const QRegularExpressionMatch& unit : escape.globalMatch(entry.captured(2)))
      name.replace(unit.captured(), QChar(unit.captured(1).toUShort(nullptr, 16)));
    if (!name.isEmpty()) names[entry.captured(1)] = name;
  }
  return names;
}

}  // namespace

std::vector<assets::CatalogueEntry> furniture_catalogue(const QLocale& locale) {
  std::vector<assets::CatalogueEntry> entries = assets::furniture_catalogue();
  for (const assets::Library& library : assets::kLibraries) {
    if (std::error_code error; !std::filesystem::exists(library.file(), error)) continue;
    const assets::Archive archive(library);
    const QHash<QString, QString> english = names_in(archive, "");
    const QHash<QString, QString> local = names_in(archive, "_" + locale.name().section('_', 0, 0));
    QHash<QString, QString> dictionary;
    for (const auto& [key, name] : local.asKeyValueRange()) dictionary[english.value(key)] = name;
    for (assets::CatalogueEntry& entry : entries) {
      if (!entry.id.starts_with(library.folder)) continue;
      for (std::string* text : {&entry.name, &entry.category}) {
        const QString name = QString::fromStdString(*text);
        *text = dictionary.value(name, name).toStdString();
      }
    }
  }
  return entries;
}

}  // namespace limn::translations
