#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QTextEdit>
#include <csignal>

#include "db/fits.h"
#include "db/notes.h"
#include "db/visits.h"
#include "studio/app/library.h"
#include "studio/app/plans.h"
#include "tests/e2e/old_station.h"
#include "tests/e2e/studio.h"

namespace limn::test {
namespace {

/// The studio with the sample patient, and a VR computer that a test may hang or end.
class LiveVisit : public Studio {
 protected:
  LiveVisit() {
    std::optional<std::string> line;
    do {
      line = station.read_line(Seconds(40));
    } while (!line.value().starts_with("listening on "));
    address = Address::parse(line->substr(line->rfind(' ') + 1));
    reopen();
  }
  ~LiveVisit() override {
    signal_station(SIGCONT);
    window.reset();
  }

  void reopen() {
    window.emplace(data, address).show();
    click_row("patients", "Sample");
  }
  void signal_station(int number) const {
    if (!is_killed) ::kill(station.id(), number);
  }
  void start() {
    click("start");
    click("sickness-0");
    wait_for_picture();
  }
  void wait_for_picture() {
    wait_until("there is a picture", [&] { return !picture("live-view").isNull(); });
  }
  /// Keys go where the keyboard is.
  void press(const QString& dialogs_widget, const QString& keys) {
    QWidget* dialog = find(dialogs_widget)->window();
    for (const QChar key : keys) {
      QTest::keyClick(dialog->focusWidget(), key == '\n'  ? Qt::Key_Return
                                             : key == '^' ? Qt::Key_Up
                                                          : static_cast<Qt::Key>(key.unicode()));
    }
  }
  bool is_enabled(const QString& name) {
    return window->findChild<QWidget*>("live")->findChildren<QWidget*>(name).back()->isEnabled();
  }

  std::vector<db::Session> sessions() { return db::list_sessions(workspace.database); }
  /// By what the station itself has recorded.
  app::Progress progress_of(std::size_t session) {
    app::Progress progress;
    if (const std::vector<db::Session> all = sessions(); session < all.size())
      db::for_each_record(workspace.database, all[session].id,
                          [&](const v1::Record& record) { progress.add(record); });
    return progress;
  }
  void wait_until_held_and_paused(std::size_t session) {
    wait_until("the station is paused, and holds the plain view", [&] {
      const app::Progress progress = progress_of(session);
      return progress.is_plain_held && progress.pause &&
             progress.pause->cause() == v1::Paused::UNWELL;
    });
  }
  void wait_for_notes(std::size_t session, const std::vector<std::string>& texts) {
    wait_until("the notes are kept", [&] {
      return std::ranges::equal(db::notes_of(workspace.database, sessions().at(session).id), texts,
                                {}, &db::Note::text);
    });
  }

  db::Patient patient = app::sample_patient(workspace);
  os::ChildProcess station{os::program_folder() / "limn-runtime",
                           {"--data", scratch / "vr", "--headset", "simulated", "--eye", "160x160",
                            "--listen", "127.0.0.1:0"}};
  bool is_killed = false;
  std::optional<OldStation> old_station;
  std::optional<Address> address;
};

TEST_F(LiveVisit, EscapeLastsUntilItIsLiftedAndIsToldAtTheNextVisit) {
  start();
  const auto places = [&] {
    QList<QRect> all;
    for (const char* name : {"pause", "next", "stop", "plain-view", "skip", "live-view"}) {
      const QWidget* widget = window->findChild<QWidget*>("live")->findChild<QWidget*>(name);
      all << QRect(widget->mapTo(&*window, QPoint()), widget->size());
    }
    return all;
  };
  const QList<QRect> at_first = places();
  open_tab("live-tabs", "Fit");
  auto* posture = find<QComboBox>("posture");
  posture->showPopup();
  QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Escape);
  wait_until_held_and_paused(0);
  wait_for_text("plain-held", "is held");
  open_tab("live-tabs", "Look");
  EXPECT_FALSE(is_enabled("strategy-focus"));
  window->activateWindow();
  ASSERT_TRUE(QTest::qWaitForWindowActive(&*window));
  const int switches = progress_of(0).switches;
  QTest::keyClick(&*window, Qt::Key_3);
  wait_for_text("status", "Paused");  // The database may know of it before the page does.
  click("pause");
  wait_until("it goes on", [&] { return !progress_of(0).pause; });
  EXPECT_TRUE(progress_of(0).is_plain_held);
  EXPECT_EQ(progress_of(0).switches, switches);

  click("next");
  wait_for_picture();
  wait_until("the next is held too", [&] { return progress_of(1).is_plain_held; });
  EXPECT_FALSE(progress_of(1).pause);
  click("lift-hold");
  wait_until("it is lifted", [&] { return !progress_of(1).is_plain_held; });
  EXPECT_TRUE(is_enabled("strategy-focus"));

  // The session that hears of it is ending, so the next must pause.
  click("next");
  QTest::keyClick(&*window, Qt::Key_Escape);
  wait_until_held_and_paused(2);
  wait_for_text("status", "Paused");
  EXPECT_TRUE(db::snapshot_of(workspace.database, sessions().at(2).id).holds_plain_view());
  EXPECT_EQ(places(), at_first) << "in the last exercise, and with two alerts";

  click("stop");
  click("cancel");
  EXPECT_TRUE(sessions().at(0).unwell);
  open_tab("tabs", "Plan");
  click("start");
  wait_for_text("unwell-last-time", "felt unwell");
  click("sickness-0");
  wait_for_picture();
  EXPECT_FALSE(db::snapshot_of(workspace.database, sessions().at(3).id).holds_plain_view());
}

TEST_F(LiveVisit, EscapeWhileTheFirstExerciseIsSentLetsNoEffectThrough) {
  signal_station(SIGSTOP);
  click("start");
  click("sickness-0");
  QTest::keyClick(&*window, Qt::Key_Escape);
  signal_station(SIGCONT);
  wait_until_held_and_paused(0);
  EXPECT_TRUE(db::snapshot_of(workspace.database, sessions().at(0).id).holds_plain_view());
  EXPECT_THAT(sessions(), testing::SizeIs(1));
}

TEST_F(LiveVisit, AStationThatKnowsNoHoldEndsUpPausedAndPlainToo) {
  address = old_station.emplace(address.value()).address();
  reopen();
  click("start");
  click("sickness-0");
  find("pause");
  QTest::keyClick(&*window, Qt::Key_Escape);
  wait_until("it is paused and plain",
             [&] { return progress_of(0).pause && progress_of(0).strategy.name() == "plain"; });
  wait_for_text("plain-held", "is held");
  EXPECT_FALSE(is_enabled("strategy-focus"));
  click("next");
  find("pause");
  click("lift-hold");
  click("strategy-comic");
  wait_until("it is lifted", [&] { return progress_of(1).strategy.name() == "comic"; });
  EXPECT_EQ(db::snapshot_of(workspace.database, sessions().at(1).id).strategy().name(), "plain");
  EXPECT_TRUE(sessions().at(0).unwell);
}

TEST_F(LiveVisit, AStationThatHangsOrDiesIsUnmistakableAndEscapeReachesItLater) {
  start();
  const auto brightness = [&] {
    const QImage shown = find("live-view")->grab().toImage();
    return qGray(shown.pixel(shown.width() / 2, 20));
  };
  const int alive = brightness();
  signal_station(SIGSTOP);
  wait_for_text("link-lost", "take the headset off");
  EXPECT_LT(brightness(), alive / 2);
  for (const char* name : {"pause", "next", "skip", "recentre", "strategy-focus", "posture", "say"})
    EXPECT_FALSE(is_enabled(name)) << name;
  open_tab("live-tabs", "Notes");
  type("note", "dizzy");
  QTest::keyClick(find("note"), Qt::Key_Escape);
  wait_for_text("plain-held", "not yet confirmed");
  wait_until("it is on record", [&] { return sessions().at(0).unwell.has_value(); });
  wait_for_notes(0, {"dizzy"});

  signal_station(SIGCONT);
  wait_until_held_and_paused(0);
  find("lift-hold");
  EXPECT_FALSE(window->findChild<QLabel*>("link-lost")->isVisible());

  station.kill();
  is_killed = true;
  wait_for_text("link-lost", "take the headset off");
  click("stop");
  wait_for_text("cut-short", "take the headset off");
}

TEST_F(LiveVisit, NotesAreKeptWithoutEnter) {
  start();
  open_tab("live-tabs", "Notes");
  type("note", "first\n");
  type("note", "half a sent");
  wait_for_notes(0, {"first", "half a sent"});
  find("note")->setFocus();
  Q_EMIT find<QPushButton>("next")->clicked();  // As when it ends by itself, the keyboard stays.
  wait_until("the next runs", [&] { return sessions().size() == 2 && is_enabled("pause"); });
  QTest::keyClicks(window->focusWidget(), "ence, 2 rests");
  QTest::keyClick(window->focusWidget(), Qt::Key_Return);
  type("note", "at closing");
  window.reset();
  wait_for_notes(0, {"first", "half a sentence, 2 rests"});
  wait_for_notes(1, {"at closing"});
}

TEST_F(LiveVisit, RatingsAreTypedBelongToTheVisitAndWarnAtTheClinicsLevels) {
  click("settings");
  type("warn-pain", "3\n");
  click("back");
  click("start");
  press("sickness", "18\n");
  EXPECT_THAT(text("rating-warning").toStdString(), HasSubstr("Sickness: 18 of 20"));
  press("rating-warning", "\n");
  click("cancel");
  find("start");
  EXPECT_THAT(sessions(), testing::IsEmpty());

  click("start");
  press("sickness", "^^3\n6\n5\n");
  EXPECT_EQ(text("rating-warning"), "Pain: 3 of 10. Your clinic warns from 3.");
  click("confirm");
  click("next");
  wait_until("the next runs", [&] { return sessions().size() == 2 && is_enabled("pause"); });
  click("stop");
  click("fatigue-10");
  click("cancel");
  wait_for_text("rating-warning", "Fatigue: 10 of 10");
  wait_until("it is kept", [&] { return sessions().at(0).after[db::Feeling::kFatigue] == 10; });
  for (const db::Session& session : sessions()) {
    EXPECT_EQ(session.before[db::Feeling::kPain], 3);
    EXPECT_EQ(session.before[db::Feeling::kFatigue], 6);
    EXPECT_EQ(session.before[db::Feeling::kSickness], 5);
    EXPECT_EQ(session.after[db::Feeling::kSickness], std::nullopt);
  }
}

TEST_F(LiveVisit, PrecautionsAreWholeAndViewsGrowWithTheWindow) {
  for (const int lines : {3, 200}) {
    patient.notes = "<b>" + std::string(150, 'x');
    for (int i = 0; i < lines; ++i) patient.notes += "\nLeft shoulder: no reach above 90 degrees.";
    db::update_patient(workspace.database, patient);
    reopen();
    const auto expect_whole = [&](const QString& name) {
      const auto* shown = find<QTextEdit>(name);
      EXPECT_TRUE(shown->toPlainText().endsWith(QString::fromStdString(patient.notes)));
      wait_until("it scrolls only if it must",
                 [&] { return (shown->verticalScrollBar()->maximum() > 0) == (lines > 3); });
      EXPECT_EQ(shown->horizontalScrollBar()->maximum(), 0);
      EXPECT_LE(shown->window()->height(), 700);
    };
    click("start");
    expect_whole("start-precautions");
    click("confirm");
    expect_whole("live-precautions");
  }

  open_tab("live-tabs", "Parts");
  still_picture("draft");
  const QSize draft = find("draft")->size();
  const QSize view = find("live-view")->size();
  window->resize(1920, 1020);
  wait_until("the views grow", [&] {
    return find("draft")->height() > draft.height() * 3 / 2 &&
           find("live-view")->width() > view.width() * 4 / 3;
  });
}

TEST_F(LiveVisit, EachLooksButtonPicturesTheExercise) {
  const auto thumbnail = [&](const QString& look) {
    still_picture("preview");
    return find<QPushButton>("strategy-" + look)->icon().pixmap(200, 150).toImage();
  };
  const QImage plain = thumbnail("plain");
  ASSERT_FALSE(plain.isNull());
  EXPECT_GT(plain.pixelColor(100, 4).hsvSaturation(), 20);
  EXPECT_LT(thumbnail("focus").pixelColor(100, 4).hsvSaturation(), 5);
  click_row("steps", "2.");
  EXPECT_NE(thumbnail("plain"), plain);
}

TEST_F(LiveVisit, ALeanIsToldLiveFromTheLimitInTheFit) {
  // A visit that is repeated has the same simulated patient, and the slow one leans.
  v1::Session earlier;
  earlier.set_key(random_session_key().text());
  earlier.set_script(v1::Session::SLOW);
  *earlier.mutable_exercise() = app::find<v1::Exercise>(workspace, "light-buttons");
  *earlier.mutable_strategy() = app::find<v1::Strategy>(workspace, "plain");
  db::add_session(workspace.database, patient.id, earlier, true);
  reopen();
  click("repeat");
  click("sickness-0");
  open_tab("live-tabs", "Fit");
  type("lean-limit", "3\n");
  EXPECT_FLOAT_EQ(db::fit_of(workspace.database, patient.id).lean_limit_m(), 0.03F);
  wait_for_text("leaning", "leaning instead of reaching");
  click("pause");
  wait_for_text("leaning", "Leans in this exercise");
}

}  // namespace
}  // namespace limn::test
