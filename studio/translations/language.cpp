#include "studio/translations/language.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <algorithm>

#include "shared/base/embedded.h"

namespace limn::embedded {
Files catalogues();
}

namespace limn::translations {
namespace {

constexpr QLatin1StringView kPrefix("limn_");

Path folder_in(const Path& data) { return data / "translations"; }
Path choice_in(const Path& data) { return folder_in(data) / "language"; }

QString code_of(const embedded::File& file) {
  return QString::fromUtf8(file.name).mid(kPrefix.size());
}

bool load_built_in(QTranslator& translator, const QString& code) {
  const embedded::Files files = embedded::catalogues();
  const auto file = std::ranges::find(files, code.section('_', 0, 0), code_of);
  return file != files.end() && translator.load(reinterpret_cast<const uchar*>(file->bytes.data()),
                                                static_cast<int>(file->bytes.size()));
}

/// Without `-I`, lupdate cannot tell which namespace a class is in, and leaves it out.
class ClinicsTranslator : public QTranslator {
 public:
  QString translate(const char* context, const char* text, const char* note,
                    int count) const override {
    QString found = QTranslator::translate(context, text, note, count);
    const std::size_t colon = std::string_view(context == nullptr ? "" : context).rfind(':');
    if (!found.isNull() || colon == std::string_view::npos) return found;
    return QTranslator::translate(context + colon + 1, text, note, count);
  }
};

Language language_of(const QString& code, bool is_model_translated) {
  // Qt calls these two "American English" and "español de España".
  const QString name = code == "en"   ? "English"
                       : code == "es" ? "Español"
                                      : QLocale(code).nativeLanguageName();
  return {code, name.isEmpty() ? code : name.left(1).toUpper() + name.mid(1), is_model_translated};
}

/// The first of the user's preferred languages that there is, or else English.
QString systems_language(const std::vector<Language>& offered) {
  for (QString wanted : QLocale::system().uiLanguages()) {
    wanted.replace('-', '_');
    for (const QString& code : {wanted, wanted.section('_', 0, 0)}) {
      if (std::ranges::count(offered, code, &Language::code) > 0) return code;
    }
  }
  return "en";
}

/// Numbers and dates stay those of the computer's country, if the language is written there.
QLocale locale_for(const QString& code) {
  const QLocale named(code == "en" ? "en_GB" : code);
  const QLocale system = QLocale::system();
  if (named.language() == system.language()) return system;
  const QLocale local(named.language(), system.territory());
  return local.territory() == system.territory() ? local : named;
}

}  // namespace

std::vector<Language> languages(const Path& data) {
  std::vector<Language> all;
  for (const embedded::File& file : embedded::catalogues())
    all.push_back(language_of(code_of(file), code_of(file) != "en"));
  for (const QFileInfo& file : QDir(folder_in(data)).entryInfoList({kPrefix + QString("*.qm")})) {
    const QString code = file.baseName().mid(kPrefix.size());
    if (std::ranges::count(all, code, &Language::code) == 0)
      all.push_back(language_of(code, false));
  }
  return all;
}

QString chosen_language(const Path& data) {
  constexpr qint64 kLongest = 32;
  QFile file(choice_in(data));
  if (!QFileInfo(file).isFile() || !file.open(QFile::ReadOnly)) return {};
  const QString code = QString::fromUtf8(file.read(kLongest)).trimmed();
  return std::ranges::count(languages(data), code, &Language::code) > 0 ? code : QString();
}

void choose_language(const Path& data, const QString& code) {
  make_folder(folder_in(data));
  write_file(choice_in(data), code.toStdString() + "\n");
}

InChosenLanguage::InChosenLanguage(const Path& data) {
  const QString chosen = chosen_language(data);
  const QString code = chosen.isEmpty() ? systems_language(languages(data)) : chosen;
  if (!chosen.isEmpty()) QLocale::setDefault(locale_for(chosen));

  // Each comes before those that were installed earlier.
  const auto install = [this](std::unique_ptr<QTranslator> translator, const auto& load) {
    if (!load(*translator)) return;
    QCoreApplication::installTranslator(translator.get());
    translators_.push_back(std::move(translator));
  };
  install(std::make_unique<QTranslator>(), [&](QTranslator& qts) {
    return qts.load("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
  });
  install(std::make_unique<QTranslator>(),
          [&](QTranslator& built_in) { return load_built_in(built_in, code); });
  install(std::make_unique<ClinicsTranslator>(), [&](QTranslator& clinics) {
    const QString folder = QString::fromStdString(folder_in(data).string());
    return chosen.isEmpty() ? clinics.load(QLocale::system(), "limn", "_", folder)
                            : clinics.load(kPrefix + code, folder);
  });
}

InChosenLanguage::~InChosenLanguage() { QLocale::setDefault(QLocale::system()); }

void install_english_plurals() {
  auto* plurals = new QTranslator(QCoreApplication::instance());
  if (load_built_in(*plurals, "en")) QCoreApplication::installTranslator(plurals);
}

}  // namespace limn::translations
