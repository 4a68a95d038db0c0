#include "studio/ui/history/export_dialog.h"

#include <QCheckBox>

namespace limn::ui {

std::string ExportDialog::note_name(const db::Session& session) {
  return fmt::format("limn-visit-note-{}{}", number(session.visit),
                     session.simulated ? "-simulated" : "");
}

ExportDialog::ExportDialog(QWidget* parent, const std::vector<db::Session>& chosen,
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
      {Format::kNote, tr("Visit note: one page for the patient's file (PDF)"), ".pdf"},
      {Format::kPdf, tr("A report with every measure (PDF)"), ".pdf"},
      {Format::kCsv, tr("Tables (CSV)"), ""},
      {Format::kEuropeanCsv, tr("Tables for Excel with decimal commas"), "-excel"},
      {Format::kJson, tr("Everything, with all settings (JSON)"), ".json"},
      {Format::kBids, tr("Movements for research (Motion-BIDS)"), "-bids"},
      {Format::kFhir, tr("For a health record system (FHIR)"), "-fhir.json"}};
  QComboBox* form = choice(tr("As"), "format");
  for (const Kind& kind : kinds) form->addItem(kind.title);
  QComboBox* scope = choice(tr("Sessions"), "scope");
  const QString started = day_and_time(chosen.front().started);
  scope->addItems(
      {(chosen.size() == 1 ? tr("The session of %1") : tr("The visit of %1")).arg(started),
       tr("All of this patient's (%1)").arg(all.size())});
  auto* hidden = new QCheckBox(tr("Leave out who it is, the dates and my notes"));
  hidden->setObjectName("pseudonymised");
  // A note is of one visit.
  connect(scope, &QComboBox::currentIndexChanged, form, [form](int index) {
    if (index == 1 && form->currentIndex() == 0) form->setCurrentIndex(1);
  });
  connect(form, &QComboBox::currentIndexChanged, scope, [scope](int index) {
    if (index == 0) scope->setCurrentIndex(0);
  });

  complete({labelled({form, scope}), hidden}, tr("Choose a folder…"), [=] {
    const Kind& kind = kinds.at(form->currentIndex());
    const std::vector<db::Session>& sessions = scope->currentIndex() == 1 ? all : chosen;
    const db::Session& first = sessions.front();
    exports::Request request{kind.format, {first.id}, hidden->isChecked()};
    std::string name =
        fmt::format("limn-session-{}{}", number(first.id), first.simulated ? "-simulated" : "");
    if (kind.format == Format::kNote) {
      name = note_name(first);
    } else if (sessions.size() > 1) {
      request.sessions.clear();
      for (const db::Session& session : sessions) request.sessions.push_back(session.id);
      std::ranges::sort(request.sessions);
      name = fmt::format("limn-sessions-{}-to-{}", number(request.sessions.front()),
                         number(request.sessions.back()));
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
