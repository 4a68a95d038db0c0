#pragma once

#include <atomic>
#include <condition_variable>
#include <mutex>

#include "runtime/headset/headset.h"
#include "shared/assets/view.h"
#include "shared/render/renderer.h"

namespace limn::runtime {

/// Passes the newest view from the frame thread, which never waits here, to any who watch.
class MirrorFeed {
 public:
  /// Whether anyone has waited for a view since the last was offered.
  bool is_wanted() const { return is_wanted_; }
  /// Calls `fill` on the view that watchers get, unless one is copying it just now.
  void offer(const std::function<void(assets::View&)>& fill);
  /// The views to come are of the session with this key, or with none, of the waiting place.
  void turn_to(const std::string& subject);
  /// A view of `subject` newer than `frame`, unless `patience` runs out first.
  std::optional<assets::View> wait_after(const std::string& subject, std::uint64_t frame,
                                         Seconds patience) const;

 private:
  mutable std::mutex mutex_;
  mutable std::condition_variable changed_;
  mutable std::atomic<bool> is_wanted_ = true;
  std::string subject_;
  assets::View newest_;
};

/// Copies the colour and depth of the left eye's view off the device: small, a few times a second
/// at most, and only as fast as somebody takes them.
class Mirror {
 public:
  Mirror(const gpu::Device& device, const HeadsetInfo& headset, MirrorFeed& feed);

  /// What the renderer must be ready to give.
  static Extent surfaces_size(const HeadsetInfo& headset);

  /// What to ask the renderer for, if a view of this frame is wanted.
  std::optional<render::Outputs::ViewSurfaces> plan(const gpu::Slot& slot,
                                                    const HeadsetFrame& frame, Extent drawn,
                                                    std::uint64_t number);
  /// After such a frame is drawn. The view reaches the feed when this slot next comes round.
  void copy(const gpu::Slot& slot, const HeadsetFrame& frame, const gpu::Rect& part);
  /// Forgets the views of a session that is over.
  void clear();

 private:
  /// A copy that the device is making.
  struct Pending {
    int slot;
    std::uint64_t frame;
    Eye eye;
  };

  void deliver();

  MirrorFeed& feed_;
  gpu::Image colour_;
  gpu::Image surfaces_;
  gpu::Buffer colour_copy_;
  gpu::Buffer surfaces_copy_;
  std::optional<Pending> pending_;
  std::optional<Seconds> last_copy_;
};

}  // namespace limn::runtime
