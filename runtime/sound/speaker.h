#pragma once

#include <memory>
#include <string>

#include "limn/v1/preset.pb.h"
#include "shared/base/space.h"

namespace limn::runtime {

/// Sounds that come from places in the scene, on the system's usual audio device.
class Speaker {
 public:
  /// Fails, with advice, if there is no audio device.
  Speaker();
  ~Speaker();

  std::string device_name() const;
  /// False once the device has been unplugged.
  bool is_connected() const;

  void listen_from(const Pose& head);
  /// Returns at once. If many are playing, the oldest gives way.
  void play(v1::Sound sound, glm::vec3 from);

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace limn::runtime
