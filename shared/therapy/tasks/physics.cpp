#include "shared/therapy/tasks/physics.h"

#include <map>

#include <BulletCollision/CollisionShapes/btShapeHull.h>
#include <btBulletDynamicsCommon.h>

#include "shared/model/convert.h"

namespace limn::therapy {
namespace {

using model::ObjectIndex;

constexpr Seconds kTick{1.0 / 240};
constexpr float kMarginM = 0.001F;
constexpr float kNearM = 1.5F;

btVector3 to_bullet(glm::vec3 v) { return {v.x, v.y, v.z}; }
glm::vec3 to_glm(const btVector3& v) { return {v.x(), v.y(), v.z()}; }

btTransform to_bullet(const Pose& pose) {
  const glm::quat& q = pose.orientation;
  return btTransform({q.x, q.y, q.z, q.w}, to_bullet(pose.position));
}

Pose to_pose(const btTransform& transform) {
  const btQuaternion q = transform.getRotation();
  return {to_glm(transform.getOrigin()), {q.w(), q.x(), q.y(), q.z()}};
}

/// Three corners for each triangle, in the object's own space.
std::vector<btVector3> corners_of(const assets::SceneContent& content, int object,
                                  glm::vec3 offset) {
  std::vector<btVector3> corners;
  const auto& [drawable, fit] = content.placements[object];
  for (const assets::Part& part : content.drawables[drawable].parts) {
    for (const std::uint32_t index : part.mesh.indices)
      corners.push_back(
          to_bullet(glm::vec3(fit * glm::vec4(part.mesh.vertices[index].position, 1)) + offset));
  }
  return corners;
}

struct Fixed {
  explicit Fixed(const std::vector<btVector3>& corners) {
    for (std::size_t i = 0; i < corners.size(); i += 3)
      mesh.addTriangle(corners[i], corners[i + 1], corners[i + 2]);
    body.setCollisionShape(&scaled.emplace(&tree.emplace(&mesh, true), btVector3(1, 1, 1)));
    body.setFriction(1);
  }

  btTriangleMesh mesh;
  std::optional<btBvhTriangleMeshShape> tree;
  std::optional<btScaledBvhTriangleMeshShape> scaled;
  btCollisionObject body;
};

struct Loose {
  Loose(const v1::Object& object, const std::vector<btVector3>& corners)
      : size(model::to_glm(object.size_m())),
        // Otherwise about as dense as a softwood.
        mass_kg(object.mass_kg() > 0 ? object.mass_kg()
                                     : std::clamp(400 * size.x * size.y * size.z, 0.02F, 2.0F)) {
    btConvexHullShape all;
    all.setMargin(0);
    for (const btVector3& corner : corners) all.addPoint(corner, false);
    all.recalcLocalAabb();
    btShapeHull few(&all);
    few.buildHull(0);
    for (int i = 0; i < few.numVertices(); ++i) hull.addPoint(few.getVertexPointer()[i]);
    hull.setMargin(kMarginM);
    body.setFriction(0.8F);
    body.setDamping(0.05F, 0.9F);
    body.setSleepingThresholds(0.02F, 0.3F);
  }

  /// An object's pose is that of its underside, and a body's that of its middle.
  Pose middle() const { return {kUp * size.y * hull.getLocalScaling().y() / 2.0F}; }

  glm::vec3 size;
  float mass_kg;
  btConvexHullShape hull;
  btRigidBody body{1, nullptr, &hull};
  btTransform placed;
};

}  // namespace

struct Physics::World {
  /// Steers by velocity, so that the solver can still stop it at the table.
  void steer() {
    constexpr float kFastestMps = 4;
    const float lag_s = 0.012F + 0.04F * std::min(carried->mass_kg, 5.0F);
    btVector3 velocity;
    btVector3 spin;
    btTransformUtil::calculateVelocity(carried->body.getWorldTransform(), carried_toward, lag_s,
                                       velocity, spin);
    carried->body.setLinearVelocity(velocity *
                                    std::min(1.0F, kFastestMps / (velocity.length() + 1e-6F)));
    carried->body.setAngularVelocity(spin);
    carried->body.activate(true);
  }

  std::map<ObjectIndex, Fixed> fixed;
  std::map<ObjectIndex, Loose> loose;
  btStaticPlaneShape plane{{0, 1, 0}, 0};
  btRigidBody floor{0, nullptr, &plane};
  Loose* carried = nullptr;
  btTransform carried_toward;
  Seconds behind{0};

  btDefaultCollisionConfiguration configuration;
  btCollisionDispatcher dispatcher{&configuration};
  btDbvtBroadphase broadphase;
  btSequentialImpulseConstraintSolver solver;
  btDiscreteDynamicsWorld dynamics{&dispatcher, &broadphase, &solver, &configuration};
};

Physics::Physics(const v1::Scene& scene, const assets::SceneContent& content)
    : world_(std::make_unique<World>()) {
  world_->dynamics.setGravity({0, -9.81F, 0});
  world_->dynamics.addRigidBody(&world_->floor);
  const glm::vec3 head = model::to_glm(scene.head_m());
  for (int i = 0; i < std::ssize(content.placements); ++i) {
    const v1::Object& object = scene.objects(i);
    const auto index = static_cast<ObjectIndex>(i);
    const auto& [drawable, fit] = content.placements[i];
    const Box box =
        content.drawables[drawable].bounds.transformed(model::starting_pose(object).matrix() * fit);
    if (object.role() == v1::Object::ITEM || object.role() == v1::Object::DISTRACTOR) {
      const auto corners = corners_of(content, i, -kUp * object.size_m().y() / 2.0F);
      world_->dynamics.addRigidBody(
          &world_->loose.try_emplace(index, object, corners).first->second.body);
    } else if (glm::distance(glm::clamp(head, box.min, box.max), head) < kNearM) {
      btCollisionObject& body =
          world_->fixed.try_emplace(index, corners_of(content, i, {})).first->second.body;
      body.setActivationState(ISLAND_SLEEPING);
      world_->dynamics.addCollisionObject(&body);
    }
  }
}

Physics::~Physics() = default;

void Physics::arrange(const model::SceneState& state) {
  drop();
  for (auto& [index, fixed] : world_->fixed) {
    fixed.scaled->setLocalScaling(to_bullet(state.objects[number(index)].scale));
    fixed.body.setWorldTransform(to_bullet(state.objects[number(index)].pose));
    world_->dynamics.updateSingleAabb(&fixed.body);
  }
  for (auto& [index, loose] : world_->loose) {
    loose.hull.setLocalScaling(to_bullet(state.objects[number(index)].scale));
    btVector3 inertia;
    loose.hull.calculateLocalInertia(loose.mass_kg, inertia);
    loose.body.setMassProps(loose.mass_kg, inertia);
    place(index, state.objects[number(index)].pose);
  }
}

void Physics::place(ObjectIndex loose, const Pose& pose) {
  const auto found = world_->loose.find(loose);
  if (found == world_->loose.end()) return;
  Loose& thing = found->second;
  // Taken out and put back, so that no contact of its old place lingers.
  world_->dynamics.removeRigidBody(&thing.body);
  thing.placed = to_bullet(pose * thing.middle());
  thing.body.setLinearVelocity({0, 0, 0});
  thing.body.setAngularVelocity({0, 0, 0});
  thing.body.setCenterOfMassTransform(thing.placed);
  world_->dynamics.addRigidBody(&thing.body);
  thing.body.forceActivationState(ISLAND_SLEEPING);
}

void Physics::carry(ObjectIndex loose, const Pose& toward) {
  // Snagged this far behind, it passes through what holds it back.
  constexpr float kSnaggedM = 0.2F;
  Loose& thing = world_->loose.at(loose);
  world_->carried = &thing;
  world_->carried_toward = to_bullet(toward * thing.middle());
  if (thing.body.getCenterOfMassPosition().distance(world_->carried_toward.getOrigin()) > kSnaggedM)
    thing.body.setCenterOfMassTransform(world_->carried_toward);
}

void Physics::drop() {
  // It is let go, not thrown: a hand that opens with a jerk should not fling it.
  if (Loose* thing = std::exchange(world_->carried, nullptr)) {
    thing->body.setLinearVelocity(thing->body.getLinearVelocity() / 4);
    thing->body.setAngularVelocity({0, 0, 0});
  }
}

void Physics::advance(Seconds step) {
  for (world_->behind = std::min(world_->behind + step, Seconds(1)); world_->behind >= kTick;
       world_->behind -= kTick) {
    if (world_->carried != nullptr) world_->steer();
    world_->dynamics.stepSimulation(static_cast<float>(kTick.count()), 0);
  }
}

std::optional<Pose> Physics::pose_of(ObjectIndex loose) const {
  const auto found = world_->loose.find(loose);
  if (found == world_->loose.end() ||
      found->second.body.getWorldTransform() == found->second.placed)
    return std::nullopt;
  return to_pose(found->second.body.getWorldTransform()) * found->second.middle().inverse();
}

bool Physics::is_still(ObjectIndex loose) const {
  const btRigidBody& body = world_->loose.at(loose).body;
  return body.getLinearVelocity().length() < 0.02F && body.getAngularVelocity().length() < 0.5F;
}

}  // namespace limn::therapy
