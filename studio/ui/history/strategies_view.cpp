#include "studio/ui/history/strategies_view.h"

#include <QTreeWidget>

#include "studio/review/verdict.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {
namespace {

using review::Verdict;

/// As tall as its rows, since it is the page that scrolls.
QTreeWidget* whole_table(const QString& title, const QString& name, const Verdict::Table& words) {
  QTreeWidget* made = table(title, name, words.columns);
  for (const QStringList& row : words.rows) made->addTopLevelItem(new QTreeWidgetItem(row));
  made->setSelectionMode(QAbstractItemView::NoSelection);
  made->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  made->ensurePolished();
  made->setFixedHeight(42 + made->sizeHintForRow(0) * made->topLevelItemCount());
  return made;
}

}  // namespace

StrategiesView::StrategiesView() {
  auto* cards = new QVBoxLayout(this);
  cards->setContentsMargins({});
  cards->setSpacing(10);
}

void StrategiesView::show_sessions(const std::vector<review::Measured>& sessions) {
  clear(layout());
  const std::vector<review::Course> courses = review::courses_of(sessions);
  for (const review::Course& course : courses) {
    layout()->addWidget(card(0, {label(Verdict::heading(course), "heading"),
                                 label(Verdict::conclusion(course), "well", "conclusion"),
                                 whole_table(tr("Differences between looks"), "differences",
                                             Verdict::differences(course)),
                                 label(Verdict::basis(course), "hint", "comparison-basis"),
                                 whole_table(tr("Outcomes by look"), "by-strategy",
                                             Verdict::outcomes(course.outcomes, course.titles))}));
  }
  const QString excuse = courses.empty() ? Verdict::excuse(sessions) : QString();
  if (!excuse.isEmpty()) layout()->addWidget(label(excuse, "well", "conclusion"));
}

}  // namespace limn::ui
