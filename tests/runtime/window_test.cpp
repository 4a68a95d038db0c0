#include <SDL.h>

#include "runtime/headset/headset.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

TEST(Window, MouseAndKeyboardPlayThePatient) {
  setenv("SDL_VIDEODRIVER", "dummy", 1);
  const std::unique_ptr<runtime::Headset> headset = runtime::window_headsets(Extent{64, 48})();
  headset->recentre({{kUp}});
  const auto after = [&](SDL_Event event) {
    SDL_PushEvent(&event);
    headset->skip_frame();
    return headset->begin_frame(std::nullopt);
  };
  const auto key = [](SDL_Keycode code) {
    return SDL_Event{.key = {.type = SDL_KEYDOWN, .keysym = {.sym = code}}};
  };

  const therapy::Body pointing =
      after({.motion = {.type = SDL_MOUSEMOTION, .x = 0, .y = 360}}).value().body;
  EXPECT_NEAR(bearing_deg(pointing.hand(Side::kRight).value().pose.position),
              glm::degrees(screen_fov().left), 0.1);
  const SDL_Event press{.button = {.type = SDL_MOUSEBUTTONDOWN, .button = SDL_BUTTON_LEFT}};
  EXPECT_GT(after(press).value().body.hand(Side::kRight).value().grip, 0);
  EXPECT_GT(after(key(SDLK_TAB)).value().body.hand(Side::kLeft).value().grip, 0);
  EXPECT_FALSE(after(key(SDLK_h)).value().body.hand(Side::kLeft));
  EXPECT_NEAR(bearing_deg(after(key(SDLK_RIGHT)).value().body.head.orientation * kAhead), 10, 0.01);
  after(key(SDLK_SPACE));
  EXPECT_FALSE(headset->begin_frame(std::nullopt));
  EXPECT_EQ(headset->hindrance(), v1::Paused::HEADSET_OFF);
}

}  // namespace
}  // namespace limn::test
