#include "shared/base/layout.h"

namespace limn::layout {

std::set<Path> files_in(const Path& folder) {
  std::set<Path> files;
  std::error_code absent;
  for (const auto& entry : std::filesystem::directory_iterator(folder, absent)) {
    if (!entry.is_directory(absent) && !entry.path().filename().string().starts_with('.'))
      files.insert(entry.path());
  }
  return files;
}

}  // namespace limn::layout
