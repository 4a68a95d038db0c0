#include "studio/ui/history/export_dialog.h"

#include <QCheckBox>

namespace limn::ui {

ExportDialog::ExportDialog(QWidget* parent, const db::Session& chosen,
                           const std::vector<db::Session>& all,
                           const std::function<void(exports::Request)>& asked)
    : Dialog(parent, tr("Export")) {
  using exports::Format;
  struct Kind {
    Format format;
    QString title;
    std::string ending;
  };
  const std::vector<Kind> kinds{
      {Format::kPdf, tr("A report for the patient's file (PDF)"), ".pdf"},
      {Format::kCsv, tr("Tables (CSV)"), ""},
      {Format::kEuropeanCsv, tr("Tables for Excel with decimal commas"), "-excel"},
      {Format::kJson, tr("Everything, with all settings (JSON)"), ".json"},
      {Format::kBids, tr("Movements for research (Motion-BIDS)"), "-bids"},
      {Format::kFhir, tr("For a health record system (FHIR)"), "-fhir.json"}};
  QComboBox* scope = choice(tr("Sessions"), "scope");
  scope->addItems({tr("The session of %1").arg(day_and_time(chosen.started)),
                   tr("All of this patient's (%1)").arg(all.size())});
  QComboBox* form = choice(tr("As"), "format");
  for (const Kind& kind : kinds) form->addItem(kind.title);
  auto* hidden = new QCheckBox(tr("Leave out who it is, the dates and my notes"));
  hidden->setObjectName("pseudonymised");

  complete({labelled({scope, form}), hidden}, tr("Choose a folder…"), [=] {
    const Kind& kind = kinds.at(form->currentIndex());
    exports::Request request{kind.format, {chosen.id}, hidden->isChecked()};
    std::string name =
        fmt::format("limn-session-{}{}", number(chosen.id), chosen.simulated ? "-simulated" : "");
    if (scope->currentIndex() == 1) {
      request.sessions.clear();
      for (const db::Session& session : all) request.sessions.push_back(session.id);
      name = fmt::format("limn-sessions-{}-to-{}", number(all.front().id), number(all.back().id));
    }
    if (request.pseudonymised) name = "limn-pseudonymised";
    ask_for_folder(parent, tr("Where should the export go?"),
                   [=, file = name + kind.ending](const Path& folder) {
                     exports::Request placed = request;
                     placed.out = unused_path(folder / file);
                     asked(placed);
                   });
  });
}

}  // namespace limn::ui
