#include "studio/ui/live/visit.h"

#include "db/visits.h"
#include "studio/ui/live/ratings_dialog.h"

namespace limn::ui {

Visit::Visit(const Context& context, StationLink& link, LivePage& page)
    : context_(context), link_(link), page_(page) {
  connect(&link, &StationLink::started, this, &Visit::session_started);
  connect(&link, &StationLink::finished, this, &Visit::session_finished);
  connect(&link, &StationLink::progressed, this, [this](const app::Progress& progress) {
    if (link_.session()) time_ = progress.tally.duration;
    // Another program has told the station so.
    if (progress.is_plain_held && !felt_unwell_) report_unwell();
  });
  connect(&page, &LivePage::unwell_reported, this, &Visit::report_unwell);
  connect(&page, &LivePage::next_asked, this, [this] {
    link_.hold().go_on();
    link_.stop();
  });
  connect(&page, &LivePage::stop_asked, this, [this] {
    is_stopping_ = true;
    link_.stop();
  });
  connect(&recorder_, &Worker::failed, &context.banner, &Banner::show_problem);
}

void Visit::start(const std::vector<app::SessionRequest>& requests, const db::Patient& patient,
                  const StationChoice& station) {
  RatingsDialog::ask_before(&page_, context_.workspace.database, patient.id,
                            [=, this](const db::Ratings& ratings) {
                              waiting_.assign(requests.begin(), requests.end());
                              count_ = static_cast<int>(requests.size());
                              station_ = station;
                              before_ = ratings;
                              begin(patient);
                              run_next();
                            });
}

void Visit::take_up(const db::Session& session, const db::Patient& patient,
                    const Address& station) {
  const app::SessionRequest request =
      app::request_of(db::snapshot_of(context_.workspace.database, session.id), session.patient);
  const bool felt_unwell =
      !session.struck && db::visit_of(context_.workspace.database, session.id).felt_unwell();
  waiting_.clear();
  count_ = 0;
  before_ = {};
  begin(patient);
  context_.attempt([&] { page_.expect(request, 1, 1); });
  link_.take_up(session, station);
  // The station may never have heard of it.
  felt_unwell_ = felt_unwell;
  if (felt_unwell) link_.hold().raise();
}

void Visit::report_unwell() {
  if (!is_running_) return;
  link_.hold().raise();
  felt_unwell_ = true;
  record_unwell();
}

void Visit::begin(const db::Patient& patient) {
  first_ = last_ = std::nullopt;
  is_stopping_ = felt_unwell_ = false;
  is_running_ = true;
  link_.hold().forget();
  context_.banner.hide();
  page_.receive(patient);
  Q_EMIT began();
}

void Visit::run_next() {
  app::SessionRequest request = std::move(waiting_.front());
  waiting_.pop_front();
  request.visit = first_;
  context_.attempt(
      [&] { page_.expect(request, count_ - static_cast<int>(waiting_.size()), count_); });
  link_.start(request, station_);
}

void Visit::session_started() {
  last_ = link_.session();
  time_ = {};
  if (!first_) {
    first_ = last_;
    if (before_ != db::Ratings()) {
      record([session = first_.value(), ratings = before_](db::Database& database) {
        db::rate(database, session, db::Occasion::kBefore, ratings);
      });
    }
    if (felt_unwell_ && count_ > 0) record_unwell();
  }
  if (is_stopping_) link_.stop();
}

void Visit::session_finished(const QString& problem) {
  if (problem.isEmpty() && !is_stopping_ && !waiting_.empty()) return run_next();
  is_running_ = false;
  if (!problem.isEmpty()) context_.banner.show_problem(problem);
  Q_EMIT ended(last_.has_value());
  if (!last_) return;
  RatingsDialog::ask_after(&page_, context_.workspace.database, problem,
                           [this, session = *last_](const db::Ratings& ratings) {
                             record([=](db::Database& database) {
                               db::rate(database, session, db::Occasion::kAfter, ratings);
                             });
                           });
}

void Visit::record_unwell() {
  if (!last_) return;
  record([session = *last_, time = time_](db::Database& database) {
    db::mark_unwell(database, session, time);
  });
}

void Visit::record(const std::function<void(db::Database&)>& write) {
  recorder_.run([this, write, data = context_.workspace.folder]() -> Worker::Then {
    try {
      app::Workspace workspace(data);
      write(workspace.database);
    } catch (const db::Busy&) {
      return [this, write] { record(write); };
    }
    return [this] {
      if (!is_running_) Q_EMIT amended();
    };
  });
}

}  // namespace limn::ui
