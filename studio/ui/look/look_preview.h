#pragma once

#include <QWidget>

#include "limn/v1/exercise.pb.h"
#include "limn/v1/preset.pb.h"
#include "studio/ui/common/easel.h"

class QLabel;

namespace limn::ui {

class PictureView;

/// A strategy on a scene: as it is, against the plain view, in both eyes, or as an attention map.
class LookPreview : public QWidget {
  Q_OBJECT

 public:
  explicit LookPreview(Easel& easel);

  void draw(const v1::Exercise& exercise, const v1::Strategy& strategy);

 private:
  enum class Mode { kAfter, kBeforeAndAfter, kBothEyes, kAttention };

  void redraw();

  Easel& easel_;
  v1::Exercise exercise_;
  v1::Strategy strategy_;
  Mode mode_ = Mode::kAfter;
  PictureView* view_;
  QLabel* caption_;
};

}  // namespace limn::ui
