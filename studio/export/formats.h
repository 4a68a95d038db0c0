#pragma once

#include "shared/assets/store.h"
#include "studio/export/dossier.h"
#include "studio/export/table_file.h"

/// docs/exports.md describes each format.
namespace limn::exports {

constexpr std::string_view kDisclaimer = "Limn is not a certified medical device.";

void write_csv(const Dossier& dossier, const Dialect& dialect, const Path& folder);
void write_json(const Dossier& dossier, const Path& file);
void write_bids(const Dossier& dossier, const Path& folder);
void write_fhir(const Dossier& dossier, const Path& file);
void write_report(const Dossier& dossier, const assets::Store& store, const Path& file);

}  // namespace limn::exports
