#include "shared/gpu/frame_ring.h"

namespace limn::gpu {

FrameRing::FrameRing(const Device& device)
    : device_(device),
      pool_(device.make(vkCreateCommandPool, vkDestroyCommandPool,
                        {.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
                         .flags = VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT,
                         .queueFamilyIndex = device.queue_family()})) {
  const VkCommandBufferAllocateInfo info{.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
                                         .commandPool = pool_.get(),
                                         .commandBufferCount = kFramesInFlight};
  check(vkAllocateCommandBuffers(device.handle(), &info, commands_.data()),
        "vkAllocateCommandBuffers");
  for (Owned<VkFence>& fence : fences_) {
    fence =
        device.make(vkCreateFence, vkDestroyFence, {.sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO});
  }
}

FrameRing::~FrameRing() {
  for (int index = 0; index < kFramesInFlight; ++index) wait(index);
}

void FrameRing::wait_for_slot() const {
  check(wait((index_ + 1) % kFramesInFlight), "vkWaitForFences");
}

bool FrameRing::is_idle() const {
  return !submitted_[index_] ||
         vkGetFenceStatus(device_.handle(), fences_[index_].get()) != VK_NOT_READY;
}

Slot FrameRing::begin() {
  wait_for_slot();
  index_ = (index_ + 1) % kFramesInFlight;
  const VkCommandBufferBeginInfo info{.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
                                      .flags = VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT};
  check(vkBeginCommandBuffer(commands_[index_], &info), "vkBeginCommandBuffer");
  return {commands_[index_], index_};
}

void FrameRing::submit() {
  check(vkEndCommandBuffer(commands_[index_]), "vkEndCommandBuffer");
  VkFence fence = fences_[index_].get();
  submitted_[index_] = false;
  check(vkResetFences(device_.handle(), 1, &fence), "vkResetFences");
  const VkSubmitInfo info{.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
                          .commandBufferCount = 1,
                          .pCommandBuffers = &commands_[index_]};
  check(vkQueueSubmit(device_.queue(), 1, &info, fence), "vkQueueSubmit");
  submitted_[index_] = true;
}

void FrameRing::finish() {
  for (int index = 0; index < kFramesInFlight; ++index) check(wait(index), "vkWaitForFences");
}

VkResult FrameRing::wait(int index) const {
  if (!submitted_[index]) return VK_SUCCESS;
  // Far longer than any frame, and yet an end to waiting for a device that hangs.
  constexpr std::uint64_t kPatienceNs = 120'000'000'000;
  VkFence fence = fences_[index].get();
  const VkResult result = vkWaitForFences(device_.handle(), 1, &fence, VK_TRUE, kPatienceNs);
  return result == VK_TIMEOUT ? VK_ERROR_DEVICE_LOST : result;
}

void run_once(const Device& device, const std::function<void(VkCommandBuffer)>& record) {
  FrameRing ring(device);
  record(ring.begin().commands);
  ring.submit();
  ring.finish();
}

}  // namespace limn::gpu
