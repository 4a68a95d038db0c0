#include <QApplication>
#include <QLibraryInfo>
#include <QMessageBox>
#include <QScreen>
#include <QTranslator>
#include <array>

#include "shared/base/command_line.h"
#include "shared/base/os.h"
#include "studio/ui/common/words.h"
#include "studio/ui/main_window.h"

namespace limn {
namespace {

void open_studio(char* program, const Path& data, const std::optional<Address>& station) {
  if (!os::has_display() && !os::environment("QT_QPA_PLATFORM")) {
    fail("there is no display to open a window on; `limn` works without one");
  }
  int count = 1;
  std::array<char*, 2> arguments{program, nullptr};
  const QApplication application(count, arguments.data());
  QApplication::setDesktopFileName("limn-studio");  // Where Wayland looks for the icon.
  QTranslator qt_words;
  QTranslator own_words;
  // Qt's own dialogs change language only together with ours.
  if (own_words.load(QLocale(), "limn", "_", ui::qt((data / "translations").string()))) {
    QApplication::installTranslator(&own_words);
    if (qt_words.load(QLocale(), "qtbase", "_", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
      QApplication::installTranslator(&qt_words);
  }
  try {
    ui::MainWindow window(data, station);
    const QSize room = window.screen()->availableSize();
    window.size().boundedTo(room) == window.size() ? window.show() : window.showMaximized();
    QApplication::exec();
  } catch (const std::exception& error) {
    QMessageBox message(QMessageBox::Critical, "Limn", ui::sentence(error.what()));
    message.setTextFormat(Qt::PlainText);
    message.exec();
    throw;
  }
}

}  // namespace
}  // namespace limn

int main(int argc, char** argv) {
  std::optional<limn::Address> station;
  return limn::run_program(
      "limn-studio", "Plans, runs and exports Limn's sessions.", argc, argv,
      [&](CLI::App& app, const limn::Path& data) {
        limn::add_runtime_option(app, station);
        app.callback([&] { limn::open_studio(argv[0], limn::data_folder(data), station); });
      });
}
