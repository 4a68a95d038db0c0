#pragma once

#include <QWidget>

#include "studio/review/glance.h"
#include "studio/ui/history/visit_list.h"

class QLabel;

namespace limn::ui {

class SidesPicture;

/// How much, how well, against last time, and how the patient felt; and where they succeeded.
class SummaryView : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(limn::ui::SummaryView)

 public:
  SummaryView();

  /// All that needs no measuring. The rest is blank until `show_glance`.
  void show_selection(db::Database& database, const VisitPart& selection);
  void show_glance(const review::Glance& glance);

 private:
  void show_remarks(const VisitPart& selection);
  void show_feelings(db::Database& database, const db::Visit& visit);
  void show_figure(int place, const review::Figure& figure);

  struct Tile {
    QLabel* title;
    QLabel* value;
    QLabel* meaning;
  };

  QWidget* remarks_;
  std::array<Tile, 4> tiles_{};
  SidesPicture* sides_;
  QWidget* feelings_;
  QWidget* results_;
};

}  // namespace limn::ui
