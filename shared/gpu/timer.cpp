#include "shared/gpu/timer.h"

#include <algorithm>

namespace limn::gpu {

Timer::Timer(const Device& device)
    : device_(device),
      pool_(device.make(vkCreateQueryPool, vkDestroyQueryPool,
                        {.sType = VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO,
                         .queryType = VK_QUERY_TYPE_TIMESTAMP,
                         .queryCount = kMaxMarks * kFramesInFlight})) {
  laps_.reserve(kMaxMarks);
  for (auto& names : names_) names.reserve(kMaxMarks);
}

void Timer::start(const Slot& slot) {
  std::vector<std::string_view>& names = names_[slot.index];
  const std::uint32_t first = slot.index * kMaxMarks;
  std::array<std::uint64_t, kMaxMarks> ticks{};
  laps_.clear();
  if (!names.empty() &&
      vkGetQueryPoolResults(device_.handle(), pool_.get(), first,
                            static_cast<std::uint32_t>(names.size()), sizeof ticks, ticks.data(),
                            sizeof ticks[0], VK_QUERY_RESULT_64_BIT) == VK_SUCCESS) {
    const Seconds tick(device_.properties().limits.timestampPeriod * 1e-9);
    for (std::size_t i = 1; i < names.size(); ++i) {
      ticks[i] = std::max(ticks[i], ticks[i - 1]);
      laps_.push_back({names[i], static_cast<double>(ticks[i] - ticks[i - 1]) * tick});
    }
  }
  names.clear();
  vkCmdResetQueryPool(slot.commands, pool_.get(), first, kMaxMarks);
  lap(slot, "start");
}

Seconds Timer::total() const {
  Seconds sum{0};
  for (const Lap& lap : laps_) sum += lap.time;
  return sum;
}

Seconds Timer::time_of(std::string_view name) const {
  const auto found = std::ranges::find(laps_, name, &Lap::name);
  return found == laps_.end() ? Seconds(0) : found->time;
}

void Timer::lap(const Slot& slot, std::string_view name) {
  std::vector<std::string_view>& names = names_[slot.index];
  if (names.size() == kMaxMarks ||
      device_.properties().limits.timestampComputeAndGraphics == VK_FALSE)
    return;
  vkCmdWriteTimestamp(slot.commands, VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, pool_.get(),
                      slot.index * kMaxMarks + static_cast<std::uint32_t>(names.size()));
  names.push_back(name);
}

}  // namespace limn::gpu
