#pragma once

#include <QImage>
#include <QPointer>
#include <deque>

#include "shared/assets/image.h"
#include "shared/assets/store.h"
#include "studio/review/picture.h"
#include "studio/ui/common/picture.h"
#include "studio/ui/common/worker.h"

namespace limn::app {
class Preview;
}

namespace limn::render {
class Still;
}

namespace limn::ui {

class Graphics;

/// Draws all of the studio's pictures, off the GUI thread, on one device. When asked faster than it
/// can draw, it skips to the newest.
class Easel : public QObject {
  Q_OBJECT

 public:
  /// The first and last are 4:3, with one view. Small pictures wait for the others.
  enum class Canvas { kLarge, kBothEyes, kSmall };
  using Job = std::function<Worker::Then(app::Preview&)>;

  explicit Easel(assets::Store store);
  ~Easel() override;

  /// Takes the place of any that waits for the same `asker` and `slot`. What the job returns is
  /// done only if `asker` still exists.
  void draw(QObject* asker, Canvas canvas, Job job, int slot = 0);
  /// For a job to call, with what `Preview::keep` gave it.
  Picture picture_of(std::vector<render::Still> stills);
  void cancel(const QObject* asker);
  bool is_idle() const { return !is_busy_; }

 Q_SIGNALS:
  void failed(const QString& problem);

 private:
  struct Order {
    QPointer<QObject> asker;
    int slot;
    Canvas canvas;
    Job job;
  };
  struct Canvases;

  void start_next();

  assets::Store store_;
  std::deque<Order> orders_;
  bool is_busy_ = false;
  /// Used only by jobs.
  std::unique_ptr<Canvases> canvases_;
  std::unique_ptr<Graphics> graphics_;
};

}  // namespace limn::ui
