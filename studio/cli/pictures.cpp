#include <glm/gtc/type_ptr.hpp>
#include <nlohmann/json.hpp>

#include "shared/assets/download.h"
#include "shared/assets/import.h"
#include "shared/assets/picture_import.h"
#include "shared/model/preset.h"
#include "shared/render/quality_option.h"
#include "shared/render/stills/photograph.h"
#include "shared/saliency/saliency.h"
#include "shared/scan/points.h"
#include "studio/app/library.h"
#include "studio/app/own_models.h"
#include "studio/app/preview.h"
#include "studio/cli/commands.h"
#include "studio/cli/look_options.h"
#include "studio/cli/scans.h"

namespace limn::cli {
namespace {

struct RenderOptions {
  std::string exercise;
  std::vector<ForLayer> models;
  /// None if it has no file.
  ScanOptions scan;
  LookOptions look;
  Extent eye{916, 960};
  render::Resolutions resolutions;
  bool buffers = false;
  bool saliency = false;
  Path out;
};

struct FilterOptions {
  Path in;
  std::string preset;
  render::Resolutions resolutions;
  Path out;
};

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

Json inspect_model(const Path& file, const Path& given) {
  const assets::Imported imported = assets::import_model(file);
  warn(given, imported.warnings);
  const auto& [min, max] = imported.bounds;
  return {{"triangles", imported.model.triangle_count()},
          {"min", {min.x, min.y, min.z}},
          {"max", {max.x, max.y, max.z}}};
}

Json inspect(const Path& given) {
  const assets::Download download(given, assets::Download::Wanted::kScan);
  warn(given, download.warnings());
  const Path& file = download.main_file();
  if (!scan::is_scan(file)) return inspect_model(file, given);
  Json facts = inspect_scan(file);
  // A PLY with faces is both, unless it is past a model's limits.
  try {
    if (assets::is_mesh_ply(file)) facts["triangles"] = inspect_model(file, given)["triangles"];
  } catch (const Error& error) {
    warn(given, {fmt::format("only its points are read: {}", error.what())});
  }
  return facts;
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
      concerning(options.in.string(), [&] { return assets::decode_photograph(bytes); });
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

void declare_inspect(const Group& program) {
  const auto file = std::make_shared<Path>();
  CLI::App& inspecting =
      program.add("inspect", "Count a model's triangles or a scan's points, and give its bounds",
                  [=] { return inspect(*file); });
  add_path(inspecting, "FILE", *file,
           "A glTF, GLB, OBJ, FBX, DAE, PLY or STL model, a scan, or a ZIP of either");
}

void declare_render(const Group& program) {
  const auto options = std::make_shared<RenderOptions>();
  CLI::App& rendering =
      program.add("render", "Draw both eyes' view from the patient's starting pose",
                  [=] { return render(program.data(), *options); });
  rendering.add_option("--exercise", options->exercise, "See `limn exercises list`")->required();
  add_for_layer(rendering, "--model", "LAYER=FILE", options->models, "Add a model in view");
  add_scan(rendering,
           add_path(rendering, "--scan", options->scan.file, "Make a scan the background")
               ->required(false),
           options->scan);
  add_look(rendering, options->look);
  add_eye_option(rendering, options->eye);
  render::add_quality_option(rendering, options->resolutions, "full");
  rendering.add_flag("--buffers", options->buffers,
                     "Also write layers, depths and the views' geometry");
  rendering.add_flag("--saliency", options->saliency,
                     "Also write attention maps, and give each layer's share");
  add_path(rendering, "--out", options->out, "The folder to write to");
}

void declare_filter(const Group& program) {
  const auto options = std::make_shared<FilterOptions>();
  CLI::App& filtering = program.add("filter", "Apply a preset to a photograph",
                                    [=] { return filter(program.data(), *options); });
  add_path(filtering, "IN", options->in,
           "A JPEG, PNG, HEIC, WebP, TIFF, AVIF, GIF, BMP or TGA picture");
  filtering.add_option("--preset", options->preset, "A name, or a preset file")->required();
  render::add_quality_option(filtering, options->resolutions, "full");
  add_path(filtering, "--out", options->out, "The PNG file to write");
}

}  // namespace

void declare_pictures(const Group& program) {
  declare_inspect(program);
  declare_render(program);
  declare_filter(program);
}

}  // namespace limn::cli
