#include "shared/model/built_in.h"
#include "shared/model/convert.h"
#include "shared/render/stills/vantage.h"
#include "studio/bench/similarity.h"
#include "tests/shared/render/rig.h"

namespace limn::test {
namespace {

using assets::Rgba;

/// Draws one frame from where the rig's viewer is, and then warps it to `head`.
Captures warped_to(Rig& rig, const Pose& head, const model::Looks& looks) {
  const render::Resolutions reduced = resolutions_for(render::Quality::kReduced);
  rig.budget.detail = render::Detail{reduced, 1, 1};
  rig.draw(looks);
  rig.budget.detail = render::Detail{reduced, 1, 4};
  rig.draw(looks);
  rig.viewer = typical_headset(head);
  return rig.draw(looks);
}

Captures fresh(Rig& rig, const model::Looks& looks) {
  rig.budget.detail = render::Detail{resolutions_for(render::Quality::kReduced)};
  return rig.draw(looks);
}

class WarpedRoom : public testing::Test {
 protected:
  const v1::Exercise& exercise = built_in_exercise("sort-cubes");
  model::Looks looks = model::looks_of(model::built_in_strategy("focus"), exercise.scene());
  Pose head = model::starting_head(exercise.scene());
  render::Settings settings{.eye = {302, 317}, .reprojected_scale = 1};
};

TEST_F(WarpedRoom, IsExactlyItsInputWithNoMotion) {
  for (const VkFormat format : {VK_FORMAT_R8G8B8A8_UNORM, VK_FORMAT_R8G8B8A8_SRGB}) {
    settings.format = format;
    Rig rig(exercise, settings);
    const Captures warped = warped_to(rig, head, looks);
    const Captures styled = fresh(rig, looks);
    for (int eye = 0; eye < 2; ++eye)
      EXPECT_TRUE(warped[eye].colour == styled[eye].colour) << format;
  }
}

TEST_F(WarpedRoom, IsCloseToAFreshRenderAndBecomesOneAFewFramesLater) {
  Rig rig(exercise, settings);
  const Captures stale = fresh(rig, looks);
  const Pose moved{head.position + kRight * 0.05F,
                   glm::angleAxis(glm::radians(-3.0F), kUp) * head.orientation};
  const Captures warped = warped_to(rig, moved, looks);
  // The room that was begun in that frame is finished in three more.
  rig.draw(looks);
  EXPECT_TRUE(rig.draw(looks)[0].colour == warped[0].colour);
  const Captures restyled = rig.draw(looks);

  const Captures wanted = fresh(rig, looks);
  EXPECT_GT(bench::psnr_db(warped, wanted), 28);
  EXPECT_GT(bench::psnr_db(warped, wanted), bench::psnr_db(stale, wanted) + 6);
  for (int eye = 0; eye < 2; ++eye) EXPECT_TRUE(restyled[eye].colour == wanted[eye].colour);
}

TEST_F(WarpedRoom, ShowsAButtonLitInTheVeryFrame) {
  const v1::Exercise& buttons = built_in_exercise("light-buttons");
  Rig rig(buttons, settings);
  for (model::ObjectState& object : rig.state.objects) object.glow = 0;
  warped_to(rig, rig.viewer.head, {});
  rig.time += Seconds(1);
  for (int frame = 0; frame < 8; ++frame) rig.draw();
  const Captures unlit = rig.draw();
  const auto button =
      std::ranges::find(buttons.scene().objects(), v1::Object::TARGET, &v1::Object::role);
  rig.state.objects[button - buttons.scene().objects().begin()].glow = 1;
  const Captures lit = rig.draw();
  const Captures wanted = fresh(rig, {});
  EXPECT_GT(bench::psnr_db(lit, wanted), bench::psnr_db(unlit, wanted) + 6);
}

/// A red card at 0.5 m, on layer 1, before a blue wall at 3 m.
class WarpedCard : public testing::Test {
 protected:
  static constexpr Extent kEye{300, 312};
  static constexpr Rgba kRed{200, 30, 30, 255};
  static constexpr Rgba kBlue{30, 60, 200, 255};

  WarpedCard() {
    panels.add(0, {0, 0, -3}, {30, 30}, kBlue);
    panels.add(1, {0, 0, -0.5F}, {0.2F, 0.2F}, kRed);
  }

  /// The share of pixels that are far from those of another picture.
  static double unlike(const assets::Image& a, const assets::Image& b) {
    int count = 0;
    for_each_pixel(a.size, [&](int x, int y) {
      count += static_cast<int>(difference(a.at(x, y), b.at(x, y)) > 100);
    });
    return count / static_cast<double>(a.size.area());
  }

  Panels panels{2};
  render::Settings settings{.eye = kEye, .reprojected_scale = 1};
  model::Looks plain;
};

TEST_F(WarpedCard, LeavesNoHoleAndFillsWhatItHidFromTheWall) {
  Rig rig(panels.content, settings);
  for (const Pose& head : {Pose{{0.15F, 0.05F, 0}}, Pose{{0, 0, -0.2F}},
                           Pose{{-0.1F, 0, 0.3F}, glm::angleAxis(0.3F, kUp)}}) {
    rig.viewer = typical_headset({});
    const Captures warped = warped_to(rig, head, plain);
    const Captures wanted = fresh(rig, plain);
    for (int eye = 0; eye < 2; ++eye) {
      int wrong = 0;
      for_each_pixel(kEye, [&](int x, int y) {
        const Capture& truth = wanted[eye];
        if (is_near_layer(truth, x, y, 0, 3) && is_near_layer(truth, x, y, 1, 3)) return;
        wrong +=
            static_cast<int>(difference(warped[eye].colour.at(x, y), truth.colour.at(x, y)) > 24);
      });
      EXPECT_EQ(wrong, 0) << head.position.x << " " << eye;
    }
  }
}

TEST_F(WarpedCard, TakesItsOutlineAlong) {
  const model::Looks outlined{
      built_in_look("plain"),
      look(R"({"edges": {"strength": 1, "width_deg": 1, "colour": "#ffff00"}})")};
  settings.pixels_per_degree = 10;
  Rig rig(panels.content, settings);
  const Captures warped = warped_to(rig, {{0.1F, 0.05F, 0}}, outlined);
  const Captures wanted = fresh(rig, outlined);
  const double outline = unlike(wanted[0].colour, fresh(rig, plain)[0].colour);
  EXPECT_GT(outline, 0.01);
  EXPECT_LT(unlike(warped[0].colour, wanted[0].colour), outline / 10);
}

TEST_F(WarpedCard, InHandIsDrawnFreshInItsLookAndHiddenByTheRoom) {
  v1::Object& card = *panels.content.scene.mutable_objects(1);
  card.set_role(v1::Object::ITEM);
  model::assign(*card.mutable_size_m(), {0.2F, 0.2F, 0.001F});
  panels.add(0, {0.16F, 0, -0.35F}, {0.04F, 0.5F}, {30, 200, 60, 255});
  const model::Looks outlined{built_in_look("plain"), built_in_look("outline")};
  Rig rig(panels.content, settings);
  const auto hold_at = [&](glm::vec3 place) {
    rig.state.objects[1].pose.position = place;
    rig.overlay.hands = {
        {Side::kRight,
         model::posed_skeleton(Side::kRight, {place + glm::vec3(0, -0.1F, 0.05F)}, 1)}};
    rig.time += Seconds(0.01);
  };
  hold_at({-0.1F, 0, -0.5F});
  const Captures before = warped_to(rig, {}, outlined);
  hold_at({0.15F, 0.1F, -0.5F});
  const Captures moved = rig.draw(outlined);

  // Once it is put down and the hand has gone, it is never missing while it returns to the room.
  rig.overlay.hands.clear();
  const glm::ivec2 middle(project(rig.viewer.eyes[0], kEye, {0.12F, 0.15F, -0.5F}));
  for (int frame = 0; frame < 12; ++frame) {
    rig.time += Seconds(0.2);
    EXPECT_EQ(rig.draw(outlined)[0].colour.at(middle.x, middle.y), kRed) << frame;
  }

  hold_at({0.15F, 0.1F, -0.5F});
  const Captures wanted = fresh(rig, outlined);
  for (int eye = 0; eye < 2; ++eye) {
    EXPECT_GT(unlike(before[eye].colour, wanted[eye].colour), 0.04);
    EXPECT_LT(unlike(moved[eye].colour, wanted[eye].colour), 0.003);
  }
}

TEST_F(WarpedCard, CanBeLeanedAroundFromWhatAStationSends) {
  settings = {.eye = kEye, .views = 1};
  Rig rig(panels.content, settings);
  const Capture seen = rig.draw().front();
  assets::View view{7, seen.colour, assets::Grid<std::uint32_t>(kEye), rig.viewer.eyes[0]};
  for (std::size_t i = 0; i < kEye.area(); ++i) {
    // As docs/service.md gives it.
    const auto code =
        static_cast<std::uint32_t>(std::log2(seen.depth_m.pixels[i] / 0.05) * 65535 / 12);
    view.surfaces.pixels[i] = code << 16 | seen.layer.pixels[i];
  }
  v1::ViewPicture sent = assets::encode_view(view, true);
  const assets::View received = assets::decode_view(sent);
  EXPECT_EQ(received.frame, 7);

  render::Vantage vantage(device(), kEye);
  EXPECT_TRUE(vantage.seen_from(received, render::leaned(received, {0, 0})).read_colour() ==
              received.colour);
  rig.viewer.eyes[0] = render::leaned(received, {0.1F, -0.05F});
  const assets::Image wanted = rig.draw().front().colour;
  EXPECT_GT(unlike(seen.colour, wanted), 0.01);
  EXPECT_LT(unlike(vantage.seen_from(received, rig.viewer.eyes[0]).read_colour(), wanted), 0.002);

  sent.mutable_depth()->mutable_surfaces()->pop_back();
  EXPECT_THAT(error_of([&] { assets::decode_view(sent); }), HasSubstr("damaged"));
  sent.mutable_depth()->set_width(1 << 30);
  EXPECT_THAT(error_of([&] { assets::decode_view(sent); }), HasSubstr("limit"));
  EXPECT_FALSE(assets::encode_view(view, false).has_depth());
}

}  // namespace
}  // namespace limn::test
