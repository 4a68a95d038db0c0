#include "studio/ui/live/ratings_dialog.h"

#include "db/visits.h"
#include "studio/ui/live/precautions.h"
#include "studio/ui/live/rating_scale.h"

namespace limn::ui {

RatingsDialog::RatingsDialog(QWidget* parent, const QString& title) : Dialog(parent, title) {
  setMinimumWidth(910);
}

void RatingsDialog::ask_before(QWidget* parent, db::Database& database, db::PatientId patient,
                               const Answered& start) {
  const std::string notes = db::find_patient(database, patient).notes;
  const std::optional<db::Visit> last = db::latest_visit(database, patient);
  auto* dialog = new RatingsDialog(parent, tr("Before you start"));
  const auto go = [=, &database] {
    const db::Ratings ratings = dialog->ratings();
    const QString high = warnings(database, ratings);
    if (high.isEmpty()) return start(ratings);
    // It has no default button, so a second Enter does not answer it.
    auto* question = new Dialog(parent, tr("The patient does not feel well"));
    question->complete(
        {label(high, "danger", "rating-warning"),
         label(tr("Consider a rest first, or another day."))},
        tr("Start anyway"), [=] { start(ratings); }, "stop");
    QMetaObject::invokeMethod(question, &QDialog::open, Qt::QueuedConnection);
  };

  std::vector<Cell> body;
  if (last && last->felt_unwell()) {
    body.emplace_back(label(tr("The patient felt unwell during their last visit, on %1.")
                                .arg(day_and_time(last->first().started)),
                            "danger", "unwell-last-time"));
  }
  auto* precautions = new PrecautionsView("start-precautions");
  body.emplace_back(precautions);
  dialog->add_scales(body, [=] {
    if (dialog->attempt(go)) dialog->accept();
  });
  body.emplace_back(label(
      tr("Click a face, or type its number and press Enter. Answering the last question starts."),
      "hint"));
  dialog->complete(body, tr("Start"), go);
  precautions->show_precautions(notes);
  // The text must know its width before the dialog can know its height.
  precautions->document()->setTextWidth(dialog->minimumWidth() - 64);
  constexpr int kLaptopHeight = 680;
  dialog->resize(dialog->minimumWidth(),
                 std::min(dialog->heightForWidth(dialog->minimumWidth()),
                          std::max(parent->window()->height() - 20, kLaptopHeight)));
  dialog->scales_.back().second->setFocus();
  dialog->open();
}

void RatingsDialog::ask_after(QWidget* parent, db::Database& database, const QString& problem,
                              const Answered& keep) {
  auto* dialog = new RatingsDialog(parent, tr("After the visit"));
  connect(dialog, &QDialog::finished, parent, [=, &database] {
    const db::Ratings ratings = dialog->ratings();
    if (ratings == db::Ratings()) return;
    keep(ratings);
    const QString high = warnings(database, ratings);
    if (high.isEmpty()) return;
    auto* warning = new Dialog(parent, tr("The patient does not feel well"));
    warning->complete({label(high, "danger", "rating-warning"),
                       label(tr("Let them rest, and ask again before they stand up or leave."))});
    warning->open();
  });
  std::vector<Cell> body;
  if (!problem.isEmpty()) body.emplace_back(label(problem, "danger", "cut-short"));
  dialog->add_scales(body, [dialog] { dialog->accept(); });
  body.emplace_back(
      label(tr("Click a face, or type its number and press Enter. Any question may be left out."),
            "hint"));
  dialog->complete(body, tr("Done"));
  dialog->scales_.back().second->setFocus();
  dialog->open();
}

QString RatingsDialog::warnings(db::Database& database, const db::Ratings& ratings) {
  QStringList lines;
  for (const db::Feeling feeling : db::kFeelings) {
    const int level = db::warning_level(database, feeling);
    if (const std::optional<int> rating = ratings[feeling]; rating && *rating >= level)
      lines << tr("%1. Your clinic warns from %L2.")
                   .arg(RatingScale::in_words(feeling, *rating))
                   .arg(level);
  }
  return lines.join('\n');
}

void RatingsDialog::add_scales(std::vector<Cell>& body, const Action& finish) {
  std::vector<Cell> cells;
  for (const db::Feeling feeling :
       {db::Feeling::kPain, db::Feeling::kFatigue, db::Feeling::kSickness}) {
    auto* scale = new RatingScale(feeling);
    if (!scales_.empty()) {
      for (const auto signal : {&RatingScale::picked, &RatingScale::entered})
        connect(scales_.back().second, signal, scale, qOverload<>(&QWidget::setFocus));
    }
    scales_.emplace_back(feeling, scale);
    cells.emplace_back(scale);
  }
  for (const auto signal : {&RatingScale::picked, &RatingScale::entered})
    connect(scales_.back().second, signal, this, finish);
  body.emplace_back(column(cells, 2));
}

db::Ratings RatingsDialog::ratings() const {
  db::Ratings given;
  for (const auto& [feeling, scale] : scales_) given[feeling] = scale->rating();
  return given;
}

}  // namespace limn::ui
