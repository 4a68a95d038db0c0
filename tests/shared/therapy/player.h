#pragma once

#include "shared/therapy/playthrough.h"
#include "shared/therapy/scripted_patient.h"
#include "tests/support/support.h"

namespace limn::test {

/// A built-in exercise with no countdown, no sets and no end.
v1::Session session_of(const std::string& exercise, const std::string& strategy = "plain");

/// A playthrough with its real furniture, and a patient whom the test or a script moves.
class Player {
 public:
  explicit Player(const v1::Session& session);

  /// Holds the present pose, with the sway that keeps it from counting as frozen.
  void stay(double seconds);
  /// Takes a hand to a place, in a straight line.
  void move(glm::vec3 to, float grip = 0, double seconds = 0.3, Side side = Side::kRight);
  void touch(const std::string& object, Side side = Side::kRight);
  void grasp(const std::string& object, Side side = Side::kRight);
  /// Carries what is held up and over, and lets go above a place.
  void drop_at(glm::vec3 place, Side side = Side::kRight);
  void run_script(const therapy::Manner& manner, double seconds, int frames_per_second = 72);

  const model::ObjectState& state_of(const std::string& object) const;
  glm::vec3 middle_of(const std::string& object) const;
  std::string target() const;
  /// How an object is drawn just now.
  const v1::Preset& look_of(const std::string& object) const;

  std::vector<v1::Trial> trials() const;
  std::vector<v1::Record> all(v1::Record::EntryCase entry) const;

  v1::Scene scene;
  therapy::Playthrough play;
  therapy::Body body;
  Seconds now{0};
  std::vector<v1::Record> records;
  std::vector<therapy::Signal> signals;
  /// Called after each frame.
  std::function<void()> watch = [] {};

 private:
  void frame(const therapy::Body& shown, Seconds step);
  int index_of(const std::string& object) const;
};

}  // namespace limn::test
