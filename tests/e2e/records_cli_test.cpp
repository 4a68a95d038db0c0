#include "tests/e2e/programs.h"

namespace limn::test {
namespace {

using RecordsCli = Programs;

TEST_F(RecordsCli, AVisitIsAnnotatedWrittenUpAndCorrected) {
  limn("patients add --code sample");
  limn("patients add --code other");
  limn("session run --patient sample --exercise sort-cubes --seconds 1 --eye 64x64");
  EXPECT_EQ(limn("session rate 1 --when after --pain 4").at("pain_after"), 4);
  limn("notes add 1 --text 'Tired'");
  EXPECT_EQ(limn("notes amend 1 --note 1 --text 'Very tired'").at(0).at("earlier").at(0), "Tired");
  limn("goals add --patient sample --text 'Lift a cup' --scale ARAT --target 30 --on 2024-02-28");
  EXPECT_TRUE(limn("goals met 1 --patient sample").at(0).at("met_on").is_string());
  EXPECT_EQ(limn("scores add --patient sample --scale ARAT --value 31.5").at(0).at("value"), 31.5);

  limn("export 1 --format note --out note.Txt");
  for (const char* words : {"SIMULATED", "Very tired", "4 after", "Lift a cup", "ARAT: 31.5"})
    EXPECT_THAT(contents(scratch / "note.Txt"), HasSubstr(words));
  limn("export 1 --format note --out note.pdf");
  EXPECT_THAT(shell("pdftotext note.pdf -").out, HasSubstr("Page 1 of 1"));

  limn("session strike 1 --reason 'a test run'");
  EXPECT_EQ(limn("session list").at(0).at("struck_reason"), "a test run");
  for (const auto& [arguments, code, cause] :
       std::vector<std::tuple<std::string, int, std::string>>{
           {"export 1 --format note --out no.pdf", 1, "struck out: a test run"},
           {"export --patient sample --format json --out no.json", 1, "no sessions"},
           {"session reinstate 1", 2, "--reason"},
           {"session move 1 --patient nobody --reason why", 1, "no patient"},
           {"session rate 1 --when after", 2, "--sickness"},
           {"session rate 1 --when after --pain 11", 2, "--pain"},
           {"notes add 1 --text ' '", 1, "some words"},
           {"notes amend 1 --note 9 --text words", 1, "no note 9"},
           {"goals remove 1 --patient other", 1, "no goal 1"},
           {"scores add --patient sample --scale ARAT --value ''", 2, "--value"},
           {"scores add --patient sample --scale ARAT --value nan", 1, "a number"}}) {
    const Outcome outcome = shell("limn " + arguments);
    EXPECT_EQ(outcome.exit_code, code) << arguments;
    EXPECT_THAT(outcome.errors, HasSubstr(cause));
  }
  EXPECT_EQ(limn("session reinstate 1 --reason 'it was real'").at(0).at("struck"), false);
  EXPECT_EQ(limn("session move 1 --patient other --reason 'a slip'").at(0).at("patient"), "other");
  EXPECT_TRUE(limn("scores remove 1 --patient sample").empty());
}

}  // namespace
}  // namespace limn::test
