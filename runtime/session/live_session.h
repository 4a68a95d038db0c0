#pragma once

#include <memory>

#include "limn/v1/session.pb.h"
#include "runtime/journal/journal.h"
#include "shared/model/look_blender.h"
#include "shared/render/frame.h"
#include "shared/render/resolutions.h"
#include "shared/therapy/task.h"

namespace limn::runtime {

/// When something took effect, and the record that says so.
struct Moment {
  std::uint64_t frame = 0;
  Seconds time{0};
  Sequence record = 0;
};

/// A running session: its clock, task, looks and journal. It knows no headset and no device.
class LiveSession {
 public:
  /// The session must be valid.
  LiveSession(v1::Session session, std::shared_ptr<JournalWriter> journal);

  const v1::Session& session() const { return session_; }
  const std::optional<therapy::Goal>& goal() const { return task_->goal(); }
  std::uint64_t frame_number() const { return frame_; }

  Moment start(const std::string& headset, bool simulated);
  /// Starts a frame at a time on the headset's clock. The session's clock runs only between
  /// frames that follow one another, so it stands still across a `pause`.
  void tick(Seconds headset_time);
  void pause() { last_tick_.reset(); }
  /// Gives nothing if the change must wait so as not to flash.
  std::optional<Moment> try_switch(const v1::Strategy& strategy, const model::Looks& looks);
  /// Moves the task and the looks on to this frame, and journals it.
  render::Frame play(const Viewer& viewer, const therapy::Body& body);

  void log_detail(const render::Detail& detail);

  /// Why the session cannot go on, if it cannot.
  std::optional<v1::SessionEnded> due_end() const;
  Moment end(const v1::SessionEnded& ending);

 private:
  Moment log(v1::Record record);

  v1::Session session_;
  std::shared_ptr<JournalWriter> journal_;
  std::unique_ptr<therapy::Task> task_;
  model::LookBlender blender_;
  std::vector<Capsule> hands_;
  std::uint64_t frame_ = 0;
  Seconds time_{0};
  Seconds step_{0};
  std::optional<Seconds> last_tick_;
};

v1::SessionEnded ending(v1::SessionEnded::Reason reason, const std::string& detail = {});

}  // namespace limn::runtime
