#include "runtime/headset/openxr/controllers.h"

#include <string>

#include "shared/base/units.h"

namespace limn::runtime::xr {
namespace {

constexpr std::array kHandPaths{"/user/hand/left", "/user/hand/right"};
constexpr const char* kSimple = "khr/simple_controller";

XrPath path(XrInstance instance, const std::string& text) {
  XrPath result = XR_NULL_PATH;
  check(xrStringToPath(instance, text.c_str(), &result), "xrStringToPath");
  return result;
}

XrPath profile_path(XrInstance instance, const std::string& profile) {
  return path(instance, "/interaction_profiles/" + profile);
}

void suggest(XrInstance instance, const std::string& profile, XrAction pose, XrAction grip,
             XrAction vibration, std::initializer_list<const char*> grip_inputs) {
  std::vector<XrActionSuggestedBinding> bindings;
  for (const std::string hand : kHandPaths) {
    bindings.push_back({pose, path(instance, hand + "/input/grip/pose")});
    bindings.push_back({vibration, path(instance, hand + "/output/haptic")});
    for (const char* input : grip_inputs)
      bindings.push_back({grip, path(instance, hand + "/input/" + input)});
  }
  const XrInteractionProfileSuggestedBinding suggestion{
      .type = XR_TYPE_INTERACTION_PROFILE_SUGGESTED_BINDING,
      .interactionProfile = profile_path(instance, profile),
      .countSuggestedBindings = static_cast<std::uint32_t>(bindings.size()),
      .suggestedBindings = bindings.data()};
  // A runtime may refuse a controller that it does not know. The others still work.
  xrSuggestInteractionProfileBindings(instance, &suggestion);
}

/// OpenXR's grip pose has +X out of the back of a right hand, and +Y toward the wrist.
Pose hand_in_grip(Side side) {
  const float back = side == Side::kRight ? 1 : -1;
  return {.orientation = glm::quat_cast(glm::mat3(-kAhead * back, kRight * back, kUp))};
}

}  // namespace

Controllers::Controllers(XrInstance instance, XrSession session)
    : session_(session),
      actions_(make("xrCreateActionSet", xrCreateActionSet, xrDestroyActionSet, instance,
                    {XR_TYPE_ACTION_SET_CREATE_INFO, nullptr, "exercise", "Exercise"})),
      hands_{path(instance, kHandPaths[0]), path(instance, kHandPaths[1])},
      simple_(profile_path(instance, kSimple)) {
  const auto add_action = [&](const XrActionCreateInfo& info) {
    XrAction action{};
    check(xrCreateAction(actions_.get(), &info, &action), "xrCreateAction");
    return action;
  };
  XrAction pose = add_action({XR_TYPE_ACTION_CREATE_INFO, nullptr, "hand",
                              XR_ACTION_TYPE_POSE_INPUT, 2, hands_.data(), "Hand"});
  grip_ = add_action({XR_TYPE_ACTION_CREATE_INFO, nullptr, "grip", XR_ACTION_TYPE_FLOAT_INPUT, 2,
                      hands_.data(), "Grip"});
  vibration_ = add_action({XR_TYPE_ACTION_CREATE_INFO, nullptr, "vibration",
                           XR_ACTION_TYPE_VIBRATION_OUTPUT, 2, hands_.data(), "Vibration"});

  suggest(instance, kSimple, pose, grip_, vibration_, {"select/click"});
  suggest(instance, "oculus/touch_controller", pose, grip_, vibration_,
          {"squeeze/value", "trigger/value"});
  suggest(instance, "valve/index_controller", pose, grip_, vibration_,
          {"squeeze/force", "trigger/value"});
  suggest(instance, "htc/vive_controller", pose, grip_, vibration_,
          {"squeeze/click", "trigger/value"});

  for (const XrPath hand : hands_) {
    spaces_.push_back(make("xrCreateActionSpace", xrCreateActionSpace, xrDestroySpace, session,
                           {XR_TYPE_ACTION_SPACE_CREATE_INFO, nullptr, pose, hand, kIdentity}));
  }
  XrActionSet set = actions_.get();
  const XrSessionActionSetsAttachInfo attach{XR_TYPE_SESSION_ACTION_SETS_ATTACH_INFO, nullptr, 1,
                                             &set};
  check(xrAttachSessionActionSets(session, &attach), "xrAttachSessionActionSets");
}

void Controllers::sync() const {
  const XrActiveActionSet active{actions_.get()};
  const XrActionsSyncInfo info{XR_TYPE_ACTIONS_SYNC_INFO, nullptr, 1, &active};
  check(xrSyncActions(session_, &info), "xrSyncActions");
}

std::optional<therapy::Hand> Controllers::read(Side side, XrSpace base, XrTime time) const {
  const XrActionStateGetInfo which{XR_TYPE_ACTION_STATE_GET_INFO, nullptr, grip_,
                                   hands_[number(side)]};
  XrActionStateFloat grip{.type = XR_TYPE_ACTION_STATE_FLOAT};
  check(xrGetActionStateFloat(session_, &which, &grip), "xrGetActionStateFloat");
  const std::optional<Pose> pose = locate(spaces_[number(side)].get(), base, time, kTracked);
  if (!pose || grip.isActive == XR_FALSE) return std::nullopt;
  return therapy::Hand{*pose * hand_in_grip(side), grip.currentState};
}

bool Controllers::may_be_a_bare_hand(Side side) const {
  XrInteractionProfileState state{.type = XR_TYPE_INTERACTION_PROFILE_STATE};
  check(xrGetCurrentInteractionProfile(session_, hands_[number(side)], &state),
        "xrGetCurrentInteractionProfile");
  return state.interactionProfile == simple_;
}

void Controllers::vibrate(Side side, float strength) const {
  constexpr XrDuration kPulseNs = 80'000'000;
  const XrHapticActionInfo which{XR_TYPE_HAPTIC_ACTION_INFO, nullptr, vibration_,
                                 hands_[number(side)]};
  const XrHapticVibration pulse{
      .type = XR_TYPE_HAPTIC_VIBRATION, .duration = kPulseNs, .amplitude = strength};
  check(
      xrApplyHapticFeedback(session_, &which, reinterpret_cast<const XrHapticBaseHeader*>(&pulse)),
      "xrApplyHapticFeedback");
}

}  // namespace limn::runtime::xr
