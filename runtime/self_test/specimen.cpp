#include "runtime/self_test/specimen.h"

#include "shared/base/embedded.h"
#include "shared/content/exercises.h"
#include "shared/model/built_in.h"
#include "shared/render/stills/offscreen.h"

namespace limn::embedded {
Files self_test_picture();
}  // namespace limn::embedded

namespace limn::runtime::self_test {
namespace {

constexpr Extent kQuarter{160, 168};
constexpr const char* kHandledLayer = "interactive";

v1::Scene specimen_scene() {
  v1::Scene scene = content::waiting_place().scene();
  const v1::Scene& work = content::built_in_exercises().front().scene();
  scene.add_layers()->set_name(kHandledLayer);
  for (v1::Object object : work.objects()) {
    if (object.role() == v1::Object::SCENERY || !object.has_shape()) continue;
    object.mutable_position_m()->set_y(scene.spare_place_m().y());
    *scene.add_objects() = std::move(object);
  }
  return scene;
}

double quarter_psnr_db(const assets::Image& a, const assets::Image& b, int column, int row) {
  double squares = 1;  // So that equal pictures have a figure too.
  for (int y = row * kQuarter.height; y < (row + 1) * kQuarter.height; ++y) {
    for (int x = column * kQuarter.width; x < (column + 1) * kQuarter.width; ++x) {
      const glm::dvec3 error = glm::dvec3(a.at(x, y)) - glm::dvec3(b.at(x, y));
      squares += glm::dot(error, error);
    }
  }
  return 10 * std::log10(255.0 * 255 * 3 * static_cast<double>(kQuarter.area()) / squares);
}

}  // namespace

const assets::SceneContent& specimen() {
  static const assets::SceneContent shapes =
      assets::load_scene(specimen_scene(), assets::Store({}));
  return shapes;
}

model::Looks busiest_looks(v1::Strategy strategy) {
  const auto rules = strategy.rules();
  for (const v1::Rule& rule : rules) {
    if (rule.has_preset())
      model::set_preset(strategy, rule.layer().empty() ? kHandledLayer : rule.layer(),
                        rule.preset());
  }
  return model::looks_of(strategy, specimen().scene);
}

assets::Image draw_specimen(const gpu::Device& device, VkFormat format) {
  // At the picture's own resolution, lines would be thinner than a pixel.
  render::Offscreen screen(
      device, {.eye = kQuarter,
               .format = gpu::is_srgb(format) ? VK_FORMAT_R8G8B8A8_SRGB : VK_FORMAT_R8G8B8A8_UNORM,
               .pixels_per_degree = 6});
  screen.load(specimen());
  const Viewer viewer = typical_headset(therapy::seating_of(specimen().scene, {}).head);
  const model::SceneState state = model::starting_state(specimen().scene);

  assets::Image sheet({2 * kQuarter.width, 2 * kQuarter.height});
  for (int top = 0; const char* strategy : {"plain", "comic"}) {
    const model::Looks looks = busiest_looks(model::built_in_strategy(strategy));
    for (int left = 0; const render::Capture& eye : screen.capture({viewer, looks, state})) {
      for (int y = 0; y < kQuarter.height; ++y)
        std::copy_n(&eye.colour.at(0, y), kQuarter.width, &sheet.at(left, top + y));
      left += kQuarter.width;
    }
    top += kQuarter.height;
  }
  return sheet;
}

Finding judge_picture(const assets::Image& drawn) {
  // Drivers differ in how they round and where they sample, most of all along edges.
  constexpr double kLeastDb = 30;
  const assets::Image stored = assets::decode_image(embedded::self_test_picture().front().bytes);
  if (drawn.size != stored.size) return {Verdict::kFailed, "It is not of the stored one's size."};
  double worst_db = std::numeric_limits<double>::max();
  int worst = 0;
  for (int quarter = 0; quarter < 4; ++quarter) {
    const double decibels = quarter_psnr_db(drawn, stored, quarter % 2, quarter / 2);
    if (decibels < worst_db) std::tie(worst_db, worst) = std::pair(decibels, quarter);
  }
  if (worst_db >= kLeastDb)
    return {Verdict::kOk, fmt::format("It matches the stored one, at {:.0f} dB.", worst_db)};
  return {Verdict::kFailed,
          fmt::format("The {} eye's {} picture differs from the stored one: {:.1f} dB, where {} is "
                      "the least.",
                      worst % 2 == 0 ? "left" : "right", worst < 2 ? "plain" : "styled", worst_db,
                      kLeastDb)};
}

}  // namespace limn::runtime::self_test
