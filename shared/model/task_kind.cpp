#include "shared/model/task_kind.h"

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

#include "shared/base/error.h"
#include "shared/model/convert.h"

namespace limn::model {
namespace {

std::ptrdiff_t count_of(v1::Object::Role role, const v1::Scene& scene) {
  return std::ranges::count(scene.objects(), role, &v1::Object::role);
}

void check_path(const v1::Scene& scene) {
  constexpr float kLongestM = 10;
  std::optional<glm::vec3> last;
  float length_m = 0;
  for (const v1::Object& object : scene.objects()) {
    if (object.role() != v1::Object::TARGET) continue;
    const glm::vec3 place = to_glm(object.position_m());
    length_m += glm::distance(std::exchange(last, place).value_or(place), place);
  }
  if (!(length_m >= 0.1F && length_m <= kLongestM))
    fail("a path needs two or more targets, and must be from 0.1 to {} m long", kLongestM);
}

void check_room_to_spread(const v1::Scene& scene) {
  constexpr int kMost = 64;
  if (count_of(v1::Object::TARGET, scene) + count_of(v1::Object::DISTRACTOR, scene) > kMost)
    fail("a search has at most {} targets and distractors", kMost);
}

void check_items(const v1::Scene& scene) {
  if (count_of(v1::Object::ITEM, scene) == 0) fail("the exercise has no item to carry");
  std::set<std::string_view> groups;
  for (const v1::Object& object : scene.objects()) {
    if (object.role() == v1::Object::TARGET) groups.insert(object.group());
  }
  for (const v1::Object& object : scene.objects()) {
    if (object.role() == v1::Object::ITEM && !groups.contains(object.group()))
      fail("\"{}\" has no target to go to", object.name());
  }
}

}  // namespace

std::vector<v1::Task::Kind> task_kinds() {
  std::vector<v1::Task::Kind> kinds(v1::Task::Kind_ARRAYSIZE);
  for (std::size_t i = 0; i < kinds.size(); ++i) kinds[i] = static_cast<v1::Task::Kind>(i);
  return kinds;
}

const v1::TaskKind& declaration(v1::Task::Kind kind) {
  const auto* value = v1::Task::Kind_descriptor()->FindValueByNumber(kind);
  return value ? value->options().GetExtension(v1::task_kind) : v1::TaskKind::default_instance();
}

const v1::TaskKind& kind_of(const v1::Task& task) { return declaration(task.kind()); }

void check_needs(const v1::TaskKind& kind, const v1::Scene& scene) {
  if (count_of(v1::Object::TARGET, scene) == 0) fail("the exercise has no target");
  if (kind.follows_path()) check_path(scene);
  if (kind.spreads()) check_room_to_spread(scene);
  if (kind.carries()) check_items(scene);
}

}  // namespace limn::model
