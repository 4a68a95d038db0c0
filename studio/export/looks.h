#pragma once

#include "shared/assets/store.h"
#include "studio/export/dossier.h"
#include "studio/export/paper.h"

namespace limn::exports {

/// What a session looked like to the patient.
struct Looks {
  /// One for each strategy that was used, in the order of their first use.
  std::vector<Paper::Picture> pictures;
  /// Why any is missing, in words for the report.
  QString excuse;

  static Looks of(const Dossier& dossier, const Recording& recording, const assets::Store& store);

  Q_DECLARE_TR_FUNCTIONS(limn::exports::Looks)
};

}  // namespace limn::exports
