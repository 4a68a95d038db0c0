#include "studio/ui/history/summary_view.h"

#include "studio/translations/titles.h"
#include "studio/ui/common/widgets.h"
#include "studio/ui/history/sides_picture.h"

namespace limn::ui {

SummaryView::SummaryView()
    : remarks_(column({}, 4)), sides_(new SidesPicture), feelings_(column({}, 2)) {
  auto* figures = new QWidget;
  auto* grid = new QGridLayout(figures);
  grid->setContentsMargins({});
  grid->setSpacing(10);
  for (int i = 0; Tile & tile : tiles_) {
    tile = {label({}, "hint"), label({}, "figure"), label({}, "hint")};
    grid->addWidget(column({tile.title, tile.value, tile.meaning}, 0), i / 2, i % 2, Qt::AlignTop);
    grid->setColumnStretch(i++ % 2, 1);
  }
  results_ = column({figures, row({{sides_, 1}, {column({feelings_, kGap}), 1}}, 10)}, 10);
  fill(this, column({remarks_, results_}));
}

void SummaryView::show_selection(db::Database& database, const VisitPart& selection) {
  show_remarks(selection);
  const review::Glance blank({});
  for (int i = 0;
       const auto& figure : {blank.how_much(), blank.how_well(), blank.against_last_time()})
    show_figure(i++, {{}, figure.title, "…", " "});
  sides_->show_sides({});
  const bool counts = !counted(selection.sessions).empty();
  results_->setVisible(counts);
  if (counts) show_feelings(database, {counted(selection.visit.sessions)});
}

void SummaryView::show_glance(const review::Glance& glance) {
  show_figure(0, glance.how_much());
  show_figure(1, glance.how_well());
  show_figure(2, glance.against_last_time());
  sides_->show_sides(glance.sides());
}

void SummaryView::show_remarks(const VisitPart& selection) {
  QLayout* lines = remarks_->layout();
  clear(lines);
  for (const db::Session& each : counted(selection.visit.sessions)) {
    if (!each.unwell) continue;
    lines->addWidget(
        label(tr("The patient felt unwell in this visit, %1 into “%2”.")
                  .arg(minutes_and_seconds(*each.unwell),
                       translations::exercise_title(each.exercise_name, each.exercise_title)),
              "badge", "felt-unwell"));
  }
  for (const db::Session& each : selection.sessions) {
    if (each.struck)
      lines->addWidget(
          label(tr("“%1” is struck out, and counts nowhere. Reason: %2")
                    .arg(translations::exercise_title(each.exercise_name, each.exercise_title),
                         qt(*each.struck)),
                "well", "struck"));
    if (const auto& ending = each.tally.ending; ending && !ending->detail().empty())
      lines->addWidget(label(sentence(ending->detail()), "badge"));
  }
  remarks_->setVisible(lines->count() > 0);
}

void SummaryView::show_feelings(db::Database& database, const db::Visit& visit) {
  // In the order of Feeling, and then of Occasion.
  const QStringList forms{tr("Sickness before: %1 of %2"), tr("Sickness after: %1 of %2"),
                          tr("Pain before: %1 of %2"),     tr("Pain after: %1 of %2"),
                          tr("Fatigue before: %1 of %2"),  tr("Fatigue after: %1 of %2")};
  QLayout* lines = feelings_->layout();
  clear(lines);
  bool is_any_high = false;
  for (const db::Feeling feeling : db::kFeelings) {
    const int level = db::warning_level(database, feeling);
    for (const db::Occasion occasion : db::kOccasions) {
      const std::optional<int> rating = visit.ratings(occasion)[feeling];
      if (!rating) continue;
      const bool is_high = *rating >= level;
      const QString words =
          forms.at(2 * number(feeling) + number(occasion)).arg(*rating).arg(db::worst(feeling));
      QLabel* line = label(is_high ? "▲ " + words : words, is_high ? "badge" : "",
                           QString(db::name_of(feeling)) +
                               (occasion == db::Occasion::kBefore ? "-before" : "-after"));
      line->setToolTip(tr("The clinic warns at %1 and above.").arg(level));
      lines->addWidget(line);
      is_any_high = is_any_high || is_high;
    }
  }

  const auto say = [this](const QString& value, const QString& meaning) {
    show_figure(3, {"how-felt", tr("How they felt"), value, meaning});
  };
  if (visit.felt_unwell()) return say(tr("Unwell"), tr("During this visit"));
  if (is_any_high) return say(tr("Warning"), tr("▲ At the clinic's warning level"));
  if (lines->count() > 0) return say(tr("No warning"), tr("Below the clinic's warning levels"));
  say("–", tr("They were not asked"));
}

void SummaryView::show_figure(int place, const review::Figure& figure) {
  const Tile& tile = tiles_.at(place);
  tile.title->setText(figure.title);
  tile.value->setText(figure.value);
  tile.value->setObjectName(figure.name);
  tile.meaning->setText(figure.meaning);
  tile.meaning->setObjectName(figure.name + "-meaning");
}

}  // namespace limn::ui
