#pragma once

#include "studio/app/scans.h"
#include "studio/ui/common/import_dialog.h"

namespace limn::ui {

/// Reads a scan into the store, and closes by itself when that is done.
class ScanDialog : public ImportDialog {
  Q_OBJECT

 public:
  ScanDialog(QWidget* parent, const assets::Store& store, const Path& file,
             const std::function<void(const app::StoredScan&)>& done);
};

}  // namespace limn::ui
