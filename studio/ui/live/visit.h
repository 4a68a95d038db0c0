#pragma once

#include <deque>

#include "studio/ui/live/live_page.h"
#include "studio/ui/live/station_link.h"

namespace limn::ui {

/// Takes a patient through a plan: ratings of how they feel, each exercise in turn, and ratings
/// again.
class Visit : public QObject {
  Q_OBJECT

 public:
  Visit(const Context& context, StationLink& link, LivePage& page);

  void start(const std::vector<app::SessionRequest>& requests, const db::Patient& patient,
             const StationChoice& station);
  /// Goes on with a session that a station was left running.
  void take_up(const db::Session& session, const db::Patient& patient, const Address& station);
  /// Pauses, holds the plain view, and records it. It waits for nothing.
  void report_unwell();
  bool is_running() const { return is_running_; }

 Q_SIGNALS:
  void began();
  void ended(bool has_results);
  /// Something was added to its record after that.
  void amended();

 private:
  void begin(const db::Patient& patient);
  void run_next();
  void session_started();
  void session_finished(const QString& problem);
  void record_unwell();
  /// Off the GUI thread, where a database that is busy would hold up Esc.
  void record(const std::function<void(db::Database&)>& write);

  Context context_;
  StationLink& link_;
  LivePage& page_;
  bool is_running_ = false;
  bool is_stopping_ = false;
  std::deque<app::SessionRequest> waiting_;
  /// Of the plan. It is 0 if the visit was taken up.
  int count_ = 0;
  StationChoice station_;
  db::Ratings before_;
  bool felt_unwell_ = false;
  std::optional<db::SessionId> first_;
  std::optional<db::SessionId> last_;
  /// How far `last_` has come.
  Seconds time_{0};
  Worker recorder_;
};

}  // namespace limn::ui
