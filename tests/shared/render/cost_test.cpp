// What speed depends on, checked without a clock.

#include <cstdlib>

#include "shared/assets/furniture.h"
#include "shared/model/built_in.h"
#include "shared/model/look_blender.h"
#include "shared/render/filters/camera.h"
#include "studio/bench/scene.h"
#include "studio/bench/similarity.h"
#include "tests/shared/render/rig.h"

namespace {
thread_local int allocations = 0;
}

[[gnu::noinline]] void* operator new(std::size_t size) {
  ++allocations;
  if (void* memory = std::malloc(size)) return memory;
  throw std::bad_alloc();
}
// AddressSanitizer has its own, whose memory must not reach `free`.
[[gnu::noinline]] void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  ++allocations;
  return std::malloc(size);
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept {
  std::free(memory);
}

namespace limn::test {
namespace {

assets::SceneContent layered(int layers) {
  const assets::Store store(cache_folder() / "assets");
  return assets::load_scene(assets::with_furniture_stored(bench::layered_scene(layers, 1), store),
                            store);
}

TEST(Cost, BlendingAndDrawingAllocateNothing) {
  // The validation layer allocates for every command, so this device does without it.
  unsetenv("LIMN_VALIDATE");
  const gpu::Device bare;
  setenv("LIMN_VALIDATE", "1", 1);

  const render::Settings settings{.eye = {48, 48}};
  const assets::SceneContent content = layered(1);
  const model::SceneState state = model::starting_state(content.scene);
  render::Renderer renderer(bare, settings);
  renderer.load(content);
  const gpu::Image output = render::make_output(bare, settings);
  gpu::FrameRing ring(bare);
  model::LookBlender blender({built_in_look("plain")});

  for (const v1::Preset& preset : model::built_in_presets()) {
    blender.advance(Seconds(1));
    ASSERT_TRUE(blender.try_change({built_in_look(preset.name())}));
    const int before = allocations;
    blender.advance(Seconds(0.1));
    renderer.draw(ring.begin(),
                  {typical_headset(model::starting_head(content.scene)), blender.looks(), state},
                  {output.ref()});
    ring.submit();
    EXPECT_EQ(allocations, before) << preset.name();
  }
}

TEST(Cost, AQuest2sTargetsFitIn300Megabytes) {
  const render::Settings settings{.eye = {1832, 1920}};
  render::Renderer renderer(device(), settings);
  renderer.load(layered(5));
  EXPECT_LE(
      renderer.target_bytes() +
          gpu::memory_needs(device(), render::make_output(device(), settings).ref().spec).size,
      300'000'000);
}

TEST(Cost, EachOfTheBenchmarksLayersCoversAFairPartOfTheView) {
  constexpr Extent kEye{229, 240};
  for (const int layers : {3, 5, 8}) {
    const Capture left = Rig(layered(layers), {kEye}).draw()[0];
    for (int layer = 0; layer < layers; ++layer) {
      EXPECT_GT(std::ranges::count(left.layer.pixels, layer), kEye.area() / layers / 2)
          << layer << " of " << layers;
    }
  }
}

TEST(Cost, WhatNoEyeSeesIsCulled) {
  const Viewer viewer = typical_headset({});
  const auto bounds = [&](glm::vec3 centre, float half) {
    return render::screen_bounds({centre - half, centre + half},
                                 render::view_of(viewer.eyes[0], viewer.head), {100, 100});
  };
  EXPECT_TRUE(bounds({0, 0, 2}, 0.5F).empty());
  EXPECT_TRUE(bounds({5, 0, -2}, 0.5F).empty());
  EXPECT_FALSE(bounds({0, 0, -2}, 0.01F).empty());
  EXPECT_EQ(bounds({0, 0, 0}, 3), gpu::Rect::of({100, 100})) << "a room around the eye";
}

TEST(Cost, ReducedQualityLooksLikeFull) {
  for (const auto& [strategy, ssim] : bench::compare_qualities(device(), {916, 960}))
    EXPECT_GE(ssim, 0.9) << strategy;
}

TEST(Ssim, FollowsItsFormula) {
  const auto flat = [](int level) { return assets::Image({32, 32}, {level, level, level, 255}); };
  EXPECT_NEAR(bench::ssim(flat(100), flat(150)),
              (2 * 100 * 150 + 6.5025) / (100 * 100 + 150 * 150 + 6.5025), 1e-9);

  // Checks of 100 and 140 have a mean of 120 and a variance of 400.
  assets::Image checks = flat(100);
  for_each_pixel(checks.size, [&](int x, int y) { checks.at(x, y) += (x + y) % 2 * 40; });
  EXPECT_NEAR(bench::ssim(checks, flat(120)), 58.5225 / (400 + 58.5225), 1e-4);
  EXPECT_NEAR(bench::ssim(checks, checks), 1, 1e-9);
}

}  // namespace
}  // namespace limn::test
