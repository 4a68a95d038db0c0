#include <SDL.h>

#include "runtime/headset/virtual_display.h"
#include "shared/base/os.h"
#include "shared/therapy/desktop_patient.h"

namespace limn::runtime {
namespace {

constexpr Extent kUsualSize{1280, 960};
constexpr Extent kSoftwareSize{800, 600};
constexpr Seconds kSoftwareWindowBudget{0.2};
constexpr const char* kTitle =
    "Limn   |   Left button: take hold   |   Right button, arrows: look   |   Tab: other hand   |  "
    " H: hide the hand   |   Space: headset off";

template <typename Object>
using Owned = std::unique_ptr<Object, void (*)(Object*)>;

template <typename Object>
Owned<Object> own(Object* made, void (*destroy)(Object*)) {
  if (made == nullptr) fail("cannot open a window: {}", SDL_GetError());
  return {made, destroy};
}

struct Video {
  Video() {
    if (!os::has_display() && !os::environment("SDL_VIDEODRIVER"))
      fail(
          "there is no display to open a window on; the station runs without one unless given "
          "--window");
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_RENDER_SCALE_QUALITY, "linear");
    if (SDL_Init(SDL_INIT_VIDEO) != 0) fail("cannot open a window: {}", SDL_GetError());
  }
  Video(const Video&) = delete;
  Video& operator=(const Video&) = delete;
  ~Video() { SDL_Quit(); }
};

class WindowHeadset final : public VirtualDisplay {
 public:
  explicit WindowHeadset(Extent size)
      : VirtualDisplay({.name = "Mouse and keyboard", .eye = size, .views = 1}, kUsualSize,
                       kSoftwareSize) {
    SDL_RenderSetLogicalSize(painter_.get(), kUsualSize.width, kUsualSize.height);
  }

  std::optional<Hindrance::Cause> hindrance() const override {
    return taken_off_ ? std::optional(Hindrance::HEADSET_OFF) : std::nullopt;
  }

  void recentre(const therapy::Seating& seating) override {
    patient_.emplace(seating.head);
    input_.turn_deg = {};
  }

  std::optional<HeadsetFrame> begin_frame(const std::optional<therapy::Goal>& goal) override {
    if (taken_off_) {
      skip_frame();
      return std::nullopt;
    }
    wait_and_listen();
    const therapy::Body body = patient_.value().step(frame_time(), input_, goal);
    return HeadsetFrame{frame_time(),
                        budget(kSoftwareWindowBudget),
                        {body.head, {{{body.head, screen_fov()}}}},
                        body,
                        image()};
  }

  void end_frame(const DrawnFrame& drawn) override {
    gpu::run_once(device(), [&](VkCommandBuffer commands) {
      gpu::transition(commands, image(), gpu::Use::kAttachment, gpu::Use::kCopySource);
      gpu::copy_to_host(commands, image(), drawn.size, pixels_);
    });
    const SDL_Rect part{0, 0, drawn.size.width, drawn.size.height};
    SDL_UpdateTexture(picture_.get(), &part, pixels_.mapped<std::byte>().data(), 4 * part.w);
    show(&part);
  }

  void skip_frame() override {
    wait_and_listen();
    show(nullptr);
  }

 private:
  void show(const SDL_Rect* part) {
    SDL_SetRenderDrawColor(painter_.get(), 22, 52, 60, 255);
    SDL_RenderClear(painter_.get());
    if (part != nullptr) SDL_RenderCopy(painter_.get(), picture_.get(), part, nullptr);
    SDL_RenderPresent(painter_.get());
  }

  void wait_and_listen() {
    constexpr float kDegreesPerPixel = 0.08F;
    VirtualDisplay::skip_frame();
    for (SDL_Event event; SDL_PollEvent(&event) != 0;) {
      if (event.type == SDL_QUIT) os::request_stop();
      if (event.type == SDL_KEYDOWN && event.key.repeat == 0) press(event.key.keysym.sym);
      if (event.type == SDL_MOUSEMOTION && (event.motion.state & SDL_BUTTON_RMASK) != 0) {
        turn(kDegreesPerPixel * glm::vec2(event.motion.xrel, -event.motion.yrel));
      } else if (event.type == SDL_MOUSEMOTION) {
        input_.pointer = glm::vec2(event.motion.x, event.motion.y) /
                         glm::vec2(kUsualSize.width, kUsualSize.height);
      }
      if ((event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEBUTTONUP) &&
          event.button.button == SDL_BUTTON_LEFT) {
        input_.pressed = event.type == SDL_MOUSEBUTTONDOWN;
        break;  // So that the quickest click still has a frame to itself.
      }
    }
  }

  void press(SDL_Keycode key) {
    constexpr float kStepDeg = 10;
    switch (key) {
      case SDLK_LEFT: return turn({-kStepDeg, 0});
      case SDLK_RIGHT: return turn({kStepDeg, 0});
      case SDLK_UP: return turn({0, kStepDeg});
      case SDLK_DOWN: return turn({0, -kStepDeg});
      case SDLK_TAB: input_.side = opposite(input_.side); break;
      case SDLK_h: input_.hidden = !input_.hidden; break;
      case SDLK_SPACE: taken_off_ = !taken_off_; break;
      default: break;
    }
  }

  void turn(glm::vec2 by_deg) {
    constexpr glm::vec2 kNeckDeg{120, 60};
    input_.turn_deg = glm::clamp(input_.turn_deg + by_deg, -kNeckDeg, kNeckDeg);
  }

  Video video_;
  Owned<SDL_Window> window_ =
      own(SDL_CreateWindow(kTitle, SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED, 960, 720,
                           SDL_WINDOW_RESIZABLE),
          SDL_DestroyWindow);
  Owned<SDL_Renderer> painter_ = own(SDL_CreateRenderer(window_.get(), -1, 0), SDL_DestroyRenderer);
  Owned<SDL_Texture> picture_ =
      own(SDL_CreateTexture(painter_.get(), SDL_PIXELFORMAT_RGBA32, SDL_TEXTUREACCESS_STREAMING,
                            info().eye.width, info().eye.height),
          SDL_DestroyTexture);
  gpu::Buffer pixels_ = gpu::readback_buffer(device(), info().eye);
  std::optional<therapy::DesktopPatient> patient_;
  therapy::DesktopInput input_;
  bool taken_off_ = false;
};

}  // namespace

HeadsetSource window_headsets(std::optional<Extent> size) {
  return [size] { return std::make_unique<WindowHeadset>(size.value_or(Extent())); };
}

}  // namespace limn::runtime
