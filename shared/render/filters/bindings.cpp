#include "shared/render/filters/bindings.h"

#include <algorithm>

namespace limn::render {
namespace {

constexpr VkShaderStageFlags kPassStages =
    VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT;
constexpr int kAges = 2;
/// As many as a material has, with the shadow map and the pictures.
constexpr std::uint32_t kImageBindings = 7;
static_assert(kImageBindings >= shader::kMaxInputs);

/// The type of each binding in a set.
using Contents = std::vector<VkDescriptorType>;
Contents frame_contents() {
  return {VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER};
}
Contents buffer_contents() {
  return {VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER,
          VK_DESCRIPTOR_TYPE_STORAGE_BUFFER};
}
Contents image_contents() {
  return Contents(kImageBindings, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER);
}

gpu::Owned<VkDescriptorSetLayout> make_layout(const gpu::Device& device, const Contents& contents,
                                              VkShaderStageFlags stages) {
  std::vector<VkDescriptorSetLayoutBinding> bindings;
  for (std::uint32_t i = 0; i < contents.size(); ++i)
    bindings.push_back({i, contents[i], 1, stages});
  return device.make(vkCreateDescriptorSetLayout, vkDestroyDescriptorSetLayout,
                     {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
                      .bindingCount = static_cast<std::uint32_t>(bindings.size()),
                      .pBindings = bindings.data()});
}

DescriptorSet allocate_set(const gpu::Device& device, VkDescriptorSetLayout layout,
                           const Contents& contents) {
  std::vector<VkDescriptorPoolSize> sizes;
  for (const VkDescriptorType type : contents) sizes.push_back({type, 1});
  DescriptorSet set{device.make(vkCreateDescriptorPool, vkDestroyDescriptorPool,
                                {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
                                 .maxSets = 1,
                                 .poolSizeCount = static_cast<std::uint32_t>(sizes.size()),
                                 .pPoolSizes = sizes.data()})};
  const VkDescriptorSetAllocateInfo info{.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
                                         .descriptorPool = set.pool.get(),
                                         .descriptorSetCount = 1,
                                         .pSetLayouts = &layout};
  gpu::check(vkAllocateDescriptorSets(device.handle(), &info, &set.handle),
             "vkAllocateDescriptorSets");
  return set;
}

void write(const gpu::Device& device, const DescriptorSet& set, VkWriteDescriptorSet what) {
  what.sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET;
  what.dstSet = set.handle;
  what.descriptorCount = 1;
  vkUpdateDescriptorSets(device.handle(), 1, &what, 0, nullptr);
}

DescriptorSet buffer_set(const gpu::Device& device, VkDescriptorSetLayout layout,
                         const Contents& contents,
                         std::initializer_list<const gpu::Buffer*> buffers) {
  DescriptorSet set = allocate_set(device, layout, contents);
  for (std::uint32_t i = 0; const gpu::Buffer* buffer : buffers) {
    const VkDescriptorBufferInfo whole{buffer->handle(), 0, VK_WHOLE_SIZE};
    write(device, set, {.dstBinding = i, .descriptorType = contents[i], .pBufferInfo = &whole});
    ++i;
  }
  return set;
}

VkSamplerAddressMode address_mode(Sampler sampler) {
  switch (sampler) {
    case Sampler::kShadow: return VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER;
    case Sampler::kRepeat: return VK_SAMPLER_ADDRESS_MODE_REPEAT;
    case Sampler::kMirror: return VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT;
    default: return VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;
  }
}

gpu::Owned<VkSampler> make_sampler(const gpu::Device& device, Sampler sampler) {
  const VkFilter filter = sampler == Sampler::kTexel ? VK_FILTER_NEAREST : VK_FILTER_LINEAR;
  const bool for_textures = sampler >= Sampler::kRepeat;
  return device.make(
      vkCreateSampler, vkDestroySampler,
      {.sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
       .magFilter = filter,
       .minFilter = filter,
       .mipmapMode = for_textures ? VK_SAMPLER_MIPMAP_MODE_LINEAR : VK_SAMPLER_MIPMAP_MODE_NEAREST,
       .addressModeU = address_mode(sampler),
       .addressModeV = address_mode(sampler),
       // Nearly free on a graphics card, and far from it on a processor.
       .anisotropyEnable = for_textures && !device.is_software(),
       .maxAnisotropy = 8,
       .compareEnable = sampler == Sampler::kShadow,
       .compareOp = VK_COMPARE_OP_LESS_OR_EQUAL,
       .maxLod = for_textures ? VK_LOD_CLAMP_NONE : 0,
       .borderColor = VK_BORDER_COLOR_FLOAT_OPAQUE_WHITE});
}

}  // namespace

Bindings::Bindings(const gpu::Device& device)
    : device_(device),
      globals_layout_(make_layout(device, frame_contents(),
                                  VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT)),
      images_layout_(make_layout(device, image_contents(), kPassStages)),
      buffers_layout_(make_layout(device, buffer_contents(), kPassStages)) {
  const std::array sets{globals_layout_.get(), images_layout_.get(), buffers_layout_.get()};
  const VkPushConstantRange constants{VK_SHADER_STAGE_FRAGMENT_BIT, 0,
                                      sizeof(shader::FilterConstants)};
  layout_ = device.make(vkCreatePipelineLayout, vkDestroyPipelineLayout,
                        {.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
                         .setLayoutCount = sets.size(),
                         .pSetLayouts = sets.data(),
                         .pushConstantRangeCount = 1,
                         .pPushConstantRanges = &constants});

  for (int i = 0; i <= number(Sampler::kMirror); ++i)
    samplers_.push_back(make_sampler(device, Sampler{i}));

  for (int slot = 0; slot < gpu::kFramesInFlight; ++slot) {
    objects_.emplace_back(device, (shader::kMaxObject + 1) * sizeof(shader::Object),
                          VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, gpu::Buffer::Home::kUpload);
    std::ranges::fill(objects_.back().mapped<shader::Object>(), shader::Object{});
    for (int age = 0; age < kAges; ++age) {
      globals_.emplace_back(device, sizeof(shader::Globals), VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT,
                            gpu::Buffer::Home::kUpload);
      globals_sets_.push_back(buffer_set(device, globals_layout_.get(), frame_contents(),
                                         {&globals_.back(), &objects_.back()}));
    }
  }
}

DescriptorSet Bindings::make_set(const gpu::Buffer& uniforms, const gpu::Buffer& first,
                                 const gpu::Buffer& second) const {
  return buffer_set(device_, buffers_layout_.get(), buffer_contents(),
                    {&uniforms, &first, &second});
}

DescriptorSet Bindings::make_set(std::span<const SampledImage> images) const {
  DescriptorSet set = allocate_set(device_, images_layout_.get(), image_contents());
  // Mesa's software driver reads every binding, used or not, so the spare ones repeat an image.
  for (std::uint32_t i = 0; i < kImageBindings; ++i) {
    const SampledImage& source = images[i % images.size()];
    const VkDescriptorImageInfo image{samplers_[number(source.sampler)].get(), source.view,
                                      VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL};
    write(device_, set,
          {.dstBinding = i, .descriptorType = image_contents()[i], .pImageInfo = &image});
  }
  return set;
}

void Bindings::bind_globals(const gpu::Slot& slot, const shader::Globals& globals, Age age) {
  const int index = slot.index * kAges + number(age);
  globals_[index].mapped<shader::Globals>().front() = globals;
  vkCmdBindDescriptorSets(slot.commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layout(), 0, 1,
                          &globals_sets_[index].handle, 0, nullptr);
}

void Bindings::bind_buffers(VkCommandBuffer commands, const DescriptorSet& buffers) const {
  vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layout(), 2, 1,
                          &buffers.handle, 0, nullptr);
}

void Bindings::bind_for_compute(VkCommandBuffer commands, const DescriptorSet& images,
                                const DescriptorSet& buffers) const {
  const std::array sets{images.handle, buffers.handle};
  vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_COMPUTE, layout(), 1, sets.size(),
                          sets.data(), 0, nullptr);
}

void dispatch(VkCommandBuffer commands, VkPipeline pipeline, Extent size, int views) {
  vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline);
  vkCmdDispatch(commands, size.divided(shader::kSplatGroup).width, size.height, views);
}

}  // namespace limn::render
