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
      prompt_(label({}, "well", "home-prompt")) {
  auto* scan = new ScanTab(document, marks_, context.workspace.assets);
  tabs_ = tabs("home-tabs", {{tr("Scan"), scan},
                             {tr("Patient"), new ViewpointsTab(document, marks_)},
                             {tr("Places"), new PlacesTab(document, marks_)},
                             {tr("Measure"), new MeasureTab(document, marks_)}});
  fill(this, row({card(260, {make_view_controls()}),
                  {column({prompt_, {view_, 1}}), 1},
                  card(380, {tabs_})},
                 14));

  connect(&document, &Document::changed, this, &HomeEditor::refresh);
  connect(tabs_, &QTabWidget::currentChanged, this, &HomeEditor::refresh);
  for (const HomeTab* tab : findChildren<HomeTab*>())
    connect(tab, &HomeTab::changed, this, &HomeEditor::refresh);
  connect(scan, &ScanTab::measured, view_, &HomeView::take_in);
  connect(scan, &ScanTab::failed, &context.banner, &Banner::show_problem);
  connect(view_, &HomeView::clicked, this, &HomeEditor::click);
}

QWidget* HomeEditor::make_view_controls() {
  auto* cut = new Form;
  cut->slider(
      {tr("Above"), "cut",
       tr("Hides the ceiling, so that you can see into the rooms. The patient sees it all.")},
      {0.2, 5, 0.1, tr("m")},
      {[this] { return view_->cut_m(); },
       [this, cut](double height_m) {
         view_->cut_at(static_cast<float>(height_m));
         cut->refresh();
       }});
  cut->refresh();
  QWidget* cutting = column({label(tr("Cut away"), "heading"), cut});
  QWidget* cameras =
      segments({tr("From above"), tr("Patient's eyes")}, "home-camera", [=, this](int index) {
        view_->use_camera(HomeView::Camera{index});
        cutting->setEnabled(HomeView::Camera{index} == HomeView::Camera::kAbove);
      });
  return column({column({label(tr("View"), "heading"), cameras}), cutting, kGap,
                 label(tr("Drag to look around, with Shift to slide. The wheel zooms."), "hint"),
                 label(tr("Without a mouse, aim with the arrow keys and press Enter. Plus and "
                          "minus zoom, and Ctrl with an arrow turns."),
                       "hint")},
                16);
}

void HomeEditor::showEvent(QShowEvent* /*event*/) { refresh(); }

void HomeEditor::refresh() {
  const v1::Scene& scene = document_.get().scene();
  marks_.viewpoint = std::max(std::min(marks_.viewpoint, scene.scan().viewpoints_size() - 1), 0);
  if (marks_.place >= scene.scan().places_size()) marks_.place = -1;
  if (!isVisible() || !scene.has_scan()) return;
  if (std::exchange(shown_asset_, scene.scan().asset()) != scene.scan().asset()) {
    // Another scan must first be checked, as a whole.
    tabs_->setCurrentIndex(0);
    findChild<QPushButton*>("home-camera-0")->click();
  }
  for (HomeTab* tab : findChildren<HomeTab*>()) tab->refresh();
  prompt_->setText(open_tab().prompt());
  view_->show_home(scene, marks_);
}

void HomeEditor::click(const HomeView::Spot& spot) {
  const std::optional<glm::vec3> point =
      !spot.on_scan && open_tab().takes_gaps() ? spot.on_floor : spot.on_scan;
  if (point) open_tab().click(*point);
  refresh();
  if (!point) prompt_->setText(tr("The scan has no point there. %1").arg(prompt_->text()));
}

HomeTab& HomeEditor::open_tab() const { return *qobject_cast<HomeTab*>(tabs_->currentWidget()); }

}  // namespace limn::ui
