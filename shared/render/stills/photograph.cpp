#include "shared/render/stills/photograph.h"

#include "shared/model/convert.h"

namespace limn::render {

Photograph::Photograph(const assets::Image& image)
    : settings{.eye = image.size,
               .views = 1,
               .resolutions = resolutions_for(Quality::kFull),
               .antialias = false} {
  constexpr float kDistanceM = 2;
  const glm::vec2 half =
      glm::radians(glm::vec2(image.size.width, image.size.height) / kPaperPixelsPerDegree) / 2.0F;
  const glm::vec2 angle = glm::atan(half);
  viewer.eyes[0].fov = {-angle.x, angle.x, angle.y, -angle.y};

  const assets::Mesh wall = assets::grid_mesh(1, 1, [&](int u, int v) {
    return assets::Vertex{
        glm::vec3((glm::vec2(u, v) * 2.0F - 1.0F) * half, -1) * kDistanceM, -kAhead, {u, 1 - v}};
  });
  v1::Material print;
  print.set_unlit(true);
  print.set_colour_image(0);
  print.set_wrap(v1::Material::CLAMP);
  content.drawables.push_back({{{wall, print}}, {image}, wall.bounds()});
  content.placements.emplace_back();
  content.scene.add_layers()->set_name("photograph");
  content.scene.add_objects()->set_layer("photograph");
  model::assign(*content.scene.mutable_light(), kUp);
}

}  // namespace limn::render
