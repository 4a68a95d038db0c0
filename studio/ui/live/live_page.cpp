#include "studio/ui/live/live_page.h"

#include "studio/ui/common/picture_view.h"
#include "studio/ui/common/strategy_buttons.h"
#include "studio/ui/common/widgets.h"
#include "studio/ui/live/station_link.h"

namespace limn::ui {

LivePage::LivePage(StationLink& link)
    : view_(new PictureView("live-view", tr("Live: the middle of the patient's view"))),
      title_(label({}, "heading")),
      simulated_(label(tr("Simulated: a script plays the patient"), "badge", "simulated")),
      time_(label({}, "figure", "time")),
      score_(label({}, "figure", "score")),
      strategies_(new StrategyButtons) {
  setObjectName("live");
  QPushButton* stop = button(tr("Stop session"), "stop", "stop");
  auto* figures = new QGridLayout;
  figures->setVerticalSpacing(0);
  figures->addWidget(time_, 0, 0);
  figures->addWidget(label(tr("Time"), "hint"), 1, 0);
  figures->addWidget(score_, 0, 1);
  figures->addWidget(label(tr("Successful trials"), "hint"), 1, 1);

  auto* page = new QHBoxLayout(this);
  page->addWidget(view_, 1);
  QVBoxLayout* card = add_side_card(page);
  controls_ = card->parentWidget();
  card->addWidget(title_);
  card->addWidget(simulated_);
  card->addSpacing(6);
  card->addLayout(figures);
  card->addSpacing(14);
  card->addWidget(label(tr("Switch strategy"), "heading"));
  card->addWidget(strategies_);
  card->addStretch();
  card->addWidget(stop);

  connect(stop, &QPushButton::clicked, &link, &StationLink::stop);
  connect(strategies_, &StrategyButtons::chosen, &link, &StationLink::switch_strategy);
  connect(&link, &StationLink::switched, strategies_, &StrategyButtons::mark);
  connect(&link, &StationLink::pictured, view_, &PictureView::show_picture);
  connect(&link, &StationLink::started, this, [this](bool simulated) {
    simulated_->setVisible(simulated);
    controls_->setEnabled(true);
    view_->show_message(tr("Waiting for the headset's picture…"));
  });
  connect(&link, &StationLink::progressed, this, [this](const db::Tally& tally) {
    time_->setText(minutes_and_seconds(tally.duration));
    score_->setText(tr("%1 of %2").arg(tally.successes).arg(tally.trials));
  });
}

void LivePage::expect(const v1::Exercise& exercise, const v1::Strategy& strategy) {
  view_->show_message(tr("Sending the exercise to the station…"));
  controls_->setEnabled(false);
  title_->setText(qt(exercise.title()));
  simulated_->hide();
  time_->setText("–");
  score_->setText("–");
  strategies_->offer(strategy);
}

}  // namespace limn::ui
