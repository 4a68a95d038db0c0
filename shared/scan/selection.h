#pragma once

#include "shared/scan/octree.h"

namespace limn::scan {

/// What a viewer can see of a scan, in the space of its grid.
struct Sight {
  /// For each eye, the planes around what it sees. Inside is positive.
  std::array<std::array<glm::vec4, 5>, 2> frusta{};
  Pose head;
  float pixels_per_radian = 1;

  bool operator==(const Sight&) const = default;
};

/// Some of a leaf's points, which may wrap around from its last to its first.
struct Run {
  std::uint32_t leaf;
  std::uint32_t first;
  std::uint32_t count;
};

/// Chooses the points to draw next (Ponto et al. 2017). Each leaf in view is read on from where it
/// was left, so in time all of its points are drawn. Those leaves come first that have so far had
/// the fewest points for the pixels that they cover.
class Selection {
 public:
  explicit Selection(const Octree& octree);

  /// At most `most` points, from front to back. It gives none once all in view have been given,
  /// until the sight changes.
  std::span<const Run> next(const Sight& sight, std::size_t most);
  /// How many points each pixel has had after that, where a leaf had so many to give.
  float points_per_pixel() const { return per_pixel_; }
  /// For a picture that starts from nothing.
  void restart();

 private:
  struct Progress {
    std::uint32_t cursor = 0;
    /// How many of its points the picture is thought to have seen.
    float drawn = 0;
    /// How many it has been given since the sight last changed.
    std::uint32_t given = 0;
  };
  struct InView {
    std::uint32_t leaf;
    float distance;
    float pixels;
  };

  void look(const Sight& sight);
  /// What a leaf lacks, for it to have had so many points for each pixel.
  std::uint32_t lack(const InView& seen, float per_pixel) const;

  const Octree& octree_;
  std::vector<Progress> progress_;
  std::optional<Sight> sight_;
  std::vector<InView> in_view_;
  std::vector<Run> runs_;
  float per_pixel_ = 0;
};

}  // namespace limn::scan
