#pragma once

#include <QTextEdit>

namespace limn::ui {

/// A patient's precautions, whole. It is as tall as they need, and scrolls where there is less
/// room. It is hidden if there are none.
class PrecautionsView : public QTextEdit {
  Q_OBJECT

 public:
  explicit PrecautionsView(const QString& name);

  void show_precautions(const std::string& text);
  QSize sizeHint() const override;
  QSize minimumSizeHint() const override;
};

}  // namespace limn::ui
