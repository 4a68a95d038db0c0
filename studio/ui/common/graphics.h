#pragma once

#include <atomic>

#include "shared/render/stills/still.h"
#include "studio/ui/common/picture.h"
#include "studio/ui/common/worker.h"

namespace limn::ui {

class Graphics;
class Presenter;

/// Only the thread of `graphics` may use the presenter and the stills.
struct KeptStills {
  Graphics& graphics;
  std::shared_ptr<Presenter> presenter;
  std::vector<render::Still> stills;
  /// Where each goes, in fractions of the whole picture.
  std::vector<QRectF> places;
};

/// A Vulkan device, made when first needed, and the one thread that draws and presents with it. It
/// must outlive the views that show its pictures.
class Graphics : public QObject {
  Q_OBJECT

 public:
  using Job = std::function<Worker::Then()>;

  Graphics();

  /// Jobs run in order. One that throws is reported by `failed`.
  void run(const Job& job);
  /// For a job that is part of presenting. If it throws, that ends, and `otherwise` is done.
  void attempt(const Job& job, const Worker::Then& otherwise);

  /// Waits for all jobs. It is for closing, since the window stands still meanwhile.
  void finish() { worker_.finish(); }

  /// Whether pictures stay on the device. They are read back if the display has no Vulkan surface,
  /// and from the first failure on.
  bool presents() const { return presents_; }
  /// Deletes an object at the latest when no more jobs can run.
  void hold(QObject* object) { object->setParent(&held_); }

  /// These are for jobs. The device is a new one after the last was lost.
  const std::shared_ptr<const gpu::Device>& device();
  Picture picture_of(std::vector<render::Still> stills);
  Picture picture_of(render::Still still);
  static Picture read_back(std::span<const render::Still> stills);

 Q_SIGNALS:
  void failed(const QString& problem);

 private:
  Worker::Then perform(const Job& job);
  void stop_presenting(const std::exception& cause);

  std::atomic<bool> presents_;
  std::shared_ptr<Presenter> presenter_;
  std::shared_ptr<const gpu::Device> device_;
  /// All that the GUI thread may refer to. It is freed here, since freeing can wait for the device.
  std::vector<std::shared_ptr<const void>> lent_;
  QObject held_;
  Worker worker_;
};

}  // namespace limn::ui
