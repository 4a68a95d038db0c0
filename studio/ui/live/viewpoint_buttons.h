#pragma once

#include <QWidget>

#include "limn/v1/scan.pb.h"

class QGridLayout;

namespace limn::ui {

/// A button for each of a scanned home's viewpoints. It hides when there is nowhere else to go.
class ViewpointButtons : public QWidget {
  Q_OBJECT

 public:
  ViewpointButtons();

  void offer(const v1::Scan& scan);
  void mark(int viewpoint);

 Q_SIGNALS:
  void chosen(int viewpoint);

 private:
  QGridLayout* grid_;
};

}  // namespace limn::ui
