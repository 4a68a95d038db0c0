#pragma once

#include <QWidget>
#include <array>
#include <vector>

#include "studio/ui/common/subject.h"

class QFormLayout;

namespace limn::ui {

/// Labelled controls, each bound to a value and each with help.
class Form : public QWidget {
  Q_OBJECT

 public:
  struct Control {
    QString title;
    QString name;
    QString help;
  };
  /// As it is shown, which is `factor` times what is stored.
  struct Range {
    double least = 0;
    double most = 1;
    double step = 1;
    QString unit;
    double factor = 1;
    /// Shown in place of the least value.
    QString none;
  };
  /// Whether a slider's value is set while it is dragged.
  enum class Follow { kDrag, kRelease };

  Form();

  void heading(const QString& text);
  void add(QWidget* widget);
  void number(const Control& control, const Range& range, const Binding<double>& value);
  /// Across, up and ahead, side by side.
  void numbers(const Control& control, const Range& range,
               const std::array<Binding<double>, 3>& values);
  void slider(const Control& control, const Range& range, const Binding<double>& value,
              Follow follow = Follow::kDrag);
  void toggle(const Control& control, const Binding<double>& value, const char* kind = "");
  /// The value is an index.
  void choice(const Control& control, const QStringList& options, const Binding<double>& value);
  /// Options that may change, each a title and the value that it stands for.
  using Options = std::vector<std::pair<QString, std::string>>;
  void choice(const Control& control, const std::function<Options()>& options,
              const Binding<std::string>& value);
  void text(const Control& control, const Binding<std::string>& value, const QString& hint = {});
  void colour(const Control& control, const Binding<std::string>& value);

  /// Shows the last row only while a test passes.
  void only_if(const std::function<bool()>& test);

  /// Shows the values as they are now.
  void refresh();

 Q_SIGNALS:
  /// A control has the focus, or the pointer.
  void explained(const QString& help);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void add_row(const Control& control, QWidget* field);
  void explain(QWidget* widget, const Control& control);
  QWidget* make_number(const Control& control, const Range& range, const Binding<double>& value);

  QFormLayout* rows_;
  std::vector<std::function<void()>> refreshers_;
};

}  // namespace limn::ui
