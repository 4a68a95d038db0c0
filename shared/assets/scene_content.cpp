#include "shared/assets/scene_content.h"

#include <map>

#include <glm/ext/matrix_transform.hpp>

#include "shared/assets/shapes.h"
#include "shared/model/convert.h"

namespace limn::assets {
namespace {

SceneContent::Drawable load_drawable(const v1::Object& object, const Store& store) {
  if (object.has_furniture()) fail("its furniture has not been turned into an asset");
  Model model = object.has_shape() ? build_shape(object.shape(), model::to_glm(object.size_m()))
                                   : decode_model(store.get(ContentHash(object.asset())));
  SceneContent::Drawable drawable{.bounds = model.bounds()};
  drawable.parts = std::move(model.parts);
  for (const std::string& image : model.images) {
    drawable.images.push_back(shrunk_to(decode_image(image), kMaxTextureSide));
  }
  return drawable;
}

glm::mat4 fit(const v1::Object& object, const Box& bounds) {
  if (object.has_shape()) return glm::mat4(1);
  glm::vec3 scale(1);
  for (int axis = 0; axis < 3 && object.has_size_m(); ++axis) {
    if (bounds.size()[axis] > 0)
      scale[axis] = model::to_glm(object.size_m())[axis] / bounds.size()[axis];
  }
  return glm::translate(glm::scale(glm::mat4(1), scale), -bounds.underside_centre());
}

}  // namespace

SceneContent load_scene(const v1::Scene& scene, const Store& store) {
  SceneContent content{.scene = scene};
  std::map<std::string, std::size_t> loaded;
  for (const v1::Object& object : scene.objects()) {
    const std::string key = object.has_shape() ? object.shape().SerializeAsString() + "/" +
                                                     object.size_m().SerializeAsString()
                                               : object.asset();
    const auto [entry, is_new] = loaded.try_emplace(key, content.drawables.size());
    if (is_new) {
      content.drawables.push_back(concerning(fmt::format("object \"{}\"", object.name()),
                                             [&] { return load_drawable(object, store); }));
    }
    content.placements.push_back(
        {entry->second, fit(object, content.drawables[entry->second].bounds)});
  }
  return content;
}

std::vector<SceneContent::Picture> load_pictures(const std::set<std::string>& hashes,
                                                 const Store& store) {
  std::vector<SceneContent::Picture> pictures;
  for (const std::string& hash : hashes) {
    const Image image =
        concerning("picture.image", [&] { return decode_image(store.get(ContentHash(hash))); });
    pictures.push_back(
        {hash, resampled(shrunk_to(image, 2 * kPictureSide), {kPictureSide, kPictureSide}),
         static_cast<float>(image.size.height) / static_cast<float>(image.size.width)});
  }
  return pictures;
}

}  // namespace limn::assets
