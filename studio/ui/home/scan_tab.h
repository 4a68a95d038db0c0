#pragma once

#include "shared/assets/store.h"
#include "studio/ui/common/worker.h"
#include "studio/ui/home/home_tab.h"

class QLabel;

namespace limn::ui {

class Form;

/// Stands a scan upright, at its true size, on its floor.
class ScanTab : public HomeTab {
  Q_OBJECT

 public:
  ScanTab(DocumentOf<v1::Exercise>& document, HomeMarks& with_marks, assets::Store store);

  void refresh() override;
  QString prompt() const override;
  void click(glm::vec3 point) override;

 Q_SIGNALS:
  /// For a new scan, up axis or unit: the box around nearly all of the home.
  void measured(const limn::Box& box);
  void failed(const QString& problem);

 private:
  void add_settings();
  void measure();
  /// Guesses a viewpoint for `tried`, off the GUI thread, and then makes a change with it.
  void with_guess(const v1::Scan& tried,
                  const std::function<void(v1::Scan&, const v1::Viewpoint&)>& change);

  assets::Store store_;
  std::string measured_asset_;
  glm::mat4 measured_as_{1};
  Form* form_;
  QLabel* size_;
  QPushButton* floor_tool_;
  Worker worker_;
};

}  // namespace limn::ui
