#include "shared/assets/gltf/material.h"

#include "shared/base/error.h"
#include "shared/model/convert.h"

namespace limn::assets::gltf {
namespace {

Mapping mapping_of(const Json& use) {
  const Json& transform = extension(use, "KHR_texture_transform");
  const glm::vec2 scale = numbers(transform, "scale", glm::vec2(1));
  const float angle = transform.value("rotation", 0.0F);
  return {whole(transform.contains("texCoord") ? transform : use, "texCoord"),
          {scale.x * glm::vec2(std::cos(angle), -std::sin(angle)),
           scale.y * glm::vec2(std::sin(angle), std::cos(angle)),
           numbers(transform, "offset", glm::vec2(0))}};
}

v1::Material::Wrap wrap_of(const Json& sampler) {
  switch (whole(sampler, "wrapS")) {
    case 33071: return v1::Material::CLAMP;
    case 33648: return v1::Material::MIRROR;
    default: return v1::Material::REPEAT;
  }
}

}  // namespace

Surface MaterialReader::read(const Json& primitive) {
  // glTF's default material is bare metal, which is not what the author of such a model expects.
  if (!primitive.contains("material")) return {matte(0.8F), {0.7F, 0.7F, 0.7F, 1}};

  const Json& source = document_.element("materials", primitive["material"]);
  const Json& pbr = member(source, "pbrMetallicRoughness");
  const Json& older = extension(source, "KHR_materials_pbrSpecularGlossiness");
  const bool is_older = pbr.empty() && !older.empty();
  Surface surface{.linear_colour = is_older ? numbers(older, "diffuseFactor", glm::vec4(1))
                                            : numbers(pbr, "baseColorFactor", glm::vec4(1))};
  v1::Material& material = surface.material;
  material.set_metallic(is_older ? 0 : pbr.value("metallicFactor", 1.0F));
  material.set_roughness(is_older ? 0.6F : pbr.value("roughnessFactor", 1.0F));
  material.set_double_sided(source.value("doubleSided", false));
  material.set_unlit(member(source, "extensions").contains("KHR_materials_unlit"));
  model::assign(*material.mutable_emissive(), numbers(source, "emissiveFactor", glm::vec3(0)));

  const std::string alpha = source.value("alphaMode", "OPAQUE");
  if (alpha == "MASK") {
    material.set_alpha(v1::Material::MASK);
    material.set_alpha_cutoff(source.value("alphaCutoff", 0.5F));
  }
  // Nothing is refracted: glass is drawn as a thin film.
  const float transmission =
      extension(source, "KHR_materials_transmission").value("transmissionFactor", 0.0F);
  if (alpha == "BLEND" || transmission > 0) material.set_alpha(v1::Material::BLEND);
  surface.linear_colour.a *= 1 - 0.7F * transmission;

  const Json& colour = is_older ? member(older, "diffuseTexture") : member(pbr, "baseColorTexture");
  if (const auto found = texture(colour, surface)) material.set_colour_image(*found);
  if (const auto found = texture(member(pbr, "metallicRoughnessTexture"), surface)) {
    material.set_metallic_roughness_image(*found);
  } else if (pbr.contains("metallicRoughnessTexture")) {
    material.set_metallic(0);  // The factor was chosen to be multiplied by the lost picture.
  }
  if (const auto found = texture(member(source, "normalTexture"), surface)) {
    material.set_normal_image(*found);
  }
  if (const auto found = texture(member(source, "emissiveTexture"), surface)) {
    material.set_emissive_image(*found);
  } else if (source.contains("emissiveTexture")) {
    material.clear_emissive();
  }
  return surface;
}

std::optional<std::uint32_t> MaterialReader::texture(const Json& use, Surface& surface) {
  // A vertex has one set of coordinates. The first texture decides it, and any that differs is
  // left out.
  if (use.empty() || surface.mapping.value_or(mapping_of(use)) != mapping_of(use))
    return std::nullopt;
  const Json& texture = document_.element("textures", use.at("index"));
  if (!texture.contains("source")) {
    imported_.warnings.emplace_back("a texture is left out: it is neither PNG nor JPEG");
    return std::nullopt;
  }
  if (!surface.mapping && texture.contains("sampler")) {
    surface.material.set_wrap(wrap_of(document_.element("samplers", texture["sampler"])));
  }
  surface.mapping = mapping_of(use);
  return image(document_.element("images", texture["source"]));
}

std::optional<std::uint32_t> MaterialReader::image(const Json& source) {
  const auto [entry, is_new] = images_.try_emplace(&source);
  if (!is_new) return entry->second;

  const std::string uri = source.value("uri", "");
  const bool is_file = !uri.empty() && !uri.starts_with("data:");
  try {
    std::string bytes =
        uri.empty() ? std::string(document_.view(source.at("bufferView"))) : document_.load(uri);
    concerning(is_file ? uri : source.value("name", "embedded picture"),
               [&] { decode_image(bytes); });
    entry->second = imported_.model.images.size();
    imported_.model.images.push_back(std::move(bytes));
  } catch (const Error& error) {
    imported_.warnings.push_back(fmt::format("a texture is left out: {}", error.what()));
  }
  return entry->second;
}

}  // namespace limn::assets::gltf
