#include "runtime/headset/openxr/system.h"

#include "shared/base/error.h"

namespace limn::runtime::xr {
namespace {

Owned<XrInstance> make_instance() {
  const char* extension = XR_KHR_VULKAN_ENABLE2_EXTENSION_NAME;
  const XrInstanceCreateInfo info{
      .type = XR_TYPE_INSTANCE_CREATE_INFO,
      // Debian 12's loader refuses version 1.1.
      .applicationInfo = {.applicationName = "Limn", .apiVersion = XR_MAKE_VERSION(1, 0, 0)},
      .enabledExtensionCount = 1,
      .enabledExtensionNames = &extension};
  XrInstance instance{};
  const XrResult result = xrCreateInstance(&info, &instance);
  if (result == XR_ERROR_EXTENSION_NOT_PRESENT) {
    fail("the OpenXR runtime lacks {}, which Limn draws through; update the runtime", extension);
  }
  if (XR_FAILED(result)) {
    fail(
        "no OpenXR runtime answered. Install the one for your headset (SteamVR, WiVRn or Monado), "
        "make it the active runtime, and start it. Without a headset, use the simulated one");
  }
  return {instance, xrDestroyInstance};
}

/// Calls an extension's function, which the loader does not export.
template <typename Function, typename... Args>
void call(XrInstance instance, const char* name, Args... args) {
  PFN_xrVoidFunction function = nullptr;
  check(xrGetInstanceProcAddr(instance, name, &function), name);
  check(reinterpret_cast<Function>(function)(instance, args...), name);
}

}  // namespace

System::System() : instance_(make_instance()) {
  const XrSystemGetInfo wanted{.type = XR_TYPE_SYSTEM_GET_INFO,
                               .formFactor = XR_FORM_FACTOR_HEAD_MOUNTED_DISPLAY};
  const XrResult result = xrGetSystem(instance(), &wanted, &id_);
  if (result == XR_ERROR_FORM_FACTOR_UNAVAILABLE) {
    fail("the OpenXR runtime has no headset; connect it and switch it on");
  }
  check(result, "xrGetSystem");
}

std::string System::name() const {
  XrSystemProperties properties{.type = XR_TYPE_SYSTEM_PROPERTIES};
  check(xrGetSystemProperties(instance(), id_, &properties), "xrGetSystemProperties");
  return properties.systemName;
}

Extent System::recommended_eye() const {
  const auto views = enumerate(
      "xrEnumerateViewConfigurationViews",
      XrViewConfigurationView{.type = XR_TYPE_VIEW_CONFIGURATION_VIEW}, [&](auto... list) {
        return xrEnumerateViewConfigurationViews(
            instance(), id_, XR_VIEW_CONFIGURATION_TYPE_PRIMARY_STEREO, list...);
      });
  return {static_cast<int>(views.at(0).recommendedImageRectWidth),
          static_cast<int>(views.at(0).recommendedImageRectHeight)};
}

gpu::DeviceSource System::device_source() const {
  // A runtime refuses a session unless this was asked first.
  XrGraphicsRequirementsVulkan2KHR requirements{.type = XR_TYPE_GRAPHICS_REQUIREMENTS_VULKAN2_KHR};
  call<PFN_xrGetVulkanGraphicsRequirements2KHR>(instance(), "xrGetVulkanGraphicsRequirements2KHR",
                                                id_, &requirements);

  const auto create_instance = [this](const VkInstanceCreateInfo& vulkan) {
    const XrVulkanInstanceCreateInfoKHR info{.type = XR_TYPE_VULKAN_INSTANCE_CREATE_INFO_KHR,
                                             .systemId = id_,
                                             .pfnGetInstanceProcAddr = vkGetInstanceProcAddr,
                                             .vulkanCreateInfo = &vulkan};
    VkInstance made{};
    VkResult result = VK_SUCCESS;
    call<PFN_xrCreateVulkanInstanceKHR>(instance(), "xrCreateVulkanInstanceKHR", &info, &made,
                                        &result);
    gpu::check(result, "vkCreateInstance");
    return made;
  };
  const auto choose_device = [this](VkInstance vulkan) {
    const XrVulkanGraphicsDeviceGetInfoKHR info{.type = XR_TYPE_VULKAN_GRAPHICS_DEVICE_GET_INFO_KHR,
                                                .systemId = id_,
                                                .vulkanInstance = vulkan};
    VkPhysicalDevice chosen{};
    call<PFN_xrGetVulkanGraphicsDevice2KHR>(instance(), "xrGetVulkanGraphicsDevice2KHR", &info,
                                            &chosen);
    return chosen;
  };
  const auto create_device = [this](VkPhysicalDevice physical, const VkDeviceCreateInfo& vulkan) {
    const XrVulkanDeviceCreateInfoKHR info{.type = XR_TYPE_VULKAN_DEVICE_CREATE_INFO_KHR,
                                           .systemId = id_,
                                           .pfnGetInstanceProcAddr = vkGetInstanceProcAddr,
                                           .vulkanPhysicalDevice = physical,
                                           .vulkanCreateInfo = &vulkan};
    VkDevice made{};
    VkResult result = VK_SUCCESS;
    call<PFN_xrCreateVulkanDeviceKHR>(instance(), "xrCreateVulkanDeviceKHR", &info, &made, &result);
    gpu::check(result, "vkCreateDevice");
    return made;
  };
  return {create_instance, choose_device, create_device};
}

Owned<XrSession> System::make_session(const gpu::Device& device) const {
  const XrGraphicsBindingVulkan2KHR binding{.type = XR_TYPE_GRAPHICS_BINDING_VULKAN2_KHR,
                                            .instance = device.instance(),
                                            .physicalDevice = device.physical(),
                                            .device = device.handle(),
                                            .queueFamilyIndex = device.queue_family()};
  return make("xrCreateSession", xrCreateSession, xrDestroySession, instance(),
              {.type = XR_TYPE_SESSION_CREATE_INFO, .next = &binding, .systemId = id_});
}

}  // namespace limn::runtime::xr
