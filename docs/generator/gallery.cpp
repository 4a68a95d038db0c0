#include "docs/generator/pages.h"
#include "shared/content/exercises.h"
#include "shared/model/built_in.h"
#include "shared/saliency/saliency.h"
#include "studio/app/preview.h"

namespace limn::manual {
namespace {

using Images = std::vector<assets::Image>;

/// Drawn at about a Quest 2's resolution, and shown at half of that.
constexpr Extent kDrawn{1200, 900};
constexpr Extent kEye{916, 960};

void write_row(const Path& file, const Images& images, int longest_side) {
  constexpr int kGap = 6;
  const Extent each = assets::shrunk_to(images.front(), longest_side).size;
  assets::Image row({(each.width + kGap) * static_cast<int>(images.size()) - kGap, each.height},
                    assets::Rgba(255));
  for (int left = 0; const assets::Image& image : images) {
    const assets::Image small = assets::shrunk_to(image, longest_side);
    for (int y = 0; y < each.height; ++y)
      std::copy_n(&small.at(0, y), each.width, &row.at(left, y));
    left += each.width + kGap;
  }
  write_file(file, assets::encode_jpeg(row, 85));
}

assets::Image as_image(const saliency::Map& map) {
  assets::Image image(map.size);
  std::ranges::transform(map.pixels, image.pixels.begin(),
                         [](float value) { return assets::to_rgba(glm::vec3(value)); });
  return image;
}

/// One exercise in each of the three rooms.
std::vector<v1::Exercise> rooms() {
  std::vector<v1::Exercise> all = content::built_in_exercises();
  std::erase_if(all, [](const v1::Exercise& each) {
    return each.name() == "find-targets" || each.name() == "trace-path";
  });
  return all;
}

class Gallery {
 public:
  explicit Gallery(const Path& docs) : images_(docs / "images") {}

  std::string strategies() {
    std::string text;
    for (const v1::Exercise& exercise : rooms()) {
      const v1::Strategy& strategy = model::built_in_strategy(exercise.strategy());
      write_row(images_ / (strategy.name() + ".jpg"),
                {on_screen(exercise, {}), on_screen(exercise, strategy)}, kDrawn.width / 2);
      text += fmt::format("\n### `{0}`, on `{1}`\n\n{2}\n\n![Plain, and {0}](images/{0}.jpg)\n",
                          strategy.name(), exercise.name(), strategy.description());
    }
    return text;
  }

  std::string attention() {
    app::Preview preview(device_, store_, {.eye = kEye, .resolutions = {}});
    std::string text =
        "| Exercise | Strategy | Share when plain | Share with the strategy | Ratio "
        "|\n|---|---|---|---|---|\n";
    Images maps;
    for (const v1::Exercise& exercise : rooms()) {
      const auto share = [&](const v1::Strategy& strategy) {
        const render::Capture left =
            preview.draw(exercise, strategy, app::headset_viewer(exercise)).front();
        const saliency::Map map = saliency::saliency_map(left.colour);
        maps.push_back(as_image(map));
        return 100 *
               saliency::share_on_layer(
                   map, left.layer, number(model::layer_index(exercise.scene(), "interactive")));
      };
      const double plain = share({});
      const double styled = share(model::built_in_strategy(exercise.strategy()));
      text += fmt::format("| `{}` | `{}` | {:.1f} % | {:.1f} % | {:.2f} |\n", exercise.name(),
                          exercise.strategy(), plain, styled, styled / plain);
    }
    write_row(images_ / "attention.jpg", maps, kEye.height / 4);
    return text + "\n![The six attention maps, in the table's order](images/attention.jpg)\n";
  }

  std::string presets() {
    const auto& all = model::built_in_presets();
    std::vector<Images> rows(all.size());
    for (const v1::Exercise& exercise : rooms()) {
      for (std::size_t i = 0; i < all.size(); ++i) {
        v1::Strategy everywhere;
        for (const v1::Layer& layer : exercise.scene().layers())
          model::set_preset(everywhere, layer.name(), all[i]);
        rows[i].push_back(on_screen(exercise, everywhere));
      }
    }
    std::string text;
    for (std::size_t i = 0; i < all.size(); ++i) {
      write_row(images_ / "presets" / (all[i].name() + ".jpg"), rows[i], kDrawn.width / 2);
      text +=
          fmt::format("\n### {1}: `{0}`\n\n{2}\n\n![{1} in three rooms](images/presets/{0}.jpg)\n",
                      all[i].name(), all[i].title(), all[i].description());
    }
    return text;
  }

 private:
  assets::Image on_screen(const v1::Exercise& exercise, const v1::Strategy& strategy) {
    return screen_.draw(exercise, strategy, app::screen_viewer(exercise)).front().colour;
  }

  Path images_;
  gpu::Device device_;
  assets::Store store_{cache_folder() / "assets"};
  app::Preview screen_{device_, store_, {.eye = kDrawn, .views = 1}};
};

}  // namespace

std::string gallery_page(const Path& docs) {
  Gallery gallery(docs);
  std::string page = R"(# Gallery

After `./check`, `cmake --build build --target manual` makes this page, its pictures and its figures.

## Strategies
)";
  page += gallery.strategies();
  page += R"(
## Attention

The share of all saliency (Itti, Koch and Niebur 1998) that lies on the interactive layer, in the
left eye of `limn render --saliency`. The model predicts where a picture's contrasts draw the eye.
It knows nothing of tasks or patients, so this is no evidence of a clinical effect. `comic` gains
least, because the ink lines and colours that make a comic are contrasts too.

)";
  page += gallery.attention();
  page +=
      "\n## Presets\n\nEach is shown on all three layers at once, in the reduced quality that a "
      "station uses.\n";
  return page + gallery.presets();
}

}  // namespace limn::manual
