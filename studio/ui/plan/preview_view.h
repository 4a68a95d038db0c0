#pragma once

#include <memory>

#include "limn/v1/exercise.pb.h"
#include "limn/v1/fit.pb.h"
#include "limn/v1/preset.pb.h"
#include "shared/assets/store.h"
#include "studio/ui/common/picture_view.h"
#include "studio/ui/common/worker.h"

namespace limn::ui {

/// Draws an exercise off the GUI thread. When asked faster than it can draw, it skips to the
/// newest.
class PreviewView : public PictureView {
  Q_OBJECT

 public:
  explicit PreviewView(assets::Store store);
  ~PreviewView() override;

  void draw(const v1::Exercise& exercise, const v1::Strategy& strategy, const v1::Fit& fit);

 private:
  struct Graphics;
  assets::Store store_;
  std::unique_ptr<Graphics> graphics_;
  Worker worker_;
};

}  // namespace limn::ui
