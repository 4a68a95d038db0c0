// The exercise editor's dealings with the library: saving, copying, starting anew and deleting.
#include <QLineEdit>

#include "db/database.h"
#include "db/library.h"
#include "shared/base/error.h"
#include "shared/content/exercises.h"
#include "studio/app/library.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/dialogs.h"
#include "studio/ui/exercise/advice_bar.h"
#include "studio/ui/exercise/exercise_editor.h"
#include "studio/ui/home/owner_bar.h"

namespace limn::ui {

bool ExerciseEditor::can_be_saved() {
  const QString obstacle = advice_->obstacle();
  is_refused_ = !obstacle.isEmpty();
  if (is_refused_) context.banner.show_problem(tr("It cannot be saved yet. %1").arg(obstacle));
  return !is_refused_;
}

void ExerciseEditor::save(const Action& then) {
  if (!has_unsaved_changes()) {
    context.banner.show_notice(tr("There are no changes to save."));
    return then();
  }
  if (!can_be_saved()) return;
  const std::string name = document_.get().name();
  const QString title = translations::title(document_.get());
  const QString saved_title = exercise_choice_->currentText();
  std::vector<Namesake> others = library();
  std::erase_if(others, [&](const Namesake& each) { return each.name == name; });
  if (title.isEmpty() || (title != saved_title && namesake_of(title, others) != nullptr))
    return context.banner.show_problem(
        tr("Under Task, give it a name that no other exercise has."));

  const auto overwrite = [=, this] {
    store(document_.get());
    is_warned_ = true;
    document_.history().setClean();
    exercise_choice_->setItemText(exercise_choice_->currentIndex(), title);
    then();
  };
  app::Usage usage = app::usage_of_exercise(context.workspace, name);
  std::erase_if(usage.patients, [&](const db::Patient& each) { return each.id == owner(); });
  if (is_warned_ || (usage.empty() && !app::is_built_in<v1::Exercise>(name))) return overwrite();
  ask(owner() ? tr("Save over “%1”?").arg(saved_title)
              : tr("Change “%1” for every patient?").arg(saved_title),
      effects_of_replacing(name) << tr("To leave it as it is, save your changes as a copy."),
      {{owner() ? tr("Save over it") : tr("Change it for everyone"), "confirm", overwrite},
       {tr("Save as a copy…"), "save-copy", [=, this] { save_as_copy(then); }, "primary"}});
}

QStringList ExerciseEditor::effects_of_replacing(const std::string& name) const {
  const bool is_built_in = app::is_built_in<v1::Exercise>(name);
  QStringList effects = describe(app::usage_of_exercise(context.workspace, name));
  if (!owner()) {
    effects << tr("Every plan that has it, now or later, gets the change. Past sessions do not.");
  } else if (is_built_in) {
    effects << tr("It becomes one patient's home. Everyone else gets the original exercise.");
  } else {
    effects << tr("It becomes one patient's home, and leaves everyone else's plan.");
  }
  if (is_built_in) effects << tr("You can reset it to the original later, under More.");
  return effects;
}

void ExerciseEditor::save_as_copy(const Action& then) {
  if (!can_be_saved()) return;
  ask_for_name(this, tr("Save as a copy"),
               tr("%1 (copy)").arg(translations::title(document_.get())),
               [=, this](const std::string& title) {
                 v1::Exercise copy = document_.get();
                 copy.set_title(title);
                 add_to_library(copy, then);
               });
}

void ExerciseEditor::start_new() {
  open(document_.get().name(), patient_);  // So that nothing discarded stays on show.
  std::vector<v1::Exercise> starts{app::simplest_exercise()};
  QComboBox* start = choice(tr("Start with"), "start-with");
  start->addItem(tr("A table with one cube and one tray"));
  for (const v1::Exercise& each : limn::content::built_in_exercises())
    start->addItem(translations::title(starts.emplace_back(each)));
  QLineEdit* name = line_edit(tr("Name"), "name");
  name->setMaxLength(60);

  auto* dialog = new Dialog(this, tr("New exercise"));
  dialog->complete({labelled({name, start})}, tr("Create"), [=, this] {
    v1::Exercise exercise = starts.at(start->currentIndex());
    exercise.set_title(name->text().trimmed().toStdString());
    if (exercise.title().empty()) fail("it needs a name");
    add_to_library(exercise, [] {});
  });
  name->setFocus();
  dialog->open();
}

void ExerciseEditor::add_to_library(const v1::Exercise& exercise, const Action& then) {
  settle_title(
      exercise.title(), library(),
      [this](const std::string& name) { return effects_of_replacing(name); },
      [=, this](const std::string& title, const std::string& replaced) {
        v1::Exercise added = exercise;
        added.set_title(title);
        added.set_name(replaced);
        open(store(added).name(), patient_);
        then();
      });
}

v1::Exercise ExerciseEditor::store(v1::Exercise exercise) {
  db::Database& database = context.workspace.database;
  const bool is_new = exercise.name().empty();
  database.transaction([&] {
    if (is_new) exercise = app::save_as_new(context.workspace, exercise);
    if (!is_new) app::save(context.workspace, exercise);
    if (exercise.scene().has_scan()) db::give_home(database, exercise.name(), owner());
  });
  const QString said = db::homes(database).contains(exercise.name())
                           ? tr("“%1” is saved, for the patient whose home it is.")
                       : is_new ? tr("“%1” is saved, and can be chosen in a plan.")
                                : tr("“%1” is saved, for every patient whose plan has it.");
  context.banner.show_notice(said.arg(translations::title(exercise)));
  return exercise;
}

std::vector<Editor::Namesake> ExerciseEditor::library() const {
  const std::map<std::string, db::PatientId> homes = db::homes(context.workspace.database);
  std::vector<Namesake> all = namesakes(app::list<v1::Exercise>(context.workspace));
  // A patient's home is not to be lost to a name typed elsewhere.
  for (Namesake& each : all) each.can_be_replaced = !homes.contains(each.name);
  return all;
}

std::optional<db::PatientId> ExerciseEditor::owner() const {
  return document_.get().scene().has_scan() ? owner_->owner() : std::nullopt;
}

void ExerciseEditor::remove() {
  const std::string name = document_.get().name();
  const QString title = exercise_choice_->currentText();
  const QStringList users = describe(app::usage_of_exercise(context.workspace, name));
  const auto forget = [=, this](const QString& outcome) {
    return [=, this] {
      db::remove<v1::Exercise>(context.workspace.database, name);
      open(name, patient_);
      context.banner.show_notice(outcome.arg(title));
    };
  };
  if (app::is_built_in<v1::Exercise>(name)) {
    return ask(tr("Reset “%1” to the original?").arg(title),
               users + QStringList(tr("Every change that was made to it is lost, for everyone.")),
               {{tr("Reset"), "confirm", forget(tr("“%1” is as it first was.")), "stop"}});
  }
  ask(tr("Delete “%1”?").arg(title),
      users + QStringList(tr("It leaves every plan that has it. Past sessions keep their copies.")),
      {{tr("Delete"), "confirm", forget(tr("“%1” is deleted.")), "stop"}});
}

}  // namespace limn::ui
