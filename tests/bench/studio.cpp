// Measures how soon the studio answers. docs/performance.md has the method.

#include <QAbstractItemView>
#include <QApplication>
#include <QElapsedTimer>
#include <QSlider>
#include <QTemporaryDir>

#include <fmt/format.h>

#include "tests/e2e/driver.h"

namespace limn::test {
namespace {

constexpr int kPatients = 20'000;

qint64 milliseconds_of(const std::function<void()>& work) {
  QElapsedTimer clock;
  clock.start();
  work();
  return clock.elapsed();
}

/// The longest that a timer which is always due had to wait.
qint64 longest_stall_during(const std::function<void()>& work) {
  qint64 longest = 0;
  QElapsedTimer clock;
  QTimer beat;
  QObject::connect(&beat, &QTimer::timeout, [&] { longest = std::max(longest, clock.restart()); });
  beat.start(1);
  clock.start();
  work();
  return longest;
}

void report(std::string_view what, qint64 ms, double target_ms) {
  fmt::print("{:40}{:6} ms {:5.2f} of the target\n", what, ms, static_cast<double>(ms) / target_ms);
}

Path write_roster(const Path& file) {
  std::string text = "Code,Given name,Family name\n";
  for (int i = 0; i < kPatients; ++i) text += fmt::format("S-{0},Sample,Number {0}\n", i);
  write_file(file, text);
  return file;
}

/// A sheet of half a million triangles, 30 cm wide.
Path write_model(const Path& file) {
  constexpr int kSide = 500;
  std::string text;
  for (int i = 0; i < kSide * kSide; ++i) {
    const auto [row, column] = std::div(i, kSide);
    text += fmt::format("v {} {} 0\n", 0.3 * column / kSide, 0.3 * row / kSide);
    if (row > 0 && column > 0)
      text += fmt::format("f {} {} {} {}\n", i - kSide, i - kSide + 1, i + 1, i);
  }
  write_file(file, text);
  return file;
}

void measure(const Path& folder) {
  Driver studio;
  studio.open(folder / "data");
  studio.click("import-patients");
  studio.answer_file_dialog(write_roster(folder / "roster.csv"));
  report("Stall: importing 20,000 patients", longest_stall_during([&] {
           studio.click("confirm");
           studio.wait_for_text("message", "Patients added");
         }),
         50);
  studio.still_picture("preview");

  studio.window.reset();
  report("Window up, with its first patient", milliseconds_of([&] {
           studio.open(folder / "data");
           studio.find("start");
           studio.window->repaint();
         }),
         1500);
  studio.still_picture("preview");

  qint64 slowest = 0;
  for (const QChar key : QString("number 1999")) {
    slowest = std::max(slowest, milliseconds_of([&] {
                         QTest::keyClicks(studio.find("search"), key);
                         QApplication::processEvents();
                       }));
  }
  report("Search: the slowest key", slowest, 100);

  studio.click("looks");
  studio.still_picture("look-preview");
  for (QSlider* slider : studio.window->findChildren<QSlider*>()) {
    if (!slider->isVisible() || slider->value() != slider->maximum()) continue;
    const QPoint end(slider->width() - 9, slider->height() / 2);
    report("Stall: dragging a slider", longest_stall_during([&] {
             Driver::drag(slider, end, {9, end.y()}, 100);
           }),
           50);
    break;
  }
  studio.click("undo");
  studio.click("back");

  studio.click("exercises");
  studio.still_picture("scene");
  studio.pick("add", "add-model");
  studio.answer_file_dialog(write_model(folder / "sheet.obj"));
  report("Stall: importing 500,000 triangles", longest_stall_during([&] {
           studio.find("object-name");
           studio.still_picture("scene");
         }),
         50);
}

}  // namespace
}  // namespace limn::test

int main() try {
  const std::unique_ptr<QApplication> application(limn::test::Driver::make_application());
  const QTemporaryDir folder;
  limn::test::measure(folder.path().toStdString());
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}
