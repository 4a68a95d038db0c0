#include "shared/assets/hand_mesh.h"

#include <algorithm>

#include <glm/ext/matrix_transform.hpp>

#include "shared/assets/isosurface.h"

namespace limn::assets {
namespace {

using model::kFingers;

/// The flesh around a bone: a cone with round ends.
struct Flesh {
  int joint;
  glm::vec3 from;
  glm::vec3 to;
  float from_radius;
  float to_radius;

  float distance(glm::vec3 point) const {
    const glm::vec3 axis = to - from;
    const float along = std::clamp(glm::dot(point - from, axis) / glm::dot(axis, axis), 0.0F, 1.0F);
    return glm::distance(point, from + axis * along) - std::lerp(from_radius, to_radius, along);
  }
};

/// The lesser of two distances, with a fillet where they are within `width` of each other.
float joined(float a, float b, float width) {
  const float overlap = std::max(width - std::abs(a - b), 0.0F) / width;
  return std::min(a, b) - overlap * overlap * width / 4;
}

struct Anatomy {
  explicit Anatomy(const model::Skeleton& joints) {
    constexpr std::array<std::array<float, 5>, 5> kRadii{
        {{0.0155F, 0.0115F, 0.0102F, 0.0086F},
         {0.011F, 0.0102F, 0.0091F, 0.0081F, 0.0071F},
         {0.011F, 0.0102F, 0.0092F, 0.0082F, 0.0072F},
         {0.011F, 0.0096F, 0.0086F, 0.0077F, 0.0068F},
         {0.0125F, 0.0088F, 0.0077F, 0.007F, 0.0063F}}};
    const glm::vec3 wrist = joints[model::kWrist].position;
    for (const float across : {-0.009F, 0.009F}) {
      palm.push_back({model::kWrist, wrist + glm::vec3(across, 0, -0.008F),
                      wrist + glm::vec3(across, 0, 0.04F), 0.0145F, 0.0165F});
    }
    for (std::size_t f = 0; f < kFingers.size(); ++f) {
      for (int joint = kFingers[f].base, i = 0; joint < kFingers[f].tip; ++joint, ++i) {
        (i == 0 ? palm : fingers)
            .push_back({joint, joints[joint].position, joints[joint + 1].position, kRadii[f][i],
                        kRadii[f][i + 1]});
      }
    }
  }

  /// The palm's bones melt into one another, and the fingers into the palm but not each other.
  float distance(glm::vec3 point) const {
    float to_palm = 1;
    float to_fingers = 1;
    for (const Flesh& bone : palm) to_palm = joined(to_palm, bone.distance(point), 0.011F);
    for (const Flesh& bone : fingers) to_fingers = std::min(to_fingers, bone.distance(point));
    return joined(to_palm, to_fingers, 0.005F);
  }

  std::vector<Flesh> palm;
  std::vector<Flesh> fingers;
};

float bone_length(const model::Skeleton& joints, int joint) {
  return glm::distance(joints[joint].position, joints[joint + 1].position);
}

float hand_size(const model::Skeleton& joints) {
  float sum = 0;
  for (const auto [base, tip] : kFingers) {
    for (int joint = base; joint < tip; ++joint) sum += bone_length(joints, joint);
  }
  return sum;
}

}  // namespace

const HandMesh& HandMesh::get() {
  static const HandMesh mesh;
  return mesh;
}

HandMesh::HandMesh() {
  constexpr float kCellM = 0.004F;
  constexpr float kBlendM = 0.002F;
  const Anatomy anatomy(joints_);
  Box bounds;
  for (const Pose& joint : joints_) bounds.add({joint.position - 0.03F, joint.position + 0.03F});
  bounds.max.z += 0.04F;
  spread_ = isosurface([&](glm::vec3 point) { return anatomy.distance(point); }, bounds, kCellM);
  mirrored_indices_.assign(spread_.indices.rbegin(), spread_.indices.rend());

  std::vector<Influence> all;
  for (const Vertex& vertex : spread_.vertices) {
    all.clear();
    for (const auto* part : {&anatomy.palm, &anatomy.fingers}) {
      for (const Flesh& bone : *part)
        all.push_back({bone.joint, std::exp(-bone.distance(vertex.position) / kBlendM)});
    }
    auto& strongest = influences_.emplace_back();
    std::partial_sort_copy(all.begin(), all.end(), strongest.begin(), strongest.end(),
                           [](Influence a, Influence b) { return a.weight > b.weight; });
    const float sum = strongest[0].weight + strongest[1].weight + strongest[2].weight;
    for (Influence& influence : strongest) influence.weight /= sum;
  }
}

void HandMesh::pose(Side side, const model::Skeleton& skeleton, Rgba colour,
                    std::span<Vertex> out) const {
  const float girth = hand_size(skeleton) / hand_size(joints_);
  std::array<glm::mat4x3, std::tuple_size_v<model::Skeleton>> moves{};
  const auto place = [&](int joint, float stretch) {
    const glm::vec3 scale(side == Side::kLeft ? -girth : girth, girth, stretch);
    moves[joint] = glm::scale(skeleton[joint].matrix(), scale) * joints_[joint].inverse().matrix();
  };
  place(model::kWrist, girth);
  for (const auto [base, tip] : kFingers) {
    for (int joint = base; joint < tip; ++joint)
      place(joint, bone_length(skeleton, joint) / bone_length(joints_, joint));
  }

  for (std::size_t i = 0; i < vertex_count(); ++i) {
    glm::mat4x3 move(0);
    for (const auto [joint, weight] : influences_[i]) move += moves[joint] * weight;
    out[i] = {.position = move * glm::vec4(spread_.vertices[i].position, 1),
              .normal = move * glm::vec4(spread_.vertices[i].normal, 0),
              .colour = colour};
  }
}

}  // namespace limn::assets
