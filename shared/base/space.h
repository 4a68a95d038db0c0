#pragma once

#include <array>
#include <limits>

#include <glm/gtc/quaternion.hpp>
#include <glm/mat4x4.hpp>

/// Space is right-handed and in metres, with +Y up and -Z ahead, as in OpenXR and glTF.
namespace limn {

enum class Side { kLeft, kRight };
inline constexpr std::array kSides{Side::kLeft, Side::kRight};
constexpr Side opposite(Side side) { return side == Side::kLeft ? Side::kRight : Side::kLeft; }

constexpr glm::vec3 kRight{1, 0, 0};
constexpr glm::vec3 kUp{0, 1, 0};
constexpr glm::vec3 kAhead{0, 0, -1};

struct Pose {
  glm::vec3 position{0};
  glm::quat orientation{1, 0, 0, 0};

  glm::vec3 operator*(glm::vec3 point) const { return position + orientation * point; }
  Pose operator*(const Pose& inner) const {
    return {*this * inner.position, orientation * inner.orientation};
  }
  Pose inverse() const;
  /// Seen in a mirror across X = 0, which makes a right hand's pose a left hand's.
  Pose mirrored() const;
  glm::mat4 matrix() const;
  bool operator==(const Pose&) const = default;
};

/// An axis-aligned box, empty until a point is added.
struct Box {
  glm::vec3 min{std::numeric_limits<float>::max()};
  glm::vec3 max{std::numeric_limits<float>::lowest()};

  void add(glm::vec3 point);
  void add(const Box& other);
  bool empty() const { return min.x > max.x; }
  glm::vec3 size() const { return max - min; }
  glm::vec3 centre() const { return (min + max) / 2.0F; }
  glm::vec3 underside_centre() const { return {centre().x, min.y, centre().z}; }
  std::array<glm::vec3, 8> corners() const;
  Box transformed(const glm::mat4& matrix) const;
  bool operator==(const Box&) const = default;
};

/// The angles of a view's sides in radians, signed as in OpenXR: left and down are negative.
struct Fov {
  float left = 0;
  float right = 0;
  float up = 0;
  float down = 0;

  /// In the order of the members.
  glm::vec4 tangents() const { return glm::tan(glm::vec4(left, right, up, down)); }
};

struct Eye {
  Pose pose;
  Fov fov;
};

/// A head and its eyes, left first, all in the world's space.
struct Viewer {
  Pose head;
  std::array<Eye, 2> eyes;
};

/// A viewer whose frusta are asymmetric, and as wide, as a Quest 2's.
Viewer typical_headset(const Pose& head);

/// The part of the patient's view that is shown on a screen. It is 4:3, and low, where hands work.
Fov screen_fov();

/// The level direction that lies so far to the right of straight ahead, and the reverse.
glm::vec3 toward_bearing(float degrees);
float bearing_deg(glm::vec3 direction);
/// A length, as seen from above.
float level_length(glm::vec3 offset);

/// Whether a head is turned to within an angle of a place, left or right. Up or down it may be 25
/// degrees further off, since the eyes do much of the looking at a table.
bool is_facing(const Pose& head, glm::vec3 place, float within_deg);

/// The angle between two directions of any length, in degrees.
float angle_deg(glm::vec3 a, glm::vec3 b);

}  // namespace limn
