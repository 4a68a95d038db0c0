#include <QApplication>
#include <QMessageBox>
#include <QScreen>
#include <array>
#include <clocale>

#include "shared/base/command_line.h"
#include "shared/base/os.h"
#include "studio/translations/language.h"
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
  // Qt has taken on the user's locale, in which the C library would misread "0.5" in a file.
  std::setlocale(LC_NUMERIC, "C");
  const translations::InChosenLanguage language(data);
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
