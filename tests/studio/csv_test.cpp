#include "studio/export/csv_file.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

TEST(CsvFile, TextStaysTextAndNumbersStayNumbers) {
  const Scratch scratch;
  exports::CsvFile file(scratch / "table.csv", "a,b,c,d,e");
  file.text("=1+1")
      .text("say \"hi\", twice")
      .text("two\nlines")
      .number(-1.5, 2)
      .blanks(1)
      .end_row();
  file.finish();
  EXPECT_EQ(contents(scratch / "table.csv"),
            "a,b,c,d,e\r\n'=1+1,\"say \"\"hi\"\", twice\",\"two\nlines\",-1.50,\r\n");
}

TEST(CsvFile, OneThatIsNotFinishedLeavesTheOldOne) {
  const Scratch scratch;
  scratch.write("table.csv", "old");
  exports::CsvFile(scratch / "table.csv", "new").end_row();
  EXPECT_EQ(contents(scratch / "table.csv"), "old");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch.path()), {}), 1);
  EXPECT_THAT(error_of([&] { exports::CsvFile(scratch / "absent/table.csv", "a").finish(); }),
              HasSubstr("cannot write"));
}

}  // namespace
}  // namespace limn::test
