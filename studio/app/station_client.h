#pragma once

#include <functional>
#include <memory>
#include <stop_token>

#include "limn/v1/station.pb.h"
#include "shared/assets/store.h"
#include "shared/base/address.h"

namespace limn::app {

/// The station could not be reached, so it is unknown whether it did what it was asked.
class LinkError : public Error {
 public:
  using Error::Error;
};

/// Whether to stay with a running session's journal until the session ends.
enum class Follow { kNo, kYes };

/// Blocking calls to a station, from any number of threads. Each throws an Error if it fails.
class StationClient {
 public:
  explicit StationClient(const Address& address);
  ~StationClient();

  v1::StationInfo describe() const;
  /// Sends those of the session's assets that the station lacks, and returns how many that was.
  int send_missing_assets(const v1::Session& session, const assets::Store& store) const;

  v1::Acknowledgement start(const v1::Session& session) const;
  v1::Acknowledgement switch_strategy(const SessionKey& session,
                                      const v1::Strategy& strategy) const;
  v1::Acknowledgement control(const SessionKey& session, const v1::Control& control) const;
  v1::Acknowledgement stop(const SessionKey& session) const;

  /// Receives nothing if the station has no such journal.
  void read_journal(const SessionKey& session, std::uint64_t after_sequence, Follow follow,
                    const std::function<void(const v1::RecordBatch&)>& receive,
                    const std::stop_token& cancel = {}) const;
  void watch_view(const SessionKey& session,
                  const std::function<void(const v1::ViewPicture&)>& receive,
                  const std::stop_token& cancel) const;

 private:
  struct Link;
  std::unique_ptr<Link> link_;
};

}  // namespace limn::app
