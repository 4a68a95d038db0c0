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
/// For these two, the dossier holds the sessions of one visit.
void write_note_pdf(const Dossier& dossier, const Path& file);
std::string note_text(const Dossier& dossier);

}  // namespace limn::exports
