#include "shared/scan/loader.h"

#include <algorithm>

namespace limn::scan {

PointCache::PointCache(const Octree& octree, std::size_t most_bytes)
    : octree_(octree),
      reader_(octree),
      share_(std::min(
          static_cast<double>(most_bytes) / static_cast<double>(octree.points() * sizeof(Point)),
          1.0)),
      kept_(octree.leaves().size()) {}

std::size_t PointCache::read(std::span<const Run> runs, std::span<Point> out) {
  std::vector<std::pair<Run, std::span<Point>>> jobs;
  jobs.reserve(runs.size());
  std::size_t used = 0;
  for (const Run& run : runs) {
    jobs.emplace_back(run, out.subspan(used, run.count));
    used += run.count;
  }
  // In the order of the files.
  std::ranges::sort(jobs, {}, [](const auto& job) { return job.first.leaf; });
  for (const auto& [run, into] : jobs) {
    const std::uint32_t to_end = std::min(run.count, octree_.leaves()[run.leaf].points - run.first);
    read(run.leaf, run.first, into.first(to_end));
    read(run.leaf, 0, into.subspan(to_end));
  }
  return used;
}

void PointCache::read(std::uint32_t leaf, std::uint32_t first, std::span<Point> out) {
  std::vector<Point>& kept = kept_[leaf];
  if (kept.empty()) {
    std::vector<Point> start(static_cast<std::size_t>(share_ * octree_.leaves()[leaf].points));
    reader_.read(leaf, 0, start);
    kept = std::move(start);
  }
  const std::span<Point> rest = std::span(kept).subspan(std::min<std::size_t>(first, kept.size()));
  const auto in_memory = static_cast<std::uint32_t>(std::min(rest.size(), out.size()));
  std::copy_n(rest.begin(), in_memory, out.begin());
  reader_.read(leaf, first + in_memory, out.subspan(in_memory));
}

Loader::Loader(const Octree& octree, std::size_t cache_bytes)
    : selection_(octree),
      cache_(octree, cache_bytes),
      thread_([this](const std::stop_token& stop) { work(stop); }) {}

void Loader::order(const Order& order) {
  const std::scoped_lock lock(mutex_);
  order_ = order;
  changed_.notify_all();
}

std::optional<Loader::Delivery> Loader::collect() {
  const std::scoped_lock lock(mutex_);
  if (failure_) std::rethrow_exception(failure_);
  return std::exchange(delivery_, std::nullopt);
}

void Loader::wait() {
  std::unique_lock lock(mutex_);
  changed_.wait(lock, [this] { return !order_; });
}

void Loader::work(const std::stop_token& stop) {
  std::unique_lock lock(mutex_);
  while (changed_.wait(lock, stop, [this] { return order_.has_value(); })) {
    const Order order = order_.value();
    lock.unlock();
    try {
      if (order.restart) selection_.restart();
      const std::size_t count =
          cache_.read(selection_.next(order.sight, order.into.size()), order.into);
      lock.lock();
      delivery_ = {count, selection_.points_per_pixel()};
    } catch (const std::exception&) {
      lock.lock();
      failure_ = std::current_exception();
    }
    order_.reset();
    changed_.notify_all();
  }
}

}  // namespace limn::scan
