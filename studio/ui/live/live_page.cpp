#include "studio/ui/live/live_page.h"

#include <QLineEdit>
#include <QProgressBar>
#include <QTabWidget>

#include "db/fits.h"
#include "shared/model/built_in.h"
#include "shared/model/convert.h"
#include "shared/model/fit.h"
#include "shared/model/phrases.h"
#include "shared/model/task_kind.h"
#include "shared/therapy/feedback/comparison.h"
#include "studio/app/library.h"
#include "studio/app/preview.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/layer_presets.h"
#include "studio/ui/common/patient_words.h"
#include "studio/ui/common/picture_view.h"
#include "studio/ui/common/strategy_buttons.h"
#include "studio/ui/common/widgets.h"
#include "studio/ui/fit/fit_panel.h"
#include "studio/ui/live/headset_state.h"
#include "studio/ui/live/lean_view.h"
#include "studio/ui/live/live_alerts.h"
#include "studio/ui/live/note_pad.h"
#include "studio/ui/live/precautions.h"
#include "studio/ui/live/station_link.h"
#include "studio/ui/live/viewpoint_buttons.h"

namespace limn::ui {
namespace {

/// It takes its share of a row, whatever it says or holds.
Cell share_of(QWidget* widget, int stretch = 1) {
  widget->setSizePolicy(QSizePolicy::Ignored, widget->sizePolicy().verticalPolicy());
  return {widget, stretch};
}

}  // namespace

LivePage::LivePage(const Context& context, StationLink& link)
    : context_(context),
      link_(link),
      title_(label({}, "title")),
      subtitle_(label({}, "hint")),
      simulated_(label(tr("Simulated: nobody wears a headset"), "badge", "simulated")),
      precautions_(new PrecautionsView("live-precautions")),
      alerts_(new LiveAlerts(link.hold())),
      view_(new LeanView),
      viewpoints_(new ViewpointButtons),
      headset_(new HeadsetState),
      time_(label({}, "figure", "time")),
      score_(label({}, "figure", "score")),
      score_title_(label({}, "hint", "score-title")),
      trial_(label({}, "hint", "trial")),
      trials_(new QProgressBar),
      strategies_(new StrategyButtons(StrategyButtons::Keys::kNumbers, this)),
      layers_(new LayerPresets),
      draft_view_(new PictureView("draft", tr("What would be sent"))),
      fit_(new FitPanel({})),
      notes_(new NotePad(context)),
      remote_controls_{viewpoints_, strategies_, fit_} {
  setObjectName("live");
  setFocusPolicy(Qt::ClickFocus);
  for (QLabel* line : {simulated_, time_, score_, score_title_, trial_}) line->setWordWrap(false);
  fill(this, row({share_of(make_watching_side(), 69), share_of(make_steering_side(), 31)}, 18));

  connect(strategies_, &StrategyButtons::chosen, &link, &StationLink::switch_strategy);
  connect(viewpoints_, &ViewpointButtons::chosen, this, [this](int viewpoint) {
    link_.control([=](v1::Control& control) { control.set_viewpoint(viewpoint); });
  });
  connect(tabs_, &QTabWidget::currentChanged, this, &LivePage::draw_draft);
  connect(&link.hold(), &PlainHold::changed, this, &LivePage::show_state);
  connect(&link, &StationLink::sending, this, &LivePage::show_sending);
  connect(&link, &StationLink::pictured, view_, &LeanView::show_view);
  connect(&link, &StationLink::progressed, this, &LivePage::show_progress);
  connect(&link, &StationLink::started, this, [this](bool simulated) {
    if (stage_ == Stage::kSending) stage_ = Stage::kRunning;
    simulated_->setVisible(simulated);
    view_->wait_with(tr("Waiting for the headset's picture…"));
    // Not before, since drawing them on this computer could slow the start.
    strategies_->show_exercise(context_.easel, request_.exercise);
    show_progress(progress_);
  });
}

QWidget* LivePage::make_watching_side() {
  keep_room_for(simulated_);
  QWidget* beside = column({precautions_, {nullptr, 0}, alerts_}, 6);
  return column({row({{column({title_, subtitle_}, 0), 1}, simulated_}),
                 {row({share_of(beside, 2), share_of(view_, 5)}, 12), 1},
                 make_peek_row(),
                 viewpoints_,
                 headset_});
}

QWidget* LivePage::make_steering_side() {
  trials_->setTextVisible(false);
  trials_->setAccessibleName(tr("Trials done"));
  tabs_ = tabs("live-tabs", {{tr("Look"), scrolling({strategies_})},
                             {tr("Parts"), make_parts_tab()},
                             {tr("Fit"), make_fit_tab()},
                             {tr("Notes"), make_notes_tab()}});
  pause_ = button(
      {}, "pause",
      [this] {
        if (progress_.pause) return link_.resume();
        link_.control([](v1::Control& control) { control.set_pause(true); });
      },
      "small");
  QPushButton* skip = button(
      tr("Skip trial"), "skip",
      [this] { link_.control([](v1::Control& control) { control.set_skip(true); }); }, "small");
  QPushButton* recentre = button(
      tr("Recentre"), "recentre",
      [this] { link_.control([](v1::Control& control) { control.set_recentre(true); }); }, "small");
  recentre->setToolTip(as_tip(tr("Puts the table in front of wherever the patient now faces.")));
  remote_controls_.insert(remote_controls_.end(), {skip, recentre});
  next_ = button(tr("Next exercise"), "next", [this] {
    wind_down();
    Q_EMIT next_asked();
  });
  QPushButton* unwell = button(
      tr("Feels unwell (Esc)"), "plain-view", [this] { Q_EMIT unwell_reported(); }, "primary");
  unwell->setToolTip(
      as_tip(tr("Pauses at once, and takes every effect away until you bring the "
                "look back. It is noted in the patient's record.")));
  QPushButton* stop = button(
      tr("Stop"), "stop",
      [this] {
        wind_down();
        Q_EMIT stop_asked();
      },
      "stop");
  return card(0, {row({share_of(column({time_, label(tr("Time"), "hint")}, 0)),
                       share_of(column({score_, score_title_}, 0))}),
                  trial_,
                  trials_,
                  {tabs_, 1},
                  row({share_of(pause_), share_of(skip), share_of(recentre)}, 5),
                  next_,
                  row({{unwell, 1}, {stop, 1}})});
}

void LivePage::wind_down() {
  stage_ = Stage::kStopping;
  show_state();
}

QWidget* LivePage::make_peek_row() {
  QLabel* hint = label({}, "hint", "lean");
  hint->setWordWrap(false);
  QPushButton* back = button(
      tr("Back to the patient's view"), "stop-leaning",
      [this] {
        view_->lean_to({0, 0});
      },
      "quiet");
  keep_room_for(back);
  connect(view_, &LeanView::leaned, this, [hint, back](bool is_peeking) {
    hint->setText(is_peeking
                      ? tr("You are peeking. What the patient cannot see is only guessed.")
                      : tr("Drag the picture to peek around things. The patient notices nothing."));
    back->setVisible(is_peeking);
  });
  connect(view_, &LeanView::failed, &context_.banner, &Banner::show_problem);
  return row({share_of(hint), back});
}

QWidget* LivePage::make_parts_tab() {
  draft_view_->setMinimumHeight(110);
  send_ = button(
      tr("Send to the headset"), "send", [this] { link_.switch_strategy(draft_); }, "primary");
  connect(layers_, &LayerPresets::changed, this, [this](const v1::Strategy& strategy) {
    is_draft_new_ = true;
    show_draft(strategy);
  });
  return column({{scrolling({layers_}), 2}, {draft_view_, 3}, send_});
}

QWidget* LivePage::make_fit_tab() {
  connect(fit_, &FitPanel::changed, this, [this](const v1::Fit& fit) {
    context_.attempt([&] { db::save_fit(context_.workspace.database, request_.patient, fit); });
    show_fit();
    link_.control(
        [&](v1::Control& control) { *control.mutable_fit() = model::without_reach(fit); });
  });
  for (const Side side : kSides) {
    measure_[number(side)] = button(
        {}, side == Side::kLeft ? "measure-left" : "measure-right",
        [this, arm = model::to_message(side)] {
          link_.control([&](v1::Control& control) {
            control.set_calibrate(progress_.calibrating == arm ? v1::SIDE_NONE : arm);
          });
        },
        "small");
  }
  remote_controls_.insert(remote_controls_.end(), measure_.begin(), measure_.end());
  return scrolling({row({share_of(measure_[0]), share_of(measure_[1])}), fit_});
}

QWidget* LivePage::make_notes_tab() {
  QLineEdit* message = line_edit(tr("A message to the patient"), "say",
                                 tr("Show the patient a message, with Enter"));
  message->setMaxLength(model::kMaxCaptionLetters);
  connect(message, &QLineEdit::returnPressed, this, [this, message] {
    link_.control([&](v1::Control& control) {
      control.set_message(message->text().trimmed().toStdString());
    });
    message->clear();
  });
  remote_controls_.push_back(message);
  return column({{notes_, 1}, message});
}

void LivePage::receive(const db::Patient& patient) {
  patient_ = PatientWords::name(patient);
  precautions_->show_precautions(patient.notes);
  notes_->turn_page();
  tabs_->setCurrentIndex(0);
}

void LivePage::expect(const app::SessionRequest& request, int place, int count) {
  request_ = request;
  stage_ = Stage::kSending;
  has_next_ = place < count;
  progress_ = {};
  view_->wait_with(tr("Sending the exercise to the headset…"));
  viewpoints_->offer(request.exercise.scene().scan());
  title_->setText(translations::title(request.exercise));
  subtitle_->setText(count > 1
                         ? tr("%1  ·  Exercise %2 of %3")
                               .arg(patient_, QLocale().toString(place), QLocale().toString(count))
                         : patient_);
  simulated_->hide();
  // The rest of a note that is being typed must not work the keys of the looks.
  if (!notes_->isAncestorOf(window()->focusWidget())) setFocus();

  const v1::Strategy& first = therapy::first_strategy(request.strategy, request.comparison);
  std::vector<v1::Strategy> offered = app::list<v1::Strategy>(context_.workspace);
  if (std::ranges::count(offered, first.name(), &v1::Strategy::name) == 0) offered.push_back(first);
  strategies_->offer(offered);
  layers_->offer(request.exercise.scene(), app::list<v1::Preset>(context_.workspace));
  show_progress({});
  show_strategy(first);
  show_fit();
}

void LivePage::show_sending(const app::Sending& sending) {
  const int percent = static_cast<int>(100 * sending.share);
  progress_.link_lost = sending.link_lost;
  show_state();
  view_->wait_with(sending.link_lost ? QString()
                   : request_.exercise.scene().has_scan()
                       ? tr("Sending the home to the VR computer, %L1 %").arg(percent)
                       : tr("Sending the exercise to the headset…"));
}

void LivePage::show_progress(const app::Progress& progress) {
  const app::Progress before = std::exchange(progress_, progress);
  if (progress.switches > before.switches) show_strategy(progress.strategy);
  // What it said of a command that did not get through is out of date.
  if (before.link_lost && !progress.link_lost) context_.banner.hide();
  if (const auto session = link_.session()) notes_->move_to(*session, progress.tally.duration);
  viewpoints_->mark(progress.viewpoint);
  if (progress.calibrations > before.calibrations) {
    show_fit();
    progress.last_calibration.has_reach()
        ? context_.banner.show_notice(tr("The reach is measured, and the exercise now fits it."))
        : context_.banner.show_notice(tr("The reach was not measured: it was cancelled, or the "
                                         "hand was out of the headset's sight."));
  }

  const int planned = static_cast<int>(request_.exercise.task().repetitions());
  time_->setText(minutes_and_seconds(progress.tally.duration));
  const bool is_search = model::kind_of(request_.exercise.task()).counts_finds();
  score_title_->setText(is_search ? tr("Targets found") : tr("Successful trials"));
  score_->setText(tr("%L1 of %L2")
                      .arg(progress.tally.successes)
                      .arg(is_search ? progress.targets_shown : progress.tally.trials));
  trial_->setText(planned > 0 ? tr("%L1 of %L2 trials done").arg(progress.tally.trials).arg(planned)
                              : tr("Trials go on until you stop"));
  trials_->setRange(0, std::max(planned, 1));
  trials_->setValue(std::min(progress.tally.trials, planned));
  headset_->show_progress(progress);

  pause_->setText(progress.pause ? tr("Resume") : tr("Pause"));
  measure_[0]->setText(progress.calibrating == v1::SIDE_LEFT ? tr("Cancel")
                                                             : tr("Measure left reach"));
  measure_[1]->setText(progress.calibrating == v1::SIDE_RIGHT ? tr("Cancel")
                                                              : tr("Measure right reach"));
  show_state();
}

void LivePage::show_state() {
  const PlainHold& hold = link_.hold();
  const bool can_steer = stage_ == Stage::kRunning && !progress_.link_lost;
  QWidget* focused = window()->focusWidget();
  for (QWidget* control : remote_controls_) control->setEnabled(can_steer);
  pause_->setEnabled(can_steer && hold.is_confirmed());
  next_->setEnabled(can_steer && has_next_);
  send_->setEnabled(can_steer && is_draft_new_ && !hold.is_held());
  strategies_->allow_only_plain(hold.is_held());
  strategies_->mark(hold.is_held() && hold.is_confirmed() ? model::built_in_strategy("plain")
                                                          : strategy_);
  alerts_->show_state(progress_, stage_ == Stage::kStopping);
  // Qt passes the keyboard from a control that is disabled to the next, which may be Stop.
  if (isAncestorOf(focused) && focused != window()->focusWidget()) setFocus();
  view_->raise_alarm(progress_.link_lost ? tr("The VR computer is not answering.\n"
                                              "Help the patient take the headset off.")
                                         : QString());
}

void LivePage::show_strategy(const v1::Strategy& strategy) {
  strategy_ = strategy;
  is_draft_new_ = false;
  show_draft(strategy);
}

void LivePage::show_draft(const v1::Strategy& strategy) {
  draft_ = strategy;
  layers_->show_strategy(draft_);
  show_state();
  draw_draft();
}

void LivePage::draw_draft() {
  if (!draft_view_->isVisible()) return draft_view_->show_picture({});
  context_.easel.draw(draft_view_, Easel::Canvas::kLarge,
                      [&easel = context_.easel, view = draft_view_, exercise = request_.exercise,
                       strategy = draft_](app::Preview& preview) {
                        const Picture picture = easel.picture_of(
                            preview.keep(exercise, strategy, app::screen_viewer(exercise)));
                        return [view, picture] { view->show_picture(picture); };
                      });
}

void LivePage::show_fit() {
  context_.attempt([this] {
    const v1::Fit fit = db::fit_of(context_.workspace.database, request_.patient);
    fit_->show_fit(fit, model::table_height_m(request_.exercise.scene(), fit));
  });
}

}  // namespace limn::ui
