// The pop-out displays on which Itti, Koch and Niebur (1998) and Itti and Koch (2000) show the
// model.

#include "shared/saliency/saliency.h"

#include "tests/support/support.h"

namespace limn::test {
namespace {

constexpr int kCell = 96;
constexpr Extent kSize{6 * kCell, 6 * kCell};

struct Bar {
  assets::Rgba colour;
  bool upright;
};

/// The cell that holds the saliency map's peak, in a field of bars with one odd one.
std::pair<int, int> winner(Bar usual, Bar odd, std::pair<int, int> odd_cell) {
  assets::Image image(kSize, {60, 60, 60, 255});
  for (int y = 0; y < kSize.height; ++y) {
    for (int x = 0; x < kSize.width; ++x) {
      const Bar& bar = std::pair(x / kCell, y / kCell) == odd_cell ? odd : usual;
      const int across = std::abs((bar.upright ? x : y) % kCell - kCell / 2);
      const int along = std::abs((bar.upright ? y : x) % kCell - kCell / 2);
      if (across < 6 && along < 26) image.at(x, y) = bar.colour;
    }
  }
  const saliency::Map map = saliency::saliency_map(image);
  const auto peak = static_cast<int>(std::ranges::max_element(map.pixels) - map.pixels.begin());
  return {peak % kSize.width / kCell, peak / kSize.width / kCell};
}

TEST(Saliency, TheOddOneOutPopsOutByColourBrightnessOrOrientation) {
  const Bar green{{40, 200, 40, 255}, true};
  const Bar grey{{130, 130, 130, 255}, true};
  for (const std::pair<int, int>& cell : {std::pair(1, 2), std::pair(4, 3)}) {
    EXPECT_EQ(winner(green, {{200, 40, 40, 255}, true}, cell), cell);
    EXPECT_EQ(winner(grey, {{255, 255, 255, 255}, true}, cell), cell);
    EXPECT_EQ(winner(grey, {grey.colour, false}, cell), cell);
  }
}

TEST(Saliency, ABlankPictureHasNone) {
  EXPECT_THAT(saliency::saliency_map(assets::Image({100, 37}, {200, 90, 30, 255})).pixels,
              testing::Each(0));
}

TEST(Saliency, AShareIsTheLayersPartOfTheSum) {
  saliency::Map map({2, 1}, 1);
  map.at(1, 0) = 3;
  assets::Grid<std::uint8_t> layers({2, 1}, 0);
  layers.at(1, 0) = 2;
  EXPECT_DOUBLE_EQ(saliency::share_on_layer(map, layers, 2), 0.75);
}

}  // namespace
}  // namespace limn::test
