#include "studio/ui/plan/plan_page.h"

#include <QListWidget>
#include <QTabWidget>

#include "db/fits.h"
#include "db/visits.h"
#include "shared/model/fit.h"
#include "shared/model/session.h"
#include "studio/app/library.h"
#include "studio/app/phrases.h"
#include "studio/app/preview.h"
#include "studio/ui/common/layer_presets.h"
#include "studio/ui/common/picture_view.h"
#include "studio/ui/common/strategy_buttons.h"
#include "studio/ui/common/task_form.h"
#include "studio/ui/common/widgets.h"
#include "studio/ui/fit/fit_panel.h"
#include "studio/ui/plan/comparison_panel.h"

namespace limn::ui {
namespace {

/// Without the counts, times and words, none of which shows as the first trial starts.
v1::Exercise as_pictured(v1::Exercise exercise) {
  v1::Task& task = *exercise.mutable_task();
  task.clear_repetitions();
  task.clear_set_size();
  task.clear_countdown_s();
  task.clear_trial_limit_s();
  task.clear_time_limit_s();
  task.clear_rest_s();
  task.clear_set_rest_s();
  task.clear_instructions();
  return exercise;
}

}  // namespace

PlanPage::PlanPage(const Context& context, QWidget* headset)
    : context_(context),
      preview_(new PictureView("preview", tr("The middle of what the patient will see"))),
      steps_(list_widget(tr("The plan's exercises"), "steps")),
      exercise_(choice(tr("Exercise"), "exercise")),
      strategies_(new StrategyButtons),
      layers_(new LayerPresets),
      task_(new TaskForm({[this]() -> const Subject::Message& { return request_.exercise.task(); },
                          [this](const std::string& /*what*/, const Subject::Change& change) {
                            change_step([&](v1::Step& step) {
                              change(*step.mutable_task() = request_.exercise.task());
                            });
                          }})),
      comparison_(new ComparisonPanel),
      repeat_(button(
          tr("Repeat the last session"), "repeat",
          [this] {
            context_.attempt(
                [this] { Q_EMIT start_asked(app::last_visit(context_.workspace, patient_.id)); });
          },
          "quiet")) {
  std::vector<v1::Phrases> languages;
  context_.attempt([&] { languages = app::list_phrases(context_.workspace.folder); });
  fit_ = new FitPanel(languages);
  preview_->show_message(tr("Preparing the room…"));

  QWidget* look = scrolling(
      {strategies_, layers_,
       row({button(
                tr("Adjust this look…"), "edit-look",
                [this] { Q_EMIT look_editor_asked(request_.exercise, request_.strategy); },
                "quiet"),
            kGap})});
  QWidget* task = scrolling(
      {task_, row({button(
                       tr("Change the room…"), "edit-exercise",
                       [this] { Q_EMIT exercise_editor_asked(request_.exercise.name()); }, "quiet"),
                   kGap})});
  QWidget* settings =
      card(370, {exercise_,
                 {tabs("plan-tabs", {{tr("Look"), look},
                                     {tr("Task"), task},
                                     {tr("Compare"), comparison_},
                                     {tr("Fit"), scrolling({fit_})}}),
                  1},
                 row({{headset, 1},
                      button(
                          tr("Start session"), "start", [this] { start(); }, "primary")}),
                 row({button(
                          tr("Check the headset…"), "check-headset",
                          [this] { Q_EMIT check_asked(); }, "quiet"),
                      kGap, repeat_},
                     0)});
  fill(this, row({{column({{preview_, 1}, make_steps()}, 10), 1}, settings}, 18));

  connect(exercise_, &QComboBox::activated, this, [this](int index) {
    if (exercises_[index].name() == request_.exercise.name()) return;
    change_step([&](v1::Step& step) {
      step = app::step_for(context_.workspace, patient_, exercises_[index].name());
    });
  });
  connect(strategies_, &StrategyButtons::chosen, this, &PlanPage::use_strategy);
  connect(layers_, &LayerPresets::changed, this, &PlanPage::use_strategy);
  connect(comparison_, &ComparisonPanel::changed, this, [this](const v1::Comparison& comparison) {
    change_step([&](v1::Step& step) { *step.mutable_comparison() = comparison; });
  });
  connect(fit_, &FitPanel::changed, this, [this](const v1::Fit& fit) {
    context_.attempt([&] { db::save_fit(context_.workspace.database, patient_.id, fit); });
    context_.attempt([this] { show_step(); });
  });
}

QWidget* PlanPage::make_steps() {
  steps_->setFixedHeight(98);
  connect(steps_, &QListWidget::currentRowChanged, this, [this](int index) {
    index_ = index;
    context_.attempt([this] { show_step(); });
  });
  const auto shift = [this](int by) {
    return [this, by] {
      change_plan(index_ + by, [&](db::Plan& plan) { std::swap(plan[index_], plan[index_ + by]); });
    };
  };
  QPushButton* add = button(
      tr("Add an exercise"), "add-step",
      [this] {
        change_plan(static_cast<int>(plan_.size()), [this](db::Plan& plan) {
          plan.push_back(app::step_for(context_.workspace, patient_,
                                       exercises_[plan.size() % exercises_.size()].name()));
        });
      },
      "small");
  step_buttons_ = {button(tr("Earlier"), "step-up", shift(-1), "small"),
                   button(tr("Later"), "step-down", shift(1), "small"),
                   button(
                       tr("Remove"), "remove-step",
                       [this] {
                         change_plan(std::max(index_ - 1, 0),
                                     [this](db::Plan& plan) { plan.erase(plan.begin() + index_); });
                       },
                       "small")};
  QWidget* buttons =
      column({add, row({step_buttons_[0], step_buttons_[1]}, 4), step_buttons_[2]}, 4);
  buttons->setFixedWidth(150);
  return row({{steps_, 1}, buttons});
}

void PlanPage::show_patient(const db::Patient& patient) {
  if (std::exchange(patient_, patient).id != patient.id) index_ = 0;
  context_.attempt([this] {
    exercises_ = app::exercises_for(context_.workspace, patient_.id);
    exercise_->clear();
    for (const v1::Exercise& exercise : exercises_)
      exercise_->addItem(content(exercise.title()), qt(exercise.name()));
    strategies_->offer(app::list<v1::Strategy>(context_.workspace));
    comparison_->offer(app::list<v1::Strategy>(context_.workspace));
    layers_offered_.clear();
    previewed_ = {};
    plan_ = app::plan_for(context_.workspace, patient_);
    index_ = std::min(index_, static_cast<int>(plan_.size()) - 1);
    repeat_->setEnabled(db::latest_visit(context_.workspace.database, patient_.id).has_value());
    show_plan();
  });
}

void PlanPage::use_strategy(const v1::Strategy& strategy) {
  change_step([&](v1::Step& step) {
    *step.mutable_strategy() = strategy;
    step.clear_comparison();
  });
}

void PlanPage::start() {
  context_.attempt([this] {
    std::vector<app::SessionRequest> requests;
    for (const v1::Step& step : plan_)
      requests.push_back(app::request_for(context_.workspace, patient_.id, step));
    Q_EMIT start_asked(requests);
  });
}

void PlanPage::change_step(const std::function<void(v1::Step&)>& change) {
  change_plan(index_, [&](db::Plan& plan) { change(plan[index_]); });
}

void PlanPage::change_plan(int index, const std::function<void(db::Plan&)>& change) {
  context_.attempt([&] {
    db::Plan draft = plan_;
    change(draft);
    const app::SessionRequest request =
        app::request_for(context_.workspace, patient_.id, draft[index]);
    model::validate(request.exercise);
    model::validate(request.comparison);
    db::save_plan(context_.workspace.database, patient_.id, draft);
    plan_ = std::move(draft);
    index_ = index;
  });
  context_.attempt([this] { show_plan(); });
}

void PlanPage::show_plan() {
  QStringList rows;
  for (const v1::Step& step : plan_) {
    QStringList looks;
    for (const v1::Strategy& strategy : step.comparison().strategies())
      looks << content(strategy.title());
    rows << QString("%1.  %2  ·  %3")
                .arg(QString::number(rows.size() + 1),
                     exercise_->itemText(exercise_->findData(qt(step.exercise()))),
                     looks.size() > 1 ? tr("Comparing %1").arg(looks.join(", "))
                                      : content(step.strategy().title()));
  }
  show_rows(steps_, rows, index_);
  show_step();
}

void PlanPage::show_step() {
  const v1::Step& step = plan_.at(index_);
  request_ = app::request_for(context_.workspace, patient_.id, step);
  const v1::Fit fit = db::fit_of(context_.workspace.database, patient_.id);
  step_buttons_[0]->setEnabled(index_ > 0);
  step_buttons_[1]->setEnabled(index_ + 1 < std::ssize(plan_));
  step_buttons_[2]->setEnabled(plan_.size() > 1);
  exercise_->setCurrentIndex(exercise_->findData(qt(step.exercise())));
  exercise_->setToolTip(as_tip(content(request_.exercise.description())));
  if (std::exchange(layers_offered_, step.exercise()) != step.exercise())
    layers_->offer(request_.exercise.scene(), app::list<v1::Preset>(context_.workspace));
  strategies_->mark(step.strategy());
  strategies_->show_exercise(context_.easel, request_.exercise);
  layers_->show_strategy(step.strategy());
  task_->refresh();
  comparison_->show_comparison(step.comparison(), request_.exercise.task());
  fit_->show_fit(fit, model::table_height_m(request_.exercise.scene(), fit));
  draw_preview(fit);
}

void PlanPage::draw_preview(const v1::Fit& fit) {
  const std::array wanted{as_pictured(request_.exercise).SerializeAsString(),
                          request_.strategy.SerializeAsString(), fit.SerializeAsString()};
  if (std::exchange(previewed_, wanted) == wanted) return;
  context_.easel.draw(
      preview_, Easel::Canvas::kLarge,
      [view = preview_, request = request_, fit](app::Preview& preview) {
        const auto captures = preview.draw(request.exercise, request.strategy,
                                           app::screen_viewer(request.exercise, fit), fit);
        return [view, picture = to_qt(captures.front().colour)] { view->show_picture(picture); };
      });
}

}  // namespace limn::ui
