#pragma once

#include <QWidget>
#include <map>

#include "db/visits.h"

class QTreeWidget;
class QTreeWidgetItem;

namespace limn::ui {

/// A whole visit, or one of its sessions.
struct VisitPart {
  db::Visit visit;
  /// Never none. Some may be struck out.
  std::vector<db::Session> sessions;
};

/// Without those that are struck out.
std::vector<db::Session> counted(std::vector<db::Session> sessions);

/// A patient's visits, newest first. One that had several sessions lists them under it.
class VisitList : public QWidget {
  Q_OBJECT

 public:
  using Scores = std::map<db::SessionId, QString>;

  VisitList();

  /// Oldest first. The same row stays chosen, unless there is a newer visit.
  void show_visits(std::vector<db::Visit> visits, const Scores& scores);
  const std::vector<db::Visit>& visits() const { return visits_; }
  std::optional<VisitPart> selection() const;

 Q_SIGNALS:
  void chosen();

 private:
  QTreeWidgetItem* row_for(const std::vector<db::Session>& sessions, const Scores& scores) const;

  std::vector<db::Visit> visits_;
  QTreeWidget* table_;
};

}  // namespace limn::ui
