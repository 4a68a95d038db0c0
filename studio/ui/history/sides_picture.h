#pragma once

#include <QCoreApplication>
#include <QWidget>
#include <array>

#include "shared/measures/analysis.h"

namespace limn::ui {

/// The space in front of the patient, from above. Each third is filled as far as they succeeded
/// there.
class SidesPicture : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(limn::ui::SidesPicture)

 public:
  SidesPicture();

  /// Left, ahead and right.
  void show_sides(const std::array<measures::Count, 3>& sides);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  /// Two lines.
  QString caption(int side) const;

  std::array<measures::Count, 3> sides_;
};

}  // namespace limn::ui
