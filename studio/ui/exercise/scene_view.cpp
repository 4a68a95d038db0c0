#include "studio/ui/exercise/scene_view.h"

#include <QMouseEvent>
#include <QPainter>

#include "shared/model/convert.h"
#include "studio/app/preview.h"

namespace limn::ui {

using model::to_glm;

SceneView::SceneView(Easel& easel, DocumentOf<v1::Exercise>& document)
    : OrbitView("scene", tr("The room")), easel_(easel), document_(document) {
  setAccessibleDescription(
      tr("The arrow keys move the chosen thing, Page Up and Down lift it, the brackets turn it, "
         "and plus and minus resize it."));
  connect(this, &OrbitView::camera_moved, this, &SceneView::redraw);
}

void SceneView::select(int object) {
  selected_ = object;
  update();
}

void SceneView::redraw() {
  constexpr float kUnderCeilingM = 2.1F;
  update();
  app::DrawOptions options{.draft = dragged_.has_value(), .can_be_picked = true};
  if (viewer().head.position.y > kUnderCeilingM) options.scan_ceiling_m = kUnderCeilingM;
  easel_.draw(this, Easel::Canvas::kLarge,
              [this, &easel = easel_, exercise = document_.get(), from = viewer(),
               options](app::Preview& preview) {
                const Picture picture = easel.picture_of(preview.keep(
                    exercise.scene(), {}, from, therapy::as_designed(exercise), options));
                std::map<std::string, glm::vec3> sizes_m;
                for (int i = 0; i < exercise.scene().objects_size(); ++i)
                  sizes_m[exercise.scene().objects(i).name()] = preview.sizes_m()[i];
                return [this, picture, sizes_m] {
                  drawn_sizes_m_ = sizes_m;
                  show_picture(picture);
                };
              });
}

glm::vec3 SceneView::size_of(int object) const {
  const v1::Object& found = document_.get().scene().objects(object);
  if (found.has_size_m()) return to_glm(found.size_m());
  const auto drawn = drawn_sizes_m_.find(found.name());
  return drawn == drawn_sizes_m_.end() ? glm::vec3(1) : drawn->second;
}

std::optional<QPointF> SceneView::point_of_object(int object) const {
  return point_of(model::starting_pose(document_.get().scene().objects(object)) *
                  (kUp * size_of(object).y / 2.0F));
}

int SceneView::object_in(const Probe& probed) const {
  const int index = probed.patch.at(probed.aim).object;
  const auto& all = document_.get().scene().objects();
  // The walls are everywhere, so they are chosen from the list.
  return index < all.size() && all[index].shape().kind() != v1::Shape::ROOM ? index : -1;
}

void SceneView::paintEvent(QPaintEvent* event) {
  OrbitView::paintEvent(event);
  if (selected_ < 0 || !has_picture()) return;
  const Pose pose = model::starting_pose(document_.get().scene().objects(selected_));
  const glm::vec3 size = size_of(selected_);
  const std::array corners =
      Box{size * glm::vec3(-0.5F, 0, -0.5F), size * glm::vec3(0.5F, 1, 0.5F)}.corners();
  QList<QLineF> edges;
  for (int i = 0; i < 8; ++i) {
    for (const int axis : {1, 2, 4}) {
      const auto from = point_of(pose * corners[i]);
      const auto to = point_of(pose * corners[i | axis]);
      if ((i & axis) == 0 && from && to) edges << QLineF(*from, *to);
    }
  }
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setClipRect(frame());
  for (const QPen& pen : {QPen(QColor(0, 0, 0, 120), 3.5), QPen(QColor(0xf0e442), 1.5)}) {
    painter.setPen(pen);
    painter.drawLines(edges);
  }
}

void SceneView::mousePressEvent(QMouseEvent* event) {
  OrbitView::mousePressEvent(event);
  pressed_at_ = event->position();
  has_moved_ = false;
  probe(pressed_at_, [this, button = event->button()](const Probe& probed) {
    pressed_on_ = object_in(probed);
    // Only what is already chosen is dragged, so that turning the view never moves the furniture.
    if (button == Qt::LeftButton && selected_ >= 0 && pressed_on_ == selected_)
      dragged_ = document_.get().scene().objects(selected_);
  });
}

void SceneView::mouseMoveEvent(QMouseEvent* event) {
  const QPointF moved = event->position() - pressed_at_;
  has_moved_ = has_moved_ || moved.manhattanLength() > 4;
  if (!has_moved_) return;
  if (!dragged_) return OrbitView::mouseMoveEvent(event);

  const glm::vec3 eye = viewer().head.position;
  const glm::vec3 middle = to_glm(dragged_->position_m()) + kUp * size_of(selected_).y / 2.0F;
  const glm::vec3 from = ray_through(pressed_at_);
  const glm::vec3 to = ray_through(event->position());
  const auto on_level = [&](glm::vec3 ray) {
    return ray * std::clamp((middle.y - eye.y) / ray.y, 0.0F, 20.0F);
  };
  const auto across = static_cast<float>(moved.x());
  switch (tool_) {
    case Tool::kMove:
      return change(*dragged_, (on_level(to) - on_level(from)) * glm::vec3(1, 0, 1), 0, 1);
    case Tool::kLift:
      return change(*dragged_,
                    kUp * (to.y / level_length(to) - from.y / level_length(from)) *
                        level_length(middle - eye),
                    0, 1);
    case Tool::kTurn: return change(*dragged_, {}, std::round(across / 2), 1);
    case Tool::kResize:
      return change(*dragged_, {}, 0, std::exp((across - static_cast<float>(moved.y())) / 200));
  }
}

void SceneView::mouseReleaseEvent(QMouseEvent* event) {
  if (std::exchange(dragged_, std::nullopt) && has_moved_) redraw();
  // An undo may have taken it away since.
  if (pressed_on_ >= document_.get().scene().objects_size()) pressed_on_ = -1;
  if (!has_moved_ && event->button() == Qt::LeftButton) Q_EMIT picked(pressed_on_);
}

void SceneView::keyPressEvent(QKeyEvent* event) {
  if (selected_ < 0 || event->modifiers().testFlag(Qt::ControlModifier))
    return OrbitView::keyPressEvent(event);
  const v1::Object before = document_.get().scene().objects(selected_);
  const float step_m = event->modifiers().testFlag(Qt::ShiftModifier) ? 0.1F : 0.01F;
  switch (event->key()) {
    case Qt::Key_Left: return change(before, -kRight * step_m, 0, 1);
    case Qt::Key_Right: return change(before, kRight * step_m, 0, 1);
    case Qt::Key_Up: return change(before, kAhead * step_m, 0, 1);
    case Qt::Key_Down: return change(before, -kAhead * step_m, 0, 1);
    case Qt::Key_PageUp: return change(before, kUp * step_m, 0, 1);
    case Qt::Key_PageDown: return change(before, -kUp * step_m, 0, 1);
    case Qt::Key_BracketLeft: return change(before, {}, 15, 1);
    case Qt::Key_BracketRight: return change(before, {}, -15, 1);
    case Qt::Key_Plus: return change(before, {}, 0, 1.1F);
    case Qt::Key_Minus: return change(before, {}, 0, 1 / 1.1F);
    default: OrbitView::keyPressEvent(event);
  }
}

void SceneView::change(const v1::Object& before, glm::vec3 shift_m, float turn_deg, float factor) {
  v1::Object after = before;
  if (factor != 1 && !before.has_size_m()) {
    model::assign(*after.mutable_size_m(), size_of(selected_));
    if (dragged_) dragged_ = after;
  }
  if (factor != 1)
    model::assign(*after.mutable_size_m(),
                  glm::clamp(to_glm(after.size_m()) * factor, 1e-4F, 50.0F));
  model::assign(*after.mutable_position_m(),
                glm::max(to_glm(after.position_m()) + shift_m, {-50, 0, -50}));
  if (turn_deg != 0)
    after.mutable_rotation_deg()->set_y(
        std::remainder(after.rotation_deg().y() + turn_deg, 360.0F));
  document_.edit(
      [&](v1::Exercise& exercise) {
        *exercise.mutable_scene()->mutable_objects(selected_) = after;
      },
      "place " + after.name());
}

}  // namespace limn::ui
