#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include "shared/scan/selection.h"

namespace limn::scan {

/// Keeps the same share of every leaf in memory, from its start, and reads the rest from disk. No
/// leaf is ever evicted: points are read in a cycle, which would always evict those needed next.
class PointCache {
 public:
  PointCache(const Octree& octree, std::size_t most_bytes);

  /// Writes the runs one after another, and returns how many points that was.
  std::size_t read(std::span<const Run> runs, std::span<Point> out);

 private:
  void read(std::uint32_t leaf, std::uint32_t first, std::span<Point> out);

  const Octree& octree_;
  PointReader reader_;
  double share_;
  std::vector<std::vector<Point>> kept_;
};

/// Chooses and reads points on a thread of its own, into buffers that it is lent.
class Loader {
 public:
  struct Order {
    Sight sight;
    std::span<Point> into;
    /// The picture starts from nothing.
    bool restart = false;
  };

  struct Delivery {
    std::size_t count;
    /// As `Selection` gives it.
    float points_per_pixel;
  };

  Loader(const Octree& octree, std::size_t cache_bytes);

  /// Only once the order before has been collected.
  void order(const Order& order);
  /// What was read, if that is done. It throws what the reading threw.
  std::optional<Delivery> collect();
  void wait();

 private:
  void work(const std::stop_token& stop);

  Selection selection_;
  PointCache cache_;
  std::mutex mutex_;
  std::condition_variable_any changed_;
  /// Until it has been carried out.
  std::optional<Order> order_;
  std::optional<Delivery> delivery_;
  std::exception_ptr failure_;
  std::jthread thread_;
};

}  // namespace limn::scan
