#include "shared/gpu/frame_graph.h"

#include <algorithm>
#include <numeric>

#include "shared/base/error.h"

namespace limn::gpu {

ImageId FrameGraph::add_image(const ImageSpec& spec) {
  images_.push_back(spec);
  lifetimes_.push_back({SIZE_MAX, 0});
  return static_cast<ImageId>(images_.size() - 1);
}

void FrameGraph::add_pass(Pass pass) {
  const std::size_t here = passes_.size();
  std::vector<std::size_t> feeders;
  for (const ImageId image : pass.reads) {
    Lifetime& lifetime = lifetimes_[number(image)];
    if (lifetime.first_pass > here)
      fail("pass {} reads an image that no pass has written", pass.name);
    lifetime.last_pass = here;
    for (std::size_t earlier = 0; earlier < here; ++earlier) {
      if (std::ranges::count(passes_[earlier].writes, image) > 0) feeders.push_back(earlier);
    }
  }
  for (const ImageId image : pass.writes) {
    Lifetime& lifetime = lifetimes_[number(image)];
    lifetime = {std::min(lifetime.first_pass, here), here};
  }
  passes_.push_back(std::move(pass));
  feeders_.push_back(std::move(feeders));
}

void FrameGraph::schedule(std::span<Rect> regions) const {
  for (std::size_t pass = passes_.size(); pass-- > 0;) {
    for (const std::size_t feeder : feeders_[pass]) {
      if (!passes_[feeder].on_request) regions[feeder] = regions[feeder].united(regions[pass]);
    }
  }
}

FrameGraph::MemoryPlan FrameGraph::plan_memory(std::span<const VkMemoryRequirements> needs) const {
  std::vector<Lifetime> lifetimes = lifetimes_;
  for (const ImageId image : kept_) lifetimes[number(image)].last_pass = passes_.size();

  // Largest first, each at the lowest offset that is free for as long as it lives.
  std::vector<std::size_t> order(images_.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater(),
                           [&](std::size_t image) { return needs[image].size; });

  MemoryPlan plan{.offsets = std::vector<std::size_t>(images_.size())};
  std::vector<std::size_t> placed;  // By offset.
  for (const std::size_t image : order) {
    const std::size_t alignment = needs[image].alignment;
    std::size_t& offset = plan.offsets[image];
    for (const std::size_t other : placed) {
      const bool at_once = lifetimes[image].first_pass <= lifetimes[other].last_pass &&
                           lifetimes[other].first_pass <= lifetimes[image].last_pass;
      if (!at_once || offset + needs[image].size <= plan.offsets[other]) continue;
      const std::size_t end = plan.offsets[other] + needs[other].size;
      offset = std::max(offset, (end + alignment - 1) / alignment * alignment);
    }
    plan.size = std::max(plan.size, offset + needs[image].size);
    placed.push_back(image);
    std::ranges::sort(placed, {}, [&](std::size_t each) { return plan.offsets[each]; });
  }
  return plan;
}

}  // namespace limn::gpu
