#pragma once

#include "studio/ui/common/context.h"
#include "studio/ui/home/home_tab.h"
#include "studio/ui/home/home_view.h"

class QLabel;
class QTabWidget;

namespace limn::ui {

/// The part of the exercise editor in which a scanned home is set up. It must be shown only while
/// the exercise has one.
class HomeEditor : public QWidget {
  Q_OBJECT

 public:
  HomeEditor(const Context& context, DocumentOf<v1::Exercise>& document);

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  QWidget* make_view_controls();
  void refresh();
  void click(const HomeView::Spot& spot);
  HomeTab& open_tab() const;

  DocumentOf<v1::Exercise>& document_;
  std::string shown_asset_;
  HomeMarks marks_;
  HomeView* view_;
  QLabel* prompt_;
  QTabWidget* tabs_ = nullptr;
};

}  // namespace limn::ui
