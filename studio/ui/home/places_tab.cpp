#include "studio/ui/home/places_tab.h"

#include <QLineEdit>
#include <QListWidget>
#include <QTimer>

#include "shared/model/convert.h"
#include "studio/app/home_edits.h"
#include "studio/ui/common/form.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

using v1::Place;

PlacesTab::PlacesTab(DocumentOf<v1::Exercise>& document, HomeMarks& with_marks)
    : HomeTab(document, with_marks),
      hazard_tool_(tool(tr("Mark a hazard"), "mark-hazard")),
      target_tool_(tool(tr("Mark a target"), "mark-target")),
      move_tool_(tool(tr("Move it"), "move-place")),
      list_(list_widget(tr("Hazards and targets"), "places")),
      form_(new Form) {
  list_->setFixedHeight(110);
  add_settings();
  fill(this, scrolling({label(tr("The patient sees these glow in the look Home safety, or in "
                                 "any look with a help rule for them."),
                              "hint"),
                        row({{hazard_tool_, 1}, {target_tool_, 1}}), list_, form_}));
  connect(list_, &QListWidget::currentRowChanged, this, [this](int index) {
    marks.place = index;
    Q_EMIT changed();
  });
}

void PlacesTab::add_settings() {
  const Subject chosen =
      subject().part(v1::Scan::kPlacesFieldNumber, [this] { return marks.place; });
  form_->text({tr("Name"), "place-name", tr("Help rules find it by this name.")},
              chosen.text(Place::kNameFieldNumber));
  form_->choice({tr("Kind"), "place-kind", tr("Something to keep clear of, or to head for.")},
                kinds(), chosen.number(Place::kKindFieldNumber));
  form_->number({tr("Turn"), "place-turn", tr("A larger angle turns its box to the left.")},
                {-360, 360, 5, "°"}, chosen.number(Place::kTurnDegFieldNumber));
  form_->numbers({tr("Size, in cm"), "place-size", tr("Its width, height and depth.")},
                 {1, 10'000, 5, {}, 100}, chosen.vector(Place::kSizeMFieldNumber));
  form_->numbers(
      {tr("Position, in cm"), "place-position", tr("Its middle, from the middle of the scan.")},
      {-1e6, 1e6, 5, {}, 100}, chosen.vector(Place::kCentreMFieldNumber));
  QPushButton* remove = button(tr("Remove"), "remove-place", [this] {
    edit([place = std::exchange(marks.place, -1)](v1::Scan& changed) {
      changed.mutable_places()->DeleteSubrange(place, 1);
    });
  });
  form_->add(row({{move_tool_, 1}, {remove, 1}}));
}

void PlacesTab::refresh() {
  QStringList names;
  for (const Place& each : scan().places())
    names << tr("%1  ·  %2").arg(qt(each.name()), kinds().value(each.kind()));
  show_rows(list_, names, marks.place);
  list_->setVisible(!names.empty());
  form_->setVisible(marks.place >= 0);
  if (marks.place < 0) move_tool_->setChecked(false);
  form_->refresh();
}

QString PlacesTab::prompt() const {
  if (hazard_tool_->isChecked()) return tr("Click the hazard: a rug, a step, a sharp corner.");
  if (target_tool_->isChecked()) return tr("Click the target: a door, a rail, a chair.");
  if (move_tool_->isChecked())
    return tr("Click where “%1” belongs.").arg(qt(scan().places(marks.place).name()));
  return scan().places().empty() ? tr("Choose “Mark a hazard” or “Mark a target”.")
                                 : tr("Click a marked place to change it.");
}

void PlacesTab::click(glm::vec3 point) {
  if (hazard_tool_->isChecked()) return add(Place::HAZARD, point);
  if (target_tool_->isChecked()) return add(Place::TARGET, point);
  if (move_tool_->isChecked()) {
    move_tool_->setChecked(false);
    edit([&](v1::Scan& changed) {
      model::assign(*changed.mutable_places(marks.place)->mutable_centre_m(), point);
    });
  } else {
    marks.place = app::place_at(scan(), point).value_or(-1);
  }
}

void PlacesTab::add(Place::Kind kind, glm::vec3 point) {
  hazard_tool_->setChecked(false);
  target_tool_->setChecked(false);
  if (!edit_scene([&](v1::Scene& scene) {
        app::add_place(scene, kind, kinds().value(kind).toStdString(), point);
      }))
    return;
  marks.place = scan().places_size() - 1;
  auto* name = form_->findChild<QLineEdit*>("place-name");
  // Once the form shows the new place.
  QTimer::singleShot(0, name, [name] {
    name->setFocus();
    name->selectAll();
  });
}

QStringList PlacesTab::kinds() { return {tr("Hazard"), tr("Target")}; }

}  // namespace limn::ui
