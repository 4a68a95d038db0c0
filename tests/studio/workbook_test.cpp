#include <nlohmann/json.hpp>
#include <zip.h>

#include "tests/studio/rosters.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

std::string patients_in_file(const Path& file) {
  const roster::Table table = roster::read_table(file);
  return summary_of(roster::roster_in(table, roster::guess_mapping(table)).patients);
}

std::string patients_in_ods(const std::string& rows) {
  const Scratch scratch;
  const std::string xml =
      "<o:document-content><o:body><o:spreadsheet><t:table t:name='Ward'><t:table-header-rows>"
      "<t:table-row><t:table-cell><x:p>MRN</x:p></t:table-cell>"
      "<t:table-cell t:number-columns-repeated='2'/><t:table-cell><x:p>Name</x:p></t:table-cell>"
      "</t:table-row></t:table-header-rows>" +
      rows + "</t:table></o:spreadsheet></o:body></o:document-content>";
  zip_t* zip = zip_open((scratch / "a.ods").c_str(), ZIP_CREATE, nullptr);
  zip_file_add(zip, "content.xml", zip_source_buffer(zip, xml.data(), xml.size(), 0), 0);
  zip_close(zip);
  return patients_in_file(scratch / "a.ods");
}

// These were written by xlwt and XlsxWriter. Each has a cover sheet and a hidden one too.
TEST(Workbook, ShowsWhatTheSpreadsheetShowedInEitherDateSystem) {
  for (const char* name : {"1900.xls", "1904.xls", "1900.xlsx", "1904.xlsx"}) {
    EXPECT_EQ(patients_in_file(source_file("tests/studio/rosters") / name),
              "[00412|Jiří|Sample|1948-03-28][123456789012|Zoé|Sample|1961-11-05]"
              "[P-007|Bo|Sample|1939-07-14]")
        << name;
  }
}

TEST(Workbook, AsksWhichOfTwoRosters) {
  const Path file = source_file("tests/studio/rosters") / "two-wards.xlsx";
  EXPECT_THROW(roster::read_table(file), roster::Doubt);
  EXPECT_EQ(roster::read_table(file, {}, "West").rows.at(0).cells.at(0), "W1");
  EXPECT_THAT(error_of([&] { roster::read_table(file, {}, "North"); }), HasSubstr("no sheet"));
}

TEST(Workbook, ReadsRepeatsAndSpansButNotComments) {
  EXPECT_EQ(
      patients_in_ods("<t:table-row><t:table-cell o:value-type='float' o:value='7'><x:p>007</x:p>"
                      "</t:table-cell><t:covered-table-cell/><t:table-cell/><t:table-cell>"
                      "<o:annotation><x:p>Check</x:p></o:annotation>"
                      "<x:p>Ann<x:s/><x:span>Sample</x:span></x:p></t:table-cell></t:table-row>"
                      "<t:table-row t:number-rows-repeated='1048570'>"
                      "<t:table-cell t:number-columns-repeated='16384'/></t:table-row>"),
      "[007|Ann|Sample|]");
}

TEST(Workbook, RefusesPastItsLimits) {
  const auto refusal_of = [](const std::string& rows) {
    return error_of([&] { patients_in_ods(rows); });
  };
  const auto block = [](int rows, int columns, std::size_t letters = 1) {
    return fmt::format(
        "<t:table-row t:number-rows-repeated='{}'><t:table-cell t:number-columns-repeated='{}'>"
        "<x:p>{}</x:p></t:table-cell></t:table-row>",
        rows, columns, std::string(letters, 'a'));
  };
  EXPECT_THAT(refusal_of(block(1, 2'000'000'000)), HasSubstr("limit of 256 columns"));
  EXPECT_THAT(refusal_of(block(50'001, 1)), HasSubstr("limit of 50000 rows"));
  EXPECT_THAT(refusal_of(block(2'000'000'000, 1)), HasSubstr("limit of 100000 rows"));
  EXPECT_THAT(refusal_of(block(300, 1, kMebibyte)), HasSubstr("limit of 256 MiB"));
  std::string deep;
  for (int level = 0; level < 100; ++level) deep.insert(0, "<a>").append("</a>");
  EXPECT_THAT(refusal_of(deep), HasSubstr("nests deeper"));
}

TEST(Workbook, OneCutShortIsRefused) {
  const Scratch scratch;
  for (const char* name : {"1900.xls", "1900.xlsx"}) {
    const std::string bytes = contents(source_file("tests/studio/rosters") / name);
    for (const std::size_t size : {std::size_t{9}, std::size_t{600}, bytes.size() / 2}) {
      EXPECT_THAT(error_of([&] { patients_in_file(scratch.write(name, bytes.substr(0, size))); }),
                  HasSubstr("damaged"));
    }
  }
}

TEST(Workbook, EverydayRostersHaveTheirRightValues) {
  LIMN_NEEDS_SAMPLES();
  const Path folder = sample_folder().value() / "everyday";
  int count = 0;
  for (const Row& row : read_table(folder / "cases.tsv", '\t')) {
    if (row.at("kind") != "roster") continue;
    std::string expected;
    for (const nlohmann::json& each : nlohmann::json::parse(row.at("expected"))) {
      const auto text = [&](const char* key) {
        return each[key].is_null() ? "" : each[key].get<std::string>();
      };
      expected += fmt::format("[{}|{}|{}|{}]", text("code"), text("given_name"),
                              text("family_name"), text("birth_date"));
    }
    EXPECT_EQ(patients_in_file(folder / row.at("file")), expected) << row.at("file");
    ++count;
  }
  EXPECT_GT(count, 0);
}

}  // namespace
}  // namespace limn::test
