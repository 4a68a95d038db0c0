#include <QComboBox>

#include "shared/base/error.h"
#include "shared/model/built_in.h"
#include "studio/translations/furniture.h"
#include "studio/translations/language.h"
#include "studio/translations/messages.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/words.h"
#include "tests/e2e/studio.h"

namespace limn::test {
namespace {

class Translations : public Studio {
 protected:
  void speak(const QString& code) {
    translations::choose_language(data, code);
    language.emplace(data);
  }
  static std::string said(const std::string& message) {
    return ui::sentence(message).toStdString();
  }

  std::optional<translations::InChosenLanguage> language;
};

TEST_F(Translations, AMessageIsTranslatedAroundItsValues) {
  speak("de");
  EXPECT_EQ(said("there is already a patient with the code \"%2 & <b>\""),
            "Es gibt bereits einen Patienten mit der Kennung „%2 & <b>“.");
  EXPECT_EQ(said("there is no room for the ZIP's 12 MiB in /mnt"),
            "In /mnt ist kein Platz für die 12 MiB der ZIP-Datei.");
  EXPECT_EQ(said("nothing was restored: the backup /b cannot be used: it is empty"),
            "Es wurde nichts wiederhergestellt: Die Sicherung /b ist nicht verwendbar: Die Datei "
            "ist leer.");
  EXPECT_EQ(said("ward.csv: line 3: a patient needs a code"),
            "ward.csv: Zeile 3: Ein Patient braucht eine Kennung.");
  EXPECT_EQ(said("a.json: rule 2: 7 is outside the range 0 to 1"),
            "a.json: Regel 2: 7 liegt nicht zwischen 0 und 1.");
  EXPECT_EQ(said("You have paused the exercise. The cause: X."),
            "Sie haben die Übung pausiert. Ursache: X.");
  EXPECT_EQ(said("line of sight: something new"), "Line of sight: something new.");
}

TEST_F(Translations, EveryMessageIsRecognisedAsItself) {
  speak("es");
  for (const translations::KnownMessage& known : translations::known_messages()) {
    const auto filled = [](QString text) {
      return text.replace(QRegularExpression("%(\\d)"), "70\\1");
    };
    EXPECT_EQ(translations::message(filled(known.said).toStdString()).toStdString(),
              filled(QCoreApplication::translate("messages", known.shown)).toStdString());
  }
}

TEST_F(Translations, EnglishIsATherapistsToo) {
  EXPECT_EQ(said("the station says: a strategy has at most 32 rules"),
            "The VR computer says: a look has at most 32 rules.");
}

TEST_F(Translations, AUsersOwnWordsAreLeftAlone) {
  speak("de");
  v1::Strategy look = model::built_in_strategy("focus");
  EXPECT_EQ(translations::title(look).toStdString(), "Fokus");
  look.set_title("Paper");
  EXPECT_EQ(translations::title(look).toStdString(), "Paper");
  EXPECT_EQ(translations::look_title("mine", "Focus").toStdString(), "Focus");
  EXPECT_EQ(translations::exercise_title("focus", "Focus").toStdString(), "Focus");
  EXPECT_EQ(translations::object_title("Star 12").toStdString(), "Stern 12");
  EXPECT_EQ(translations::object_title("Paper").toStdString(), "Paper");
  EXPECT_EQ(ui::layer_title("fixtures").toStdString(), "Arbeitsfläche");
  EXPECT_EQ(ui::layer_title("paper").toStdString(), "Paper");
  EXPECT_EQ(said("there is no template \"it is empty\""), "Es gibt keine Vorlage „it is empty“.");
  EXPECT_EQ(said("templates: saved pain"), "Vorlage gespeichert: pain.");
}

TEST_F(Translations, NumbersDatesFurnitureAndQtsOwnWordsFollow) {
  speak("de");
  EXPECT_EQ(QLocale().toString(0.5).toStdString(), "0,5");
  EXPECT_EQ(review::day(db::parse_date("1950-03-28")).toStdString(), "28. März 1950");
  EXPECT_EQ(QCoreApplication::translate("QPlatformTheme", "Cancel").toStdString(), "Abbrechen");
  EXPECT_THAT(translations::furniture_catalogue(QLocale()),
              testing::Contains(testing::Field(&assets::CatalogueEntry::name, "Straßenlaterne")));
}

TEST_F(Translations, ALanguageIsChosenInSettings) {
  click("settings");
  choose("studio-language", "Español (model-translated)");
  wait_for_text("message", "open it again");
  language.emplace(data);
  open(data);
  EXPECT_EQ(find("settings")->property("text").toString().toStdString(), "Configuración");
}

TEST_F(Translations, ALanguageThatIsNotThereIsTheComputers) {
  for (const char* code : {"xx", "../limn_de", ""}) {
    translations::choose_language(data, code);
    EXPECT_TRUE(translations::chosen_language(data).isEmpty()) << code;
  }
}

}  // namespace
}  // namespace limn::test
