#include "studio/ui/live/visit.h"

#include "studio/ui/live/sickness_dialog.h"

namespace limn::ui {

Visit::Visit(const Context& context, StationLink& link, LivePage& page)
    : context_(context), link_(link), page_(page) {
  connect(&link, &StationLink::started, this, &Visit::session_started);
  connect(&link, &StationLink::finished, this, &Visit::session_finished);
  connect(&page, &LivePage::next_asked, &link, &StationLink::stop);
  connect(&page, &LivePage::stop_asked, this, [this] {
    is_stopping_ = true;
    link_.stop();
  });
}

void Visit::start(const std::vector<app::SessionRequest>& requests, const QString& patient,
                  const StationChoice& station) {
  (new SicknessDialog(&page_, db::Occasion::kBefore, [=, this](std::optional<int> rating) {
    waiting_.assign(requests.begin(), requests.end());
    count_ = static_cast<int>(requests.size());
    patient_ = patient;
    station_ = station;
    sickness_before_ = rating;
    begin();
    run_next();
  }))->open();
}

void Visit::take_up(const db::Session& session, const QString& patient, const Address& station) {
  page_.expect(
      app::request_of(db::snapshot_of(context_.workspace.database, session.id), session.patient),
      patient, 1, 1);
  waiting_.clear();
  sickness_before_.reset();
  begin();
  link_.take_up(session, station);
}

void Visit::begin() {
  first_ = last_ = std::nullopt;
  is_stopping_ = false;
  is_running_ = true;
  context_.banner.hide();
  Q_EMIT began();
}

void Visit::run_next() {
  app::SessionRequest request = std::move(waiting_.front());
  waiting_.pop_front();
  request.visit = first_;
  context_.attempt(
      [&] { page_.expect(request, patient_, count_ - static_cast<int>(waiting_.size()), count_); });
  link_.start(request, station_);
}

void Visit::session_started() {
  last_ = link_.session();
  if (is_stopping_) link_.stop();
  if (first_) return;
  first_ = last_;
  if (sickness_before_)
    context_.attempt([this] {
      db::Ratings ratings;
      ratings[db::Feeling::kSickness] = sickness_before_;
      db::rate(context_.workspace.database, first_.value(), db::Occasion::kBefore, ratings);
    });
}

void Visit::session_finished(const QString& problem) {
  if (problem.isEmpty() && !is_stopping_ && !waiting_.empty()) return run_next();
  is_running_ = false;
  if (!problem.isEmpty()) context_.banner.show_problem(problem);
  Q_EMIT ended(last_.has_value());
  if (!last_) return;
  (new SicknessDialog(&page_, db::Occasion::kAfter,
                      [this, session = *last_](std::optional<int> rating) {
                        db::Ratings ratings;
                        ratings[db::Feeling::kSickness] = rating;
                        db::rate(context_.workspace.database, session, db::Occasion::kAfter,
                                 ratings);
                        Q_EMIT ended(true);
                      }))
      ->open();
}

}  // namespace limn::ui
