#include "studio/ui/home/viewpoints_tab.h"

#include <QListWidget>

#include "studio/app/home_edits.h"
#include "studio/ui/common/form.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

ViewpointsTab::ViewpointsTab(DocumentOf<v1::Exercise>& document, HomeMarks& with_marks)
    : HomeTab(document, with_marks),
      list_(list_widget(tr("Viewpoints"), "viewpoints")),
      form_(new Form),
      face_tool_(tool(tr("Click what they face"), "click-facing")),
      start_here_(button(
          tr("Start here"), "start-here",
          [this] {
            edit_and_choose(0, [this](v1::Scan& changed) {
              for (int i = marks.viewpoint; i > 0; --i)
                changed.mutable_viewpoints()->SwapElements(i, i - 1);
            });
          },
          "quiet")),
      remove_(button(
          tr("Remove"), "remove-viewpoint",
          [this] {
            edit_and_choose(0, [this](v1::Scan& changed) {
              changed.mutable_viewpoints()->DeleteSubrange(marks.viewpoint, 1);
            });
          },
          "quiet")) {
  QPushButton* add = button(
      tr("Add another"), "add-viewpoint",
      [this] {
        edit_and_choose(scan().viewpoints_size(), [this](v1::Scan& changed) {
          app::copy_viewpoint(changed, marks.viewpoint, tr("Viewpoint").toStdString());
        });
      },
      "quiet");
  list_->setFixedHeight(130);
  add_settings();
  fill(this, scrolling({label(tr("In a session, you can move the patient between these "
                                 "viewpoints. The exercise comes along."),
                              "hint"),
                        list_, row({add, kGap, remove_}, 0), row({start_here_, kGap}), form_}));
  connect(list_, &QListWidget::currentRowChanged, this, [this](int index) {
    marks.viewpoint = std::max(index, 0);
    Q_EMIT changed();
  });
}

void ViewpointsTab::add_settings() {
  const Subject chosen =
      subject().part(v1::Scan::kViewpointsFieldNumber, [this] { return marks.viewpoint; });
  form_->text({tr("Name"), "viewpoint-name", tr("As it appears on its button in a session.")},
              chosen.text(v1::Viewpoint::kNameFieldNumber));
  form_->number({tr("Facing"), "heading", tr("A larger angle turns the patient to the left.")},
                {-360, 360, 5, "°"}, chosen.number(v1::Viewpoint::kHeadingDegFieldNumber));
  form_->add(face_tool_);
  form_->numbers({tr("Position, in cm"), "viewpoint-position",
                  tr("The floor under the patient's head, from the middle of the scan.")},
                 {-1e6, 1e6, 5, {}, 100}, chosen.vector(v1::Viewpoint::kFloorMFieldNumber));
}

void ViewpointsTab::refresh() {
  QStringList names;
  for (const v1::Viewpoint& each : scan().viewpoints())
    names << (names.empty() ? tr("%1  ·  begins a session").arg(qt(each.name())) : qt(each.name()));
  show_rows(list_, names, marks.viewpoint);
  start_here_->setEnabled(marks.viewpoint > 0);
  remove_->setEnabled(scan().viewpoints_size() > 1);
  form_->refresh();
}

QString ViewpointsTab::prompt() const {
  const QString name = qt(scan().viewpoints(marks.viewpoint).name());
  return face_tool_->isChecked() ? tr("Click what the patient faces at “%1”.").arg(name)
                                 : tr("Click the floor to put “%1” there.").arg(name);
}

void ViewpointsTab::click(glm::vec3 point) {
  const auto change = face_tool_->isChecked() ? app::turn_toward : app::put_on;
  face_tool_->setChecked(false);
  edit([&](v1::Scan& changed) { change(*changed.mutable_viewpoints(marks.viewpoint), point); });
}

void ViewpointsTab::edit_and_choose(int next, const std::function<void(v1::Scan&)>& change) {
  if (!edit(change)) return;
  marks.viewpoint = next;
  Q_EMIT changed();
}

}  // namespace limn::ui
