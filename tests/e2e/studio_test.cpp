#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QListView>
#include <QTest>
#include <QTreeWidget>

#include "studio/app/library.h"
#include "studio/ui/common/picture_view.h"
#include "studio/ui/common/theme.h"
#include "studio/ui/common/widgets.h"
#include "studio/ui/main_window.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

/// Drives the studio's real widgets by their names, with mouse and keyboard events.
class Studio : public testing::Test {
 protected:
  static void SetUpTestSuite() {
    static int count = 1;
    static std::string name = "studio";
    static std::array<char*, 2> arguments{name.data()};
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    ui::apply_theme(*new QApplication(count, arguments.data()));
  }
  static void TearDownTestSuite() { delete QApplication::instance(); }

  Studio() { open(); }

  void open() { window.emplace(data, std::nullopt).show(); }

  /// Gives up only after far longer than anything should take.
  static void wait_until(const std::string& what, const std::function<bool()>& done) {
    if (!QTest::qWaitFor(done, 120'000)) throw std::runtime_error("gave up waiting until " + what);
  }

  template <typename Widget = QWidget>
  Widget* find(const QString& name) {
    Widget* found = nullptr;
    wait_until(name.toStdString() + " can be used", [&] {
      for (Widget* widget : window->findChildren<Widget*>(name)) {
        if (widget->isVisible() && widget->isEnabled()) found = widget;
      }
      return found != nullptr;
    });
    return found;
  }

  void click(const QString& name) { QTest::mouseClick(find(name), Qt::LeftButton); }
  void type(const QString& name, const QString& text) { QTest::keyClicks(find(name), text); }

  void choose(const QString& name, const QString& text) {
    auto* box = find<QComboBox>(name);
    QTest::mouseClick(box, Qt::LeftButton);
    ASSERT_GE(box->findText(text), 0);
    QTest::keyClick(box->view(), Qt::Key_Home);
    for (int i = 0; i < box->findText(text); ++i) QTest::keyClick(box->view(), Qt::Key_Down);
    QTest::keyClick(box->view(), Qt::Key_Return);
  }

  void answer_file_dialog(const Path& path) {
    auto* name = find<QLineEdit>("fileNameEdit");
    name->setText(ui::qt(path.string()));
    QTest::keyClick(name, Qt::Key_Return);
  }

  void expect_message(const QString& text) {
    wait_until("the banner says " + text.toStdString(),
               [&] { return find<QLabel>("message")->text().contains(text); });
  }

  void add_patient() {
    click("add-patient");
    type("code", "sample-1");
    type("given-name", "<b>Sample</b>");
    click("save-patient");
  }

  QImage picture(const QString& name) {
    return dynamic_cast<ui::PictureView&>(*find(name)).picture();
  }

  /// Waits until the room, which fills the top of the picture, is in colour or is grey.
  void wait_for_room(const QString& name, bool in_colour) {
    wait_until(name.toStdString() + (in_colour ? " is in colour" : " is grey"), [&] {
      const QImage image = picture(name);
      if (image.isNull()) return false;
      int saturation = 0;
      for (int x = 0; x < image.width(); ++x)
        saturation += image.pixelColor(x, image.height() / 8).hsvSaturation();
      return in_colour ? saturation > 40 * image.width() : saturation < 4 * image.width();
    });
  }

  Scratch scratch;
  Path data = scratch / "data";
  std::optional<ui::MainWindow> window;
};

TEST_F(Studio, TheMainJob) {
  const Path own = sample_folder() ? *sample_folder() / "gltf/objects/tea_set_01/tea_set_01_1k.gltf"
                                   : scratch.write("triangle.gltf", triangle_gltf());
  // 1. Add a patient.
  add_patient();
  EXPECT_EQ(find<QLabel>("patient-name")->text(), "<b>Sample</b>");
  EXPECT_EQ(find<QLabel>("patient-name")->textFormat(), Qt::PlainText);

  // 2. Pick the exercise, import a model, and put it on a layer.
  choose("exercise", "Sort the cubes");
  wait_for_room("preview", false);
  const QImage without_model = picture("preview");
  click("add-model");
  answer_file_dialog(own);
  choose("layer-of-" + ui::qt(own.stem().string()), "Interactive");
  wait_until("the preview shows the model", [&] { return picture("preview") != without_model; });

  // 3. Give each layer a preset, and see the preview.
  choose("preset-background", "Plain");
  choose("preset-fixtures", "Colour ahead");
  choose("preset-interactive", "Outlined");
  wait_for_room("preview", true);

  // 4. Start.
  click("start");
  EXPECT_THAT(find<QLabel>("simulated")->text().toStdString(), HasSubstr("Simulated"));
  app::Workspace workspace(data);
  const v1::Object added =
      *app::find<v1::Exercise>(workspace, "sort-cubes").scene().objects().rbegin();
  EXPECT_EQ(added.layer(), "interactive");
  EXPECT_TRUE(assets::Store(data / "station/assets").contains(ContentHash(added.asset())));

  // 5. Watch, and switch.
  wait_for_room("live-view", true);
  click("strategy-focus");
  wait_for_room("live-view", false);
  wait_until("a trial succeeds",
             [&] { return find<QLabel>("score")->text().section(' ', 0, 0).toInt() > 0; });

  // 6. Stop, and export.
  click("stop");
  click("export");
  answer_file_dialog(scratch.path());
  expect_message("Exported to");
  EXPECT_EQ(find<QTreeWidget>("sessions")->topLevelItem(0)->text(4), "Simulated");
  const std::vector<Row> events = read_table(scratch / "limn-session-1-simulated/events.csv");
  EXPECT_EQ(events.front().at("strategy"), "custom");
  EXPECT_THAT(
      events,
      testing::Contains(testing::Contains(testing::Pair("type", "strategy_changed"))).Times(1));
  EXPECT_EQ(events.back().at("strategy"), "focus");
  EXPECT_EQ(events.back().at("detail"), "stopped");

  open();
  EXPECT_EQ(find<QComboBox>("preset-fixtures")->currentText(), "Colour ahead")
      << "the plan is kept";
}

TEST_F(Studio, MistakesAreExplainedAndCostNothing) {
  add_patient();
  click("add-patient");
  type("code", "SAMPLE-1");
  click("save-patient");
  EXPECT_THAT(find<QLabel>("patient-problem")->text().toStdString(), HasSubstr("already"));
  EXPECT_EQ(find<QLineEdit>("code")->text(), "SAMPLE-1");
  click("cancel");

  click("add-model");
  answer_file_dialog(scratch.write("cut.gltf", triangle_gltf().substr(0, 99)));
  expect_message("cut.gltf: it is damaged or cut off");

  setenv("XR_RUNTIME_JSON", (scratch / "absent.json").c_str(), 1);
  choose("headset", "VR headset");
  click("start");
  expect_message("no OpenXR runtime");
  unsetenv("XR_RUNTIME_JSON");

  choose("headset", "Simulation");
  click("start");
  click("stop");
  wait_until("the session is listed",
             [&] { return find<QTreeWidget>("sessions")->topLevelItemCount() == 1; });
}

}  // namespace
}  // namespace limn::test
