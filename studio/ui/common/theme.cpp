#include "studio/ui/common/theme.h"

#include <QApplication>
#include <QFont>
#include <QPalette>

#include "shared/base/embedded.h"

namespace limn::embedded {
Files style();
}

namespace limn::ui {

void apply_theme(QApplication& application) {
  const std::string_view sheet = embedded::style().front().bytes;
  QApplication::setStyle("Fusion");
  QApplication::setPalette(QPalette(QColor(0xf4f6f6)));
  QApplication::setFont(QFont({"Inter", "DejaVu Sans"}));
  application.setStyleSheet(QString::fromUtf8(sheet.data(), std::ssize(sheet)));
}

}  // namespace limn::ui
