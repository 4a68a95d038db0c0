#include "studio/ui/live/live_page.h"

#include <QTabWidget>

#include "db/fits.h"
#include "shared/model/convert.h"
#include "shared/model/fit.h"
#include "studio/app/phrases.h"
#include "studio/ui/common/picture_view.h"
#include "studio/ui/common/strategy_buttons.h"
#include "studio/ui/common/widgets.h"
#include "studio/ui/fit/fit_panel.h"
#include "studio/ui/live/station_link.h"

namespace limn::ui {

LivePage::LivePage(StationLink& link, app::Workspace& workspace)
    : link_(link),
      workspace_(workspace),
      view_(new PictureView("live-view", tr("Live: the middle of the patient's view"))),
      status_(label({}, "badge", "status")),
      title_(label({}, "heading")),
      simulated_(label(tr("Simulated: nobody wears a headset"), "badge", "simulated")),
      time_(label({}, "figure", "time")),
      score_(label({}, "figure", "score")),
      tabs_(new QTabWidget),
      strategies_(new StrategyButtons),
      fit_(new FitPanel({})),
      pause_(button({}, "pause")) {
  setObjectName("live");
  QPushButton* stop = button(tr("Stop session"), "stop", "stop");
  QPushButton* recentre = button(tr("Recentre"), "recentre");
  auto* figures = new QGridLayout;
  figures->setVerticalSpacing(0);
  figures->addWidget(time_, 0, 0);
  figures->addWidget(label(tr("Time"), "hint"), 1, 0);
  figures->addWidget(score_, 0, 1);
  figures->addWidget(label(tr("Successful trials"), "hint"), 1, 1);
  tabs_->setObjectName("live-tabs");
  tabs_->addTab(scrolling({strategies_}), tr("Strategy"));
  tabs_->addTab(make_fit_tab(), tr("Fit"));

  auto* page = new QHBoxLayout(this);
  auto* left = new QVBoxLayout;
  left->addWidget(status_);
  left->addWidget(view_, 1);
  page->addLayout(left, 1);
  QVBoxLayout* card = add_side_card(page);
  controls_ = card->parentWidget();
  card->addWidget(title_);
  card->addWidget(simulated_);
  card->addLayout(figures);
  card->addWidget(tabs_, 1);
  card->addWidget(row({pause_, recentre}));
  card->addWidget(stop);

  connect(stop, &QPushButton::clicked, &link, &StationLink::stop);
  connect(pause_, &QPushButton::clicked, this, [this] {
    link_.control([&](v1::Control& control) { control.set_pause(!progress_.pause); });
  });
  connect(recentre, &QPushButton::clicked, this,
          [this] { link_.control([](v1::Control& control) { control.set_recentre(true); }); });
  connect(strategies_, &StrategyButtons::chosen, &link, &StationLink::switch_strategy);
  connect(&link, &StationLink::switched, strategies_, &StrategyButtons::mark);
  connect(&link, &StationLink::pictured, view_, &PictureView::show_picture);
  connect(&link, &StationLink::progressed, this, &LivePage::show_progress);
  connect(&link, &StationLink::started, this, [this](bool simulated) {
    simulated_->setVisible(simulated);
    controls_->setEnabled(true);
    view_->show_message(tr("Waiting for the headset's picture…"));
  });
}

QWidget* LivePage::make_fit_tab() {
  fit_->hide_language();
  connect(fit_, &FitPanel::changed, this, [this](const v1::Fit& fit) {
    db::save_fit(workspace_.database, request_.patient, fit);
    show_fit();
    link_.control(
        [&](v1::Control& control) { *control.mutable_fit() = model::without_reach(fit); });
  });
  for (const Side side : kSides) {
    measure_[number(side)] = button({}, side == Side::kLeft ? "measure-left" : "measure-right");
    connect(measure_[number(side)], &QPushButton::clicked, this,
            [this, arm = model::to_message(side)] {
              link_.control([&](v1::Control& control) {
                control.set_calibrate(progress_.calibrating == arm ? v1::SIDE_NONE : arm);
              });
            });
  }
  return scrolling({row({measure_[0], measure_[1]}), fit_});
}

void LivePage::expect(const app::SessionRequest& request) {
  request_ = request;
  view_->show_message(tr("Sending the exercise to the station…"));
  controls_->setEnabled(false);
  title_->setText(qt(request.exercise.title()));
  simulated_->hide();
  strategies_->offer(request.strategy);
  show_progress({});
  show_fit();
}

void LivePage::show_progress(const app::Progress& progress) {
  const bool has_new_reach = progress.calibrations > progress_.calibrations;
  progress_ = progress;
  if (has_new_reach) show_fit();
  time_->setText(minutes_and_seconds(progress.tally.duration));
  score_->setText(tr("%1 of %2").arg(progress.tally.successes).arg(progress.tally.trials));
  pause_->setText(progress.pause ? tr("Resume") : tr("Pause"));
  measure_[0]->setText(progress.calibrating == v1::SIDE_LEFT ? tr("Cancel") : tr("Measure left"));
  measure_[1]->setText(progress.calibrating == v1::SIDE_RIGHT ? tr("Cancel") : tr("Measure right"));
  status_->setText(progress.pause ? tr("Paused. %1").arg(qt(progress.pause->message()))
                   : progress.calibrating != v1::SIDE_NONE
                       ? tr("Measuring reach. The patient follows the rings.")
                       : QString());
  status_->setVisible(!status_->text().isEmpty());
}

void LivePage::show_fit() {
  const v1::Fit fit = db::fit_of(workspace_.database, request_.patient);
  fit_->show_fit(fit, model::table_height_m(request_.exercise.scene(), fit));
}

}  // namespace limn::ui
