#include "studio/ui/exercise/exercise_editor.h"

#include <QAction>
#include <QStackedWidget>
#include <QTabWidget>

#include "db/library.h"
#include "shared/model/exercise.h"
#include "shared/model/task_kind.h"
#include "studio/app/library.h"
#include "studio/app/scene_edits.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/task_form.h"
#include "studio/ui/exercise/advice_bar.h"
#include "studio/ui/exercise/catalogue_dialog.h"
#include "studio/ui/exercise/inspector.h"
#include "studio/ui/exercise/model_dialog.h"
#include "studio/ui/exercise/scene_view.h"
#include "studio/ui/home/home_editor.h"
#include "studio/ui/home/owner_bar.h"
#include "studio/ui/home/scan_dialog.h"

namespace limn::ui {

using v1::Exercise;

ExerciseEditor::ExerciseEditor(const Context& with)
    : Editor(with),
      document_([](const Exercise& exercise) { model::validate(exercise.scene()); }),
      exercise_choice_(choice(tr("Exercise"), "edited-exercise")),
      tree_(new LayerTree(document_)),
      view_(new SceneView(context.easel, document_)),
      inspector_(new Inspector(document_, *view_)),
      about_(new Form),
      task_(new TaskForm(document_.subject().part(Exercise::kTaskFieldNumber))),
      advice_(new AdviceBar(document_)),
      owner_(new OwnerBar),
      parts_(new QStackedWidget),
      part_buttons_(segments({tr("Things and task"), tr("Home")}, "part", [this](int index) {
        parts_->setCurrentIndex(index);
        show_exercise();
      })) {
  exercise_choice_->setMinimumContentsLength(18);
  exercise_choice_->setMinimumWidth(120);
  QWidget* more =
      menu_button(tr("More"), "more",
                  {{tr("Save as a copy…"), "duplicate", [this] { save_as_copy([] {}); }},
                   {tr("Delete…"), "delete", [this] { context.attempt([this] { remove(); }); }}});
  remove_ = more->findChild<QAction*>("delete");
  parts_->addWidget(row(
      {card(260, {row({{label(tr("Parts"), "heading"), 1}, make_add_menu()}), {tree_, 1}}),
       {make_viewport(), 1},
       card(320,
            {tabs("exercise-tabs", {{tr("Chosen"), inspector_}, {tr("Task"), make_task_tab()}})})},
      14));
  parts_->addWidget(column({owner_, {new HomeEditor(context, document_), 1}}));
  QWidget* fresh =
      button(tr("New exercise…"), "new-exercise", [this] { leave([this] { start_new(); }); });
  lay_out(document_, tr("Exercise"), {exercise_choice_, part_buttons_},
          {fresh, more, save_button("primary")}, parts_);

  connect(&document_, &Document::changed, this, &ExerciseEditor::show_exercise);
  connect(owner_, &OwnerBar::chosen, this, [this] {
    is_warned_ = false;
    document_.history().resetClean();
  });
  connect(advice_, &AdviceBar::mended, this, [this](int object) { choose({.object = object}); });
  connect(tree_, &LayerTree::chosen, this, &ExerciseEditor::choose);
  connect(inspector_, &Inspector::chosen, this, &ExerciseEditor::choose);
  connect(inspector_, &Inspector::home_asked, this, [this] { turn_to(Part::kHome); });
  connect(view_, &SceneView::picked, this, [this](int object) { choose({.object = object}); });
  connect(exercise_choice_, &QComboBox::activated, this, [this] {
    const std::string name = exercise_choice_->currentData().toString().toStdString();
    show_exercise();
    context.attempt([&] { leave([this, name] { open(name, patient_); }); });
  });
}

QWidget* ExerciseEditor::make_viewport() {
  QWidget* tools = segments({tr("Move"), tr("Lift"), tr("Turn"), tr("Resize")}, "tool",
                            [this](int index) { view_->use_tool(SceneView::Tool{index}); });
  QWidget* cameras = segments({tr("Free view"), tr("Patient's view")}, "camera", [this](int index) {
    is_patients_view_ = index == 1;
    show_exercise();
  });
  return column({row({tools, kGap, cameras}), {view_, 1}, advice_});
}

QWidget* ExerciseEditor::make_task_tab() {
  const Subject exercise = document_.subject();
  about_->text({tr("Name"), "title", tr("As it appears in plans and results.")},
               {[this] { return translations::title(document_.get()).toStdString(); },
                exercise.text(Exercise::kTitleFieldNumber).set});
  about_->text({tr("About"), "description", tr("A reminder for whoever plans with it.")},
               {[this] { return translations::description(document_.get()).toStdString(); },
                exercise.text(Exercise::kDescriptionFieldNumber).set});
  QStringList kinds;
  for (const v1::Task::Kind kind : model::task_kinds())
    kinds << content(model::declaration(kind).title());
  about_->choice({tr("Task"), "task-kind", tr("What the patient does with the items and targets.")},
                 kinds,
                 exercise.part(Exercise::kTaskFieldNumber).number(v1::Task::kKindFieldNumber));
  about_->choice(
      {tr("Usual look"), "usual-strategy", tr("The look that a plan starts with.")},
      [this] {
        Form::Options options;
        for (const v1::Strategy& each : strategies_)
          options.emplace_back(translations::title(each), each.name());
        return options;
      },
      exercise.text(Exercise::kStrategyFieldNumber, "plain"));
  return scrolling({about_, task_});
}

QWidget* ExerciseEditor::make_add_menu() {
  const auto shape = [this](v1::Shape::Kind kind, const QString& name) {
    return [this, kind, name] {
      v1::Object object = app::plain_shape(kind);
      object.set_name(name.toStdString());
      add(object);
    };
  };
  return menu_button(
      tr("Add"), "add",
      {{tr("Furniture…"), "add-furniture",
        [this] {
          (new CatalogueDialog(this, [this](const v1::Object& object) { add(object); }))->open();
        }},
       {tr("A 3D model from a file…"), "add-model",
        [this] {
          ask_for_file(this, tr("Add a model"),
                       tr("Models (*.gltf *.glb *.obj *.fbx *.dae *.ply *.stl *.zip *.usdz)"),
                       [this](const Path& file) { import_model(file); });
        }},
       {tr("A scan of a home…"), "add-scan",
        [this] {
          ask_for_file(this, tr("Add a scan of a home"),
                       tr("Scans (*.glb *.gltf *.obj *.fbx *.dae *.stl *.ply *.splat *.spz *.las "
                          "*.laz *.e57 *.pcd *.pts *.ptx *.xyz *.zip);;All files (*)"),
                       [this](const Path& file) { import_scan(file); });
        }},
       {tr("A cube"), "add-cube", shape(v1::Shape::BOX, tr("Cube"))},
       {tr("A tray"), "add-tray", shape(v1::Shape::TRAY, tr("Tray"))},
       {tr("A button"), "add-button", shape(v1::Shape::BUTTON, tr("Button"))},
       {tr("A part"), "add-layer", [this] {
          if (document_.edit([](Exercise& exercise) {
                app::add_layer(*exercise.mutable_scene(), tr("New part").toStdString());
              }))
            choose({.layer = document_.get().scene().layers_size() - 1});
        }}});
}

void ExerciseEditor::open(const std::string& name, std::optional<db::PatientId> patient) {
  patient_ = patient;
  const std::vector<Exercise> all = app::list<Exercise>(context.workspace);
  exercise_choice_->clear();
  for (const Exercise& each : all)
    exercise_choice_->addItem(translations::title(each), qt(each.name()));
  strategies_ = app::list<v1::Strategy>(context.workspace);
  const Exercise& exercise = all.at(std::max(exercise_choice_->findData(qt(name)), 0));
  const std::map<std::string, db::PatientId> homes = db::homes(context.workspace.database);
  const auto home = homes.find(exercise.name());
  owner_->offer(db::list_patients(context.workspace.database));
  owner_->set_owner(home != homes.end()           ? std::optional(home->second)
                    : exercise.scene().has_scan() ? std::nullopt
                                                  : patient);
  selection_ = {};
  is_warned_ = false;
  remove_->setText(app::is_built_in<Exercise>(exercise.name()) ? tr("Reset to the original…")
                                                               : tr("Delete…"));
  view_->stand_behind(model::starting_head(exercise.scene()));
  document_.open(exercise);
}

void ExerciseEditor::show_exercise() {
  const Exercise& exercise = document_.get();
  exercise_choice_->setCurrentIndex(exercise_choice_->findData(qt(exercise.name())));
  const bool has_scan = exercise.scene().has_scan();
  part_buttons_->setVisible(has_scan);
  const bool shows_home = Part{parts_->currentIndex()} == Part::kHome;
  if (shows_home && !has_scan) turn_to(Part::kExercise);
  if (shows_home) return;

  const bool is_gone = (selection_.scan && !has_scan) ||
                       selection_.object >= exercise.scene().objects_size() ||
                       selection_.layer >= exercise.scene().layers_size();
  choose(is_gone ? Selection() : selection_);
  about_->refresh();
  task_->refresh();
  // The banner may say why a save was refused.
  if (is_refused_ && advice_->obstacle().isEmpty()) {
    is_refused_ = false;
    context.banner.hide();
  }
  view_->look_through(is_patients_view_ ? std::optional(model::starting_head(exercise.scene()))
                                        : std::nullopt);
  view_->redraw();
}

void ExerciseEditor::choose(Selection selection) {
  selection_ = selection;
  tree_->show_scene(selection);
  view_->select(selection.object);
  inspector_->show_selection(selection);
  const auto usual =
      std::ranges::find(strategies_, document_.get().strategy(), &v1::Strategy::name);
  advice_->refresh(usual == strategies_.end() ? v1::Strategy() : *usual, selection.object);
}

void ExerciseEditor::add(const v1::Object& object) {
  if (document_.edit(
          [&](Exercise& exercise) { app::add_object(*exercise.mutable_scene(), object); }))
    choose({.object = document_.get().scene().objects_size() - 1});
}

void ExerciseEditor::import_model(const Path& file) {
  (new ModelDialog(this, context.workspace.assets, file, [this](const app::StoredModel& model) {
    show_warnings(model.warnings);
    add(model.object);
  }))->open();
}

void ExerciseEditor::import_scan(const Path& file) {
  (new ScanDialog(this, context.workspace.assets, file, [this](const app::StoredScan& stored) {
    show_warnings(stored.warnings);
    v1::Scan home = stored.scan;
    home.mutable_viewpoints(0)->set_name(tr("Start", "the first viewpoint").toStdString());
    if (!document_.edit(
            [&](Exercise& exercise) { app::set_scan(*exercise.mutable_scene(), home); }))
      return;
    choose({.scan = true});
    turn_to(Part::kHome);
  }))->open();
}

void ExerciseEditor::show_warnings(const std::vector<std::string>& warnings) {
  constexpr int kMostShown = 5;
  QStringList lines;
  for (const std::string& warning : warnings) lines << sentence(warning);
  if (!lines.empty()) context.banner.show_notice(lines.mid(0, kMostShown).join("\n"));
}

void ExerciseEditor::turn_to(Part part) {
  part_buttons_->findChildren<QPushButton*>().at(number(part))->click();
}

}  // namespace limn::ui
