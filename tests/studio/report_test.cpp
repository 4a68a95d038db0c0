#include "shared/content/exercises.h"
#include "studio/export/paper.h"
#include "tests/studio/exporting.h"

namespace limn::test {
namespace {

using testing::Not;
using testing::StartsWith;
using Report = Printing;

TEST_F(Report, IsWrittenWithoutAPictureIfTheSceneCannotBeDrawn) {
  const std::string pdf = contents(write(Format::kPdf, {session, add_session(true, 0)}));
  EXPECT_THAT(pdf, StartsWith("%PDF-"));
  EXPECT_THAT(pdf, Not(HasSubstr("/Subtype /Image")));
  EXPECT_GE(pages_in(pdf), 3);
}

TEST_F(Report, HasAPictureOfABuiltInLookAndIfPseudonymisedNoTimeStamp) {
  v1::Session snapshot = sample_snapshot();
  *snapshot.mutable_exercise() = content::built_in_exercises().front();
  auto& objects = *snapshot.mutable_exercise()->mutable_scene()->mutable_objects();
  objects.erase(
      std::remove_if(objects.begin(), objects.end(), std::mem_fn(&v1::Object::has_furniture)),
      objects.end());
  const std::string pdf =
      contents(write(Format::kPdf, {db::add_session(database, patient, snapshot, true)}, true));
  EXPECT_NE(pdf.find("/Subtype /Image"), std::string::npos);
  EXPECT_EQ(pdf.find("CreationDate"), std::string::npos);
}

TEST_F(Report, PrintsNamesInOtherScripts) {
  for (const std::string family : {"山田はなこ", "김민준", "Иванова", "สมชาย"}) {
    patient = db::add_patient(
        database,
        {.code = std::to_string(number(patient)), .given_name = "Sample", .family_name = family});
    EXPECT_THAT(text_of(write(Format::kPdf, {add_session(true, 0)})), HasSubstr(family));
  }
}

TEST_F(Report, GivesTheZoneAndWhyASessionEnded) {
  const db::SessionId id = db::add_session(database, patient, sample_snapshot(), true);
  db::mark_interrupted(database, id, "the private disk is full");
  const std::string text = text_of(write(Format::kPdf, {id}));
  EXPECT_THAT(text,
              testing::AllOf(HasSubstr("UTC"), HasSubstr("Interrupted"),
                             HasSubstr("The private disk is full."), Not(HasSubstr("Stopped"))));
  EXPECT_THAT(text_of(write(Format::kPdf, {id}, true)), Not(HasSubstr("private")));
}

TEST_F(Report, ALongNoteRunsOnOverPages) {
  exports::Paper paper;
  paper.entry("At 0:01", QString("A sample line.\n").repeated(120));
  EXPECT_EQ(pages_in(paper.pdf({}).toStdString()), 3);
}

TEST_F(Report, LeadsWithFeelingUnwellTheRatingsAndTheNotes) {
  db::mark_unwell(database, session, Seconds(62));
  rate(session, db::Occasion::kBefore, db::Feeling::kPain, 4);
  db::amend_note(database, session, db::NoteNumber{1}, "Reworded");
  const std::string text = text_of(write(Format::kPdf, {session}));
  EXPECT_THAT(text.substr(0, text.find("Length without pauses")),
              testing::AllOf(HasSubstr("felt unwell in session 1"), HasSubstr("1:02"),
                             HasSubstr("Private history"), HasSubstr("4 before"),
                             HasSubstr("(Amended"), HasSubstr("Reworded")));
  const std::string course = text_of(write(Format::kPdf, {session, add_session()}));
  EXPECT_THAT(
      course.substr(0, course.find('\f')),
      testing::AllOf(HasSubstr("felt unwell"), HasSubstr("Fatigue"), HasSubstr("Reworded")));
}

}  // namespace
}  // namespace limn::test
