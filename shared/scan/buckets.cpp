#include "shared/scan/buckets.h"

#include <cerrno>

namespace limn::scan {
namespace {

constexpr std::size_t kBlockPoints = 4096;
constexpr std::streamsize kBlockBytes = kBlockPoints * sizeof(Point);

[[noreturn]] void fail_for_disk(const Path& folder) {
  fail("cannot sort the points in {}, which needs 24 free bytes for each: {}", folder.string(),
       std::generic_category().message(errno));
}

}  // namespace

Buckets::Buckets(const Path& folder, std::vector<glm::uvec3> sample, std::size_t most_sampled)
    : folder_(folder) {
  make_folder(folder);
  const Path name = folder / ("." + random_session_key().text());
  file_.open(name, std::ios::binary | std::ios::in | std::ios::out | std::ios::trunc);
  if (!file_) fail_for_disk(folder);
  // Without a name, the file is gone however this process ends.
  std::filesystem::remove(name);
  split(0, std::move(sample), most_sampled);
}

void Buckets::split(std::size_t octant, std::vector<glm::uvec3> sample, std::size_t most_sampled) {
  const int level = octants_[octant].level;
  if (sample.size() <= most_sampled || level == 0) return;
  std::array<std::vector<glm::uvec3>, 8> eighths;
  for (const glm::uvec3 cell : std::exchange(sample, {}))
    eighths[eighth_of(cell, level)].push_back(cell);
  std::size_t child = octants_[octant].children = octants_.size();
  octants_.resize(child + 8, {.level = level - 1});
  for (std::vector<glm::uvec3>& eighth : eighths) split(child++, std::move(eighth), most_sampled);
}

void Buckets::add(const Point& point) {
  const glm::uvec3 cell = point.cell();
  Octant* octant = octants_.data();
  while (octant->children != 0)
    octant = &octants_[octant->children + eighth_of(cell, octant->level)];
  octant->waiting.push_back(point);
  if (octant->waiting.size() < kBlockPoints) return;
  octant->blocks.push_back(file_.tellp());
  if (!file_.write(reinterpret_cast<const char*>(octant->waiting.data()), kBlockBytes))
    fail_for_disk(folder_);
  octant->waiting.clear();
}

void Buckets::drain(std::size_t most, const std::function<void(std::span<Point>, int)>& receive) {
  std::vector<Point> points;
  for (Octant& octant : octants_) {
    points.assign(octant.waiting.begin(), octant.waiting.end());
    octant.waiting = std::vector<Point>();
    for (const std::streamoff block : octant.blocks) {
      if (points.size() >= most) {
        receive(points, octant.level);
        points.clear();
      }
      points.resize(points.size() + kBlockPoints);
      if (!file_.seekg(block).read(reinterpret_cast<char*>(&points[points.size() - kBlockPoints]),
                                   kBlockBytes))
        fail_for_disk(folder_);
    }
    if (!points.empty()) receive(points, octant.level);
  }
}

}  // namespace limn::scan
