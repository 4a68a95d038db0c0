#pragma once

#include <deque>

#include "studio/ui/live/live_page.h"
#include "studio/ui/live/station_link.h"

namespace limn::ui {

/// Takes a patient through a plan: a rating of sickness, each exercise in turn, and a rating again.
class Visit : public QObject {
  Q_OBJECT

 public:
  Visit(const Context& context, StationLink& link, LivePage& page);

  void start(const std::vector<app::SessionRequest>& requests, const QString& patient,
             const StationChoice& station);
  /// Goes on with a session that a station was left running.
  void take_up(const db::Session& session, const QString& patient, const Address& station);
  bool is_running() const { return is_running_; }

 Q_SIGNALS:
  void began();
  /// It is sent again if a rating is added afterwards.
  void ended(bool has_results);

 private:
  void begin();
  void run_next();
  void session_started();
  void session_finished(const QString& problem);

  Context context_;
  StationLink& link_;
  LivePage& page_;
  bool is_running_ = false;
  bool is_stopping_ = false;
  std::deque<app::SessionRequest> waiting_;
  int count_ = 0;
  QString patient_;
  StationChoice station_;
  std::optional<int> sickness_before_;
  std::optional<db::SessionId> first_;
  std::optional<db::SessionId> last_;
};

}  // namespace limn::ui
