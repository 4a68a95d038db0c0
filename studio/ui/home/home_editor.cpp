#include "studio/ui/home/home_editor.h"

#include <QTabWidget>

#include "studio/ui/common/form.h"
#include "studio/ui/common/widgets.h"
#include "studio/ui/home/measure_tab.h"
#include "studio/ui/home/places_tab.h"
#include "studio/ui/home/scan_tab.h"
#include "studio/ui/home/viewpoints_tab.h"

namespace limn::ui {

HomeEditor::HomeEditor(const Context& context, DocumentOf<v1::Exercise>& document)
    : document_(document),
      view_(new HomeView(context.easel)),
      prompt_(label({}, "well", "home-prompt")),
      cut_(new Form) {
  auto* scan = new ScanTab(document, marks_, context.workspace.assets);
  tabs_ = tabs("home-tabs", {{tr("Scan"), scan},
                             {tr("Patient"), new ViewpointsTab(document, marks_)},
                             {tr("Places"), new PlacesTab(document, marks_)},
                             {tr("Measure"), new MeasureTab(document, marks_)}});
  fill(this, row({{make_viewport(), 1}, card(340, {tabs_})}, 14));

  connect(&document, &Document::changed, this, &HomeEditor::refresh);
  connect(tabs_, &QTabWidget::currentChanged, this, &HomeEditor::refresh);
  for (const HomeTab* tab : findChildren<HomeTab*>())
    connect(tab, &HomeTab::changed, this, &HomeEditor::refresh);
  connect(scan, &ScanTab::measured, view_, &HomeView::take_in);
  connect(scan, &ScanTab::failed, &context.banner, &Banner::show_problem);
  connect(view_, &HomeView::clicked, this, [this](const HomeView::Spot& spot) {
    open_tab().click(spot);
    refresh();
  });
}

QWidget* HomeEditor::make_viewport() {
  QWidget* cameras =
      segments({tr("From above"), tr("Patient's eyes")}, "home-camera", [this](int index) {
        view_->use_camera(HomeView::Camera{index});
        cut_->setEnabled(HomeView::Camera{index} == HomeView::Camera::kAbove);
      });
  cut_->slider(
      {tr("Cut away above"), "cut",
       tr("Hides the ceiling, so that you can see into the rooms. The patient sees it all.")},
      {0.2, 5, 0.1, tr("m")},
      {[this] { return view_->cut_m(); },
       [this](double height_m) {
         view_->cut_at(static_cast<float>(height_m));
         cut_->refresh();
       }});
  cut_->refresh();
  cut_->setFixedWidth(320);
  return column({row({cameras, kGap, cut_}),
                 prompt_,
                 {view_, 1},
                 label(tr("Drag to look around, with Shift to slide. The wheel zooms. Or aim with "
                          "the arrow keys, and press Enter."),
                       "hint")});
}

void HomeEditor::showEvent(QShowEvent* /*event*/) { refresh(); }

void HomeEditor::refresh() {
  const v1::Scene& scene = document_.get().scene();
  marks_.viewpoint = std::max(std::min(marks_.viewpoint, scene.scan().viewpoints_size() - 1), 0);
  if (marks_.place >= scene.scan().places_size()) marks_.place = -1;
  if (!isVisible() || !scene.has_scan()) return;
  for (HomeTab* tab : findChildren<HomeTab*>()) tab->refresh();
  prompt_->setText(open_tab().prompt());
  view_->show_home(scene, marks_);
}

HomeTab& HomeEditor::open_tab() const { return *qobject_cast<HomeTab*>(tabs_->currentWidget()); }

}  // namespace limn::ui
