#include <QClipboard>
#include <QDialog>
#include <QMenu>
#include <QProcess>
#include <QPushButton>
#include <QTabWidget>

#include "db/audit.h"
#include "studio/export/export.h"
#include "studio/translations/language.h"
#include "tests/e2e/proofreader.h"
#include "tests/e2e/studio.h"
#include "tests/support/room_scan.h"

namespace limn::test {
namespace {

/// Its dates have no plain letters, and nor has what the user is given to have typed.
constexpr const char* kPseudo = "uk";

/// Walks through the studio in a language, on a laptop's screen.
class Languages : public Studio, public testing::WithParamInterface<const char*> {
 protected:
  Languages() {
    if (is_pseudo()) {
      EXPECT_EQ(QProcess::execute(LIMN_PSEUDO, {(data / "translations/limn_uk.qm").c_str()}), 0);
    }
    translations::choose_language(data, GetParam());
    language_.emplace(data);
    reopen();
  }
  ~Languages() override {
    window.reset();
    faults_.removeDuplicates();
    EXPECT_TRUE(faults_.empty()) << faults_.join('\n').toStdString();
  }

  void reopen() {
    open(data);
    window->resize(kRoom);
  }

  void add_sample_patient() {
    db::add_patient(workspace.database, {.code = "зразок-1", .given_name = "Зразок"});
    reopen();
    click_row("patients", "Зразок");
  }

  /// Whichever window is in front, as it is.
  void read() {
    QTest::qWait(5);
    // Layouts settle one level a turn, and no worker may change a text meanwhile.
    for (int turn = 0; turn < 10; ++turn)
      QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    const QWidget& shown = front();
    if (shown.size().expandedTo(shown.minimumSizeHint()).expandedTo(kRoom) != kRoom)
      faults_ << "too large: " + shown.windowTitle();
    for (const QString& fault : cut_off_text(shown)) faults_ << "cut off: " + fault;
    if (!is_pseudo()) return;
    for (const QString& fault : untranslated_text(shown)) {
      if (!is_a_name(fault)) faults_ << "in English: " + fault;
    }
  }

  /// With each of its tabs, and each dialog that they offer.
  void read_all() { read_within(front()); }

  void read_copied_note() {
    const QLabel note(QApplication::clipboard()->text());
    EXPECT_TRUE(note.text().contains("Зразок"));
    if (is_pseudo()) faults_ << untranslated_text(note);
  }

  /// It leaves the language.
  void expect_tables_as_in_english() {
    const auto exported = [this](const char* folder) {
      exports::write(workspace, {.sessions = {db::SessionId{1}}, .out = scratch / folder});
      std::map<Path, std::string> files;
      for (const auto& file : std::filesystem::directory_iterator(scratch / folder))
        files[file.path().filename()] = read_file(file, 64 * kMebibyte);
      return files;
    };
    const auto translated = exported("translated");
    language_.reset();
    EXPECT_FALSE(translated.empty());
    EXPECT_TRUE(translated == exported("english"));
  }

  int dialogs_read = 0;

 private:
  /// What 1366x768 leaves beside a title bar and a panel.
  static constexpr QSize kRoom{1366, 700};

  static bool is_pseudo() { return std::string_view(GetParam()) == kPseudo; }

  /// Of a language, of the user's account, or from the furniture's own package.
  bool is_a_name(const QString& fault) {
    const std::vector<db::AuditEntry> trail = db::audit_trail(workspace.database, 1);
    return fault.contains(QRegularExpression(
               ": (English|Deutsch|Español|Français)|^QListWidget furniture:|\\(CC")) ||
           (!trail.empty() && fault.endsWith(": " + QString::fromStdString(trail[0].account)));
  }

  QWidget& front() {
    QWidget* modal = QApplication::activeModalWidget();
    return modal != nullptr ? *modal : *window;
  }

  void read_within(QWidget& page) {
    read();
    read_dialogs();
    for (QTabWidget* tabs : page.findChildren<QTabWidget*>()) {
      if (!tabs->isVisible()) continue;
      for (int i = tabs->count() - 1; i >= 0; --i) {
        if (!tabs->isTabVisible(i) || !tabs->isTabEnabled(i)) continue;
        tabs->setCurrentIndex(i);
        read_within(*tabs->currentWidget());
      }
      break;
    }
  }

  /// Whatever opens a dialog or a page has "…" at the end of its text.
  void read_dialogs() {
    QList<QPointer<QPushButton>> buttons;
    for (QPushButton* button : front().findChildren<QPushButton*>()) buttons << button;
    for (const QPointer<QPushButton>& button : buttons) {
      if (!button || !button->isVisible() || !button->isEnabled() || button->isCheckable())
        continue;
      if (button->menu() == nullptr) {
        try_out(*button, [&] { button->click(); });
        if (button && !button->isVisible()) click("back");
        continue;
      }
      for (QAction* action : button->menu()->actions()) {
        if (action->isEnabled() && action->isVisible())
          try_out(*action, [&] { action->trigger(); });
      }
    }
  }

  void try_out(const QObject& control, const std::function<void()>& use) {
    const QString text = control.property("text").toString();
    if (!text.endsWith(u'…') || !tried_.insert(control.objectName() + text).second) return;
    const QWidget* const page = &front();
    use();
    QTest::qWait(1);
    auto* dialog = qobject_cast<QDialog*>(&front());
    if (dialog == nullptr || dialog == page) return;
    if (dialog->inherits("limn::ui::Dialog")) {
      read();
      ++dialogs_read;
    }
    dialog->reject();
  }

  std::optional<translations::InChosenLanguage> language_;
  QStringList faults_;
  std::set<QString> tried_;
};

TEST_P(Languages, AVisitIsTranslatedAndFits) {
  find("try");
  read_all();
  add_sample_patient();
  read_all();
  click("check-headset");
  find("recentre-waiting");
  read_all();
  click("confirm");
  find("sickness-0");
  read();
  click("sickness-0");
  wait_until("there is a picture", [&] { return !picture("live-view").isNull(); });
  read_all();
  QTest::keyClick(&*window, Qt::Key_Escape);
  find("lift-hold");
  read();
  click("stop");
  find("sickness-0");
  read();
  click("sickness-0");
  find("tabs");
  wait_until("it is measured", [&] { return window->findChild<QLabel*>("how-well") != nullptr; });
  read_all();
  find<QTabWidget>("tabs")->setCurrentIndex(1);
  read_copied_note();
  click("replay");
  find("play");
  read();
  click("back");
  click("import-patients");
  answer_file_dialog(scratch.write("1.csv", "Код;Имя\n1;Зразок\n2;Проба\n"));
  find("roster-count");
  read();
  click("cancel");
  click("settings");
  read_all();
  EXPECT_GE(dialogs_read, 8);
  expect_tables_as_in_english();
}

TEST_P(Languages, TheEditorsAreTranslatedAndFit) {
  click("looks");
  click("advanced");
  read_all();
  click("back");
  click("exercises");
  read_all();
  pick("add", "add-cube");
  read_all();
  pick("add", "add-scan");
  answer_file_dialog(scratch.write("1.ply", room_scan::ply(0.05F)));
  find("home-size");
  read_all();
  EXPECT_GE(dialogs_read, 4);
}

INSTANTIATE_TEST_SUITE_P(Studio, Languages, testing::Values(kPseudo, "de", "es"),
                         [](const auto& each) { return each.index == 0 ? "pseudo" : each.param; });

}  // namespace
}  // namespace limn::test
