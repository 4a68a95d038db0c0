#include "studio/ui/plan/plan_page.h"

#include <QTabWidget>

#include "db/fits.h"
#include "db/library.h"
#include "db/plans.h"
#include "shared/model/built_in.h"
#include "shared/model/exercise.h"
#include "shared/model/fit.h"
#include "shared/model/strategy.h"
#include "studio/app/library.h"
#include "studio/app/own_models.h"
#include "studio/app/phrases.h"
#include "studio/ui/common/banner.h"
#include "studio/ui/common/strategy_buttons.h"
#include "studio/ui/common/widgets.h"
#include "studio/ui/fit/fit_panel.h"
#include "studio/ui/plan/layer_panel.h"
#include "studio/ui/plan/preview_view.h"

namespace limn::ui {

PlanPage::PlanPage(app::Workspace& workspace, Banner& banner, QWidget* headset)
    : workspace_(workspace),
      banner_(banner),
      preview_(new PreviewView(workspace.assets)),
      exercises_(choice(tr("Exercise"), "exercise")),
      description_(label({}, "hint")),
      strategies_(new StrategyButtons),
      layers_(new LayerPanel),
      fit_(new FitPanel(app::list_phrases(workspace.folder))) {
  for (const v1::Exercise& exercise : app::list<v1::Exercise>(workspace))
    exercises_->addItem(qt(exercise.title()), qt(exercise.name()));
  QPushButton* start = button(tr("Start session"), "start", "primary");

  auto* tabs = new QTabWidget;
  tabs->setObjectName("plan-tabs");
  tabs->addTab(
      scrolling({exercises_, description_, label(tr("Strategy"), "heading"), strategies_, layers_}),
      tr("Exercise"));
  tabs->addTab(scrolling({fit_}), tr("Fit"));

  auto* go = new QHBoxLayout;
  go->addWidget(headset, 1);
  go->addWidget(start);
  auto* page = new QHBoxLayout(this);
  page->addWidget(preview_, 1);
  QVBoxLayout* card = add_side_card(page);
  card->addWidget(tabs, 1);
  card->addLayout(go);

  connect(start, &QPushButton::clicked, this, &PlanPage::start_asked);
  connect(&importer_, &Worker::failed, &banner_, &Banner::show_problem);
  connect(exercises_, &QComboBox::activated, this, [this] {
    if (exercises_->currentData() == qt(exercise_.name())) return;
    attempt([this] {
      show_exercise(exercises_->currentData().toString().toStdString());
      change_strategy(model::built_in_strategy(exercise_.strategy()));
    });
  });
  connect(fit_, &FitPanel::changed, this, [this](const v1::Fit& fit) {
    attempt([&] { db::save_fit(workspace_.database, patient_, fit); });
    show_preview();
  });
  connect(strategies_, &StrategyButtons::chosen, this, &PlanPage::change_strategy);
  connect(layers_, &LayerPanel::preset_chosen, this,
          [this](const std::string& layer, const v1::Preset& preset) {
            v1::Strategy changed = strategy_;
            model::set_preset(changed, layer, preset);
            change_strategy(changed);
          });
  connect(layers_, &LayerPanel::layer_chosen, this, [this](int object, const std::string& layer) {
    change_exercise([&](v1::Exercise& exercise) {
      exercise.mutable_scene()->mutable_objects(object)->set_layer(layer);
    });
  });
  connect(layers_, &LayerPanel::removal_asked, this, [this](int object) {
    change_exercise([&](v1::Exercise& exercise) {
      exercise.mutable_scene()->mutable_objects()->DeleteSubrange(object, 1);
    });
  });
  connect(layers_, &LayerPanel::model_asked, this, [this] {
    ask_for_file(this, tr("Add a model"), tr("glTF models (*.gltf *.glb)"),
                 [this](const Path& file) { import_model(file); });
  });
}

void PlanPage::show_patient(db::PatientId patient) {
  patient_ = patient;
  attempt([this] {
    const db::Plan plan = db::plan_of(workspace_.database, patient_);
    const v1::Step* planned = plan.empty() ? nullptr : &plan.front();
    show_exercise(planned ? planned->exercise() : exercises_->itemData(0).toString().toStdString());
    change_strategy(planned ? planned->strategy() : model::built_in_strategy(exercise_.strategy()));
  });
}

void PlanPage::show_exercise(const std::string& name) {
  exercise_ = app::find<v1::Exercise>(workspace_, name);
  exercises_->setCurrentIndex(exercises_->findData(qt(name)));
  description_->setText(qt(exercise_.description()));
  layers_->show_models(exercise_.scene());
}

void PlanPage::change_strategy(const v1::Strategy& strategy) {
  strategy_ = strategy;
  strategies_->mark(strategy_);
  layers_->show_layers(exercise_.scene(), strategy_);
  show_preview();
  attempt([this] {
    v1::Step step;
    step.set_exercise(exercise_.name());
    *step.mutable_strategy() = strategy_;
    db::save_plan(workspace_.database, patient_, {step});
  });
}

void PlanPage::change_exercise(const std::function<void(v1::Exercise&)>& edit) {
  attempt([&] {
    v1::Exercise changed = exercise_;
    edit(changed);
    model::validate(changed);
    db::save(workspace_.database, changed);
    show_exercise(changed.name());
    show_preview();
  });
}

void PlanPage::show_preview() {
  const v1::Fit fit = db::fit_of(workspace_.database, patient_);
  fit_->show_fit(fit, model::table_height_m(exercise_.scene(), fit));
  preview_->draw(exercise_, strategy_, fit);
}

void PlanPage::import_model(const Path& file) {
  banner_.show_notice(tr("Reading %1…").arg(qt(file.filename().string())));
  importer_.run([this, file, store = workspace_.assets] {
    return [this, stored = app::store_model(store, file)] {
      QStringList lines{
          tr("Added %1. Choose its layer under “Your own models”.").arg(qt(stored.object.name()))};
      for (const std::string& note : stored.notes) lines << sentence(note);
      banner_.show_notice(lines.mid(0, 6).join("\n"));
      change_exercise([&](v1::Exercise& exercise) {
        app::add_model(exercise, stored,
                       exercise.scene().layers(exercise.scene().layers_size() / 2).name());
      });
    };
  });
}

void PlanPage::attempt(const std::function<void()>& work) {
  try {
    work();
  } catch (const std::exception& error) {
    banner_.show_problem(sentence(error.what()));
  }
}

}  // namespace limn::ui
