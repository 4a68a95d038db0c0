#pragma once

#include <QWidget>

#include "studio/export/export.h"
#include "studio/review/glance.h"
#include "studio/ui/common/context.h"
#include "studio/ui/history/correction_dialog.h"

namespace limn::ui {

class NotesView;
class SummaryView;

/// A patient's visits, and the results and notes of the visit or session that is chosen.
class HistoryPage : public QWidget {
  Q_OBJECT

 public:
  explicit HistoryPage(const Context& context);

  void show_patient(db::PatientId patient);

 Q_SIGNALS:
  void replay_asked(const limn::db::Session& session);
  /// Sessions were moved, struck out or put back.
  void corrected();

 private:
  VisitPart selection() const { return visits_->selection().value(); }
  void show_selection();
  void show_measures(const review::Glance& glance);
  void ask_for_correction(CorrectionDialog::Kind kind);
  void ask_for_export();
  void make_visit_note();
  void write(const exports::Request& request, const QString& done);

  Context context_;
  db::PatientId patient_{};
  /// Counts selections, so that results that come too late are dropped.
  int showing_ = 0;
  VisitList* visits_;
  QLabel* empty_;
  QLabel* heading_;
  SummaryView* summary_;
  NotesView* notes_;
  QWidget* measures_;
  QPushButton* correct_;
  QPushButton* export_;
  QPushButton* visit_note_;
  QWidget* body_;
  Worker lister_;
  Worker measurer_;
  Worker exporter_;
};

}  // namespace limn::ui
