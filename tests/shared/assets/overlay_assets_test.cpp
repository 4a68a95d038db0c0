#include <numbers>
#include <numeric>

#include "shared/assets/hand_mesh.h"
#include "shared/assets/isosurface.h"
#include "shared/assets/typesetter.h"
#include "shared/model/phrases.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

/// Positive if the triangles face outward.
double volume(std::span<const assets::Vertex> vertices, std::span<const std::uint32_t> indices) {
  double sum = 0;
  for (std::size_t i = 0; i < indices.size(); i += 3) {
    const auto corner = [&](int k) { return glm::dvec3(vertices[indices[i + k]].position); };
    sum += glm::dot(corner(0), glm::cross(corner(1), corner(2))) / 6;
  }
  return sum;
}

TEST(Isosurface, EnclosesASpheresVolume) {
  const assets::Mesh mesh = assets::isosurface([](glm::vec3 at) { return glm::length(at) - 1; },
                                               {glm::vec3(-1.3F), glm::vec3(1.3F)}, 0.1F);
  EXPECT_NEAR(volume(mesh.vertices, mesh.indices), 4 * std::numbers::pi / 3, 0.03);
}

TEST(HandMesh, HasAHandsVolumeOnEitherSideAndCoversItsFingertips) {
  const assets::HandMesh& mesh = assets::HandMesh::get();
  std::vector<assets::Vertex> vertices(mesh.vertex_count());
  for (const Side side : kSides) {
    for (const float size : {0.8F, 1.0F}) {
      model::Skeleton skeleton =
          model::posed_skeleton(side, {{1, 2, 3}, glm::angleAxis(1.0F, kUp)}, 0.7F);
      for (Pose& joint : skeleton) joint.position *= size;
      mesh.pose(side, skeleton, {}, vertices);
      const double litres = 1000 * volume(vertices, mesh.indices(side)) / std::pow(size, 3);
      EXPECT_THAT(litres, testing::AllOf(testing::Gt(0.25), testing::Lt(0.45)));
      for (const model::Finger finger : model::kFingers) {
        EXPECT_TRUE(std::ranges::any_of(vertices, [&](const assets::Vertex& vertex) {
          return glm::distance(vertex.position, skeleton[finger.tip].position) < 0.009F * size;
        }));
      }
    }
  }
}

class Type : public testing::Test {
 protected:
  assets::Grid<std::uint8_t> set(const std::string& text) {
    assets::Grid<std::uint8_t> page({1024, 320});
    block = typesetter.set(text, page);
    return page;
  }
  assets::Typesetter typesetter;
  Extent block;
};

TEST_F(Type, HasTheLettersOfLatinGreekAndCyrillicLanguages) {
  for (const char* text : {"Zażółć gęślą jaźń", "Tiếng Việt ở đây", "ğışİ őű ŋđŧ ɛɔƙɓ ẹọṣ",
                           "Ξεσκεπάζω ἄνθρωπος ᾧ", "Їжак ґанок ђаче ўёъ", "Қазақ әңғүұһө ҷӣӯ җ"}) {
    EXPECT_TRUE(typesetter.can_set(text)) << text;
  }
  EXPECT_FALSE(typesetter.can_set("漢字"));
  for (const v1::Phrases& phrases : model::built_in_phrases()) {
    model::validate(phrases);
    EXPECT_EQ(model::completed(phrases).DebugString(), phrases.DebugString())
        << "nothing is left out";
  }
}

TEST_F(Type, PutsAnAccentOnItsLetterHoweverItWasTyped) {
  EXPECT_EQ(set("й é ά"), set("и\u0306 e\u0301 α\u0301"));
  EXPECT_NE(set("й é ά"), set("и e α"));
}

TEST_F(Type, FitsTheLongestCaptionWithNoLetterCutOff) {
  const auto ink = [&](const std::string& text) {
    const auto page = set(text);
    return std::accumulate(page.pixels.begin(), page.pixels.end(), 0.0);
  };
  const std::string longest(model::kMaxCaptionLetters, 'n');
  EXPECT_NEAR(ink(longest) / ink(longest.substr(1)), 240.0 / 239, 5e-4);
  set("one\ntwo");
  EXPECT_EQ(block.height, 150);
  EXPECT_THAT(error_of([&] { model::check_caption(longest + "я"); }), HasSubstr("this has 241"));
}

}  // namespace
}  // namespace limn::test
