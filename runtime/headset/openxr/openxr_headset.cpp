#include <thread>

#include "runtime/headset/headset.h"
#include "runtime/headset/openxr/controllers.h"
#include "runtime/headset/openxr/swapchain.h"
#include "runtime/headset/openxr/system.h"
#include "shared/base/error.h"

namespace limn::runtime {
namespace xr {
namespace {

constexpr XrViewConfigurationType kStereo = XR_VIEW_CONFIGURATION_TYPE_PRIMARY_STEREO;

Owned<XrSpace> reference_space(XrSession session, XrReferenceSpaceType type) {
  return make("xrCreateReferenceSpace", xrCreateReferenceSpace, xrDestroySpace, session,
              {XR_TYPE_REFERENCE_SPACE_CREATE_INFO, nullptr, type, kIdentity});
}

/// The same place and heading, with the horizon level.
Pose levelled(const Pose& head) {
  const glm::vec3 ahead = head.orientation * kAhead;
  return {head.position, glm::angleAxis(std::atan2(-ahead.x, -ahead.z), kUp)};
}

class OpenXrHeadset final : public Headset {
 public:
  explicit OpenXrHeadset(std::optional<Extent> eye)
      : swapchain_(session_.get(), device_, eye.value_or(system_.recommended_eye())),
        info_{system_.name(), false, swapchain_.spec().size, swapchain_.spec().format} {}

  const HeadsetInfo& info() const override { return info_; }
  const gpu::Device& device() const override { return device_; }

  void seat(const v1::Exercise& exercise) override {
    seat_ = levelled(model::starting_head(exercise.scene()));
    scene_from_local_.reset();
  }

  std::optional<HeadsetFrame> begin_frame(const std::optional<therapy::Goal>& /*goal*/) override {
    if (!start_frame()) return std::nullopt;
    const XrTime time = frame_.predictedDisplayTime;
    const std::optional<Pose> head = locate(head_.get(), local_.get(), time);
    if (frame_.shouldRender == XR_FALSE || !head || !locate_eyes()) {
      submit(nullptr);
      return std::nullopt;
    }

    if (!scene_from_local_) scene_from_local_ = seat_ * levelled(*head).inverse();
    const Pose& to_scene = *scene_from_local_;
    HeadsetFrame frame{.time = std::chrono::nanoseconds(time),
                       .budget = shortest_period_,
                       .viewer = {to_scene * *head},
                       .body = {to_scene * *head, controllers_.read(local_.get(), time)},
                       .image = swapchain_.acquire()};
    for (std::size_t i = 0; i < 2; ++i) {
      const XrFovf& fov = eyes_[i].fov;
      frame.viewer.eyes[i] = {to_scene * to_pose(eyes_[i].pose),
                              {fov.angleLeft, fov.angleRight, fov.angleUp, fov.angleDown}};
    }
    for (std::optional<therapy::Hand>& hand : frame.body.hands) {
      if (hand) hand->pose = to_scene * hand->pose;
    }
    return frame;
  }

  void end_frame(Extent drawn) override {
    swapchain_.release();
    std::array<XrCompositionLayerProjectionView, 2> views{};
    for (std::uint32_t i = 0; i < 2; ++i) {
      views[i] = {XR_TYPE_COMPOSITION_LAYER_PROJECTION_VIEW, nullptr, eyes_[i].pose, eyes_[i].fov,
                  swapchain_.eye(i, drawn)};
    }
    const XrCompositionLayerProjection layer{.type = XR_TYPE_COMPOSITION_LAYER_PROJECTION,
                                             .space = local_.get(),
                                             .viewCount = 2,
                                             .views = views.data()};
    submit(reinterpret_cast<const XrCompositionLayerBaseHeader*>(&layer));
  }

  void skip_frame() override {
    if (start_frame()) submit(nullptr);
  }

 private:
  /// False while the runtime wants no frames, as when the headset is off.
  bool start_frame() {
    for (XrEventDataBuffer event{XR_TYPE_EVENT_DATA_BUFFER};
         xrPollEvent(system_.instance(), &event) == XR_SUCCESS;
         event = {XR_TYPE_EVENT_DATA_BUFFER}) {
      if (event.type == XR_TYPE_EVENT_DATA_INSTANCE_LOSS_PENDING)
        fail("the OpenXR runtime is shutting down");
      if (event.type == XR_TYPE_EVENT_DATA_SESSION_STATE_CHANGED) {
        enter(reinterpret_cast<const XrEventDataSessionStateChanged&>(event).state);
      }
    }
    if (!running_) {
      std::this_thread::sleep_for(std::chrono::milliseconds(20));
      return false;
    }
    check(xrWaitFrame(session_.get(), nullptr, &frame_), "xrWaitFrame");
    const Seconds period = std::chrono::nanoseconds(frame_.predictedDisplayPeriod);
    if (period > Seconds(0)) shortest_period_ = std::min(shortest_period_, period);
    check(xrBeginFrame(session_.get(), nullptr), "xrBeginFrame");
    return true;
  }

  void enter(XrSessionState state) {
    if (state == XR_SESSION_STATE_READY) {
      const XrSessionBeginInfo info{XR_TYPE_SESSION_BEGIN_INFO, nullptr, kStereo};
      check(xrBeginSession(session_.get(), &info), "xrBeginSession");
      running_ = true;
    } else if (state == XR_SESSION_STATE_STOPPING) {
      // Some runtimes say this when the headset is taken off. READY follows when it is put back on.
      check(xrEndSession(session_.get()), "xrEndSession");
      running_ = false;
    } else if (state == XR_SESSION_STATE_LOSS_PENDING || state == XR_SESSION_STATE_EXITING) {
      fail("the OpenXR runtime closed the headset's session");
    }
  }

  bool locate_eyes() {
    const XrViewLocateInfo info{XR_TYPE_VIEW_LOCATE_INFO, nullptr, kStereo,
                                frame_.predictedDisplayTime, local_.get()};
    XrViewState state{.type = XR_TYPE_VIEW_STATE};
    std::uint32_t count = 0;
    check(xrLocateViews(session_.get(), &info, &state, 2, &count, eyes_.data()), "xrLocateViews");
    const XrViewStateFlags valid =
        XR_VIEW_STATE_POSITION_VALID_BIT | XR_VIEW_STATE_ORIENTATION_VALID_BIT;
    return (state.viewStateFlags & valid) == valid;
  }

  void submit(const XrCompositionLayerBaseHeader* layer) {
    const XrFrameEndInfo info{.type = XR_TYPE_FRAME_END_INFO,
                              .displayTime = frame_.predictedDisplayTime,
                              .environmentBlendMode = XR_ENVIRONMENT_BLEND_MODE_OPAQUE,
                              .layerCount = layer == nullptr ? 0U : 1U,
                              .layers = &layer};
    check(xrEndFrame(session_.get(), &info), "xrEndFrame");
  }

  System system_;
  gpu::Device device_{system_.device_source()};
  Owned<XrSession> session_ = system_.make_session(device_);
  Owned<XrSpace> local_ = reference_space(session_.get(), XR_REFERENCE_SPACE_TYPE_LOCAL);
  Owned<XrSpace> head_ = reference_space(session_.get(), XR_REFERENCE_SPACE_TYPE_VIEW);
  Controllers controllers_{system_.instance(), session_.get()};
  Swapchain swapchain_;
  HeadsetInfo info_;

  bool running_ = false;
  XrFrameState frame_{.type = XR_TYPE_FRAME_STATE};
  std::array<XrView, 2> eyes_{{{.type = XR_TYPE_VIEW}, {.type = XR_TYPE_VIEW}}};
  /// A runtime lengthens the period for a slow application, which is what we mean to avoid.
  Seconds shortest_period_{1};
  Pose seat_;
  std::optional<Pose> scene_from_local_;
};

}  // namespace
}  // namespace xr

std::unique_ptr<Headset> make_openxr_headset(std::optional<Extent> eye) {
  return std::make_unique<xr::OpenXrHeadset>(eye);
}

}  // namespace limn::runtime
