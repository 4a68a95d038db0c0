#include "shared/assets/import.h"

#include <random>
#include <sstream>

#include "tests/support/support.h"

namespace limn::test {
namespace {

class Import : public testing::Test {
 protected:
  assets::Imported read(const std::string& text) {
    return assets::import_model(scratch.write("in/model.gltf", text));
  }
  assets::Imported read_with(std::string_view from, std::string_view to) {
    return read(replaced(triangle_gltf(), from, to));
  }

  Scratch scratch;
};

TEST_F(Import, EverySampleMatchesItsManifest) {
  LIMN_NEEDS_SAMPLES();
  int checked = 0;
  for (const Row& row : read_table(*sample_folder() / "MANIFEST.tsv", '\t')) {
    const std::string& name = row.at("path");
    if (!name.ends_with(".gltf") && !name.ends_with(".glb")) continue;
    const assets::Imported imported = assets::import_model(*sample_folder() / name);
    EXPECT_EQ(std::to_string(imported.model.triangle_count()), row.at("triangles")) << name;
    std::istringstream expected(row.at("bbox_min") + " " + row.at("bbox_max"));
    for (const glm::vec3 corner : {imported.bounds.min, imported.bounds.max}) {
      for (int axis = 0; axis < 3; ++axis) {
        float value = 0;
        expected >> value;
        EXPECT_NEAR(corner[axis], value, 2e-5) << name;
      }
    }
    ++checked;
  }
  EXPECT_GT(checked, 25);
}

TEST_F(Import, AMirroredNodeKeepsItsFacesOutward) {
  const assets::Mesh mesh =
      read_with(R"({"mesh": 0})", R"({"mesh": 0, "scale": [-2, 1, 1]})").model.parts.at(0).mesh;
  const auto corner = [&](int i) { return mesh.vertices[mesh.indices[i]].position; };
  EXPECT_EQ(mesh.bounds().min.x, -2);
  EXPECT_GT(glm::cross(corner(1) - corner(0), corner(2) - corner(0)).z, 0);
  EXPECT_EQ(mesh.vertices[0].normal, glm::vec3(0, 0, 1));
  EXPECT_EQ(mesh.vertices[0].colour, assets::Rgba(255, 0, 0, 255));
}

TEST_F(Import, ADamagedModelIsRefusedByItsCause) {
  const std::vector<std::array<std::string, 3>> cases{
      {R"("count": 3)", R"("count": 4)", "needs 48 bytes of data where there are 36"},
      {R"("count": 3)", R"("count": -1)", "count cannot be -1"},
      {R"("count": 3)", R"("count": 400000000)", "limit"},
      {R"("POSITION": 0)", R"("POSITION": 7)", "accessors[7]"},
      {R"({"mesh": 0})", R"({"mesh": 0, "children": [0]})", "node 0 is used twice"},
      {R"({"mesh": 0})", R"({"mesh": 0, "scale": "big"})", "not valid glTF"},
      {R"({"mesh": 0})", "{}", "no triangles"},
      {R"({"mesh": 0})", std::string(5000, '['), "nested deeper"},
      {"2.0", "1.0", "not glTF 2"},
      {"AACAPw", "AADAfw", "not a usable number"},
      {R"("scenes")", R"("extensionsRequired": ["ACME_magic"], "scenes")", "ACME_magic"},
      {"data:;base64,", R"(lost%20file.bin", "was": ")", "\"lost file.bin\" is missing"},
      {"data:;base64,", R"(../beside.bin", "was": ")", "outside the model's folder"}};
  scratch.write("beside.bin", std::string(36, '\0'));
  for (const auto& each : cases) {
    EXPECT_THAT(error_of([&] { read_with(each[0], each[1]); }),
                testing::AllOf(HasSubstr("model.gltf"), HasSubstr(each[2])));
  }
  EXPECT_THAT(error_of([&] { read(triangle_gltf().substr(0, 200)); }), HasSubstr("cut off"));
  EXPECT_THAT(error_of([&] { read(""); }), HasSubstr("empty"));
}

TEST_F(Import, AMissingTextureIsAWarningThatNamesIt) {
  const std::string textured =
      replaced(triangle_gltf(), R"("metallicFactor": 0)", R"("baseColorTexture": {"index": 0})");
  const assets::Imported imported =
      read(replaced(textured, R"("scenes")",
                    R"("textures": [{"source": 0}], "images": [{"uri": "oak.png"}], "scenes")"));
  EXPECT_EQ(imported.model.triangle_count(), 1);
  EXPECT_THAT(imported.warnings, testing::ElementsAre(HasSubstr("oak.png")));
}

TEST_F(Import, RandomDamageGivesAnErrorOrASoundModel) {
  LIMN_NEEDS_SAMPLES();
  const std::string whole = contents(*sample_folder() / "gltf/features/Box/glTF-Binary/Box.glb");
  std::mt19937 random(7);
  int refused = 0;
  for (int round = 0; round < 400; ++round) {
    std::string bytes = whole;
    bytes[random() % bytes.size()] =
        static_cast<char>(round % 2 == 0 ? '0' + random() % 10 : random());
    std::optional<assets::Model> model;
    refused += error_of([&] { model = read(bytes).model; }).empty() ? 0 : 1;
    EXPECT_TRUE(!model || assets::decode_model(assets::encode_model(*model)).triangle_count() > 0);
  }
  EXPECT_GT(refused, 50);
}

}  // namespace
}  // namespace limn::test
