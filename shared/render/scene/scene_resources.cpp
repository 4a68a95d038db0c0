#include "shared/render/scene/scene_resources.h"

#include <algorithm>

#include "shared/gpu/textures.h"
#include "shared/model/convert.h"
#include "shared/render/scene/vertex_layout.h"

namespace limn::render {
namespace {

template <typename Element>
gpu::Buffer staged(const gpu::Device& device, const std::vector<Element>& elements) {
  gpu::Buffer buffer(device, elements.size() * sizeof(Element), VK_BUFFER_USAGE_TRANSFER_SRC_BIT,
                     gpu::Buffer::Home::kUpload);
  std::ranges::copy(elements, buffer.mapped<Element>().begin());
  return buffer;
}

template <typename Element>
gpu::Buffer upload(const gpu::Device& device, const std::vector<Element>& elements,
                   VkBufferUsageFlags usage) {
  const gpu::Buffer source = staged(device, elements);
  const VkBufferCopy all{.size = elements.size() * sizeof(Element)};
  gpu::Buffer buffer(device, all.size, usage | VK_BUFFER_USAGE_TRANSFER_DST_BIT,
                     gpu::Buffer::Home::kDevice);
  gpu::run_once(device, [&](VkCommandBuffer commands) {
    vkCmdCopyBuffer(commands, source.handle(), buffer.handle(), 1, &all);
    const VkMemoryBarrier copied{.sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER,
                                 .srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
                                 .dstAccessMask = VK_ACCESS_MEMORY_READ_BIT};
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT,
                         VK_PIPELINE_STAGE_VERTEX_INPUT_BIT, 0, 1, &copied, 0, nullptr, 0, nullptr);
  });
  return buffer;
}

/// With `views`, the source is that many pictures, one under another.
gpu::Image upload_with_mipmaps(const gpu::Device& device, const assets::Image& source,
                               VkFormat format, int views = 0) {
  const Extent size{source.size.width, source.size.height / std::max(views, 1)};
  gpu::Image image(device, gpu::texture_spec(format, size, views));
  const gpu::Buffer pixels = staged(device, source.pixels);
  gpu::run_once(
      device, [&](VkCommandBuffer commands) { gpu::fill_texture(commands, pixels, image.ref()); });
  return image;
}

gpu::Image upload_pictures(const gpu::Device& device,
                           std::span<const assets::SceneContent::Picture> pictures) {
  const auto count = static_cast<int>(pictures.size());
  assets::Image all(count == 0 ? Extent{1, 1}
                               : Extent{assets::kPictureSide, assets::kPictureSide * count});
  auto out = all.pixels.begin();
  for (const auto& picture : pictures) out = std::ranges::copy(picture.image.pixels, out).out;
  return upload_with_mipmaps(device, all, VK_FORMAT_R8G8B8A8_SRGB, std::max(count, 1));
}

SceneResources::Maps maps_of(const v1::Material& material) {
  SceneResources::Maps maps{material.has_colour_image() ? shader::kColourMap : shader::kNoMaps,
                            material.has_occlusion_image(), 0};
  if (material.has_metallic_roughness_image() || material.has_normal_image() ||
      material.has_emissive_image()) {
    maps.kinds = shader::kAllMaps;
  }
  for (const int slot : material.on_second_uvs()) maps.on_second_uvs |= 1 << slot;
  return maps;
}

Sampler sampler_of(const v1::Material& material) {
  switch (material.wrap()) {
    case v1::Material::CLAMP: return Sampler::kClamp;
    case v1::Material::MIRROR: return Sampler::kMirror;
    default: return Sampler::kRepeat;
  }
}

}  // namespace

SceneResources::SceneResources(const gpu::Device& device, const Bindings& bindings,
                               const assets::SceneContent& content, VkImageView shadow_map)
    : device_(device), bindings_(bindings), pictures_(upload_pictures(device, content.pictures)) {
  // As `gpu::draw_in_all_views` needs.
  assets::Mesh all{{{}}, {0, 0, 0}};
  for (const auto& drawable : content.drawables) add(drawable, all, shadow_map);
  add({.parts = {{{}, assets::matte(0.7F)}}}, all, shadow_map);
  vertices_ = upload(device, all.vertices, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);
  indices_ = upload(device, all.indices, VK_BUFFER_USAGE_INDEX_BUFFER_BIT);
  if (!all.second_uvs.empty())
    second_uvs_ = upload(device, all.second_uvs, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);
}

void SceneResources::add(const assets::SceneContent::Drawable& source, assets::Mesh& all,
                         VkImageView shadow_map) {
  static const assets::Image white({1, 1}, assets::Rgba(255));
  static const assets::Image level({1, 1}, {128, 128, 255, 255});
  constexpr VkFormat kColour = VK_FORMAT_R8G8B8A8_SRGB;
  constexpr VkFormat kData = VK_FORMAT_R8G8B8A8_UNORM;
  constexpr float kFaintestDrawn = 0.02F;

  Drawable& drawable = drawables_.emplace_back();
  for (const assets::Part& part : source.parts) {
    const v1::Material& material = part.material;
    const auto map = [&](bool present, std::uint32_t index, const assets::Image& otherwise,
                         VkFormat format) {
      return SampledImage{texture(present ? source.images[index] : otherwise, format),
                          sampler_of(material)};
    };
    const std::array images{
        SampledImage{shadow_map, Sampler::kShadow},
        map(material.has_colour_image(), material.colour_image(), white, kColour),
        map(material.has_metallic_roughness_image(), material.metallic_roughness_image(), white,
            kData),
        map(material.has_normal_image(), material.normal_image(), level, kData),
        map(material.has_emissive_image(), material.emissive_image(), white, kColour),
        SampledImage{pictures_.ref().view, Sampler::kRepeat},
        map(material.has_occlusion_image(), material.occlusion_image(), white, kData)};
    drawable.push_back(
        {.indices = {static_cast<std::uint32_t>(all.indices.size()),
                     static_cast<std::uint32_t>(part.mesh.indices.size()),
                     static_cast<std::int32_t>(all.vertices.size())},
         .alpha = material.alpha(),
         .maps = maps_of(material),
         .culling = material.double_sided() ? VK_CULL_MODE_NONE : VK_CULL_MODE_BACK_BIT,
         .constants = {.emissive = model::to_glm(material.emissive()),
                       .occlusion_strength = material.occlusion_strength(),
                       .metallic = material.metallic(),
                       .roughness = material.roughness(),
                       .alpha_cutoff = material.alpha() == v1::Material::BLEND
                                           ? kFaintestDrawn
                                           : material.alpha_cutoff(),
                       .unlit = material.unlit()},
         .images = bindings_.make_set(images)});
    if (const auto& uvs = part.mesh.second_uvs; !uvs.empty()) {
      all.second_uvs.resize(all.vertices.size(), glm::vec2(0));
      all.second_uvs.insert(all.second_uvs.end(), uvs.begin(), uvs.end());
    }
    all.vertices.insert(all.vertices.end(), part.mesh.vertices.begin(), part.mesh.vertices.end());
    all.indices.insert(all.indices.end(), part.mesh.indices.begin(), part.mesh.indices.end());
  }
}

VkImageView SceneResources::texture(const assets::Image& image, VkFormat format) {
  const std::pair key(&image, format);
  if (!textures_.contains(key)) textures_.emplace(key, upload_with_mipmaps(device_, image, format));
  return textures_.at(key).ref().view;
}

void SceneResources::bind_meshes(VkCommandBuffer commands) const {
  gpu::bind_mesh(commands, vertices_.value(), indices_.value());
  if (!second_uvs_) return;
  VkBuffer buffer = second_uvs_->handle();
  const VkDeviceSize start = 0;
  vkCmdBindVertexBuffers(commands, kSecondUvBinding, 1, &buffer, &start);
}

}  // namespace limn::render
