#pragma once

#include <QString>
#include <QTranslator>
#include <memory>
#include <vector>

#include "shared/base/files.h"

/// The studio's languages. Each is named by a code such as "de" or "pt_BR".
namespace limn::translations {

struct Language {
  QString code;
  QString title;  ///< In that language.
  bool is_model_translated = false;
};

/// Those that come with Limn, and those in the data folder's `translations`.
std::vector<Language> languages(const Path& data);

/// Empty for the computer's own. It is kept outside the database, so that a database that does not
/// open can be complained of in it.
QString chosen_language(const Path& data);
void choose_language(const Path& data, const QString& code);

/// While it lasts, text, numbers and dates are in the chosen language. It needs a QCoreApplication.
class InChosenLanguage {
 public:
  explicit InChosenLanguage(const Path& data);
  InChosenLanguage(const InChosenLanguage&) = delete;
  InChosenLanguage& operator=(const InChosenLanguage&) = delete;
  ~InChosenLanguage();

 private:
  std::vector<std::unique_ptr<QTranslator>> translators_;
};

/// Makes "%n visit(s)" read "1 visit", in any language that has nothing better.
void install_english_plurals();

}  // namespace limn::translations
