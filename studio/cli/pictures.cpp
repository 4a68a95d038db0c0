#include "studio/cli/pictures.h"

#include <glm/gtc/type_ptr.hpp>
#include <nlohmann/json.hpp>

#include "shared/assets/import.h"
#include "shared/model/preset.h"
#include "shared/render/photograph.h"
#include "shared/saliency/saliency.h"
#include "shared/scan/points.h"
#include "studio/app/library.h"
#include "studio/app/own_models.h"
#include "studio/app/preview.h"

namespace limn::cli {
namespace {

void warn(const Path& file, const std::vector<std::string>& notes) {
  for (const std::string& note : notes) fmt::print(stderr, "limn: {}: {}\n", file.string(), note);
}

Json describe(const Eye& eye) {
  const glm::mat4 view = eye.pose.inverse().matrix();
  return {{"view", std::vector(glm::value_ptr(view), glm::value_ptr(view) + 16)},
          {"fov", {eye.fov.left, eye.fov.right, eye.fov.up, eye.fov.down}}};
}

Json inspect_scan(const Path& file) {
  const scan::FileFacts facts = scan::read_points(file, [](auto) {});
  return {{"points", facts.points},
          {"invalid_points", facts.invalid_points},
          {"colour", facts.colour_range.has_value()},
          {"min", {facts.min.x, facts.min.y, facts.min.z}},
          {"max", {facts.max.x, facts.max.y, facts.max.z}}};
}

}  // namespace

Json inspect(const Path& file) {
  if (scan::is_scan(file)) return inspect_scan(file);
  const assets::Imported imported = assets::import_model(file);
  warn(file, imported.warnings);
  const auto& [min, max] = imported.bounds;
  return {{"triangles", imported.model.triangle_count()},
          {"min", {min.x, min.y, min.z}},
          {"max", {max.x, max.y, max.z}}};
}

Json render(const Path& data, const RenderOptions& options) {
  app::Workspace workspace(data);
  auto exercise = app::find<v1::Exercise>(workspace, options.exercise);
  const v1::Strategy strategy = options.look.resolve(exercise.scene(), workspace);
  if (!options.scan.file.empty())
    stand_in_scan(*exercise.mutable_scene(), workspace.assets, options.scan);
  for (const auto& [layer, file] : options.models) {
    const app::StoredModel stored = app::store_model(workspace.assets, file);
    warn(file, stored.warnings);
    if (stored.scale != 1) {
      warn(file, {fmt::format("it is shown at {:.3g} times its size, to suit the work surface",
                              stored.scale)});
    }
    app::add_model(exercise, stored, layer);
  }

  const gpu::Device device;
  const Viewer viewer = app::headset_viewer(exercise);
  const std::vector<render::Capture> captures =
      app::Preview(device, workspace.assets,
                   {.eye = options.eye, .resolutions = options.resolutions})
          .draw(exercise, strategy, viewer);

  Json files = Json::array();
  const auto write = [&](const std::string& name, const std::string& bytes) {
    write_file(options.out / name, bytes);
    files.push_back(name);
  };
  Json result;
  Json views;
  for (const v1::Layer& layer : exercise.scene().layers()) views["layers"].push_back(layer.name());
  for (int i = 0; const std::string side : {"left", "right"}) {
    views[side] = describe(viewer.eyes[i]);
    const render::Capture& capture = captures[i++];
    write(side + ".png", assets::encode_png(capture.colour));
    if (options.saliency) {
      const saliency::Map map = saliency::saliency_map(capture.colour);
      write(side + "_saliency.png", assets::encode_png(saliency::to_grey(map)));
      for (int index = 0; const v1::Layer& layer : exercise.scene().layers()) {
        result["saliency_share"][side][layer.name()] =
            saliency::share_on_layer(map, capture.layer, index++);
      }
    }
    if (!options.buffers) continue;
    write(side + "_layer.png", assets::encode_png(capture.layer));
    write(side + "_depth.pfm", assets::encode_pfm(capture.depth_m));
  }
  if (options.buffers) write("views.json", views.dump(2) + "\n");
  result["files"] = files;
  return result;
}

Json filter(const Path& data, const FilterOptions& options) {
  const std::string bytes = read_file(options.in, assets::kMaxImageBytes);
  assets::Image image =
      concerning(options.in.string(), [&] { return assets::decode_image(bytes); });
  for (assets::Rgba& pixel : image.pixels) {
    pixel = assets::to_rgba(
        glm::mix(glm::vec3(1), glm::vec3(pixel) / 255.0F, static_cast<float>(pixel.a) / 255));
  }
  app::Workspace workspace(data);
  const model::Looks looks{model::completed(app::find<v1::Preset>(workspace, options.preset))};

  render::Photograph photograph(image);
  photograph.settings.resolutions = options.resolutions;
  photograph.content.pictures = assets::load_pictures(model::pictures_of(looks), workspace.assets);
  const gpu::Device device;
  render::Offscreen offscreen(device, photograph.settings);
  offscreen.load(photograph.content);
  const auto captures = offscreen.capture(
      {photograph.viewer, looks, model::starting_state(photograph.content.scene)});
  write_file(options.out, assets::encode_png(captures.front().colour));
  return {{"file", options.out.string()}};
}

}  // namespace limn::cli
