#pragma once

#include <memory>
#include <optional>
#include <string>

#include "shared/gpu/resources.h"
#include "shared/therapy/task.h"

namespace limn::runtime {

struct HeadsetInfo {
  std::string name;
  bool simulated = false;
  Extent eye;
  VkFormat format = VK_FORMAT_UNDEFINED;
};

/// A frame to draw. Poses are in the scene's space.
struct HeadsetFrame {
  /// When it will be seen, on a clock of the headset's own.
  Seconds time;
  /// How long it may take to draw.
  Seconds budget;
  Viewer viewer;
  therapy::Body body;
  /// Has a layer for each eye, and must be left in the layout of an attachment.
  gpu::ImageRef image;
};

/// Where pictures go and poses come from. Only the frame thread may use it, `info` aside.
class Headset {
 public:
  virtual ~Headset() = default;

  virtual const HeadsetInfo& info() const = 0;
  virtual const gpu::Device& device() const = 0;

  /// Makes wherever the patient is now the exercise's starting place.
  virtual void seat(const v1::Exercise& exercise) = 0;

  /// Waits for the next frame. Gives nothing while the patient cannot see it; otherwise `end_frame`
  /// must follow. `goal` is what the picture asks of the patient, for one who has no eyes.
  virtual std::optional<HeadsetFrame> begin_frame(const std::optional<therapy::Goal>& goal) = 0;
  /// After the frame's commands have been submitted. `drawn` is the image's top left part that
  /// holds the picture.
  virtual void end_frame(Extent drawn) = 0;
  /// Waits out a frame in which nothing is shown.
  virtual void skip_frame() = 0;
};

/// `eye` overrides the size that the headset would choose.
std::unique_ptr<Headset> make_openxr_headset(std::optional<Extent> eye);
/// With a scripted patient.
std::unique_ptr<Headset> make_simulated_headset(std::optional<Extent> eye);

}  // namespace limn::runtime
