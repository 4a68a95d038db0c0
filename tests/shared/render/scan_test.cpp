#include "shared/base/random.h"
#include "shared/model/built_in.h"
#include "shared/model/convert.h"
#include "shared/render/pacing/stream_pacer.h"
#include "studio/bench/similarity.h"
#include "tests/shared/render/drivers.h"
#include "tests/shared/render/rig.h"
#include "tests/support/points.h"

namespace limn::test {
namespace {

using assets::Rgba;

/// A scan on layer 0 around a viewer at the origin, and a red panel at 1 m on layer 1.
class Scans : public testing::Test {
 protected:
  static constexpr Extent kEye{200, 208};
  static constexpr Rgba kRed{200, 30, 30, 255};
  static constexpr Rgba kGreen{40, 180, 60, 255};
  static constexpr Rgba kBlue{30, 60, 200, 255};

  Scans() { panels.add(1, {0, 0, -1}, {0.4F, 0.4F}, kRed); }

  /// Points at random on an upright rectangle. Without a colour, each has one of its own.
  void add_wall(glm::vec3 centre, glm::vec2 size, float spacing_m, std::optional<Rgba> colour) {
    for (int left = static_cast<int>(size.x * size.y / spacing_m / spacing_m); left > 0; --left) {
      const glm::dvec3 offset(random.chance() - 0.5, random.chance() - 0.5, random.chance());
      const glm::vec3 own(random.below(256), random.below(256), random.below(256));
      points.push_back({glm::dvec3(centre) + offset * glm::dvec3(size, 0.002),
                        colour ? glm::vec3(*colour) : own});
    }
  }

  v1::Scan& import(bool has_colour = true) {
    const scan::BuiltOctree built = scan::build_octree(source_of(points, has_colour), store);
    middle = built.middle;
    v1::Scan& scan = *panels.content.scene.mutable_scan();
    scan.set_asset(built.hash.text());
    scan.set_layer("0");
    scan.set_up(v1::Scan::Y);
    scan.set_metres_per_unit(1);
    model::assign(*scan.add_viewpoints()->mutable_floor_m(), -middle);
    panels.content.scan_store = store;
    panels.content.scene.mutable_objects(0)->set_casts_no_shadow(true);
    return scan;
  }

  static glm::ivec2 pixel_of(const Rig& rig, glm::vec3 place, int eye = 0) {
    return glm::ivec2(glm::round(project(rig.viewer.eyes[eye], kEye, place)));
  }
  template <typename Pixel>
  static Pixel seen(const assets::Grid<Pixel>& grid, const Rig& rig, glm::vec3 place, int eye = 0) {
    return grid.at(pixel_of(rig, place, eye).x, pixel_of(rig, place, eye).y);
  }

  Scratch scratch;
  assets::Store store{scratch.path()};
  Random random{7};
  std::vector<scan::FilePoint> points;
  glm::vec3 middle{0};
  Panels panels{2};
  render::Settings settings{.eye = kEye, .antialias = false};
};

TEST_F(Scans, EachPixelEndsWithTheNearestOfAllItsPoints) {
  add_wall({0, 0, -2}, {6, 6}, 0.008F, {});
  import();
  settings.scan = {.cpu_bytes = kMebibyte, .gpu_bytes = 2 * kMebibyte};
  Rig rig(panels.content, settings);
  rig.viewer = typical_headset({{0.1F, 0, 0}, glm::angleAxis(0.2F, kUp)});
  const Captures captures = rig.draw();

  for (int eye = 0; eye < 2; ++eye) {
    assets::Grid<const scan::FilePoint*> nearest(kEye);
    assets::Grid<float> depths(kEye, 100);
    for (const scan::FilePoint& point : points) {
      const glm::vec3 at = project(rig.viewer.eyes[eye], kEye, point.position);
      const glm::ivec2 pixel(glm::round(at));
      if (std::min(pixel.x, pixel.y) < 0 || pixel.x >= kEye.width || pixel.y >= kEye.height ||
          at.z >= depths.at(pixel.x, pixel.y))
        continue;
      depths.at(pixel.x, pixel.y) = at.z;
      nearest.at(pixel.x, pixel.y) = &point;
    }
    int compared = 0;
    int alike = 0;
    for_each_pixel(kEye, [&](int x, int y) {
      if (nearest.at(x, y) == nullptr || captures[eye].layer.at(x, y) == 1) return;
      ++compared;
      alike +=
          static_cast<int>(glm::vec3(captures[eye].colour.at(x, y)) == nearest.at(x, y)->colour &&
                           std::abs(captures[eye].depth_m.at(x, y) - depths.at(x, y)) < 0.002F);
    });
    EXPECT_GT(compared, kEye.area() * 3 / 4);
    EXPECT_GT(alike, compared * 99 / 100);
  }

  Rig again(panels.content, settings);
  again.viewer = rig.viewer;
  EXPECT_TRUE(again.draw()[1].colour == captures[1].colour);
}

TEST_F(Scans, PointsAndMeshesHideEachOther) {
  add_wall({0, 0, -2}, {3, 3}, 0.02F, kBlue);
  add_wall({0, 0.1F, -0.8F}, {0.6F, 0.1F}, 0.004F, kGreen);
  import();
  Rig rig(panels.content, settings);
  const Captures captures = rig.draw();
  for (int eye = 0; eye < 2; ++eye) {
    const Capture& capture = captures[eye];
    EXPECT_EQ(seen(capture.colour, rig, {0, 0.1F, -0.8F}, eye), kGreen);
    EXPECT_EQ(seen(capture.layer, rig, {0, 0.1F, -0.8F}, eye), 0);
    EXPECT_EQ(seen(capture.colour, rig, {0, -0.1F, -1}, eye), kRed);
    EXPECT_NEAR(seen(capture.depth_m, rig, {1, -1, -2}, eye), 2, 0.005);
    EXPECT_EQ(seen(capture.layer, rig, {0, -1.8F, -2}, eye), Capture::kNoLayer);
  }

  panels.content.scene.mutable_layers(1)->set_show_through(true);
  Rig through(panels.content, settings);
  EXPECT_EQ(seen(through.draw()[0].colour, through, {0, 0.1F, -0.8F}), kRed);
}

TEST_F(Scans, NeverHideTheTaskOrTheHands) {
  // A cube on a table, and a hand that is well to the side of both.
  model::assign(*panels.content.scene.mutable_objects(0)->mutable_position_m(), {0, -0.3F, -0.7F});
  panels.content.scene.mutable_objects(0)->set_role(v1::Object::ITEM);
  model::assign(*panels.content.scene.mutable_spare_place_m(), {0, -0.5F, -0.7F});
  panels.add(1, {0, -0.54F, -0.8F}, {1, 0.08F}, kRed);
  const auto draw = [&](glm::vec3 head) {
    Rig rig(panels.content, settings);
    rig.viewer = typical_headset({head, glm::angleAxis(-0.3F, kRight)});
    rig.overlay.hands.push_back(
        {Side::kRight, model::posed_skeleton(Side::kRight, {{0.6F, 0.1F, -0.7F}}, 0)});
    return rig.draw().front();
  };
  const std::array<glm::vec3, 2> heads{{{0, 0, 0}, {0.4F, 0.2F, 0.1F}}};
  const std::array bare{draw(heads[0]), draw(heads[1])};

  add_wall({0, 0, -0.45F}, {3, 2}, 0.006F, kGreen);
  add_wall({0, -1, -2}, {7, 6}, 0.02F, kBlue);
  import();
  for (int i = 0; i < 2; ++i) {
    const Capture scanned = draw(heads[i]);
    int of_task = 0;
    int of_hand = 0;
    int hidden = 0;
    for_each_pixel(kEye, [&](int x, int y) {
      if (bare[i].depth_m.at(x, y) == 0) return;
      ++(bare[i].layer.at(x, y) == 1 ? of_task : of_hand);
      hidden += static_cast<int>(scanned.layer.at(x, y) != bare[i].layer.at(x, y));
    });
    EXPECT_GT(of_task, 1000);
    EXPECT_GT(of_hand, 50);
    EXPECT_EQ(hidden, 0);
  }
  // The near wall is gone only from over the table.
  Rig rig(panels.content, settings);
  const Capture level = rig.draw().front();
  EXPECT_EQ(seen(level.colour, rig, {-0.25F, -0.1F, -0.45F}), kBlue);
  EXPECT_EQ(seen(level.colour, rig, {0, 0.3F, -0.45F}), kGreen);
}

TEST_F(Scans, ASparseWallHidesTheNextRoomAndItsDoorwayStaysOpen) {
  // Its points are 4 pixels apart, so most of its pixels have one of the next room's.
  for (const float side : {-1.0F, 1.0F})
    add_wall({side * 0.65F, 0, -0.7F}, {0.7F, 1.6F}, 0.03F, kGreen);
  add_wall({0, 0, -2}, {6, 6}, 0.015F, kBlue);
  import();
  Rig rig(panels.content, settings);
  const Capture capture = rig.draw().front();
  int in_doorway = 0;
  int on_wall = 0;
  int wrong = 0;
  for_each_pixel(kEye, [&](int x, int y) {
    const glm::vec3 place = glm::abs(unproject(rig.viewer.eyes[0], kEye, {x, y}, 0.7F));
    if (place.x < 0.22F && place.y > 0.2F && place.y < 0.7F)
      in_doorway += static_cast<int>(capture.colour.at(x, y) != kBlue);
    if (place.x < 0.38F || place.x > 0.9F || place.y > 0.7F) return;
    ++on_wall;
    wrong += static_cast<int>(capture.colour.at(x, y) != kGreen);
  });
  EXPECT_EQ(in_doorway, 0);
  EXPECT_GT(on_wall, 10'000);
  EXPECT_LT(wrong, on_wall / 100);
}

TEST_F(Scans, EveryPresetStylesAWallOfPointsAsItDoesAMesh) {
  const glm::vec3 centre{0, 0, -2};
  add_wall(centre, {8, 8}, 0.015F, kGreen);
  Panels meshes = panels;
  meshes.add(0, centre, {8, 8}, kGreen);
  import();
  Rig scanned(panels.content, settings);
  Rig modelled(meshes.content, settings);
  const auto mean_of = [](const Capture& capture) {
    glm::dvec3 sum(0);
    for (const Rgba pixel : capture.colour.pixels) sum += glm::dvec3(pixel);
    return sum / static_cast<double>(kEye.area());
  };
  for (const v1::Preset& preset : model::built_in_presets()) {
    const model::Looks looks{built_in_look(preset.name())};
    EXPECT_LT(glm::distance(mean_of(scanned.draw(looks)[0]), mean_of(modelled.draw(looks)[0])), 4)
        << preset.name();
  }
}

TEST_F(Scans, APlaceTakesALookOfItsOwnAndACeilingCutsPointsAway) {
  add_wall({0, 0, -2}, {4, 4}, 0.015F, kBlue);
  v1::Place& place = *import().add_places();
  model::assign(*place.mutable_centre_m(), glm::vec3(1, 0, -2) - middle);
  model::assign(*place.mutable_size_m(), glm::vec3(0.5F));
  Rig rig(panels.content, settings);
  rig.state.objects[1].look = model::LookIndex{2};
  rig.scan_ceiling_m = 1;
  const v1::Preset plain = built_in_look("plain");
  const Capture capture =
      rig.draw({plain, plain, look(R"({"fill": {"strength": 1, "colour": "#ffff00"}})")}).front();
  EXPECT_EQ(seen(capture.colour, rig, {1.2F, 0.2F, -2}), Rgba(255, 255, 0, 255));
  EXPECT_EQ(seen(capture.object, rig, {1.2F, 0.2F, -2}), 1);
  EXPECT_EQ(seen(capture.colour, rig, {1.3F, 0.2F, -2}), kBlue);
  EXPECT_EQ(seen(capture.layer, rig, {-1, 0.9F, -2}), 0);
  EXPECT_EQ(seen(capture.layer, rig, {-1, 1.2F, -2}), Capture::kNoLayer);
  rig.scan_ceiling_m.reset();
  rig.state.objects[1].look.reset();
  EXPECT_EQ(seen(rig.draw()[0].layer, rig, {-1, 1.2F, -2}), 0);
}

TEST_F(Scans, WithoutColourAreLighterWhereNearerAndTheVeilDarkensAll) {
  add_wall({0, 0.6F, -1.5F}, {1, 0.5F}, 0.01F, {});
  add_wall({0, -2, -5}, {3, 1.5F}, 0.03F, {});
  import(false);
  Rig rig(panels.content, settings);
  const Capture capture = rig.draw().front();
  EXPECT_GT(seen(capture.colour, rig, {0, 0.6F, -1.5F}).r,
            seen(capture.colour, rig, {0, -2, -5}).r + 40);

  rig.overlay.veil = 1;
  EXPECT_THAT(rig.draw()[1].colour.pixels, testing::Each(Rgba(0, 0, 0, 255)));
}

TEST_F(Scans, LiveFramesKeepTheirPointsWhileTheHeadTurns) {
  add_wall({0, 0, -2}, {7, 7}, 0.02F, {});
  for (scan::FilePoint& point : points)
    point.colour = 128.0 + 120.0 * glm::sin(point.position * 30.0);
  import();
  // A frame can stream about a tenth of what is in view.
  settings.scan.gpu_bytes = kMebibyte / 4;
  const auto viewer_at = [](int frame) {
    return typical_headset({{}, glm::angleAxis(0.002F * static_cast<float>(frame), kUp)});
  };
  constexpr int kFrames = 40;
  Rig still(panels.content, settings);
  still.viewer = viewer_at(kFrames);
  const Captures all_points = still.draw();

  const auto psnr_db = [&](bool reuses_points) {
    settings.scan.reuses_points = reuses_points;
    Rig rig(panels.content, settings);
    rig.budget.frame_time = Seconds(0);
    Captures captures;
    for (int frame = 0; frame <= kFrames; ++frame) {
      rig.viewer = viewer_at(frame);
      captures = rig.draw();
    }
    return bench::psnr_db(captures, all_points);
  };
  EXPECT_GT(psnr_db(true), psnr_db(false) + 5);
}

TEST_F(Scans, AreTheSameToTheBitFromACardsMemoryAndWithoutWideAtomics) {
  add_wall({0, 0, -2}, {5, 5}, 0.012F, {});
  // Twins of another colour tie for their pixels.
  for (std::size_t i = points.size() / 2; i > 0; --i)
    points.push_back({points[i].position, 255.0F - points[i].colour});
  import();
  settings.scan.gpu_bytes = 2 * kMebibyte;
  const auto after_a_turn = [&](const gpu::Device& on) {
    Rig rig(panels.content, settings, on);
    rig.draw();
    rig.viewer = typical_headset({{0.1F, 0, 0}, glm::angleAxis(0.2F, kUp)});
    return rig.draw();
  };
  const Captures expected = after_a_turn(device());
  for (const bool without_wide_atomics : {false, true}) {
    const Disguise disguise(without_wide_atomics);
    const gpu::Device card;
    ASSERT_FALSE(without_wide_atomics && card.has_wide_atomics());
    const Captures drawn = after_a_turn(card);
    EXPECT_GT(disguise.copied_bytes, points.size() * 12);
    for (int eye = 0; eye < 2; ++eye) {
      EXPECT_TRUE(drawn[eye].colour == expected[eye].colour) << without_wide_atomics;
      EXPECT_TRUE(drawn[eye].depth_m == expected[eye].depth_m) << without_wide_atomics;
    }
  }
}

TEST_F(Scans, LookAlikeOnASecondDriver) {
  add_wall({0, 0, -2}, {6, 6}, 0.015F, {});
  for (scan::FilePoint& point : points)
    point.colour = 128.0 + 120.0 * glm::sin(point.position * 30.0);
  add_wall({0.5F, 0, -0.7F}, {0.5F, 1}, 0.02F, kGreen);
  import();
  settings.scan.gpu_bytes = 2 * kMebibyte;
  Rig usual(panels.content, settings);
  Rig second(panels.content, settings, swiftshader());
  for (const std::string name : {"plain", "simplify"}) {
    const model::Looks looks{built_in_look(name)};
    const double psnr_db = bench::psnr_db(second.draw(looks), usual.draw(looks));
    RecordProperty(name, fmt::format("{:.1f}", psnr_db));
    EXPECT_GE(psnr_db, kLeastPsnrBetweenDriversDb) << name;
  }
}

TEST(StreamPacer, FillsTheFrameTimeAndFollowsADeviceThatSlows) {
  constexpr Seconds kFrame{0.009};
  render::StreamPacer pacer;
  for (const Seconds per_point : {Seconds(1e-9), Seconds(4e-9)}) {
    // What is asked for is drawn a frame later, and its time is known two frames after that.
    std::vector<std::size_t> counts(3, pacer.points_for(kFrame));
    for (std::size_t frame = 0; frame < 40; ++frame) {
      pacer.observe(counts[frame], counts[frame] * per_point, Seconds(0.004));
      counts.push_back(pacer.points_for(kFrame));
    }
    EXPECT_NEAR((Seconds(0.004) + counts.back() * per_point) / kFrame, 1, 0.01);
  }
  EXPECT_EQ(pacer.points_for(Seconds(0.0001)), render::StreamPacer::kFewest);
}

}  // namespace
}  // namespace limn::test
