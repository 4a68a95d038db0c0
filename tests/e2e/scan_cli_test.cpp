#include "shared/assets/image.h"
#include "tests/e2e/programs.h"
#include "tests/support/room_scan.h"

namespace limn::test {
namespace {

using ScanCli = Programs;

TEST_F(ScanCli, InspectKeepsEveryDigit) {
  scratch.write("survey.xyz", "470692.441 4602888.903 16\nnan 0 0\n470693.5 4602880.001 17\n");
  EXPECT_EQ(limn("inspect survey.xyz"), R"({"points": 2, "invalid_points": 1, "colour": false,
      "min": [470692.441, 4602880.001, 16], "max": [470693.5, 4602888.903, 17]})"_json);
}

TEST_F(ScanCli, RendersAFileAsItDoesTheExerciseSavedFromIt) {
  scratch.write("room.ply", room_scan::ply(0.04F));
  EXPECT_EQ(limn("scans import room.ply --exercise sort-cubes --title 'At home'"),
            (nlohmann::json{{"name", "at-home"},
                            {"title", "At home"},
                            {"points", limn("inspect room.ply").at("points")},
                            {"up", "z"},
                            {"metres_per_unit", 1}}));
  limn("render --exercise at-home --eye 96x96 --out saved");
  limn("render --exercise sort-cubes --scan room.ply --eye 96x96 --buffers --out direct");
  EXPECT_EQ(contents(scratch / "saved/left.png"), contents(scratch / "direct/left.png"));
  // The top of the view is all wall and ceiling.
  const assets::Image layers = assets::decode_image(contents(scratch / "direct/left_layer.png"));
  for (int x = 8; x < 96; x += 16) EXPECT_EQ(layers.at(x, 10).r, 0) << x;
}

TEST_F(ScanCli, TakesAnAxisAndAUnitAndSavesNothingOfABadFile) {
  const std::string room = room_scan::ply(0.2F);
  scratch.write("room.ply", room);
  scratch.write("cut.ply", room.substr(0, room.size() / 2));
  const std::size_t exercises = limn("exercises list").size();
  const std::string import = "limn scans import --exercise sort-cubes ";
  const std::vector<std::tuple<std::string, int, std::string>> cases{
      {import + "cut.ply --title Home", 1, "cut.ply: the file is cut off"},
      {import + "room.ply --title ' '", 1, "needs a title"},
      {import + "room.ply --title Home --unit yards", 2, "--unit"},
      {"limn render --exercise sort-cubes --up y --out pictures", 2, "--scan"}};
  for (const auto& [command, code, cause] : cases) {
    const Outcome outcome = shell(command);
    EXPECT_EQ(outcome.exit_code, code) << command;
    EXPECT_THAT(outcome.errors, HasSubstr(cause)) << command;
  }
  EXPECT_EQ(limn("exercises list").size(), exercises);

  const auto saved =
      limn("scans import room.ply --exercise sort-cubes --title Home --up -y --unit ft");
  EXPECT_EQ(saved.at("up"), "-y");
  EXPECT_EQ(saved.at("metres_per_unit"), 0.3048);
}

}  // namespace
}  // namespace limn::test
