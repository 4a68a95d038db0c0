#include "studio/ui/patients/cautions.h"

#include <QEvent>
#include <QRegularExpression>
#include <QScrollBar>

#include "db/visits.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

Cautions::Cautions()
    : trouble_(label({}, "danger", "last-visit-warning")),
      precautions_(label({}, "", "precautions")) {
  setObjectName("cautions");
  setAccessibleName(tr("Precautions"));
  setWidget(column({trouble_, precautions_}, 4));
  setWidgetResizable(true);
  setFrameShape(QFrame::NoFrame);
  hide();
}

void Cautions::show_patient(db::Database& database, const db::Patient& patient) {
  // Short lines go side by side, so that more of them are in sight.
  const QString notes =
      qt(patient.notes).trimmed().replace(QRegularExpression(R"(\s*\n\s*)"), "  ·  ");
  precautions_->setText(tr("Precautions: %1").arg(notes));
  precautions_->setVisible(!notes.isEmpty());
  trouble_->setText(trouble_at_last_visit(database, patient.id));
  trouble_->setVisible(!trouble_->text().isEmpty());
  setVisible(!precautions_->isHidden() || !trouble_->isHidden());
  fit_height();
}

QString Cautions::trouble_at_last_visit(db::Database& database, db::PatientId patient) {
  const auto trouble_at = [&](const db::Visit& visit) {
    const QStringList reached{tr("Sickness reached %1 of %2."), tr("Pain reached %1 of %2."),
                              tr("Fatigue reached %1 of %2.")};
    QStringList sentences;
    if (visit.felt_unwell()) sentences << tr("The patient felt unwell.");
    for (const db::Feeling feeling : db::kFeelings) {
      const std::optional<int> most = std::max(visit.ratings(db::Occasion::kBefore)[feeling],
                                               visit.ratings(db::Occasion::kAfter)[feeling]);
      if (most && *most >= db::warning_level(database, feeling))
        sentences << reached[number(feeling)].arg(*most).arg(db::worst(feeling));
    }
    if (sentences.empty()) return QString();
    return tr("At the last visit (%1): %2")
        .arg(day_and_time(visit.first().started), sentences.join(' '));
  };
  const std::vector<db::Visit> visits = db::list_visits(database, patient);
  if (visits.empty()) return {};
  // Trying their plan in a simulation must not hide how the patient last felt.
  const auto real = std::find_if(visits.rbegin(), visits.rend(),
                                 [](const db::Visit& visit) { return !visit.first().simulated; });
  const QString trouble = real == visits.rend() ? QString() : trouble_at(*real);
  return trouble.isEmpty() ? trouble_at(visits.back()) : trouble;
}

bool Cautions::event(QEvent* event) {
  const bool is_handled = QScrollArea::event(event);
  if (event->type() == QEvent::Resize || event->type() == QEvent::Show) fit_height();
  return is_handled;
}

void Cautions::fit_height() {
  // One word may be wider than the page, and then there is a bar to scroll sideways too.
  const bool is_too_wide = widget()->minimumSizeHint().width() > width();
  const int needed = std::max(widget()->heightForWidth(width()), 0) +
                     (is_too_wide ? horizontalScrollBar()->sizeHint().height() : 0);
  setFixedHeight(std::min(needed, window()->height() / 4));
  setFocusPolicy(needed > height() || is_too_wide ? Qt::TabFocus : Qt::NoFocus);
}

}  // namespace limn::ui
