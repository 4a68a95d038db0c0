#include "studio/ui/common/theme.h"

#include <QApplication>
#include <QIcon>
#include <QPalette>
#include <QProxyStyle>
#include <map>

#include "shared/base/embedded.h"
#include "studio/review/typeface.h"

namespace limn::embedded {
Files icon();
Files style();
}  // namespace limn::embedded

namespace limn::ui {
namespace {

/// Fusion, but a click on a slider takes it there, and not a page that way.
class StudioStyle final : public QProxyStyle {
 public:
  StudioStyle() : QProxyStyle("Fusion") {}

  int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                QStyleHintReturn* data) const override {
    if (hint == SH_Slider_AbsoluteSetButtons) return Qt::LeftButton;
    return QProxyStyle::styleHint(hint, option, widget, data);
  }
};

}  // namespace

void apply_theme(Appearance appearance) {
  static const bool system_is_dark = QApplication::palette().window().color().lightness() < 128;
  const bool dark =
      appearance == Appearance::kDark || (appearance == Appearance::kSystem && system_is_dark);
  // Light, and then dark.
  const std::map<QString, std::pair<QRgb, QRgb>> colours{
      {"page", {0xf4f6f6, 0x161d20}},    {"card", {0xffffff, 0x202a2e}},
      {"rule", {0xdde3e4, 0x303d42}},    {"border", {0xc3cdd0, 0x4a5a60}},
      {"ink", {0x1f2a30, 0xe6ecee}},     {"muted", {0x5b6a70, 0xa3b2b7}},
      {"faint", {0x9aa5aa, 0x66757a}},   {"accent", {0x0f6e84, 0x17798f}},
      {"strong", {0x0b6075, 0x7ccfe2}},  {"wash", {0xdff0f3, 0x1d3f48}},
      {"caution", {0xfdeccb, 0x4a3a14}}, {"warning", {0x6b4500, 0xf7d891}},
      {"alarm", {0xfde6dc, 0x53281a}},   {"mistake", {0x9c2f00, 0xffa98a}}};
  const auto colour = [&](const QString& name) {
    return QColor(dark ? colours.at(name).second : colours.at(name).first);
  };

  QPalette palette(colour("card"), colour("page"));
  for (const QPalette::ColorRole role :
       {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
    palette.setColor(role, colour("ink"));
  palette.setColor(QPalette::Base, colour("card"));
  palette.setColor(QPalette::AlternateBase, colour("rule"));
  palette.setColor(QPalette::Mid, colour("border"));
  palette.setColor(QPalette::PlaceholderText, colour("muted"));
  palette.setColor(QPalette::Highlight, colour("accent"));
  palette.setColor(QPalette::Link, colour("strong"));

  const std::string_view bytes = embedded::style().front().bytes;
  QString sheet = QString::fromUtf8(bytes.data(), std::ssize(bytes));
  for (const auto& entry : colours) sheet.replace("@" + entry.first, colour(entry.first).name());
  qApp->setStyleSheet({});
  QApplication::setStyle(new StudioStyle);
  QApplication::setPalette(palette);
  QApplication::setFont(typeface());
  qApp->setStyleSheet(sheet);
  QApplication::setWindowIcon(
      QPixmap::fromImage(QImage::fromData(embedded::icon().front().bytes, "svg")));
}

}  // namespace limn::ui
