#include "db/goals.h"

#include <QDate>

#include <nlohmann/json.hpp>

#include "studio/cli/clinic.h"
#include "studio/cli/commands.h"
#include "studio/cli/options.h"

namespace limn::cli {
namespace {

Json describe_goals(db::Database& database, db::PatientId patient) {
  Json all = Json::array();
  for (const db::Goal& goal : db::goals_of(database, patient)) {
    all.push_back({{"goal", number(goal.id)},
                   {"text", goal.text},
                   {"set_on", db::format_date(goal.set_on)},
                   {"met_on", goal.met_on ? Json(db::format_date(*goal.met_on)) : Json()},
                   {"scale", goal.scale.empty() ? Json() : Json(goal.scale)},
                   {"target", goal.target ? Json(*goal.target) : Json()}});
  }
  return all;
}

Json describe_scores(db::Database& database, db::PatientId patient) {
  Json all = Json::array();
  for (const db::Score& score : db::scores_of(database, patient)) {
    all.push_back({{"score", number(score.id)},
                   {"scale", score.scale},
                   {"value", score.value},
                   {"taken_on", db::format_date(score.taken_on)}});
  }
  return all;
}

/// Commands that may change one of a patient's lists, and then print it.
struct PatientList {
  Group group;
  Json (*describe_all)(db::Database&, db::PatientId);

  CLI::App& add(const char* name, const char* help,
                const std::function<void(db::Database&, db::PatientId)>& change = {}) const {
    const auto code = std::make_shared<std::string>();
    CLI::App& command = group.add(name, help, [*this, code, change] {
      Clinic workspace(group.data());
      const db::PatientId patient = db::find_patient(workspace.database, *code).id;
      if (change) change(workspace.database, patient);
      return describe_all(workspace.database, patient);
    });
    command.add_option("--patient", *code, "The patient's code")->required();
    return command;
  }
};

void add_day(CLI::App& app, db::Date& day) {
  day = db::parse_date(QDate::currentDate().toString(Qt::ISODate).toStdString());
  add_parsed_option(
      app, "--on", [&day](const std::string& text) { day = db::parse_date(text); },
      "Default: today")
      ->type_name("YYYY-MM-DD");
}

void declare_goal_list(const PatientList& goals) {
  const auto goal = std::make_shared<db::Goal>();
  CLI::App& adding =
      goals.add("add", "Set a goal", [=](db::Database& database, db::PatientId patient) {
        db::save_goal(database, patient, *goal);
      });
  adding.add_option("--text", goal->text)->required();
  CLI::Option* scale =
      adding.add_option("--scale", goal->scale, "The test, if the goal is a score");
  scale->needs(adding.add_option("--target", goal->target, "That score")->needs(scale));
  add_day(adding, goal->set_on);

  const auto id = std::make_shared<std::int64_t>();
  const auto day = std::make_shared<db::Date>();
  CLI::App& meeting =
      goals.add("met", "Mark a goal as met", [=](db::Database& database, db::PatientId patient) {
        std::vector<db::Goal> all = db::goals_of(database, patient);
        const auto met = std::ranges::find(all, db::GoalId{*id}, &db::Goal::id);
        if (met == all.end()) fail("the patient has no goal {}", *id);
        if (*day < met->set_on) fail("the goal was only set on {}", db::format_date(met->set_on));
        met->met_on = *day;
        db::save_goal(database, patient, *met);
      });
  add_day(meeting, *day);
  CLI::App& removing =
      goals.add("remove", "Delete a goal", [=](db::Database& database, db::PatientId patient) {
        db::remove_goal(database, patient, db::GoalId{*id});
      });
  for (CLI::App* command : {&meeting, &removing})
    command->add_option("GOAL", *id, "See `limn goals list`")->required();
  goals.add("list", "List the goals");
}

void declare_score_list(const PatientList& scores) {
  const auto score = std::make_shared<db::Score>();
  CLI::App& adding =
      scores.add("add", "Record a score", [=](db::Database& database, db::PatientId patient) {
        db::save_score(database, patient, *score);
      });
  adding.add_option("--scale", score->scale, "The test's name, such as Fugl-Meyer")->required();
  adding.add_option("--value", score->value)->required()->check(CLI::Number);
  add_day(adding, score->taken_on);

  const auto id = std::make_shared<std::int64_t>();
  CLI::App& removing =
      scores.add("remove", "Delete a score", [=](db::Database& database, db::PatientId patient) {
        db::remove_score(database, patient, db::ScoreId{*id});
      });
  removing.add_option("SCORE", *id, "See `limn scores list`")->required();
  scores.add("list", "List the scores");
}

}  // namespace

void declare_goals(const Group& program) {
  declare_goal_list({program.group("goals", "A patient's goals"), describe_goals});
  declare_score_list(
      {program.group("scores", "A patient's scores in tests outside Limn"), describe_scores});
}

}  // namespace limn::cli
