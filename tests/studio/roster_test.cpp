#include "studio/roster/roster.h"

#include "db/database.h"
#include "studio/roster/headers.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

using namespace std::string_literals;
using roster::DateOrder;
using roster::Field;
using testing::AllOf;
using testing::ElementsAre;

roster::Table table_of(std::string_view bytes, const std::optional<std::string>& encoding = {}) {
  const Scratch scratch;
  return roster::read_table(scratch.write("roster.csv", bytes), encoding);
}

std::vector<db::Patient> patients_of(std::string_view bytes, std::optional<DateOrder> order = {}) {
  const roster::Table table = table_of(bytes);
  return roster::patients_in(table, {roster::guess_mapping(table).fields, order});
}

std::string summary(std::string_view bytes, std::optional<DateOrder> order = {}) {
  std::string text;
  for (const db::Patient& each : patients_of(bytes, order)) {
    text += fmt::format("[{}|{}|{}|{}]", each.code, each.given_name, each.family_name,
                        each.birth_date ? db::format_date(*each.birth_date) : "");
  }
  return text;
}

std::string refusal(std::string_view bytes, std::optional<DateOrder> order = {}) {
  return error_of([&] { patients_of(bytes, order); });
}

TEST(Roster, IsTheSameHoweverItWasSaved) {
  for (const char* file : {
           "code,given_name,family_name,birth_date\n----,----\n007,Zoé,Sample,1950-03-28\n",
           "\uFEFFID;First Name;SURNAME;D.O.B.\r\n007;Zoé;Sample;28/03/1950\r\n",
           "Code\tPr\xE9nom\tNom\tN\xE9(e) le\tDate de naissance\r007\tZo\xE9\tSample\t\t28.3.50",
           "sep=|\nPatienten-Nr.|Name|Vorname|Geb.-Datum\n'007|Sample|Zoé|28. März 1950\n",
           "Ward 3, spring\n,,,\n,MRN,Name,DOB (d/m/y),\n\n,=\"007\",\"Sample, Zoé\",18350,,\n",
           "Código, Nombre, Apellidos, Nacimiento\n 007\u00A0, \"Zoé\" ,Sample,19500328\nTotal,1\n",
       }) {
    EXPECT_EQ(summary(file), "[007|Zoé|Sample|1950-03-28]") << file;
  }
  EXPECT_EQ(summary("\xFF\xFEi\0d\0\n\0\x16\x04"s), "[Ж|||]");
  EXPECT_EQ(summary("\0i\0d\0\n\0\xE9"s), "[é|||]");
}

TEST(Roster, AsksAboutACodePageThatIsNotWestern) {
  const std::string cyrillic = "id,name\nS1,\xCF\xF0\xE8\xEC\xE5\xF0\n";
  EXPECT_THAT(refusal(cyrillic), AllOf(HasSubstr("line 2"), HasSubstr("Western European")));
  EXPECT_THAT(refusal("id,name\nS1,Przyk\xB3 Sample\n"), HasSubstr("Western European"));
  EXPECT_EQ(table_of(cyrillic, "windows-1251").rows.at(0).cells.at(1), "Пример");
  EXPECT_THAT(error_of([&] { table_of(cyrillic, "utf-8"); }), HasSubstr("line 2 is not utf-8"));
}

TEST(Roster, TextStaysText) {
  const db::Patient patient =
      patients_of("id,first,last,side,notes\nS1,=1+1,'t Sample,L,\"a \"\"b\"\",\r\nc\"\n").at(0);
  EXPECT_EQ(patient.given_name, "=1+1");
  EXPECT_EQ(patient.family_name, "'t Sample");
  EXPECT_EQ(patient.affected_side, db::AffectedSide::kLeft);
  EXPECT_EQ(patient.notes, "a \"b\",\nc");
  EXPECT_EQ(summary("id,name\nS1,Ann Mary van Sample\n"), "[S1|Ann Mary|van Sample|]");
}

TEST(Roster, ReadsDatesInManySpellings) {
  for (const std::string date :
       {"1950-03-28T23:30:00-05:00", "1950/3/28", "3/28/1950 12:00 AM", "28-Mar-50", "28MAR1950",
        "Tuesday, March 28th, 1950", "28 de marzo de 1950", "28031950", "18350,5"}) {
    EXPECT_EQ(summary("id;dob\nS1;" + date), "[S1|||1950-03-28]") << date;
  }
  for (const std::string date : {"1950", "1950-02-30", "Mar-50", "####", "about 28/3/50", "-9000"})
    EXPECT_THAT(refusal("id;dob\nS1;" + date), HasSubstr("line 2: \"" + date));
}

TEST(Roster, NeverGuessesDayAndMonth) {
  const std::string doubtful = "id,dob\nS1,01/02/1950\n";
  EXPECT_THROW(patients_of(doubtful), roster::Doubt);
  EXPECT_THAT(refusal(doubtful),
              AllOf(HasSubstr("line 2"), HasSubstr("01/02/1950"), HasSubstr("ambiguous")));
  EXPECT_EQ(summary(doubtful, DateOrder::kDayFirst), "[S1|||1950-02-01]");
  EXPECT_EQ(summary(doubtful + "S2,1/13/1950"), "[S1|||1950-01-02][S2|||1950-01-13]");
  EXPECT_EQ(summary("id,dob\nS1,02/02/1950"), "[S1|||1950-02-02]");
  EXPECT_THAT(refusal(doubtful + "S2,1/13/1950", DateOrder::kDayFirst), HasSubstr("line 3"));
  EXPECT_THAT(refusal(doubtful + "S2,1/13/1950\nS3,13/1/1950"),
              AllOf(HasSubstr("line 3"), HasSubstr("line 4")));
}

TEST(Roster, NamesWhatIsWrong) {
  const std::string start = "id,name,notes\nS1,Sample,\"two\nlines\"\n";
  for (const char* row : {",Sample", "s1,Other Sample", "S2,Sample,a,b", "S2,\"Sample",
                          "1.23457E+11,Sample", "Printed on Monday"}) {
    EXPECT_THAT(refusal(start + row), HasSubstr("line 4")) << row;
  }
  EXPECT_THAT(refusal("first,last\nAnn,Sample\n"), HasSubstr("no column is recognised"));
  EXPECT_THAT(refusal("id,ID\nS1,S2\n"), HasSubstr("both taken as code"));
  EXPECT_THAT(refusal(" \n"), HasSubstr("empty"));
  EXPECT_THAT(refusal("PK\3\4"), HasSubstr("workbook"));
  EXPECT_THAT(refusal("id" + std::string(300, ',') + "name\nS1,a"), HasSubstr("limit of 256"));
  std::string tall = "id\n";
  for (int row = 0; row <= 50'000; ++row) tall += "S\n";
  EXPECT_THAT(refusal(tall), HasSubstr("limit of 50000 rows"));
}

TEST(Roster, ChosenColumnsOverruleTheGuess) {
  const roster::Table table = table_of("id,Badge,name,Clan\n1,S1,Ann,Sample\n");
  EXPECT_THAT(
      roster::guess_mapping(table, {{"badge", Field::kCode}, {"4", Field::kFamilyName}}).fields,
      ElementsAre(Field::kIgnored, Field::kCode, Field::kGivenName, Field::kFamilyName));
}

TEST(Roster, IsAddedOnceAndAllOrNothing) {
  const Scratch scratch;
  db::Database database(scratch / "limn.db");
  const auto add = [&](const std::string& rows) {
    const roster::Outcome outcome = roster::add_all(database, patients_of("id,name,dob\n" + rows));
    return std::pair(outcome.added, outcome.already_there);
  };
  EXPECT_EQ(add("S1,Ann Sample,1950-03-28\nS1,Ann Sample,1950-03-28"), std::pair(1, 1));
  EXPECT_EQ(add("s1,ANN SAMPLE,"), std::pair(0, 1));
  EXPECT_THAT(error_of([&] { add("S2,Bo Sample,\nS1,Cy Sample,"); }), HasSubstr("\"S1\""));
  EXPECT_THAT(error_of([&] { add("S1,Ann Sample,1951-03-28"); }), HasSubstr("born on 1950"));
  EXPECT_EQ(db::list_patients(database).size(), 1U);
}

TEST(Roster, ReadsSynthea) {
  LIMN_NEEDS_SAMPLES();
  const Path file = sample_folder().value() / "health/synthea_patients.csv";
  std::string expected;
  for (const Row& row : read_table(file)) {
    expected += fmt::format("[{}|{}|{}|{}]", row.at("Id"), row.at("FIRST"), row.at("LAST"),
                            row.at("BIRTHDATE"));
  }
  EXPECT_EQ(summary(contents(file)), expected);
}

}  // namespace
}  // namespace limn::test
