// Each filter against its plain version, on photographs and generated patterns.

#include <random>

#include "tests/shared/render/reference.h"

namespace limn::test {
namespace {

using namespace reference;

constexpr Extent kSize{200, 160};

assets::Image rings() {
  return tabulate(kSize, [](int x, int y) {
    const double radius = std::hypot(x - 93.3, y - 71.7);
    return assets::to_rgba(glm::dvec3(0.5 + 0.4 * std::sin(radius * radius / 300), x / 250.0,
                                      radius < 40 ? 0.8 : 0.2));
  });
}

assets::Image noisy_tiles() {
  std::mt19937 random(5);
  return tabulate(kSize, [&](int x, int y) {
    const int tile = (3 * x + y) / 70 + (3 * y - x + 300) / 80 * 3;
    return assets::Rgba(40 + tile * 53 % 170 + random() % 16, 40 + tile * 97 % 170 + random() % 16,
                        120, 255);
  });
}

class Filter : public testing::TestWithParam<std::string> {
 protected:
  void SetUp() override {
    if (GetParam() == "rings" || GetParam() == "tiles") {
      image = GetParam() == "rings" ? rings() : noisy_tiles();
    } else {
      LIMN_NEEDS_SAMPLES();
      const assets::Image whole =
          assets::decode_image(contents(*sample_folder() / "images" / GetParam()));
      image = tabulate(kSize, [&](int x, int y) { return whole.at(x + 170, y + 110); });
    }
    picture = to_picture(image);
  }

  /// In levels of 255, away from the border, where the formulas leave the filters undefined.
  static double mean_error(const assets::Image& drawn,
                           const std::function<glm::dvec3(int, int)>& expected) {
    constexpr int kBorder = 12;
    const Extent inner{kSize.width - 2 * kBorder, kSize.height - 2 * kBorder};
    double sum = 0;
    for_each_pixel(inner, [&](int x, int y) {
      sum += difference(drawn.at(x + kBorder, y + kBorder),
                        assets::to_rgba(expected(x + kBorder, y + kBorder)));
    });
    return sum / static_cast<double>(inner.area());
  }

  /// With a `chroma` of 0, lightness alone.
  Picture in_lab(double chroma) const {
    return tabulate(kSize, [&](int x, int y) {
      return to_lab(picture.at(x, y)) * glm::dvec3(1, chroma, chroma);
    });
  }

  assets::Image image;
  Picture picture;
};

TEST_P(Filter, PlainChangesNothing) {
  EXPECT_TRUE(filtered(image, built_in_look("plain")) == image);
}

TEST_P(Filter, SimplifyIsABilateralFilterAlongTheFlowInEightShades) {
  const Picture lab = bilateral(in_lab(1), flow_field(picture, 2), 3, 4.25);
  EXPECT_LT(mean_error(filtered(image, look(R"({"simplify": {"shades": 0}})")),
                       [&](int x, int y) { return from_lab(lab.at(x, y)); }),
            0.8);
  EXPECT_LT(mean_error(filtered(image, look(R"({"simplify": {}})")),
                       [&](int x, int y) {
                         const glm::dvec3 smooth = lab.at(x, y);
                         return from_lab({in_shades(smooth.x, 8, 0.4), smooth.y, smooth.z});
                       }),
            1);
}

TEST_P(Filter, EdgesAreADifferenceOfGaussiansAcrossTheFlow) {
  const assets::Image drawn = filtered(image, look(R"({"edges": {}, "fill": {}})"));
  const auto error_with = [&](const Flow& flow) {
    const Values lines = flow_lines(bilateral(in_lab(0), flow, 3, 4.25), flow, 1, 0.99, 3);
    return mean_error(drawn, [&](int x, int y) { return glm::dvec3(1 - lines.at(x, y)); });
  };
  const double error = error_with(flow_field(picture, 2));
  EXPECT_LT(error, 1);
  if (GetParam() == "rings") return;  // Its flow is smooth to begin with.
  EXPECT_GT(error_with(flow_field(picture, 1)), 2 * error)
      << "the flow field must be the one described";
}

TEST_P(Filter, PainterlyIsTheClassicKuwaharaFilter) {
  const Picture expected = kuwahara(picture, 2);
  EXPECT_LT(mean_error(filtered(image, built_in_look("painterly")),
                       [&](int x, int y) { return expected.at(x, y); }),
            0.01);
}

TEST_P(Filter, AbstractionFollowsRedmondsTable) {
  struct Level {
    int radius;
    int times;
    double added;
    double transparency;
  };
  constexpr std::array<Level, 5> kLevels{{{0, 0, 0, 0},
                                          {2, 1, 0.12, 0.08},
                                          {2, 2, 0.18, 0.16},
                                          {4, 1, 0.24, 0.24},
                                          {4, 2, 0.30, 0.30}}};
  for (int number = 1; const Level& level : kLevels) {
    Picture painted = picture;
    for (int i = 0; i < level.times; ++i) painted = kuwahara(painted, level.radius);
    const Values lines = redmond_lines(painted, 0.8);
    const auto expected = [&](int x, int y) {
      return (painted.at(x, y) + level.added) * (1 - lines.at(x, y) * (1 - level.transparency));
    };
    const std::string name = fmt::format("abstraction-{}", number++);
    EXPECT_LT(mean_error(filtered(image, built_in_look(name)), expected), 1) << name;
  }
}

TEST_P(Filter, ContrastPushesAwayFromGrey) {
  const auto expected = [&](int x, int y) {
    const double grey = glm::dot(picture.at(x, y), {0.299, 0.587, 0.114});
    return (grey + (picture.at(x, y) - grey) * 1.5 - 0.5) * 2.0 + 0.5;
  };
  EXPECT_LT(mean_error(filtered(image, look(R"({"contrast": {"gain": 2, "saturation": 1.5}})")),
                       expected),
            0.3);
}

INSTANTIATE_TEST_SUITE_P(Pictures, Filter,
                         testing::Values("rings", "tiles", "camera.png", "coffee.png",
                                         "rocket.jpg"));

TEST(Reference, LabMatchesThePublishedValueOfRed) {
  EXPECT_LT(glm::distance(to_lab({1, 0, 0}), {53.24, 80.09, 67.20}), 0.05);
}

}  // namespace
}  // namespace limn::test
