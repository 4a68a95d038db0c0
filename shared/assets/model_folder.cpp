#include "shared/assets/model_folder.h"

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "shared/assets/model.h"
#include "shared/base/error.h"
#include "shared/base/text.h"

namespace limn::assets {
namespace {

namespace fs = std::filesystem;

std::string folded(const std::string& name) { return lower_case(as_utf8(name)); }

std::optional<Path> find_entry(const Path& folder, const Path& name) {
  std::error_code error;
  if (fs::exists(folder / name, error)) return folder / name;
  for (fs::directory_iterator entry(folder, error), end; entry != end; entry.increment(error)) {
    if (folded(entry->path().filename()) == folded(name)) return entry->path();
  }
  return std::nullopt;
}

std::optional<Path> follow(const Path& folder, std::span<const Path> steps) {
  std::optional<Path> place = folder;
  for (const Path& step : steps) {
    if (place) place = find_entry(*place, step);
  }
  return place;
}

std::optional<Path> find_file(const Path& folder, const Path& reference) {
  constexpr std::size_t kMostSteps = 32;
  std::vector<Path> steps;
  for (const Path& step : reference.lexically_normal().relative_path()) {
    if (step != "..") steps.push_back(step);
  }
  if (steps.empty()) return std::nullopt;
  for (std::size_t count = std::min(steps.size(), kMostSteps); count > 0; --count) {
    if (auto file = follow(folder, std::span(steps).last(count))) return file;
  }
  return follow(folder, std::array{Path("textures"), steps.back()});
}

bool is_inside(const Path& folder, const Path& file) {
  std::error_code error;
  const Path way =
      fs::weakly_canonical(file, error).lexically_relative(fs::weakly_canonical(folder, error));
  return !way.empty() && *way.begin() != "..";
}

}  // namespace

std::string read_reference(const Path& folder, std::string reference) {
  reference = as_utf8(reference);
  std::ranges::replace(reference, '\\', '/');
  if (reference.size() > 2 && reference.starts_with('"') && reference.ends_with('"')) {
    reference = reference.substr(1, reference.size() - 2);
  }

  const std::optional<Path> file = find_file(folder, reference);
  if (!is_inside(folder, file.value_or(folder / reference))) {
    fail("\"{}\" is outside the model's folder; put it beside the model", reference);
  }
  if (!file) fail("\"{}\" is missing from the model's folder", reference);
  return read_file(*file, kMaxModelBytes);
}

}  // namespace limn::assets
