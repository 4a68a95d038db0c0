#include "shared/model/exercise.h"

#include "shared/content/exercises.h"
#include "shared/model/built_in.h"
#include "shared/model/document.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

std::string refusal(const std::function<void(v1::Scene&)>& spoil) {
  v1::Exercise exercise =
      model::find_named(content::built_in_exercises(), "sort-cubes", "exercise");
  spoil(*exercise.mutable_scene());
  return error_of([&] { model::validate(exercise); });
}

TEST(Exercise, BuiltInsAreValid) {
  for (const v1::Exercise& exercise : content::built_in_exercises()) {
    EXPECT_EQ(error_of([&] { model::validate(exercise); }), "");
    EXPECT_EQ(model::built_in_strategy(exercise.strategy()).name(), exercise.strategy());
  }
}

TEST(Exercise, ABadSceneIsRefusedByItsCause) {
  EXPECT_THAT(refusal([](v1::Scene& scene) { scene.mutable_objects(0)->set_layer("attic"); }),
              HasSubstr("object \"Room\": unknown layer \"attic\""));
  EXPECT_THAT(refusal([](v1::Scene& scene) { scene.mutable_objects(1)->set_name("Room"); }),
              HasSubstr("two objects"));
  EXPECT_THAT(refusal([](v1::Scene& scene) { scene.mutable_objects(0)->set_asset("../x"); }),
              HasSubstr("hexadecimal"));
  EXPECT_THAT(refusal([](v1::Scene& scene) { scene.mutable_head_m()->set_y(NAN); }),
              HasSubstr("head_m"));
  EXPECT_THAT(
      refusal([](v1::Scene& scene) { scene.mutable_objects()->rbegin()->set_group("pink"); }),
      HasSubstr("has no target"));
  EXPECT_THAT(refusal([](v1::Scene& scene) {
                while (scene.layers_size() < 9)
                  scene.add_layers()->set_name(std::to_string(scene.layers_size()));
              }),
              HasSubstr("1 to 8 layers"));
}

}  // namespace
}  // namespace limn::test
