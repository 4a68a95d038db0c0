#include "tests/openxr/runtime/objects.h"

namespace limn::test::xr {
namespace {

Object& existing_object(void* handle) {
  const auto found = objects().find(handle);
  require(found != objects().end(), XR_ERROR_HANDLE_INVALID, "a handle is null or was destroyed");
  return *found->second;
}

void require_not_lost(const Object& object) {
  if (object.parent != nullptr) require_not_lost(*object.parent);
  if (object.loss) throw Failure{*object.loss};
}

}  // namespace

std::map<void*, std::unique_ptr<Object>>& objects() {
  // Never destroyed: at exit, the device of a session that was left open may be gone.
  static auto* const kObjects = new std::map<void*, std::unique_ptr<Object>>;
  return *kObjects;
}

void* adopt(Object* parent, std::unique_ptr<Object> object) {
  static std::uintptr_t last = 0;
  auto* handle = reinterpret_cast<void*>(++last);  // NOLINT(performance-no-int-to-ptr)
  object->parent = parent;
  objects().emplace(handle, std::move(object));
  return handle;
}

Object& usable_object(void* handle) {
  Object& object = existing_object(handle);
  require_not_lost(object);
  return object;
}

void destroy(void* handle) {
  const Object* parent = &existing_object(handle);
  std::vector<void*> children;
  for (const auto& [child, object] : objects()) {
    if (object->parent == parent) children.push_back(child);
  }
  for (void* child : children) destroy(child);
  objects().erase(handle);
}

}  // namespace limn::test::xr
