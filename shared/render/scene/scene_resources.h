#pragma once

#include <compare>
#include <map>
#include <optional>

#include "shaders/scene/interface.h"
#include "shared/assets/scene_content.h"
#include "shared/gpu/meshes.h"
#include "shared/render/filters/bindings.h"

namespace limn::render {

/// Meshes, textures and materials on the device.
class SceneResources {
 public:
  /// What a material's shader reads.
  struct Maps {
    int kinds;  ///< shader::kNoMaps, kColourMap or kAllMaps.
    bool occlusion;
    int on_second_uvs;  ///< A bit for each v1::Material::Slot.

    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of a defaulted comparison for one.
    auto operator<=>(const Maps&) const = default;
  };
  struct Part {
    gpu::IndexRange indices;
    v1::Material::Alpha alpha;
    Maps maps;
    VkCullModeFlags culling;
    shader::MaterialConstants constants;
    DescriptorSet images;
  };
  using Drawable = std::vector<Part>;

  SceneResources(const gpu::Device& device, const Bindings& bindings,
                 const assets::SceneContent& content, VkImageView shadow_map);

  const Drawable& drawable(std::size_t index) const { return drawables_[index]; }
  /// A material with no triangles, for those of `Figures`.
  const Drawable& hands() const { return drawables_.back(); }

  VkImageView pictures() const { return pictures_.ref().view; }
  void bind_meshes(VkCommandBuffer commands) const;

 private:
  void add(const assets::SceneContent::Drawable& source, assets::Mesh& all, VkImageView shadow_map);
  VkImageView texture(const assets::Image& image, VkFormat format);

  const gpu::Device& device_;
  const Bindings& bindings_;
  std::map<std::pair<const assets::Image*, VkFormat>, gpu::Image> textures_;
  gpu::Image pictures_;
  std::vector<Drawable> drawables_;
  std::optional<gpu::Buffer> vertices_;
  std::optional<gpu::Buffer> indices_;
  /// In step with the vertices, as far as the last that has them.
  std::optional<gpu::Buffer> second_uvs_;
};

}  // namespace limn::render
