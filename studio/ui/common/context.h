#pragma once

#include "studio/app/workspace.h"
#include "studio/ui/common/banner.h"
#include "studio/ui/common/easel.h"

namespace limn::ui {

/// What every page works with.
struct Context {
  app::Workspace& workspace;
  Banner& banner;
  Easel& easel;

  /// Shows what goes wrong, instead of throwing it. Returns whether all went well.
  bool attempt(const std::function<void()>& work) const { return banner.attempt(work); }
};

}  // namespace limn::ui
