#include <algorithm>
#include <thread>

#include "runtime/headset/headset.h"
#include "runtime/headset/openxr/compositor.h"
#include "runtime/headset/openxr/controllers.h"
#include "runtime/headset/openxr/eye_tracker.h"
#include "runtime/headset/openxr/hand_trackers.h"
#include "runtime/headset/openxr/head_tracker.h"
#include "runtime/headset/openxr/life_cycle.h"
#include "runtime/headset/openxr/newer.h"
#include "runtime/headset/openxr/room.h"
#include "runtime/headset/openxr/swapchain.h"
#include "shared/render/settings.h"

namespace limn::runtime {
namespace xr {
namespace {

/// A compositor takes any other 8-bit format to hold linear values, which would show bands.
VkFormat colour_format(XrSession session) {
  const std::vector<VkFormat> formats = offered_formats(session, gpu::is_srgb);
  if (formats.empty()) fail("the OpenXR runtime offers no sRGB image format");
  return formats.front();
}

/// Depth only helps a compositor, so Limn does without if every format is refused.
std::optional<Swapchain> depth_swapchain(XrSession session, const gpu::Device& device, Extent eye) {
  for (const VkFormat format : offered_formats(session, gpu::is_depth)) {
    try {
      return Swapchain(session, device, format, eye);
    } catch (const Error&) {
      continue;
    }
  }
  return std::nullopt;
}

/// Asks for the rate nearest to 90 Hz: slower is less comfortable, and faster takes time from the
/// styles. Returns the rate in force, or 0. A runtime that changes it later sends an event.
float choose_refresh_hz(const Instance& instance, XrSession session) {
  constexpr float kBestHz = 90;
  float hz = 0;
  try {
    instance.call<PFN_xrGetDisplayRefreshRateFB>("xrGetDisplayRefreshRateFB", session, &hz);
    const char* const name = "xrEnumerateDisplayRefreshRatesFB";
    const auto list_rates = instance.function<PFN_xrEnumerateDisplayRefreshRatesFB>(name);
    const std::vector<float> rates =
        enumerate(name, 0.0F, [&](auto... list) { return list_rates(session, list...); });
    const auto best =
        std::ranges::min_element(rates, {}, [](float each) { return std::abs(each - kBestHz); });
    if (best == rates.end() || *best == hz) return hz;
    instance.call<PFN_xrRequestDisplayRefreshRateFB>("xrRequestDisplayRefreshRateFB", session,
                                                     *best);
    instance.call<PFN_xrGetDisplayRefreshRateFB>("xrGetDisplayRefreshRateFB", session, &hz);
    return hz;
  } catch (const Error&) {
    return hz;
  }
}

class OpenXrHeadset final : public Headset {
 public:
  OpenXrHeadset(System system, std::optional<Extent> eye)
      : system_(std::move(system)),
        colour_(session(), device_, colour_format(session()),
                eye.value_or(system_.recommended_eye())),
        info_{.name = system_.name(),
              .eye = colour_.spec().size,
              .format = colour_.spec().format,
              .hand_tracking = trackers_.exist(),
              .vouches_for_hands = trackers_.are_vouched_for(),
              .eye_gaze = system_.tracks_eyes(),
              .passthrough = compositor_.has_passthrough()} {
    actions_.attach();
    const Instance& instance = system_.instance();
    if (instance.has(XR_KHR_COMPOSITION_LAYER_DEPTH_EXTENSION_NAME))
      depth_ = depth_swapchain(session(), device_, info_.eye);
    if (depth_) info_.depth_format = depth_->spec().format;
    if (instance.has(XR_FB_DISPLAY_REFRESH_RATE_EXTENSION_NAME))
      info_.refresh_hz = choose_refresh_hz(instance, session());
  }

  const HeadsetInfo& info() const override { return info_; }
  const gpu::Device& device() const override { return device_; }

  std::optional<Hindrance::Cause> hindrance() const override {
    if (const auto cause = life_.hindrance()) return cause;
    if (frame_.shouldRender == XR_FALSE) return Hindrance::HEADSET_OFF;
    return head_.is_lost() ? std::optional(Hindrance::HEAD_NOT_TRACKED) : std::nullopt;
  }

  void recentre(const therapy::Seating& seating) override { room_.recentre(seating); }
  void vibrate(Side side, float strength) override { controllers_.vibrate(side, strength); }

  std::optional<HeadsetFrame> begin_frame(const std::optional<therapy::Goal>& /*goal*/) override {
    if (!start_frame()) return std::nullopt;
    if (frame_.shouldRender == XR_FALSE || head_.is_lost()) {
      end_without_picture();
      return std::nullopt;
    }

    const XrTime time = frame_.predictedDisplayTime;
    HeadsetFrame frame{
        .time = std::chrono::nanoseconds(time),
        .budget = Seconds(1 / std::max(info_.refresh_hz, 1.0F)),
        .image = colour_.acquire(),
        .recentred = room_.update(time, head_.head(), head_.is_tracked() && !hindrance())};
    if (depth_) frame.depth = depth_->acquire();

    const auto in_scene = [&](const Pose& pose) { return room_.scene_from_local() * pose; };
    frame.viewer.head = frame.body.head = in_scene(head_.head());
    const std::array<XrView, 2>& eyes = head_.views();
    for (std::size_t i = 0; i < eyes.size(); ++i) {
      const XrFovf& fov = eyes[i].fov;
      frame.viewer.eyes[i] = {in_scene(to_pose(eyes[i].pose)),
                              {fov.angleLeft, fov.angleRight, fov.angleUp, fov.angleDown}};
    }
    actions_.sync();
    if (const std::optional<glm::vec3> gaze = eye_tracker_.read(room_.local(), time))
      frame.body.gaze = room_.scene_from_local().orientation * *gaze;
    for (const Side side : kSides) {
      // A real controller comes first: some runtimes make up joints for the hand that holds one.
      std::optional<therapy::Hand> hand = controllers_.read(side, room_.local(), time);
      const std::optional<therapy::Hand> bare = trackers_.read(side, room_.local(), time);
      if (!hand || (bare && controllers_.may_be_a_bare_hand(side))) hand = bare;
      if (hand) frame.body.hand(side) = hand->moved(in_scene);
    }
    return frame;
  }

  void end_frame(const DrawnFrame& drawn) override {
    colour_.release();
    if (depth_) depth_->release();
    const std::array<XrView, 2>& eyes = head_.views();
    std::array<XrCompositionLayerDepthInfoKHR, 2> depths{};
    std::array<XrCompositionLayerProjectionView, 2> views{};
    for (std::uint32_t i = 0; i < 2; ++i) {
      views[i] = {XR_TYPE_COMPOSITION_LAYER_PROJECTION_VIEW, depth_ ? &depths[i] : nullptr,
                  eyes[i].pose, eyes[i].fov, colour_.eye(i, drawn.size)};
      if (!depth_) continue;
      // Depth is reversed, so its least value is the one at infinity.
      depths[i] = {.type = XR_TYPE_COMPOSITION_LAYER_DEPTH_INFO_KHR,
                   .subImage = depth_->eye(i, drawn.size),
                   .maxDepth = 1,
                   .nearZ = std::numeric_limits<float>::max(),
                   .farZ = render::kNearestM};
    }
    compositor_.show(frame_.predictedDisplayTime,
                     {.type = XR_TYPE_COMPOSITION_LAYER_PROJECTION,
                      .space = room_.local(),
                      .viewCount = 2,
                      .views = views.data()},
                     drawn.shows_real_room);
  }

  void skip_frame() override {
    if (start_frame()) end_without_picture();
  }

 private:
  XrSession session() const { return session_.get(); }

  void take_events() {
    for (;;) {
      XrEventDataBuffer event{XR_TYPE_EVENT_DATA_BUFFER};
      const XrResult result = xrPollEvent(system_.instance().handle(), &event);
      check(result, "xrPollEvent");
      if (result == XR_EVENT_UNAVAILABLE) return;
      if (event.type == PresenceChanged::kType)
        life_.set_worn(reinterpret_cast<const PresenceChanged&>(event).is_present == XR_TRUE);
      switch (event.type) {
        case XR_TYPE_EVENT_DATA_INSTANCE_LOSS_PENDING:
          throw HeadsetGone(Hindrance::CONNECTION_LOST);
        case XR_TYPE_EVENT_DATA_SESSION_STATE_CHANGED:
          life_.enter(reinterpret_cast<const XrEventDataSessionStateChanged&>(event).state);
          break;
        case XR_TYPE_EVENT_DATA_REFERENCE_SPACE_CHANGE_PENDING:
          room_.expect(reinterpret_cast<const XrEventDataReferenceSpaceChangePending&>(event));
          break;
        case XR_TYPE_EVENT_DATA_DISPLAY_REFRESH_RATE_CHANGED_FB:
          info_.refresh_hz = reinterpret_cast<const XrEventDataDisplayRefreshRateChangedFB&>(event)
                                 .toDisplayRefreshRate;
          break;
        default: break;
      }
    }
  }

  /// False while the runtime wants no frames, as when the headset is off.
  bool start_frame() {
    take_events();
    if (!life_.is_running()) {
      std::this_thread::sleep_for(std::chrono::milliseconds(20));
      return false;
    }
    check(xrWaitFrame(session(), nullptr, &frame_), "xrWaitFrame");
    // A runtime lengthens the period for a slow application, so only the shortest tells the rate.
    if (frame_.predictedDisplayPeriod > 0 &&
        (info_.refresh_hz == 0 ||
         !system_.instance().has(XR_FB_DISPLAY_REFRESH_RATE_EXTENSION_NAME))) {
      info_.refresh_hz =
          std::max(info_.refresh_hz, 1e9F / static_cast<float>(frame_.predictedDisplayPeriod));
    }
    check(xrBeginFrame(session(), nullptr), "xrBeginFrame");
    head_.update(frame_.predictedDisplayTime);
    return true;
  }

  void end_without_picture() {
    if (frame_.shouldRender == XR_FALSE)
      return compositor_.show_nothing(frame_.predictedDisplayTime);
    compositor_.show_curtain(frame_.predictedDisplayTime, room_.head());
  }

  System system_;
  gpu::Device device_{system_.device_source()};
  Owned<XrSession> session_ = system_.make_session(device_);
  LifeCycle life_{session()};
  Room room_{session()};
  HeadTracker head_{system_, session(), room_};
  Actions actions_{system_.instance(), session()};
  Controllers controllers_{system_.instance(), session(), actions_};
  EyeTracker eye_tracker_{system_, actions_};
  HandTrackers trackers_{system_, session()};
  Swapchain colour_;
  std::optional<Swapchain> depth_;
  Compositor compositor_{system_, session(), device_, colour_.spec().format};
  HeadsetInfo info_;
  XrFrameState frame_{.type = XR_TYPE_FRAME_STATE};
};

}  // namespace
}  // namespace xr

HeadsetSource openxr_headsets(std::optional<Extent> eye,
                              std::function<void(const std::string&)> on_runtime) {
  // An instance is kept only while it waits for a headset. After any other trouble, a new one is
  // the one remedy that always applies.
  return [eye, on_runtime = std::move(on_runtime),
          waiting = std::shared_ptr<const xr::Instance>()]() mutable {
    const auto instance =
        waiting ? std::exchange(waiting, nullptr) : std::make_shared<const xr::Instance>();
    if (on_runtime) on_runtime(instance->runtime_name());
    try {
      return std::make_unique<xr::OpenXrHeadset>(xr::System(instance), eye);
    } catch (const HeadsetGone& gone) {
      if (gone.why.cause() == Hindrance::NO_HEADSET) waiting = instance;
      throw;
    }
  };
}

}  // namespace limn::runtime
