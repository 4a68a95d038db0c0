#include "shared/gpu/device.h"

#include <algorithm>
#include <cstdlib>
#include <vector>

#include "shared/base/os.h"

namespace limn::gpu {
namespace {

[[noreturn]] void fail_for_driver() {
  fail(
      "no Vulkan 1.3 driver was found. Install your graphics card's driver, or the package "
      "mesa-vulkan-drivers, which also works without a card");
}

VkPhysicalDeviceProperties properties_of(VkPhysicalDevice device) {
  VkPhysicalDeviceProperties properties;
  vkGetPhysicalDeviceProperties(device, &properties);
  return properties;
}

int rank(VkPhysicalDevice device) {
  const VkPhysicalDeviceProperties properties = properties_of(device);
  if (properties.apiVersion < VK_API_VERSION_1_3) return 0;
  if (properties.deviceType == VK_PHYSICAL_DEVICE_TYPE_CPU) return 1;
  return properties.deviceType == VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU ? 3 : 2;
}

VkBool32 VKAPI_PTR end_on_error(VkDebugUtilsMessageSeverityFlagBitsEXT /*severity*/,
                                VkDebugUtilsMessageTypeFlagsEXT /*type*/,
                                const VkDebugUtilsMessengerCallbackDataEXT* data, void* /*user*/) {
  fmt::print(stderr, "Vulkan validation error: {}\n", data->pMessage);
  std::abort();
}

Owned<VkInstance> make_instance(const DeviceSource& source, bool validate) {
  const VkApplicationInfo application{.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO,
                                      .pApplicationName = "Limn",
                                      .apiVersion = VK_API_VERSION_1_3};
  const char* layer = "VK_LAYER_KHRONOS_validation";
  const char* extension = VK_EXT_DEBUG_UTILS_EXTENSION_NAME;
  const auto hazards = VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT;
  const VkValidationFeaturesEXT features{.sType = VK_STRUCTURE_TYPE_VALIDATION_FEATURES_EXT,
                                         .enabledValidationFeatureCount = 1,
                                         .pEnabledValidationFeatures = &hazards};
  return {source.create_instance({.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
                                  .pNext = validate ? &features : nullptr,
                                  .pApplicationInfo = &application,
                                  .enabledLayerCount = validate ? 1U : 0U,
                                  .ppEnabledLayerNames = &layer,
                                  .enabledExtensionCount = validate ? 1U : 0U,
                                  .ppEnabledExtensionNames = &extension}),
          [](VkInstance instance) { vkDestroyInstance(instance, nullptr); }};
}

Owned<VkDebugUtilsMessengerEXT> make_messenger(VkInstance instance) {
  const auto create = reinterpret_cast<PFN_vkCreateDebugUtilsMessengerEXT>(
      vkGetInstanceProcAddr(instance, "vkCreateDebugUtilsMessengerEXT"));
  const auto destroy = reinterpret_cast<PFN_vkDestroyDebugUtilsMessengerEXT>(
      vkGetInstanceProcAddr(instance, "vkDestroyDebugUtilsMessengerEXT"));
  const VkDebugUtilsMessengerCreateInfoEXT info{
      .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT,
      .messageSeverity = VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT,
      .messageType = VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT,
      .pfnUserCallback = end_on_error};
  VkDebugUtilsMessengerEXT messenger{};
  check(create(instance, &info, nullptr, &messenger), "vkCreateDebugUtilsMessengerEXT");
  return {messenger, [=](VkDebugUtilsMessengerEXT gone) { destroy(instance, gone, nullptr); }};
}

std::uint32_t graphics_family(VkPhysicalDevice device) {
  std::uint32_t count = 0;
  vkGetPhysicalDeviceQueueFamilyProperties(device, &count, nullptr);
  std::vector<VkQueueFamilyProperties> families(count);
  vkGetPhysicalDeviceQueueFamilyProperties(device, &count, families.data());
  for (std::uint32_t i = 0; i < count; ++i) {
    constexpr VkQueueFlags kBoth = VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT;
    if ((families[i].queueFlags & kBoth) == kBoth) return i;
  }
  fail_for_driver();
}

bool mixes_up_views(VkPhysicalDevice device) {
  return std::string_view(properties_of(device).deviceName).starts_with("llvmpipe");
}

bool offers_wide_atomics(VkPhysicalDevice device) {
  VkPhysicalDeviceVulkan12Features features12{
      .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES};
  VkPhysicalDeviceFeatures2 all{.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2,
                                .pNext = &features12};
  vkGetPhysicalDeviceFeatures2(device, &all);
  return all.features.shaderInt64 == VK_TRUE && features12.shaderBufferInt64Atomics == VK_TRUE;
}

Owned<VkDevice> make_device(const DeviceSource& source, VkPhysicalDevice physical,
                            std::uint32_t family) {
  const char* extension = VK_EXT_MULTI_DRAW_EXTENSION_NAME;
  VkPhysicalDeviceMultiDrawFeaturesEXT multi_draw{
      .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTI_DRAW_FEATURES_EXT, .multiDraw = VK_TRUE};
  VkPhysicalDeviceVulkan13Features features13{
      .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES,
      .pNext = mixes_up_views(physical) ? &multi_draw : nullptr,
      .synchronization2 = VK_TRUE,
      .dynamicRendering = VK_TRUE,
      .maintenance4 = VK_TRUE};
  // In a structure of its own, since an OpenXR runtime may add others that 1.2's would clash with.
  VkPhysicalDeviceShaderAtomicInt64Features atomics{
      .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_ATOMIC_INT64_FEATURES,
      .pNext = &features13,
      .shaderBufferInt64Atomics = offers_wide_atomics(physical)};
  const VkPhysicalDeviceVulkan11Features features11{
      .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_FEATURES,
      .pNext = &atomics,
      .multiview = VK_TRUE};
  const VkPhysicalDeviceFeatures features{.independentBlend = VK_TRUE,
                                          .depthClamp = VK_TRUE,
                                          .samplerAnisotropy = VK_TRUE,
                                          .shaderInt64 = atomics.shaderBufferInt64Atomics};
  const float priority = 1;
  const VkDeviceQueueCreateInfo queue{.sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
                                      .queueFamilyIndex = family,
                                      .queueCount = 1,
                                      .pQueuePriorities = &priority};
  return {
      source.create_device(physical, {.sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
                                      .pNext = &features11,
                                      .queueCreateInfoCount = 1,
                                      .pQueueCreateInfos = &queue,
                                      .enabledExtensionCount = mixes_up_views(physical) ? 1U : 0U,
                                      .ppEnabledExtensionNames = &extension,
                                      .pEnabledFeatures = &features}),
      [](VkDevice device) { vkDestroyDevice(device, nullptr); }};
}

}  // namespace

void check(VkResult result, std::string_view call) {
  if (result >= VK_SUCCESS) return;
  switch (result) {
    case VK_ERROR_INCOMPATIBLE_DRIVER: fail_for_driver();
    case VK_ERROR_OUT_OF_HOST_MEMORY:
    case VK_ERROR_OUT_OF_DEVICE_MEMORY: fail("graphics memory ran out ({})", call);
    case VK_ERROR_DEVICE_LOST:
      throw DeviceLost(fmt::format("the graphics driver stopped responding ({})", call));
    case VK_ERROR_LAYER_NOT_PRESENT:
      fail("LIMN_VALIDATE needs the package vulkan-validationlayers");
    default: fail("{} failed with Vulkan error {}", call, static_cast<int>(result));
  }
}

DeviceSource best_device() {
  return {.create_instance =
              [](const VkInstanceCreateInfo& info) {
                VkInstance instance{};
                check(vkCreateInstance(&info, nullptr, &instance), "vkCreateInstance");
                return instance;
              },
          .choose_device =
              [](VkInstance instance) {
                std::uint32_t count = 0;
                vkEnumeratePhysicalDevices(instance, &count, nullptr);
                if (count == 0) fail_for_driver();
                std::vector<VkPhysicalDevice> devices(count);
                vkEnumeratePhysicalDevices(instance, &count, devices.data());
                return std::ranges::max(devices, {}, rank);
              },
          .create_device =
              [](VkPhysicalDevice physical, const VkDeviceCreateInfo& info) {
                VkDevice device{};
                check(vkCreateDevice(physical, &info, nullptr, &device), "vkCreateDevice");
                return device;
              }};
}

Device::Device(const DeviceSource& source) {
  const bool validate = os::environment("LIMN_VALIDATE").has_value();
  instance_ = make_instance(source, validate);
  if (validate) messenger_ = make_messenger(instance());
  physical_ = source.choose_device(instance());
  if (rank(physical_) == 0) fail_for_driver();
  properties_ = properties_of(physical_);
  queue_family_ = graphics_family(physical_);
  device_ = make_device(source, physical_, queue_family_);
  vkGetDeviceQueue(handle(), queue_family_, 0, &queue_);
  if (mixes_up_views(physical_)) {
    view_workaround_ = reinterpret_cast<PFN_vkCmdDrawMultiIndexedEXT>(
        vkGetDeviceProcAddr(handle(), "vkCmdDrawMultiIndexedEXT"));
  }
}

bool Device::has_wide_atomics() const { return offers_wide_atomics(physical_); }

Owned<VkDeviceMemory> Device::allocate(const VkMemoryRequirements& needs,
                                       VkMemoryPropertyFlags required,
                                       VkMemoryPropertyFlags preferred) const {
  VkPhysicalDeviceMemoryProperties memory;
  vkGetPhysicalDeviceMemoryProperties(physical_, &memory);
  for (const VkMemoryPropertyFlags wanted : {required | preferred, required}) {
    for (std::uint32_t type = 0; type < memory.memoryTypeCount; ++type) {
      const bool allowed = (needs.memoryTypeBits >> type & 1) != 0;
      if (!allowed || (memory.memoryTypes[type].propertyFlags & wanted) != wanted) continue;
      return make(vkAllocateMemory, vkFreeMemory,
                  {.sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,
                   .allocationSize = needs.size,
                   .memoryTypeIndex = type});
    }
  }
  fail("the graphics device lacks a kind of memory that Limn needs");
}

}  // namespace limn::gpu
