#include "studio/ui/live/live_page.h"

#include <QLineEdit>
#include <QListWidget>
#include <QProgressBar>
#include <QTabWidget>

#include "db/fits.h"
#include "db/notes.h"
#include "shared/model/built_in.h"
#include "shared/model/convert.h"
#include "shared/model/fit.h"
#include "shared/model/phrases.h"
#include "shared/therapy/feedback/comparison.h"
#include "studio/app/library.h"
#include "studio/app/preview.h"
#include "studio/ui/common/layer_presets.h"
#include "studio/ui/common/picture_view.h"
#include "studio/ui/common/strategy_buttons.h"
#include "studio/ui/common/widgets.h"
#include "studio/ui/fit/fit_panel.h"
#include "studio/ui/live/headset_state.h"
#include "studio/ui/live/lean_view.h"
#include "studio/ui/live/station_link.h"
#include "studio/ui/live/viewpoint_buttons.h"

namespace limn::ui {

LivePage::LivePage(const Context& context, StationLink& link)
    : context_(context),
      link_(link),
      title_(label({}, "title")),
      subtitle_(label({}, "hint")),
      simulated_(label(tr("Simulated: nobody wears a headset"), "badge", "simulated")),
      status_(label({}, "badge", "status")),
      view_(new LeanView),
      viewpoints_(new ViewpointButtons),
      headset_(new HeadsetState),
      reprojecting_(label(tr("The VR computer cannot keep up, so it redraws the room less often. "
                             "The view still follows every move of the head and hands."),
                          "badge", "reprojecting")),
      time_(label({}, "figure", "time")),
      score_(label({}, "figure", "score")),
      score_title_(label({}, "hint", "score-title")),
      trial_(label({}, "hint", "trial")),
      trials_(new QProgressBar),
      strategies_(new StrategyButtons(StrategyButtons::Keys::kNumbers, this)),
      layers_(new LayerPresets),
      draft_view_(new PictureView("draft", tr("What would be sent"))),
      fit_(new FitPanel({})),
      notes_(list_widget(tr("Notes of this session"), "session-notes")),
      pause_(button(
          {}, "pause",
          [this] {
            link_.control([&](v1::Control& control) { control.set_pause(!progress_.pause); });
          },
          "small")),
      next_(button(tr("Next exercise"), "next", [this] { Q_EMIT next_asked(); })) {
  setObjectName("live");
  setFocusPolicy(Qt::ClickFocus);
  simulated_->setWordWrap(false);
  trials_->setTextVisible(false);
  trials_->setAccessibleName(tr("Trials done"));
  QPushButton* skip = button(
      tr("Skip trial"), "skip",
      [this] { link_.control([](v1::Control& control) { control.set_skip(true); }); }, "small");
  QPushButton* recentre = button(
      tr("Recentre"), "recentre",
      [this] { link_.control([](v1::Control& control) { control.set_recentre(true); }); }, "small");
  recentre->setToolTip(as_tip(tr("Puts the table in front of wherever the patient now faces.")));
  QPushButton* plain = button(
      tr("Plain view"), "plain-view",
      [this] { link_.switch_strategy(model::built_in_strategy("plain")); }, "primary");
  plain->setShortcut(Qt::Key_Escape);
  plain->setToolTip(as_tip(tr("Takes every effect away at once (Esc).")));

  controls_ =
      column({row({{column({time_, label(tr("Time"), "hint")}, 0), 1},
                   {column({score_, score_title_}, 0), 1}}),
              trial_,
              trials_,
              {tabs("live-tabs",
                    {{tr("Strategy"),
                      scrolling({strategies_, label(tr("The keys 1 to 9 switch too."), "hint")})},
                     {tr("Layers"), make_layers_tab()},
                     {tr("Fit"), make_fit_tab()},
                     {tr("Notes"), make_notes_tab()}}),
               1},
              row({{pause_, 1}, {skip, 1}, {recentre, 1}}, 5),
              next_});
  QWidget* watching = column({row({{column({title_, subtitle_}, 0), 1}, simulated_}),
                              status_,
                              reprojecting_,
                              {view_, 1},
                              make_lean_row(),
                              viewpoints_,
                              headset_});
  fill(this, row({{watching, 1},
                  card(400, {{controls_, 1},
                             row({{plain, 1},
                                  {button(
                                       tr("Stop session"), "stop", [this] { stop(); }, "stop"),
                                   1}})})},
                 18));

  connect(strategies_, &StrategyButtons::chosen, &link, &StationLink::switch_strategy);
  connect(viewpoints_, &ViewpointButtons::chosen, this, [this](int viewpoint) {
    link_.control([=](v1::Control& control) { control.set_viewpoint(viewpoint); });
  });
  connect(&link, &StationLink::sending, this, &LivePage::show_sending);
  connect(&link, &StationLink::pictured, view_, &LeanView::show_view);
  connect(&link, &StationLink::progressed, this, &LivePage::show_progress);
  connect(&link, &StationLink::started, this, [this](bool simulated) {
    simulated_->setVisible(simulated);
    controls_->setEnabled(true);
    viewpoints_->setEnabled(true);
    view_->wait_with(tr("Waiting for the headset's picture…"));
  });
}

void LivePage::stop() {
  is_stopping_ = true;
  show_status();
  Q_EMIT stop_asked();
}

QWidget* LivePage::make_lean_row() {
  QLabel* hint = label({}, "hint", "lean");
  QPushButton* back = button(
      tr("Back to the patient's view"), "stop-leaning",
      [this] {
        view_->lean_to({0, 0});
      },
      "quiet");
  keep_room_for(back);
  connect(view_, &LeanView::leaned, this, [hint, back](bool is_leaning) {
    hint->setText(is_leaning ? tr("You are leaning. What the patient cannot see is only guessed.")
                             : tr("Drag the picture to lean around. The patient notices nothing."));
    back->setVisible(is_leaning);
  });
  connect(view_, &LeanView::failed, &context_.banner, &Banner::show_problem);
  return row({{hint, 1}, back});
}

QWidget* LivePage::make_layers_tab() {
  draft_view_->setFixedHeight(170);
  send_ = button(
      tr("Send to the headset"), "send", [this] { link_.switch_strategy(draft_); }, "primary");
  connect(layers_, &LayerPresets::changed, this, &LivePage::show_draft);
  return scrolling({layers_, draft_view_, send_});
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
  return scrolling({row({{measure_[0], 1}, {measure_[1], 1}}), fit_});
}

QWidget* LivePage::make_notes_tab() {
  QLineEdit* note =
      line_edit(tr("A note for the record"), "note", tr("Type a note, and press Enter"));
  QLineEdit* message =
      line_edit(tr("A message to the patient"), "say", tr("Or show the patient a message"));
  message->setMaxLength(model::kMaxCaptionLetters);
  notes_->setWordWrap(true);
  connect(note, &QLineEdit::returnPressed, this, [this, note] {
    const db::Note made{progress_.tally.duration, note->text().trimmed().toStdString()};
    if (made.text.empty() || !context_.attempt([&] {
          db::add_note(context_.workspace.database, link_.session().value(), made.time, made.text);
        }))
      return;
    notes_->addItem(minutes_and_seconds(made.time) + "   " + qt(made.text));
    note->clear();
  });
  connect(message, &QLineEdit::returnPressed, this, [this, message] {
    link_.control([&](v1::Control& control) {
      control.set_message(message->text().trimmed().toStdString());
    });
    message->clear();
  });
  return column({note, {notes_, 1}, message});
}

void LivePage::expect(const app::SessionRequest& request, const QString& patient, int place,
                      int count) {
  request_ = request;
  is_stopping_ = false;
  progress_ = {};
  if (place == 1) findChild<QTabWidget*>()->setCurrentIndex(0);
  view_->wait_with(tr("Sending the exercise to the headset…"));
  controls_->setEnabled(false);
  viewpoints_->setEnabled(false);
  viewpoints_->offer(request.exercise.scene().scan());
  title_->setText(content(request.exercise.title()));
  subtitle_->setText(count > 1 ? tr("%1  ·  Exercise %2 of %3")
                                     .arg(patient, QString::number(place), QString::number(count))
                               : patient);
  next_->setVisible(place < count);
  simulated_->hide();
  notes_->clear();
  setFocus();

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
  if (sending.link_lost) {
    view_->wait_with(
        tr("The VR computer is not answering. Limn is trying again, and will go on from %1 %.")
            .arg(percent));
  } else {
    view_->wait_with(request_.exercise.scene().has_scan()
                         ? tr("Sending the home to the VR computer, %1 %").arg(percent)
                         : tr("Sending the exercise to the headset…"));
  }
}

void LivePage::show_progress(const app::Progress& progress) {
  const app::Progress before = std::exchange(progress_, progress);
  if (progress.switches > before.switches) show_strategy(progress.strategy);
  // What it said of a command that did not get through is out of date.
  if (before.link_lost && !progress.link_lost) context_.banner.hide();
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
  const bool is_search = request_.exercise.task().kind() == v1::Task::FIND;
  score_title_->setText(is_search ? tr("Targets found") : tr("Successful trials"));
  score_->setText(tr("%1 of %2")
                      .arg(progress.tally.successes)
                      .arg(is_search ? progress.targets_shown : progress.tally.trials));
  trial_->setText(planned > 0 ? tr("%1 of %2 trials done").arg(progress.tally.trials).arg(planned)
                              : tr("Trials go on until you stop"));
  trials_->setRange(0, std::max(planned, 1));
  trials_->setValue(std::min(progress.tally.trials, planned));
  headset_->show_progress(progress);
  reprojecting_->setVisible(progress.is_reprojecting);

  pause_->setText(progress.pause ? tr("Resume") : tr("Pause"));
  measure_[0]->setText(progress.calibrating == v1::SIDE_LEFT ? tr("Cancel")
                                                             : tr("Measure left reach"));
  measure_[1]->setText(progress.calibrating == v1::SIDE_RIGHT ? tr("Cancel")
                                                              : tr("Measure right reach"));
  show_status();
}

void LivePage::show_status() {
  QString text;
  if (is_stopping_) {
    text = tr("Stopping…");
  } else if (progress_.link_lost) {
    text =
        tr("The VR computer is not answering, so you cannot steer from here. Limn is trying "
           "again, and nothing is lost.");
  } else if (progress_.pause) {
    text = tr("Paused. %1").arg(content(progress_.pause->message()));
  } else if (progress_.calibrating != v1::SIDE_NONE) {
    text = tr("Measuring reach. The patient follows the rings.");
  }
  status_->setText(text);
  status_->setVisible(!text.isEmpty());
}

void LivePage::show_strategy(const v1::Strategy& strategy) {
  strategies_->mark(strategy);
  show_draft(strategy);
  send_->setEnabled(false);
}

void LivePage::show_draft(const v1::Strategy& strategy) {
  draft_ = strategy;
  layers_->show_strategy(draft_);
  send_->setEnabled(true);
  context_.easel.draw(
      draft_view_, Easel::Canvas::kSmall,
      [view = draft_view_, exercise = request_.exercise, strategy](app::Preview& preview) {
        return
            [view,
             picture = to_qt(
                 preview.draw(exercise, strategy, app::screen_viewer(exercise)).front().colour)] {
              view->show_picture(picture);
            };
      });
}

void LivePage::show_fit() {
  context_.attempt([this] {
    const v1::Fit fit = db::fit_of(context_.workspace.database, request_.patient);
    fit_->show_fit(fit, model::table_height_m(request_.exercise.scene(), fit));
  });
}

}  // namespace limn::ui
