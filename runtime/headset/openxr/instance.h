#pragma once

#include <string>

#include "runtime/headset/openxr/xr.h"

namespace limn::runtime::xr {

/// The connection to the OpenXR runtime, with each extension that Limn can use and it has.
class Instance {
 public:
  Instance();

  XrInstance handle() const { return handle_.get(); }
  std::string runtime_name() const;
  bool has(std::string_view extension) const;

  /// An extension's function, which the loader does not export.
  template <typename Function>
  Function function(const char* name) const {
    PFN_xrVoidFunction found = nullptr;
    check(xrGetInstanceProcAddr(handle(), name, &found), name);
    return reinterpret_cast<Function>(found);
  }

  template <typename Function, typename... Args>
  void call(const char* name, Args... args) const {
    check(function<Function>(name)(args...), name);
  }

 private:
  std::vector<const char*> extensions_;
  Owned<XrInstance> handle_;
};

}  // namespace limn::runtime::xr
