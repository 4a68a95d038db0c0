// Holds every kind of task to the recipe in docs/architecture.md.
#include <set>
#include <typeindex>

#include "shared/content/exercises.h"
#include "shared/model/document.h"
#include "shared/model/phrases.h"
#include "shared/model/task_kind.h"
#include "shared/therapy/tasks/task.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

v1::Exercise built_in_of(v1::Task::Kind kind) {
  for (const v1::Exercise& exercise : content::built_in_exercises()) {
    if (exercise.task().kind() == kind) return exercise;
  }
  fail("no built-in exercise is of the kind {}", v1::Task::Kind_Name(kind));
}

TEST(TaskKinds, EachHasATitleAndInstructionsOfItsOwnInEveryLanguage) {
  std::set<std::string> said{""};
  for (const v1::Task::Kind kind : model::task_kinds()) {
    ASSERT_TRUE(v1::Task::Kind_IsValid(kind)) << "their numbers have no gaps";
    SCOPED_TRACE(v1::Task::Kind_Name(kind));
    EXPECT_TRUE(said.insert(model::declaration(kind).title()).second);
    for (const v1::Phrases& phrases : model::built_in_phrases()) {
      const std::string& text = model::instructions_for(kind, phrases);
      EXPECT_TRUE(said.insert(text).second) << phrases.title() << " has \"" << text << '"';
      EXPECT_EQ(error_of([&] { model::check_caption(text, model::kMaxInstructionLetters); }), "");
    }
  }
}

TEST(TaskKinds, EachHasABuiltInExerciseAndAClassThatStartsATrial) {
  std::set<std::type_index> classes;
  for (const v1::Task::Kind kind : model::task_kinds()) {
    SCOPED_TRACE(v1::Task::Kind_Name(kind));
    const std::unique_ptr<therapy::Task> made = therapy::make_task(built_in_of(kind), {}, {});
    therapy::Task& task = *made;
    EXPECT_TRUE(classes.insert(typeid(task)).second);
    therapy::Happenings happenings;
    task.step(Seconds(0), {}, true, happenings);
    EXPECT_FALSE(task.goal().value().way.empty());
  }
}

TEST(TaskKinds, EverySettingIsDescribedAndBelongsToAKind) {
  std::set<std::string> read;
  for (const v1::Task::Kind kind : model::task_kinds()) {
    const auto& settings = model::declaration(kind).settings();
    read.insert(settings.begin(), settings.end());
  }
  std::set<std::string> declared;
  for (model::Field field : model::declared_fields(*v1::Task::descriptor())) {
    SCOPED_TRACE(field->name());
    declared.insert(field->name());
    const v1::Parameter& setting = model::declaration(field);
    EXPECT_NE(setting.label(), "");
    EXPECT_NE(setting.help(), "");
    EXPECT_TRUE(setting.min() <= setting.usual() && setting.usual() <= setting.max());
    const bool is_number = field->type() == google::protobuf::FieldDescriptor::TYPE_FLOAT;
    EXPECT_TRUE(is_number || field->enum_type() || !setting.colour().empty()) << "it has a control";
    EXPECT_TRUE(!is_number || field->has_presence() || setting.min() > 0 || setting.usual() == 0)
        << "it must be optional, or 0 could not be chosen";
  }
  EXPECT_EQ(read, declared);
}

TEST(TaskKinds, ASettingIsUsualUntilItIsGivenAndIsKeptToItsRange) {
  v1::Exercise exercise = built_in_of(v1::Task::TRACE);
  const auto refusal_of = [&](float tolerance_m) {
    exercise.mutable_task()->set_tolerance_m(tolerance_m);
    return error_of([&] { model::validate(exercise); });
  };
  EXPECT_EQ(refusal_of(0.5F), "tolerance_m: 0.5 is outside the range 0.01 to 0.3");
  EXPECT_THAT(refusal_of(NAN), HasSubstr("outside the range"));
  for (const auto& [given, meant] : {std::pair{0.0F, 0.05F}, {0.01F, 0.01F}, {0.3F, 0.3F}}) {
    EXPECT_EQ(refusal_of(given), "");
    EXPECT_EQ(model::setting(exercise.task(), v1::Task::kToleranceMFieldNumber), meant);
  }
}

TEST(TaskKinds, ASceneIsCheckedForWhatItsKindNeeds) {
  const auto refusal_with = [](v1::Task::Kind kind, int targets, float apart_m) {
    v1::Scene scene;
    for (int i = 0; i < targets; ++i) {
      v1::Object& target = *scene.add_objects();
      target.set_role(v1::Object::TARGET);
      target.mutable_position_m()->set_x(apart_m * static_cast<float>(i));
    }
    return error_of([&] { model::check_needs(model::declaration(kind), scene); });
  };
  for (const v1::Task::Kind kind : model::task_kinds())
    EXPECT_THAT(refusal_with(kind, 0, 0), HasSubstr("has no target"));
  EXPECT_THAT(refusal_with(v1::Task::PLACE, 1, 0), HasSubstr("no item"));
  EXPECT_EQ(refusal_with(v1::Task::PRESS, 65, 0), "");
  EXPECT_EQ(refusal_with(v1::Task::FIND, 64, 0), "");
  EXPECT_THAT(refusal_with(v1::Task::FIND, 65, 0), HasSubstr("at most 64"));
  EXPECT_EQ(refusal_with(v1::Task::TRACE, 2, 0.2F), "");
  EXPECT_THAT(refusal_with(v1::Task::TRACE, 2, 0.05F), HasSubstr("a path needs"));
  EXPECT_THAT(refusal_with(v1::Task::TRACE, 12, 1), HasSubstr("a path needs"));
}

TEST(TaskKinds, AClinicsPhrasesGiveInstructionsByFieldOrByKind) {
  auto own = model::parse_document<v1::Phrases>(R"({"place": "A", "press": "B",
      "tasks": [{"kind": "PRESS", "text": "C"}, {"kind": "FIND", "text": "D"}]})");
  for (const v1::Phrases& phrases : {own, model::completed(own)}) {
    EXPECT_EQ(model::instructions_for(v1::Task::PLACE, phrases), "A");
    EXPECT_EQ(model::instructions_for(v1::Task::PRESS, phrases), "C");
    EXPECT_EQ(model::instructions_for(v1::Task::FIND, phrases), "D");
    EXPECT_EQ(model::instructions_for(v1::Task::TRACE, phrases),
              "Follow the path from the lit end.");
  }
  EXPECT_EQ(model::completed({}).place(), "Put each thing where it belongs.");
  own.mutable_tasks(0)->set_text(std::string(161, 'a'));
  EXPECT_THAT(error_of([&] { model::validate(own); }), HasSubstr("at most 160 letters"));
}

}  // namespace
}  // namespace limn::test
