#include "studio/ui/history/visit_list.h"

#include <QHeaderView>
#include <QStyle>
#include <QTreeWidget>

#include "studio/review/figures.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

std::vector<db::Session> counted(std::vector<db::Session> sessions) {
  std::erase_if(sessions, [](const db::Session& each) { return each.struck.has_value(); });
  return sessions;
}

VisitList::VisitList()
    : table_(table(tr("Visits"), "sessions",
                   {tr("Visit"), tr("Exercise"), tr("Length"), tr("Result"), tr("Remarks")})) {
  table_->setItemsExpandable(false);
  table_->setIndentation(0);
  table_->header()->setStretchLastSection(false);
  for (const int wordy : {1, 4})
    table_->header()->setSectionResizeMode(wordy, QHeaderView::Stretch);
  fill(this, table_);
  connect(table_, &QTreeWidget::currentItemChanged, this, &VisitList::chosen);
}

void VisitList::show_visits(std::vector<db::Visit> visits, const Scores& scores) {
  const std::optional<VisitPart> before = selection();
  const bool keeps_choice = before && !visits.empty() &&
                            visits.back().first().patient == visits_.back().first().patient &&
                            visits.back().first().id <= visits_.back().first().id;
  QSignalBlocker quiet(this);
  table_->setCurrentItem(nullptr);
  table_->clear();
  visits_ = std::move(visits);
  QTreeWidgetItem* again = nullptr;
  for (const db::Visit& visit : visits_) {
    QTreeWidgetItem* whole = row_for(visit.sessions, scores);
    table_->insertTopLevelItem(0, whole);
    for (const db::Session& session : visit.sessions) {
      QTreeWidgetItem* part = whole;
      if (visit.sessions.size() > 1) {
        whole->addChild(part = row_for({session}, scores));
        part->setText(0, part->text(0).section(' ', -1));
        part->setTextAlignment(0, Qt::AlignRight | Qt::AlignVCenter);
      }
      if (keeps_choice && before->sessions.front().id == session.id)
        again = before->sessions.size() == 1 ? part : whole;
    }
  }
  table_->expandAll();
  table_->setCurrentItem(again != nullptr ? again : table_->topLevelItem(0));
  quiet.unblock();
  Q_EMIT chosen();
}

std::optional<VisitPart> VisitList::selection() const {
  QTreeWidgetItem* item = table_->currentItem();
  if (item == nullptr) return std::nullopt;
  QTreeWidgetItem* whole = item->parent() == nullptr ? item : item->parent();
  const db::Visit& visit = visits_.at(visits_.size() - 1 - table_->indexOfTopLevelItem(whole));
  if (item == whole) return VisitPart{visit, visit.sessions};
  return VisitPart{visit, {visit.sessions.at(whole->indexOfChild(item))}};
}

QTreeWidgetItem* VisitList::row_for(const std::vector<db::Session>& sessions,
                                    const Scores& scores) const {
  const db::Session& first = sessions.front();
  const db::Visit kept{counted(sessions)};
  const bool is_struck = kept.sessions.empty();
  const bool is_one = sessions.size() == 1;
  Seconds length{0};
  for (const db::Session& each : is_struck ? sessions : kept.sessions)
    length += each.tally.duration;

  QStringList remarks;
  if (is_struck) remarks << tr("Struck out");
  if (kept.felt_unwell()) remarks << tr("Felt unwell");
  if (first.simulated) remarks << tr("Simulated");
  if (const auto& ending = first.tally.ending;
      is_one && (!ending || ending->reason() == v1::SessionEnded::INTERRUPTED))
    remarks << review::Figures::ending(first.tally);

  auto* item = new QTreeWidgetItem(
      {day_and_time(first.started),
       is_one ? translations::exercise_title(first.exercise_name, first.exercise_title)
              : tr("Whole visit"),
       minutes_and_seconds(length), is_one ? scores.at(first.id) : QString(), remarks.join(", ")});
  for (const int wordy : {1, 4}) item->setToolTip(wordy, as_tip(item->text(wordy)));
  if (kept.felt_unwell()) {
    QIcon flag = style()->standardIcon(QStyle::SP_MessageBoxWarning);
    // Or the chosen row would tint it green.
    flag.addPixmap(flag.pixmap(16), QIcon::Selected);
    item->setIcon(4, flag);
  }
  QFont lettering;
  lettering.setStrikeOut(true);
  for (int i = 0; is_struck && i < 4; ++i) item->setFont(i, lettering);
  return item;
}

}  // namespace limn::ui
