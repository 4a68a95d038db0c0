#include "shared/assets/store.h"

#include "shared/assets/furniture.h"
#include "shared/assets/shapes.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

TEST(Store, NoticesDamageAndMendsItOnTheNextPut) {
  const Scratch scratch;
  const assets::Store store(scratch.path());
  const ContentHash hash = store.put("a model");
  scratch.write(hash.text(), "a muddle");
  EXPECT_FALSE(store.contains(hash));
  EXPECT_THAT(error_of([&] { store.get(hash); }), HasSubstr("damaged"));
  EXPECT_EQ(store.get(store.put("a model")), "a model");
}

TEST(Store, TakesUnderAGivenHashOnlyWhatMatchesIt) {
  const Scratch scratch;
  const assets::Store first(scratch / "first");
  const assets::Store second(scratch / "second");
  const ContentHash hash = content_hash("a model");
  EXPECT_THAT(error_of([&] { first.put_as(hash, "a muddle"); }), HasSubstr("does not match"));
  EXPECT_TRUE(first.list().empty());

  write_file(first.path_of(hash), "a muddle");
  EXPECT_THAT(error_of([&] { second.copy_from(first, hash); }), HasSubstr("damaged"));
  EXPECT_TRUE(second.list().empty());

  first.put_as(hash, "a model");
  second.copy_from(first, hash);
  EXPECT_EQ(second.get(hash), "a model");
}

TEST(Model, AnIndexOutOfRangeIsRefused) {
  assets::Model model = assets::build_shape({}, glm::vec3(1));
  EXPECT_EQ(assets::decode_model(assets::encode_model(model)).triangle_count(),
            model.triangle_count());
  model.parts[0].mesh.indices[0] = 1'000'000;
  EXPECT_THAT(error_of([&] { assets::decode_model(assets::encode_model(model)); }),
              HasSubstr("damaged"));
}

TEST(Furniture, ComesSimplifiedAtItsCatalogueSizeWithItsCredit) {
  // The catalogue gives this piece 8832 triangles, and 73.5 x 80 x 84.4 cm.
  const assets::Model chair =
      assets::decode_model(assets::furniture_model("katorlegaz/mid-century-chair"));
  EXPECT_LT(chair.triangle_count(), 4000);
  EXPECT_LT(glm::distance(chair.bounds().size(), {0.735F, 0.8F, 0.844F}), 0.01);
  EXPECT_THAT(chair.credit, HasSubstr("Kator Legaz (CC BY 3.0 US)"));
  EXPECT_THAT(error_of([] { assets::furniture_model("scopia/throne"); }),
              HasSubstr("no such piece"));
}

}  // namespace
}  // namespace limn::test
