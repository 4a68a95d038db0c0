#include "studio/ui/live/waiting_dialog.h"

#include "db/fits.h"
#include "shared/content/exercises.h"
#include "shared/model/fit.h"
#include "studio/app/phrases.h"
#include "studio/translations/messages.h"
#include "studio/ui/fit/fit_panel.h"
#include "studio/ui/live/headset_state.h"
#include "studio/ui/live/lean_view.h"

namespace limn::ui {

WaitingDialog::WaitingDialog(QWidget* parent, const Context& context, StationLink& link,
                             const StationChoice& station, db::PatientId patient)
    : Dialog(parent, tr("Check the headset")),
      context_(context),
      link_(link),
      patient_(patient),
      view_(new LeanView),
      status_(label({}, "badge", "headset-status")),
      tracked_{label({}, "well", "left-tracked"), label({}, "well", "right-tracked"),
               label({}, "well", "eyes-tracked")} {
  std::vector<v1::Phrases> languages;
  attempt([&] { languages = app::list_phrases(context.workspace.folder); });
  fit_ = new FitPanel(languages);
  view_->setMinimumSize(560, 420);
  keep_room_for(tracked_[0]);
  for (QLabel* each : tracked_) each->setWordWrap(false);
  QWidget* settings = scrolling({fit_});
  settings->setFixedWidth(340);
  QPushButton* recentre = button(tr("Recentre"), "recentre-waiting", [this] { send_fit(); });
  recentre->setToolTip(as_tip(tr("Puts the table in front of wherever the patient now faces.")));
  complete({{row({{column({{view_, 1},
                           status_,
                           row({{tracked_[0], 1}, {tracked_[1], 1}, {tracked_[2], 1}, recentre})}),
                   1},
                  settings},
                 18),
             1}},
           tr("Start session"), [] {});
  show_trouble(tr("Looking for the headset…"));

  connect(fit_, &FitPanel::changed, this, [this](const v1::Fit& fit) {
    attempt([&] { db::save_fit(context_.workspace.database, patient_, fit); });
    send_fit();
  });
  connect(&link, &StationLink::described, this, &WaitingDialog::show_station);
  connect(&link, &StationLink::unreachable, this, [this](const QString& problem) {
    show_trouble(problem);
    set_kind(status_, "danger");
  });
  connect(&link, &StationLink::pictured, view_, &LeanView::show_view);
  connect(this, &QDialog::finished, &link, &StationLink::stop_watching);
  link.watch_waiting_place(station);
  send_fit();
}

void WaitingDialog::send_fit() {
  attempt([this] {
    const v1::Preparation preparation = app::preparation_for(context_.workspace, patient_);
    const v1::Fit& fit = preparation.fit();
    wants_eyes_ = fit.eye_gaze();
    fit_->show_fit(fit, model::table_height_m(limn::content::waiting_place().scene(), fit));
    link_.prepare(preparation);
  });
}

void WaitingDialog::show_station(const v1::StationInfo& station) {
  if (station.has_hindrance())
    return show_trouble(translations::message(station.hindrance().message()));
  status_->setText(station.simulated() ? tr("Simulated: nobody wears a headset")
                                       : tr("%1 is ready.").arg(qt(station.headset())));
  set_kind(status_, station.simulated() ? "badge" : "well");
  const v1::StationInfo::Tracked& tracked = station.tracked();
  HeadsetState::show_hand(tracked_[0], Side::kLeft, tracked.left_hand());
  HeadsetState::show_hand(tracked_[1], Side::kRight, tracked.right_hand());
  tracked_[2]->setText(!station.eye_gaze() ? tr("No eye tracker")
                       : tracked.eyes()    ? tr("Eyes tracked")
                                           : tr("Eyes not found"));
  set_kind(tracked_[2], tracked.eyes() ? "well" : "badge");
  for (QLabel* each : tracked_)
    each->setVisible(station.has_tracked() && (each != tracked_[2] || wants_eyes_));
}

void WaitingDialog::show_trouble(const QString& trouble) {
  status_->setText(trouble);
  set_kind(status_, "badge");
  for (QLabel* each : tracked_) each->hide();
  view_->wait_with(tr("The patient's view appears here."));
}

}  // namespace limn::ui
