#include "studio/ui/home/scan_dialog.h"

namespace limn::ui {

ScanDialog::ScanDialog(QWidget* parent, const assets::Store& store, const Path& file,
                       const std::function<void(const app::StoredScan&)>& done)
    : ImportDialog(parent, tr("Add a scan of a home"), file) {
  complete({status()}, tr("Add"), {})->hide();
  read(tr("The scan could not be added."), [=, this](const OnProgress& progress) {
    return [=, this, stored = app::store_scan(store, file, progress)] {
      if (attempt([&] { done(stored); })) accept();
    };
  });
}

}  // namespace limn::ui
