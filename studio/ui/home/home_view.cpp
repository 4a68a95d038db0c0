#include "studio/ui/home/home_view.h"

#include <QMouseEvent>
#include <QPainter>

#include "shared/model/built_in.h"
#include "shared/model/convert.h"
#include "shared/model/scan.h"
#include "studio/app/preview.h"

namespace limn::ui {
namespace {

/// The pixel that a click at another means. A scan has gaps, and whoever aims at the edge of a
/// doorway does not mean the room beyond, so it is the nearest pixel of the foremost surface about.
std::optional<glm::ivec2> snapped(const render::Patch& patch, glm::ivec2 aim, int reach,
                                  int objects) {
  constexpr float kSameSurface = 1.04F;
  std::vector<std::pair<glm::ivec2, float>> hits;
  for (int y = aim.y - reach; y <= aim.y + reach; ++y) {
    for (int x = aim.x - reach; x <= aim.x + reach; ++x) {
      if (const render::Surface seen = patch.at({x, y}); seen.depth_m > 0 && seen.object >= objects)
        hits.emplace_back(glm::ivec2(x, y), seen.depth_m);
    }
  }
  if (hits.empty()) return std::nullopt;
  const float foremost_m = std::ranges::min(hits, {}, &std::pair<glm::ivec2, float>::second).second;
  std::erase_if(hits, [&](const auto& hit) { return hit.second > foremost_m * kSameSurface; });
  return std::ranges::min(hits, {},
                          [&](const auto& hit) { return glm::length(glm::vec2(hit.first - aim)); })
      .first;
}

}  // namespace

HomeView::HomeView(Easel& easel) : OrbitView("home", tr("The home")), easel_(easel) {
  setAccessibleDescription(
      tr("The arrow keys move a pointer, Enter clicks there, and plus and minus zoom. With Ctrl, "
         "the arrow keys turn the view."));
  setCursor(Qt::CrossCursor);
  show_message(tr("Preparing the home…"));
  connect(this, &OrbitView::camera_moved, this, &HomeView::redraw);
}

void HomeView::show_home(const v1::Scene& scene, const HomeMarks& marks) {
  const bool is_new = !scene_.has_scan();
  const bool looks_same = !is_new && marks.viewpoint == marks_.viewpoint &&
                          scene.SerializeAsString() == scene_.SerializeAsString();
  const Pose stood = is_new ? Pose() : model::pose_of(viewpoint());
  scene_ = scene;
  marks_ = marks;
  if (camera_ == Camera::kEyes && stood != model::pose_of(viewpoint())) look_from_eyes();
  looks_same ? update() : redraw();
}

void HomeView::use_camera(Camera camera) {
  if (std::exchange(camera_, camera) == camera) return;
  if (camera == Camera::kEyes) {
    above_ = orbit;
    look_from_eyes();
  } else {
    orbit = above_;
  }
  redraw();
}

void HomeView::look_from_eyes() {
  orbit = {.pivot = model::to_glm(viewpoint().floor_m()) + kUp * scene_.head_m().y(),
           .turn_deg = {viewpoint().heading_deg(), -12},
           .distance_m = 0,
           .nearest_m = 0,
           .furthest_m = 0,
           .highest_deg = 80};
}

void HomeView::take_in(Box box) {
  constexpr float kFurthestM = 100;
  for (const v1::Viewpoint& each : scene_.scan().viewpoints())
    box.add(model::to_glm(each.floor_m()));
  const glm::vec3 size = box.size();
  Orbit& from_above = camera_ == Camera::kAbove ? orbit : above_;
  from_above = {.pivot = {box.centre().x, viewpoint().floor_m().y(), box.centre().z},
                .turn_deg = {0, -62},
                .distance_m = std::clamp(2 + std::max(size.x, size.z * 1.2F), 3.0F, kFurthestM),
                .furthest_m = kFurthestM};
  redraw();
}

void HomeView::cut_at(float height_m) {
  cut_m_ = height_m;
  redraw();
}

void HomeView::redraw() {
  update();
  therapy::Opening moment{model::starting_state(scene_)};
  model::stand_at(scene_, static_cast<model::ViewpointIndex>(marks_.viewpoint), moment.state);
  const Eye eye = viewer().eyes[0];
  const Pose head = moment.state.home * eye.pose;
  app::DrawOptions options{.can_be_picked = true};
  if (camera_ == Camera::kAbove) options.scan_ceiling_m = cut_m_;
  easel_.draw(this, Easel::Canvas::kLarge,
              [=, this, &easel = easel_, scene = scene_](app::Preview& preview) {
                const Picture picture =
                    easel.picture_of(preview.keep(scene, model::built_in_strategy("home-safety"),
                                                  {head, {{{head, eye.fov}}}}, moment, options));
                return [=, this] {
                  drawn_from_ = eye;
                  show_picture(picture);
                };
              });
}

void HomeView::find_on_scan(QPointF point,
                            const std::function<void(std::optional<glm::vec3>)>& answer) {
  probe(point, [answer, eye = drawn_from_, objects = scene_.objects_size()](const Probe& probed) {
    const auto pixel = snapped(probed.patch, probed.aim, probed.reach, objects);
    if (!pixel) return answer(std::nullopt);
    answer(eye.pose.position +
           ray_of(eye, (glm::vec2(*pixel) + 0.5F) / probed.size) * probed.patch.at(*pixel).depth_m);
  });
}

void HomeView::click_at(QPointF point) {
  constexpr float kFurthestM = 200;
  const glm::vec3 eye = viewer().head.position;
  const glm::vec3 ray = ray_through(point);
  const float depth_m = (viewpoint().floor_m().y() - eye.y) / ray.y;
  const std::optional<glm::vec3> on_floor =
      depth_m > 0 && depth_m < kFurthestM ? std::optional(eye + ray * depth_m) : std::nullopt;
  find_on_scan(point, [=, this](std::optional<glm::vec3> on_scan) {
    if (isVisible()) Q_EMIT clicked({on_scan, on_floor});
  });
}

void HomeView::zoom_at(QPointF point, float factor) {
  if (camera_ == Camera::kEyes) {
    orbit.magnification = std::clamp(orbit.magnification / factor, 0.6F, 8.0F);
    return redraw();
  }
  find_on_scan(point, [=, this](std::optional<glm::vec3> on_scan) {
    if (camera_ == Camera::kEyes) return;
    const glm::vec3 fixed =
        on_scan.value_or(viewer().head.position + ray_through(point) * orbit.distance_m);
    const float distance_m =
        std::clamp(orbit.distance_m * factor, orbit.nearest_m, orbit.furthest_m);
    orbit.pivot = glm::mix(fixed, orbit.pivot, distance_m / orbit.distance_m);
    orbit.distance_m = distance_m;
    redraw();
  });
}

QPointF HomeView::crosshair() const { return point_at(crosshair_.value_or(glm::vec2(0.5F))); }

void HomeView::paintEvent(QPaintEvent* event) {
  OrbitView::paintEvent(event);
  if (!has_picture()) return;
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setClipRect(frame());
  paint_marks(
      painter, [this](glm::vec3 place) { return point_of(place); }, scene_.scan(), marks_);
  if (crosshair_ && hasFocus()) paint_crosshair(painter, crosshair());
}

void HomeView::mousePressEvent(QMouseEvent* event) {
  OrbitView::mousePressEvent(event);
  pressed_at_ = event->position();
  has_moved_ = false;
  crosshair_.reset();
}

void HomeView::mouseMoveEvent(QMouseEvent* event) {
  has_moved_ = has_moved_ || (event->position() - pressed_at_).manhattanLength() > 4;
  if (has_moved_) OrbitView::mouseMoveEvent(event);
}

void HomeView::mouseReleaseEvent(QMouseEvent* event) {
  if (!has_moved_ && event->button() == Qt::LeftButton && has_picture() &&
      QRectF(frame()).contains(event->position()))
    click_at(event->position());
}

void HomeView::wheelEvent(QWheelEvent* event) {
  zoom_at(event->position(), std::pow(0.998F, static_cast<float>(event->angleDelta().y())));
}

void HomeView::keyPressEvent(QKeyEvent* event) {
  if (event->modifiers().testFlag(Qt::ControlModifier)) return OrbitView::keyPressEvent(event);
  const auto point = [&](glm::vec2 direction) {
    const float step = event->modifiers().testFlag(Qt::ShiftModifier) ? 0.05F : 0.004F;
    crosshair_ = glm::clamp(crosshair_.value_or(glm::vec2(0.5F)) + direction * step, 0.0F, 1.0F);
    update();
  };
  switch (event->key()) {
    case Qt::Key_Left: return point({-1, 0});
    case Qt::Key_Right: return point({1, 0});
    case Qt::Key_Up: return point({0, -1});
    case Qt::Key_Down: return point({0, 1});
    case Qt::Key_Plus: return zoom_at(crosshair(), 0.8F);
    case Qt::Key_Minus: return zoom_at(crosshair(), 1.25F);
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_Space: point({}); return click_at(crosshair());
    default: OrbitView::keyPressEvent(event);
  }
}

}  // namespace limn::ui
