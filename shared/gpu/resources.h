#pragma once

#include <cstddef>
#include <span>

#include "shared/base/units.h"
#include "shared/gpu/device.h"

namespace limn::gpu {

class Buffer {
 public:
  enum class Home { kDevice, kUpload, kReadback };

  Buffer(const Device& device, std::size_t size, VkBufferUsageFlags usage, Home home);

  VkBuffer handle() const { return buffer_.get(); }
  /// Empty for a buffer whose home is the device.
  template <typename Element>
  std::span<Element> mapped() const {
    return {reinterpret_cast<Element*>(mapped_.data()), mapped_.size() / sizeof(Element)};
  }

 private:
  Owned<VkDeviceMemory> memory_;
  Owned<VkBuffer> buffer_;
  std::span<std::byte> mapped_;
};

struct ImageSpec {
  VkFormat format = VK_FORMAT_R8G8B8A8_UNORM;
  Extent size;
  VkImageUsageFlags usage = 0;
  /// 0 makes a plain 2D image; more makes an array with a layer for each view.
  int views = 0;
  int mip_levels = 1;
};

/// An image that something else owns.
struct ImageRef {
  VkImage image = nullptr;
  VkImageView view = nullptr;
  ImageSpec spec;
};

bool is_depth(VkFormat format);
/// Whether an 8-bit format encodes the linear values that are written to it.
bool is_srgb(VkFormat format);
Owned<VkImageView> make_view(const Device& device, VkImage image, const ImageSpec& spec);
VkMemoryRequirements memory_needs(const Device& device, const ImageSpec& spec);

class Image {
 public:
  /// In memory of its own.
  Image(const Device& device, const ImageSpec& spec);
  /// In memory that it may share with other images.
  Image(const Device& device, const ImageSpec& spec, VkDeviceMemory memory, std::size_t offset);

  ImageRef ref() const { return {image_.get(), view_.get(), spec_}; }

 private:
  void create(const Device& device, VkDeviceMemory memory, std::size_t offset);

  ImageSpec spec_;
  Owned<VkDeviceMemory> memory_;
  Owned<VkImage> image_;
  Owned<VkImageView> view_;
};

enum class Use {
  /// The contents are not wanted. Waits for all earlier work, which may have used the same memory.
  kNone,
  kAttachment,
  kSampled,
  kCopySource,
  kCopyTarget
};

constexpr int kAllMipLevels = -1;
void transition(VkCommandBuffer commands, const ImageRef& image, Use from, Use to,
                int mip_level = kAllMipLevels);

/// Room for the processor to read so many views of 4-byte pixels.
Buffer readback_buffer(const Device& device, Extent size, int views = 1);

/// Copies the top left `size` of every view, one after another, for the processor to read.
void copy_to_host(VkCommandBuffer commands, const ImageRef& source, Extent size,
                  const Buffer& target);

/// The reverse, from any buffer. It leaves the image ready to be sampled.
void copy_to_image(VkCommandBuffer commands, const Buffer& source, const ImageRef& target,
                   Extent size);

/// Sets every word of a buffer, after all earlier uses, for a compute shader to work on.
void clear_for_compute(VkCommandBuffer commands, const Buffer& buffer, std::uint32_t word);
/// Lets shaders and copies use what compute shaders have written.
void finish_compute(VkCommandBuffer commands);

struct Rect {
  int left = 0;
  int top = 0;
  int right = 0;
  int bottom = 0;

  static Rect of(Extent size) { return {0, 0, size.width, size.height}; }
  bool empty() const { return right <= left || bottom <= top; }
  Rect united(const Rect& other) const;
  /// What covers this with pixels `denominator` times as wide.
  Rect divided(int denominator) const;
  bool operator==(const Rect&) const = default;
};

struct BlitEnd {
  const ImageRef& image;
  Rect rect;
  int mip_level = 0;
};

/// A filtered copy between the views that two images both have.
void blit(VkCommandBuffer commands, const BlitEnd& from, const BlitEnd& to);

struct Attachment {
  ImageRef image;
  VkAttachmentLoadOp load = VK_ATTACHMENT_LOAD_OP_DONT_CARE;
  VkClearValue clear{};
};

/// Starts drawing into all views of the attachments, with a viewport of `size`.
void begin_rendering(VkCommandBuffer commands, std::span<const Attachment> attachments, Extent size,
                     const Rect& scissor);
/// Inside a pass.
void clear_depth(VkCommandBuffer commands, Extent size);

}  // namespace limn::gpu
