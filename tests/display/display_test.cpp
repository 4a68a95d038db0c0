// The studio's views on a real X server, as its screen shows them.
#include <QApplication>
#include <QDialog>
#include <QLineEdit>
#include <QProcess>
#include <QScreen>
#include <QScrollArea>
#include <QScrollBar>
#include <QSemaphore>
#include <QSlider>
#include <QWindow>

#include "shared/base/os.h"
#include "studio/app/library.h"
#include "studio/ui/exercise/scene_view.h"
#include "studio/ui/home/home_view.h"
#include "studio/ui/live/lean_view.h"
#include "tests/e2e/driver.h"
#include "tests/support/room_scan.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

QImage on_screen(const QWidget& widget, QRect part) {
  part.translate(widget.mapToGlobal(QPoint()));
  return widget.screen()
      ->grabWindow(0, part.x(), part.y(), part.width(), part.height())
      .toImage()
      .convertToFormat(QImage::Format_RGB32);
}

/// In any channel of any pixel.
int worst_difference(const QImage& one, const QImage& other) {
  if (one.size() != other.size()) return 255;
  int worst = 0;
  for (qsizetype i = 0; i < one.sizeInBytes(); ++i)
    worst = std::max(worst, std::abs(one.constBits()[i] - other.constBits()[i]));
  return worst;
}

QWindow* pane_of(const QWidget& view) {
  return view.window()->windowHandle()->findChild<QWindow*>(view.objectName() + "-pane");
}

void xdotool(const QString& arguments) {
  ASSERT_EQ(QProcess::execute("xdotool", arguments.split(' ')), 0);
}

/// Moves the X server's own pointer, and then does as `then` says.
void point_at(const QWidget& widget, QPoint point, const QString& then) {
  const QPoint pixel = widget.mapToGlobal(point) * widget.devicePixelRatio();
  xdotool(QString("mousemove %1 %2 %3").arg(pixel.x()).arg(pixel.y()).arg(then));
}

assets::Image chequers(Extent size) {
  assets::Image image(size);
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x)
      image.at(x, y) = {255 * x / size.width, 255 * y / size.height, (x / 9 + y / 9) % 2 * 255,
                        255};
  }
  return image;
}

/// The parameter is the pixel ratio.
class Display : public testing::TestWithParam<int>, protected Driver {
 protected:
  Display() {
    std::string number;
    while (number.empty() || std::isdigit(number.front()) == 0)
      number = server_.read_line(Seconds(40)).value();
    qputenv("DISPLAY", (":" + number).c_str());
    qputenv("QT_QPA_PLATFORM", "xcb");
    qputenv("QT_SCALE_FACTOR", QByteArray::number(GetParam()));
    qunsetenv("LIMN_READ_BACK");
    application_.reset(make_application());
  }
  ~Display() override { window.reset(); }

  /// Does the same with pictures that are read back, and then with those that are presented.
  void on_both_paths(const std::function<void()>& work) {
    for (const bool reads_back : {true, false}) {
      reads_back_ = reads_back;
      qputenv("LIMN_READ_BACK", reads_back ? "1" : "");
      work();
      window.reset();
    }
  }

  /// Notes what the screen shows of a view on the first path, and expects it again on the second.
  void compare(ui::PictureView& view, const std::string& what,
               const std::function<bool()>& is_ready = {}) {
    SCOPED_TRACE(what);
    const auto is_drawn = [&] {
      return view.has_picture() && !(window && window->is_drawing()) && (!is_ready || is_ready());
    };
    wait_until(what + " is drawn", is_drawn);
    if (reads_back_) {
      wait_until(what + " is on the screen", [&] { return is_drawn() && shows_itself(view); });
      seen_[what] = on_screen(view, view.rect());
      EXPECT_EQ(seen_[what].size(), view.size() * GetParam());
      EXPECT_EQ(pane_of(view), nullptr);
    } else {
      expect_on_screen(view, seen_.at(what));
      EXPECT_TRUE(view.picture().isNull()) << "it was read back";
      ASSERT_NE(pane_of(view), nullptr);
      EXPECT_EQ(pane_of(view)->size(), view.frame().size());
    }
  }
  void compare(const QString& view, const std::string& what) {
    compare(*find<ui::PictureView>(view), what);
  }

  /// The two paths scale a picture alike, but for rounding. Qt steps across it in fixed point,
  /// which shows most where black meets white.
  static void expect_on_screen(const QWidget& widget, const QImage& wanted) {
    constexpr int kRounding = 6;
    int worst = 0;
    const auto matches = [&] {
      worst = worst_difference(on_screen(widget, widget.rect()), wanted);
      return worst <= kRounding;
    };
    EXPECT_TRUE(QTest::qWaitFor(matches, 40'000)) << "it differs by " << worst;
  }

  /// Whether the screen shows just what the widget paints.
  static bool shows_itself(QWidget& widget) {
    const QRect place(widget.mapTo(widget.window(), QPoint()), widget.size());
    return on_screen(widget, widget.rect()) ==
           widget.window()->grab(place).toImage().convertToFormat(QImage::Format_RGB32);
  }

  void open_studio(const Path& data) {
    open(data);
    window->activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&*window, 40'000));
  }
  bool reads_back() const { return reads_back_; }

  Scratch scratch;

 private:
  os::ChildProcess server_{"/usr/bin/Xvfb",
                           {"-displayfd", "1", "-nolisten", "tcp", "-terminate", "-screen", "0",
                            fmt::format("{}x{}x24", 1500 * GetParam(), 900 * GetParam())}};
  std::unique_ptr<QApplication> application_;
  bool reads_back_ = false;
  std::map<std::string, QImage> seen_;
};

/// These run at one pixel ratio only.
class Pages : public Display {};

TEST_P(Display, TheExerciseEditorIsTheSameOnBothPathsUnderARealMouse) {
  on_both_paths([&] {
    open_studio(scratch / "data");
    click("exercises");
    auto* view = find<ui::SceneView>("scene");
    compare(*view, "the room");

    app::Workspace workspace(scratch / "data");
    const auto objects = app::find<v1::Exercise>(workspace, "sort-cubes").scene().objects();
    const auto tray = std::ranges::find(objects, v1::Object::TARGET, &v1::Object::role);
    const auto place = [&] {
      return view->point_of_object(static_cast<int>(tray - objects.begin())).value().toPoint();
    };
    // A click that chooses, and a drag, all before the first press can have been answered.
    const QPoint from = place();
    point_at(*view, from, "click 1");
    point_at(*view, from + QPoint(8, 0), "mousedown 1");
    point_at(*view, from - QPoint(40, 0), "mouseup 1");
    wait_until("the tray is moved", [&] { return place().x() < from.x() - 30; });
    EXPECT_EQ(find<QLineEdit>("object-name")->text().toStdString(), tray->name());
    EXPECT_TRUE(view->hasFocus());
    for (const char* input : {"click 4", "key shift+Left"}) {
      const QPoint before = place();
      xdotool(input);
      wait_until(input, [&] { return place() != before; });
    }
    compare(*view, "the chosen tray");

    const QSize small = view->size();
    window->resize(1480, 880);
    compare(*view, "a larger window", [&] { return view->height() > small.height(); });

    QDialog dialog(&*window);
    dialog.setGeometry({view->mapToGlobal(QPoint(60, 60)), QSize(200, 100)});
    dialog.show();
    wait_until("the dialog is in front", [&] { return shows_itself(dialog); });
    dialog.close();
    if (!reads_back()) compare(*view, "a larger window");

    window->resize(1340, 700);
    compare(*view, "a smaller window", [&] { return view->size() == small; });
  });
}

TEST_P(Display, TheLiveViewIsTheSameOnBothPathsWhilePeekingAndUnderItsAlarm) {
  constexpr Extent kSize{480, 360};
  const auto seen = std::make_shared<assets::View>(
      assets::View{.colour = chequers(kSize),
                   .surfaces = assets::Grid<std::uint32_t>(kSize, 0x8000'0000),
                   .eye = {{}, screen_fov()}});
  open(scratch / "data");  // For its style sheet.
  window.reset();
  on_both_paths([&] {
    ui::LeanView view;
    view.resize(640, 500);
    view.show();
    view.show_view(seen);
    compare(view, "the patient's view");

    const qint64 own = view.picture().cacheKey();
    view.lean_to({0.1F, 0.05F});
    compare(view, "a peek", [&] { return !reads_back() || view.picture().cacheKey() != own; });
    view.resize(333, 290);
    compare(view, "a small peek");

    view.lean_to({0, 0});
    view.raise_alarm("The link is lost");
    wait_until("the alarm is seen", [&] { return pane_of(view) == nullptr && shows_itself(view); });
    const qint64 dimmed = view.picture().cacheKey();
    view.lean_to({0, 0.1F});
    compare(view, "a peek under the alarm",
            [&] { return !reads_back() || view.picture().cacheKey() != dimmed; });

    view.raise_alarm({});
    view.wait_with("Waiting");
    wait_until("the text is seen", [&] { return pane_of(view) == nullptr && shows_itself(view); });
  });
}

TEST_P(Pages, TheLookEditorIsTheSameOnBothPathsAndLeavesWithItsPage) {
  on_both_paths([&] {
    open_studio(scratch / "data");
    click("looks");
    auto* view = find<ui::PictureView>("look-preview");
    compare(*view, "a look");
    click("back");
    wait_until("only the first page is seen",
               [&] { return pane_of(*view) == nullptr && shows_itself(*find("first-patient")); });
    click("looks");
    if (!reads_back()) compare(*view, "a look");
  });
}

TEST_P(Pages, AHomeIsMeasuredAlikeOnBothPaths) {
  const Path file = scratch.write("flat.ply", room_scan::ply(0.05F));
  std::vector<QString> distances;
  on_both_paths([&] {
    open_studio(scratch / (reads_back() ? "one" : "other"));
    click("exercises");
    pick("add", "add-scan");
    answer_file_dialog(file);
    wait_for_text("home-size", "2.4 m high");
    open_tab("home-tabs", "Measure");
    still_picture("home");
    auto* view = find<ui::HomeView>("home");
    for (const QPoint by : {QPoint(130, 90), QPoint(60, -10)})
      point_at(*view, view->frame().center() + by, "click 1");
    wait_until("it is measured", [&] { return text("distance").front().isDigit(); });
    distances.push_back(text("distance"));
    const std::optional<QPointF> origin = view->point_of({0, 0, 0});
    xdotool("click 4");
    compare(*view, "a measured home", [&] { return view->point_of({0, 0, 0}) != origin; });
  });
  EXPECT_EQ(distances.at(0), distances.at(1));
}

TEST_P(Pages, ASessionIsPresentedLiveAndItsReplayIsTheSameOnBothPaths) {
  open_studio(scratch / "data");
  click("try");
  click("sickness-0");
  auto* live = find<ui::PictureView>("live-view");
  wait_until("the live view is presented", [&] { return pane_of(*live) != nullptr; });
  wait_for_text("trial", "2");
  EXPECT_TRUE(live->picture().isNull());
  click("stop");
  click("sickness-0");
  find("replay");
  window.reset();

  on_both_paths([&] {
    open_studio(scratch / "data");
    click_row("patients", "Sample");
    open_tab("tabs", "History");
    click("replay");
    still_picture("replay-view");
    QTest::keyClick(find<QSlider>("scrub"), Qt::Key_End);
    compare("replay-view", "the hands' paths");
  });
}

/// Views of pictures from a device of the test's own.
class Panes : public Display {
 protected:
  void show_stills(ui::PictureView& view, ui::Graphics& graphics, int count = 1) {
    graphics.run([&view, &graphics, count] {
      const assets::Image image = chequers({300, 250});
      std::vector<render::Still> stills;
      while (std::ssize(stills) < count)
        stills.emplace_back(*graphics.device(), image.size, image.pixels);
      return
          [&view, picture = graphics.picture_of(std::move(stills))] { view.show_picture(picture); };
    });
    wait_until("there is a picture", [&] { return view.has_picture(); });
  }
};

TEST_P(Panes, StillsSideBySideKeepTheirGap) {
  on_both_paths([&] {
    ui::Graphics graphics;
    ui::PictureView view("view", {});
    view.resize(QSize(610, 300) / GetParam());
    view.show();
    show_stills(view, graphics, 2);
    compare(view, "two stills");
  });
}

TEST_P(Panes, APaneScrollsWithItsViewAndCoversNothingElse) {
  QImage wanted;
  on_both_paths([&] {
    ui::Graphics graphics;
    QWidget page;
    QScrollArea area(&page);
    auto* view = new ui::PictureView("view", {});
    view->resize(500, 500);
    area.setWidget(view);
    area.setGeometry(40, 90, 300, 300);
    page.resize(600, 600);
    page.show();
    show_stills(*view, graphics);
    area.verticalScrollBar()->setValue(70);
    if (!reads_back()) return expect_on_screen(page, wanted);
    wait_until("it is on the screen", [&] { return shows_itself(page); });
    wanted = on_screen(page, page.rect());
  });
}

TEST_P(Panes, TheWindowGoesOnWhileTheDeviceIsHeldUp) {
  QSemaphore may_go_on;
  bool was_waited_for = false;
  ui::Graphics graphics;
  {
    ui::PictureView view("view", {});
    view.show();
    show_stills(view, graphics);
    graphics.run([&] {
      was_waited_for = !may_go_on.tryAcquire(1, 40'000);
      return nullptr;
    });
    for (const int width : {500, 300}) {
      view.resize(width, 400);
      view.hide();
      view.show();
      wait_until("it has a new pane", [&] { return pane_of(view) != nullptr; });
    }
    view.close();
    QEvent quit(QEvent::Quit);
    QApplication::sendEvent(qApp, &quit);
  }
  may_go_on.release();
  wait_until("every pane has gone", [] { return QApplication::allWindows().empty(); });
  EXPECT_FALSE(was_waited_for);
  EXPECT_TRUE(graphics.presents());
}

TEST_P(Panes, APictureIsReadBackOnceItsSurfaceIsLost) {
  ui::Graphics graphics;
  ui::PictureView view("view", {});
  view.resize(400, 400);
  view.show();
  show_stills(view, graphics);
  graphics.finish();
  xdotool(QString("windowclose %1").arg(pane_of(view)->winId()));
  view.update();
  wait_until("it is read back", [&] { return !view.picture().isNull() && shows_itself(view); });
  EXPECT_FALSE(graphics.presents());
  EXPECT_EQ(view.picture().pixelColor(0, 9), QColor(0, 9, 255));
}

INSTANTIATE_TEST_SUITE_P(Ratio, Display, testing::Values(1, 2), testing::PrintToStringParamName());
INSTANTIATE_TEST_SUITE_P(Ratio, Pages, testing::Values(1));
INSTANTIATE_TEST_SUITE_P(Ratio, Panes, testing::Values(1, 2), testing::PrintToStringParamName());

}  // namespace
}  // namespace limn::test
