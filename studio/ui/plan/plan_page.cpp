#include "studio/ui/plan/plan_page.h"

#include <QListWidget>
#include <QShortcut>
#include <QTabBar>
#include <QTabWidget>

#include "db/fits.h"
#include "db/visits.h"
#include "shared/model/fit.h"
#include "shared/model/session.h"
#include "studio/app/library.h"
#include "studio/app/phrases.h"
#include "studio/app/preview.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/layer_presets.h"
#include "studio/ui/common/picture_view.h"
#include "studio/ui/common/strategy_buttons.h"
#include "studio/ui/common/task_form.h"
#include "studio/ui/common/widgets.h"
#include "studio/ui/fit/fit_panel.h"
#include "studio/ui/plan/comparison_panel.h"
#include "studio/ui/plan/plan_words.h"
#include "studio/ui/plan/template_dialogs.h"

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

/// Controls that are made later would otherwise come last in the whole window.
void tab_through(QWidget* before, const QWidget* panel) {
  for (QWidget* control : panel->findChildren<QWidget*>()) {
    if ((control->focusPolicy() & Qt::TabFocus) != 0 && control->window() == before->window() &&
        control->focusProxy() == nullptr)
      QWidget::setTabOrder(std::exchange(before, control), control);
  }
}

}  // namespace

PlanPage::PlanPage(const Context& context, QWidget* headset)
    : context_(context),
      history_(context.workspace),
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
          tr("Repeat the last visit"), "repeat",
          [this] {
            context_.attempt(
                [this] { Q_EMIT start_asked(app::last_visit(context_.workspace, patient_.id)); });
          },
          "quiet")) {
  std::vector<v1::Phrases> languages;
  context_.attempt([&] { languages = app::list_phrases(context_.workspace.folder); });
  fit_ = new FitPanel(languages);
  preview_->show_message(tr("Preparing the room…"));

  QWidget* look =
      column({{scrolling({strategies_, layers_}), 1},
              row({button(
                       tr("Adjust this look…"), "edit-look",
                       [this] { Q_EMIT look_editor_asked(request_.exercise, request_.strategy); },
                       "quiet"),
                   kGap})},
             0);
  QWidget* task = scrolling(
      {task_, row({button(
                       tr("Change the room…"), "edit-exercise",
                       [this] { Q_EMIT exercise_editor_asked(request_.exercise.name()); }, "quiet"),
                   kGap})});
  tabs_ = tabs("plan-tabs", {{tr("Look"), look},
                             {tr("Task"), task},
                             {tr("Compare"), comparison_},
                             {tr("Fit"), scrolling({fit_})}});
  QPushButton* begin = button(
      tr("Start visit"), "start", [this] { start(); }, "primary");
  QPushButton* check = button(
      tr("Check the headset…"), "check-headset", [this] { Q_EMIT check_asked(); }, "quiet");
  starters_ = {begin, headset, check, repeat_};
  QWidget* settings =
      card(0, {exercise_, {tabs_, 1}, row({{headset, 1}, begin}), row({check, kGap, repeat_}, 0)});
  fill(this, row({{column({{preview_, 5}, {make_steps(), 1}}, 10), 5}, {settings, 3}}, 18));
  add_shortcuts();

  connect(exercise_, &QComboBox::activated, this,
          [this](int index) { change_exercise(exercises_[index].name()); });
  connect(strategies_, &StrategyButtons::chosen, this, &PlanPage::use_strategy);
  connect(layers_, &LayerPresets::changed, this, &PlanPage::use_strategy);
  connect(comparison_, &ComparisonPanel::changed, this, [this](const v1::Comparison& comparison) {
    change_step([&](v1::Step& step) { *step.mutable_comparison() = comparison; });
  });
  connect(fit_, &FitPanel::changed, this,
          [this](const v1::Fit& fit) { edit([&] { history_.change(fit); }); });
}

QWidget* PlanPage::make_steps() {
  connect(steps_, &QListWidget::currentRowChanged, this, [this](int index) {
    history_.choose(index);
    step_to_keep_.reset();
    context_.attempt([this] { show_step(); });
  });
  const auto shift = [this](int by) {
    return [this, by] {
      const int from = history_.index();
      change_plan(from + by, [&](db::Plan& plan) { std::swap(plan[from], plan[from + by]); });
    };
  };
  const auto add = [this] {
    change_plan(static_cast<int>(history_.plan().size()), [this](db::Plan& plan) {
      plan.push_back(app::step_for(context_.workspace, patient_,
                                   exercises_[plan.size() % exercises_.size()].name()));
    });
  };
  const auto remove = [this] {
    const int index = history_.index();
    change_plan(std::max(index - 1, 0), [=](db::Plan& plan) { plan.erase(plan.begin() + index); });
  };
  const auto use_template = [this] {
    (new UseTemplateDialog(this, context_, patient_, [this](const db::Plan& chosen) {
      change_plan(0, [&](db::Plan& plan) { plan = chosen; });
    }))->open();
  };
  const auto save_template = [this] {
    (new SaveTemplateDialog(this, context_, patient_, history_.plan()))->open();
  };
  QPushButton* templates =
      menu_button(tr("Templates"), "plan-templates",
                  {{tr("Use a template…"), "use-template", use_template},
                   {tr("Save as a template…"), "save-template", save_template}});
  set_kind(templates, "small");
  step_buttons_ = {button(tr("Earlier"), "step-up", shift(-1), "small"),
                   button(tr("Later"), "step-down", shift(1), "small"),
                   button(tr("Remove"), "remove-step", remove, "small")};
  undo_ = button(
      tr("Undo"), "plan-undo", [this] { edit([this] { history_.undo(); }); }, "small");
  redo_ = button(
      tr("Redo"), "plan-redo", [this] { edit([this] { history_.redo(); }); }, "small");
  QWidget* buttons =
      column({row({button(tr("Add an exercise"), "add-step", add, "small"), templates}, 4),
              row({step_buttons_[0], step_buttons_[1], step_buttons_[2]}, 4),
              row({undo_, redo_}, 4), kGap},
             4);
  buttons->setObjectName("step-buttons");
  return row({{steps_, 1}, buttons});
}

void PlanPage::add_shortcuts() {
  const auto press_on = [this](QWidget* control, const QList<QKeySequence>& keys) {
    auto* shortcut = new QShortcut(this);
    shortcut->setKeys(keys);
    shortcut->setAutoRepeat(false);
    control->setToolTip(keys.front().toString(QKeySequence::NativeText));
    connect(shortcut, &QShortcut::activated, this, [this, control] {
      // As a click would, it first has what is half typed taken in.
      if (control == starters_.front()) control->setFocus();
      qobject_cast<QPushButton*>(control)->click();
    });
  };
  press_on(starters_.front(), {Qt::CTRL | Qt::Key_Return, Qt::CTRL | Qt::Key_Enter});
  press_on(undo_, {Qt::CTRL | Qt::Key_Z});
  press_on(redo_, {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
}

void PlanPage::put_start_after(QWidget* control) {
  for (QWidget* next : starters_) setTabOrder(std::exchange(control, next), next);
}

void PlanPage::show_patient(const db::Patient& patient) {
  patient_ = patient;
  step_to_keep_.reset();
  context_.attempt([this] {
    exercises_ = app::exercises_for(context_.workspace, patient_.id);
    exercise_->clear();
    for (const v1::Exercise& exercise : exercises_)
      exercise_->addItem(translations::title(exercise), qt(exercise.name()));
    strategies_->offer(app::list<v1::Strategy>(context_.workspace));
    comparison_->offer(app::list<v1::Strategy>(context_.workspace));
    layers_offered_.clear();
    previewed_ = {};
    history_.open(patient_);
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
    for (const v1::Step& step : history_.plan())
      requests.push_back(app::request_for(context_.workspace, patient_.id, step));
    Q_EMIT start_asked(requests);
  });
}

void PlanPage::edit(const std::function<void()>& work) {
  step_to_keep_.reset();
  context_.attempt(work);
  context_.attempt([this] { show_plan(); });
}

void PlanPage::change_exercise(const std::string& name) {
  if (name == request_.exercise.name()) return;
  const v1::Step kept = step_to_keep_.value_or(history_.plan().at(history_.index()));
  change_step(
      [&](v1::Step& step) { step = app::with_exercise(context_.workspace, patient_, kept, name); });
  step_to_keep_ = kept;
}

void PlanPage::change_step(const std::function<void(v1::Step&)>& change) {
  change_plan(history_.index(), [&](db::Plan& plan) { change(plan[history_.index()]); });
}

void PlanPage::change_plan(int index, const std::function<void(db::Plan&)>& change) {
  edit([&] {
    db::Plan draft = history_.plan();
    change(draft);
    const app::SessionRequest request =
        app::request_for(context_.workspace, patient_.id, draft[index]);
    model::validate(request.exercise);
    model::validate(request.comparison);
    history_.change(draft, index);
  });
}

void PlanPage::show_plan() {
  show_rows(steps_, PlanWords::steps(context_.workspace, patient_.id, history_.plan()),
            history_.index());
  undo_->setEnabled(history_.can_undo());
  redo_->setEnabled(history_.can_redo());
  show_step();
}

void PlanPage::show_step() {
  const v1::Step& step = history_.plan().at(history_.index());
  request_ = app::request_for(context_.workspace, patient_.id, step);
  const v1::Fit fit = db::fit_of(context_.workspace.database, patient_.id);
  step_buttons_[0]->setEnabled(history_.index() > 0);
  step_buttons_[1]->setEnabled(history_.index() + 1 < std::ssize(history_.plan()));
  step_buttons_[2]->setEnabled(history_.plan().size() > 1);
  exercise_->setCurrentIndex(exercise_->findData(qt(step.exercise())));
  exercise_->setToolTip(as_tip(translations::description(request_.exercise)));
  if (std::exchange(layers_offered_, step.exercise()) != step.exercise())
    layers_->offer(request_.exercise.scene(), app::list<v1::Preset>(context_.workspace));
  strategies_->mark(step.strategy());
  strategies_->show_exercise(context_.easel, request_.exercise);
  layers_->show_strategy(step.strategy());
  task_->refresh();
  comparison_->show_comparison(step.comparison(), request_.exercise.task());
  fit_->show_fit(fit, model::table_height_m(request_.exercise.scene(), fit));
  tab_through(tabs_->tabBar(), tabs_->widget(0));
  draw_preview(fit);
}

void PlanPage::draw_preview(const v1::Fit& fit) {
  const std::array wanted{as_pictured(request_.exercise).SerializeAsString(),
                          request_.strategy.SerializeAsString(), fit.SerializeAsString()};
  if (std::exchange(previewed_, wanted) == wanted) return;
  context_.easel.draw(
      preview_, Easel::Canvas::kLarge,
      [&easel = context_.easel, view = preview_, request = request_, fit](app::Preview& preview) {
        const Picture picture = easel.picture_of(preview.keep(
            request.exercise, request.strategy, app::screen_viewer(request.exercise, fit), fit));
        return [view, picture] { view->show_picture(picture); };
      });
}

}  // namespace limn::ui
