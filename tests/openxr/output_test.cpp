#include "shared/model/built_in.h"
#include "shared/render/filters/camera.h"
#include "tests/openxr/clinic.h"

namespace limn::test {
namespace {

using testing::ElementsAre;
using Output = Clinic;

auto near(int value) { return testing::AllOf(testing::Ge(value - 1), testing::Le(value + 1)); }

TEST_F(Output, ColourIsEncodedOnceInEitherOrderOfChannels) {
  world.equipment.formats = {VK_FORMAT_R8G8B8A8_UNORM, VK_FORMAT_B8G8R8A8_SRGB};
  start_working();
  EXPECT_EQ(eye().format, VK_FORMAT_B8G8R8A8_SRGB);
  const auto is_panel = ElementsAre(near(0xc8), near(0x64), near(0x32), 255);
  EXPECT_THAT(eye().colour.at(pixel_of(eye(), place_of("Panel"))), is_panel);
  EXPECT_THAT(eye().depth_m, testing::IsEmpty()) << "no depth format is offered";

  world.equipment.formats = {VK_FORMAT_R8G8B8A8_SRGB};
  xr::lose_session();
  turn();
  expect_hindrance(std::nullopt);
  EXPECT_THAT(eye().colour.at(pixel_of(eye(), place_of("Panel"))), is_panel);
}

TEST_F(Output, EachCantedAsymmetricEyeSeesThePanelWhereARayDoesAndAtItsDepth) {
  world.equipment.eye = {240, 250};
  start_working();
  for (const int index : {0, 1}) {
    const auto is_panel = [&](glm::vec3 place) {
      const auto& pixel = eye(index).colour.at(pixel_of(eye(index), place));
      return std::abs(pixel[0] - 0xc8) + std::abs(pixel[2] - 0x32) < 6;
    };
    for (const glm::vec3 toward : {kRight, -kRight, kUp, -kUp}) {
      const glm::vec3 inside = place_of("Panel") + 0.26F * toward;
      EXPECT_TRUE(is_panel(inside));
      EXPECT_FALSE(is_panel(place_of("Panel") + 0.34F * toward));
      EXPECT_NEAR(eye(index).depth_m.at(pixel_of(eye(index), inside)),
                  -(from_xr(eye(index).pose).inverse() * (inside - kSceneOffset)).z, 0.002);
    }
  }
}

TEST_F(Output, TheTherapistsViewIsReadElsewhereWithoutTouchingTheQueue) {
  start_working();
  auto picture = std::async(std::launch::async,
                            [&] { return feed.wait_after(session.key(), 20, Seconds(60)); });
  turn(60);
  const assets::View view = picture.get().value();
  EXPECT_GT(view.frame, 20);

  const glm::vec3 panel = view.eye.pose.inverse() * place_of("Panel");
  const glm::vec4 sides = view.eye.fov.tangents();
  const glm::ivec2 pixel((glm::vec2(panel) / -panel.z - glm::vec2(sides.x, sides.z)) /
                         glm::vec2(sides.y - sides.x, sides.w - sides.z) *
                         glm::vec2(view.surfaces.size.width, view.surfaces.size.height));
  EXPECT_NEAR(view.colour.clamped(2 * pixel.x, 2 * pixel.y).r, 0xc8, 1);
  EXPECT_NEAR(render::depth_m_of(view.surfaces.clamped(pixel.x, pixel.y)), -panel.z, 0.02);
}

TEST_F(Output, AReprojectedRoomFollowsTheHeadInColourAndDepth) {
  world.equipment.eye = {240, 250};
  pace.budget = Seconds(1e-6);
  start_working();
  turn_until("the room is reprojected", [&] {
    const std::vector<v1::Record> changes = records(v1::Record::kQualityChanged);
    return std::ranges::any_of(
        changes, [](const v1::Record& each) { return each.quality_changed().styled_every() == 4; });
  });
  for (int frame = 0; frame < 8; ++frame) {
    world.wearer.head.pose.position.x += 0.05F;
    turn();
    const glm::vec3 inside = place_of("Panel") - 0.24F * kRight;
    EXPECT_NEAR(eye().colour.at(pixel_of(eye(), inside))[0], 0xc8, 1);
    EXPECT_NEAR(eye().depth_m.at(pixel_of(eye(), inside)),
                -(from_xr(eye().pose).inverse() * (inside - kSceneOffset)).z, 0.005);
  }
}

TEST_F(Output, FollowsTheRefreshRate) {
  start_working();
  EXPECT_EQ(conductor.equipment().headset.refresh_hz, 90);
  world.equipment.refresh_hz = 72;
  turn(4);
  EXPECT_EQ(conductor.equipment().headset.refresh_hz, 72);
  const std::vector<v1::Record> poses = records(v1::Record::kPoses);
  EXPECT_NEAR(poses.back().time_s() - poses[poses.size() - 2].time_s(), 1.0 / 72, 1e-6);
}

TEST_F(Output, AsksForTheRateNearestTo90Hz) {
  for (const auto& [usual, others, chosen] :
       {std::tuple{72.0F, std::set{80.0F, 90.0F, 120.0F}, 90.0F},
        {144.0F, {72.0F, 120.0F}, 72.0F},
        {120.0F, {}, 120.0F}}) {
    world.equipment.refresh_hz = usual;
    world.equipment.other_rates_hz = others;
    EXPECT_EQ(runtime::openxr_headsets({})()->info().refresh_hz, chosen);
    EXPECT_EQ(world.equipment.refresh_hz, chosen);
  }
}

class DepthFormat : public Clinic, public testing::WithParamInterface<VkFormat> {};

TEST_P(DepthFormat, IsUsedWhenTheFavouriteIsRefused) {
  world.equipment.formats.push_back(GetParam());
  world.equipment.refused_formats = {VK_FORMAT_D32_SFLOAT};
  start_working();
  EXPECT_NEAR(eye().depth_m.at(pixel_of(eye(), place_of("Panel"))),
              -(from_xr(eye().pose).inverse() * (place_of("Panel") - kSceneOffset)).z, 0.004);
}

INSTANTIATE_TEST_SUITE_P(Each, DepthFormat,
                         testing::Values(VK_FORMAT_D16_UNORM, VK_FORMAT_D24_UNORM_S8_UINT,
                                         VK_FORMAT_D32_SFLOAT_S8_UINT));

TEST_F(Output, GoesOnWithoutDepthIfItIsRefused) {
  world.equipment.refused_formats = {VK_FORMAT_D32_SFLOAT};
  start_working();
  EXPECT_THAT(eye().depth_m, testing::IsEmpty());
  EXPECT_NEAR(eye().colour.at(pixel_of(eye(), place_of("Panel")))[0], 0xc8, 1);
}

class Passthrough : public Clinic {
 protected:
  Passthrough() {
    world.equipment.eye = {400, 416};
    model::set_preset(*session.mutable_strategy(), "background",
                      model::built_in_preset("passthrough"));
    v1::Preset thick = model::built_in_preset("outline");
    thick.mutable_edges()->set_width_deg(1);
    model::set_preset(*session.mutable_strategy(), "fixtures", thick);
  }
  int alpha_at(glm::vec3 place) const { return eye().colour.at(pixel_of(eye(), place))[3]; }
  const glm::vec3 wall = place_of("Panel") - kRight;
};

TEST_F(Passthrough, TakesTheBackgroundsPlaceAndKeepsTheLinesOverIt) {
  world.equipment.blend_modes.push_back(XR_ENVIRONMENT_BLEND_MODE_ALPHA_BLEND);
  start_working();
  EXPECT_EQ(world.observed.last_frame.blend_mode, XR_ENVIRONMENT_BLEND_MODE_ALPHA_BLEND);
  EXPECT_EQ(world.observed.last_frame.layer_flags,
            XR_COMPOSITION_LAYER_BLEND_TEXTURE_SOURCE_ALPHA_BIT);
  EXPECT_THAT(eye().colour.at(pixel_of(eye(), wall)), ElementsAre(0, 0, 0, 0));
  EXPECT_EQ(alpha_at(place_of("Panel")), 255);
  int inked = 0;
  for (std::size_t i = 0; i < eye().colour.size(); ++i)
    inked += eye().depth_m[i] > 3 && eye().colour[i][3] > 128 ? 1 : 0;
  EXPECT_GT(inked, 50);

  send(v1::Strategy());
  turn(30);
  EXPECT_EQ(world.observed.last_frame.blend_mode, XR_ENVIRONMENT_BLEND_MODE_OPAQUE);
  EXPECT_EQ(alpha_at(wall), 255);
}

TEST_F(Passthrough, ComesFromALayerOfItsOwnWhereThereIsNoBlending) {
  offer_newer({"XR_FB_passthrough"});
  start_working();
  const xr::SubmittedFrame& seen = world.observed.on_display;
  EXPECT_TRUE(seen.over_cameras);
  EXPECT_EQ(seen.layer_flags, XR_COMPOSITION_LAYER_BLEND_TEXTURE_SOURCE_ALPHA_BIT);
  EXPECT_EQ(alpha_at(wall), 0);
  EXPECT_EQ(alpha_at(place_of("Panel")), 255);

  send(v1::Strategy());
  turn(30);
  EXPECT_FALSE(seen.over_cameras || world.observed.cameras_run);

  world.wearer.head.flags = 0;
  expect_hindrance(v1::Paused::HEAD_NOT_TRACKED);
  EXPECT_TRUE(seen.over_cameras) << "a patient whose head is lost sees the real room";
  EXPECT_EQ(seen.layer_flags, XR_COMPOSITION_LAYER_BLEND_TEXTURE_SOURCE_ALPHA_BIT);
  EXPECT_THAT(seen.curtain.value(), ElementsAre(0, 0, 0, 0));
}

TEST_F(Passthrough, LeavesTheRoomWhereThereIsNone) {
  world.equipment.extensions = {"XR_KHR_vulkan_enable2", "XR_FB_passthrough"};
  world.equipment.allows_cameras = false;
  start_working();
  EXPECT_EQ(world.observed.last_frame.blend_mode, XR_ENVIRONMENT_BLEND_MODE_OPAQUE);
  EXPECT_THAT(eye().colour.at(pixel_of(eye(), wall)), testing::Each(testing::Gt(100)));
  EXPECT_NEAR(conductor.equipment().headset.refresh_hz, 90, 0.01) << "from the frames' period";
}

TEST_F(Output, AMessageIsShownInWhiteOnDarkAtItsOwnDepth) {
  world.equipment.eye = {480, 500};
  start_working();
  const std::vector<float> behind_m = eye().depth_m;
  control([](v1::Control& control) { control.set_message("Добре! Πολύ καλά"); });
  turn(30);
  int letters = 0;
  int panel = 0;
  for (std::size_t i = 0; i < eye().colour.size(); ++i) {
    if (std::abs(eye().depth_m[i] - 1.2) > 0.05 || behind_m[i] < 2) continue;
    letters += eye().colour[i][0] > 180 ? 1 : 0;
    panel += eye().colour[i][0] < 90 ? 1 : 0;
  }
  EXPECT_GT(letters, 50);
  EXPECT_GT(panel, 3 * letters);
}

}  // namespace
}  // namespace limn::test
