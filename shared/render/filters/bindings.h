#pragma once

#include <array>
#include <span>
#include <vector>

#include "shaders/filters/interface.h"
#include "shared/gpu/frame_ring.h"
#include "shared/gpu/resources.h"

namespace limn::render {

/// Words that a shader packs by hand.
constexpr VkFormat kWords = VK_FORMAT_R32_UINT;
constexpr VkFormat kWordPairs = VK_FORMAT_R32G32_UINT;
constexpr VkFormat kColours = VK_FORMAT_R8G8B8A8_UNORM;

/// Which of a frame's two sets of globals: a room that is being styled over several frames keeps
/// those that it started with.
enum class Age { kFresh, kEarlier };

enum class Sampler { kTexel, kSmooth, kShadow, kRepeat, kClamp, kMirror };

struct SampledImage {
  VkImageView view;
  Sampler sampler;
};

struct DescriptorSet {
  gpu::Owned<VkDescriptorPool> pool;
  VkDescriptorSet handle = nullptr;
};

/// The one layout that all of the renderer's pipelines share: the frame's globals in set 0, a
/// pass's or material's images in set 1, a scan's or a warp's buffers in set 2, and push constants.
class Bindings {
 public:
  explicit Bindings(const gpu::Device& device);

  VkPipelineLayout layout() const { return layout_.get(); }
  DescriptorSet make_set(std::span<const SampledImage> images) const;
  DescriptorSet make_set(const gpu::Buffer& uniforms, const gpu::Buffer& first,
                         const gpu::Buffer& second) const;

  /// Indexed by the object in a surface word.
  std::span<shader::Object> objects(const gpu::Slot& slot) {
    return objects_[slot.index].mapped<shader::Object>();
  }
  void bind_globals(const gpu::Slot& slot, const shader::Globals& globals, Age age = Age::kFresh);
  void bind_buffers(VkCommandBuffer commands, const DescriptorSet& buffers) const;
  void bind_for_compute(VkCommandBuffer commands, const DescriptorSet& images,
                        const DescriptorSet& buffers) const;

  template <typename Constants>
  void bind(VkCommandBuffer commands, const DescriptorSet& images,
            const Constants& constants) const {
    vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layout(), 1, 1,
                            &images.handle, 0, nullptr);
    vkCmdPushConstants(commands, layout(), VK_SHADER_STAGE_FRAGMENT_BIT, 0, sizeof constants,
                       &constants);
  }

 private:
  const gpu::Device& device_;
  gpu::Owned<VkDescriptorSetLayout> globals_layout_;
  gpu::Owned<VkDescriptorSetLayout> images_layout_;
  gpu::Owned<VkDescriptorSetLayout> buffers_layout_;
  gpu::Owned<VkPipelineLayout> layout_;
  std::vector<gpu::Owned<VkSampler>> samplers_;
  std::vector<gpu::Buffer> globals_;
  std::vector<gpu::Buffer> objects_;
  std::vector<DescriptorSet> globals_sets_;
};

/// Runs a compute shader for each pixel of each view, and for some more to the right.
void dispatch(VkCommandBuffer commands, VkPipeline pipeline, Extent size, int views);

}  // namespace limn::render
