#include "runtime/headset/openxr/hand_trackers.h"

#include <algorithm>

namespace limn::runtime::xr {

HandTrackers::HandTrackers(const System& system, XrSession session) {
  if (!system.tracks_hands()) return;
  const Instance& instance = system.instance();
  locate_joints_ = instance.function<PFN_xrLocateHandJointsEXT>("xrLocateHandJointsEXT");
  for (const XrHandEXT hand : {XR_HAND_LEFT_EXT, XR_HAND_RIGHT_EXT}) {
    trackers_.push_back(
        make("xrCreateHandTrackerEXT",
             instance.function<PFN_xrCreateHandTrackerEXT>("xrCreateHandTrackerEXT"),
             instance.function<PFN_xrDestroyHandTrackerEXT>("xrDestroyHandTrackerEXT"), session,
             {XR_TYPE_HAND_TRACKER_CREATE_INFO_EXT, nullptr, hand, XR_HAND_JOINT_SET_DEFAULT_EXT}));
  }
}

std::optional<therapy::Hand> HandTrackers::read(Side side, XrSpace base, XrTime time) const {
  if (trackers_.empty()) return std::nullopt;
  std::array<XrHandJointLocationEXT, XR_HAND_JOINT_COUNT_EXT> joints{};
  XrHandJointLocationsEXT located{.type = XR_TYPE_HAND_JOINT_LOCATIONS_EXT,
                                  .jointCount = joints.size(),
                                  .jointLocations = joints.data()};
  const XrHandJointsLocateInfoEXT info{XR_TYPE_HAND_JOINTS_LOCATE_INFO_EXT, nullptr, base, time};
  check(locate_joints_(trackers_[number(side)].get(), &info, &located), "xrLocateHandJointsEXT");

  // A finger that is hidden may be a guess, but the palm must be seen.
  const auto is_valid = [](const auto& joint) { return has_all(joint.locationFlags, kValid); };
  if (located.isActive == XR_FALSE || !std::ranges::all_of(joints, is_valid) ||
      !has_all(joints[XR_HAND_JOINT_PALM_EXT].locationFlags, kTracked)) {
    return std::nullopt;
  }
  model::Skeleton skeleton;
  static_assert(std::tuple_size_v<model::Skeleton> == XR_HAND_JOINT_COUNT_EXT);
  std::ranges::transform(joints, skeleton.begin(), to_pose, &XrHandJointLocationEXT::pose);
  return therapy::Hand{skeleton[model::kPalm] * Pose{model::kHoldingPoint}, 0, skeleton};
}

}  // namespace limn::runtime::xr
