#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include <vulkan/vulkan_core.h>

#include "shared/base/error.h"

namespace limn::gpu {

/// The device, and all that was made on it, is of no more use. A new one may work.
class DeviceLost : public Error {
 public:
  using Error::Error;
};

/// Fails, naming `call`, if `result` is an error.
void check(VkResult result, std::string_view call);

/// Owns a Vulkan object.
template <typename Handle>
using Owned = std::unique_ptr<std::remove_pointer_t<Handle>, std::function<void(Handle)>>;

/// Who makes the instance and the device. OpenXR must, so that it can add what its compositor
/// needs.
struct DeviceSource {
  std::function<VkInstance(const VkInstanceCreateInfo&)> create_instance;
  std::function<VkPhysicalDevice(VkInstance)> choose_device;
  std::function<VkDevice(VkPhysicalDevice, const VkDeviceCreateInfo&)> create_device;
};

/// Vulkan's own loader, and the most capable device that it finds.
DeviceSource best_device();

/// A Vulkan 1.3 device with one graphics queue, which only one thread at a time may use. With
/// LIMN_VALIDATE set, the validation layer is on and its first error ends the process.
class Device {
 public:
  explicit Device(const DeviceSource& source = best_device());

  VkInstance instance() const { return instance_.get(); }
  VkPhysicalDevice physical() const { return physical_; }
  VkDevice handle() const { return device_.get(); }
  VkQueue queue() const { return queue_; }
  std::uint32_t queue_family() const { return queue_family_; }
  const VkPhysicalDeviceProperties& properties() const { return properties_; }
  std::string name() const { return properties_.deviceName; }
  /// Whether the processor is standing in for a graphics card.
  bool is_software() const { return properties_.deviceType == VK_PHYSICAL_DEVICE_TYPE_CPU; }

  /// Whether shaders have atomics of 64 bits, which nearly every desktop driver gives them.
  bool has_wide_atomics() const;

  /// Mesa 22's software driver sends a draw's clipped triangles to the wrong view, unless an
  /// unclipped one is drawn between the views. On that driver this is the function that can put one
  /// there, by making two draws in one. On any other it is null.
  PFN_vkCmdDrawMultiIndexedEXT view_workaround() const { return view_workaround_; }

  /// Calls a vkCreate function, and pairs what it makes with its vkDestroy function.
  template <typename Info, typename Handle>
  Owned<Handle> make(VkResult (*create)(VkDevice, const Info*, const VkAllocationCallbacks*,
                                        Handle*),
                     void (*destroy)(VkDevice, Handle, const VkAllocationCallbacks*),
                     const std::type_identity_t<Info>& info) const {
    Handle made{};
    check(create(handle(), &info, nullptr, &made), "creating a graphics object");
    return own(made, destroy);
  }

  template <typename Handle>
  Owned<Handle> own(Handle made,
                    void (*destroy)(VkDevice, Handle, const VkAllocationCallbacks*)) const {
    return {made, [device = handle(), destroy](Handle gone) { destroy(device, gone, nullptr); }};
  }

  /// Takes a kind of memory with the `required` properties, and the `preferred` if there is one.
  Owned<VkDeviceMemory> allocate(const VkMemoryRequirements& needs, VkMemoryPropertyFlags required,
                                 VkMemoryPropertyFlags preferred = 0) const;

 private:
  Owned<VkInstance> instance_;
  Owned<VkDebugUtilsMessengerEXT> messenger_;
  VkPhysicalDevice physical_ = nullptr;
  VkPhysicalDeviceProperties properties_{};
  std::uint32_t queue_family_ = 0;
  Owned<VkDevice> device_;
  VkQueue queue_ = nullptr;
  PFN_vkCmdDrawMultiIndexedEXT view_workaround_ = nullptr;
};

}  // namespace limn::gpu
