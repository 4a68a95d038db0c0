#pragma once

#include <string>
#include <string_view>

#include "shared/base/digest.h"
#include "shared/base/files.h"

namespace limn::assets {

/// A folder of files, each named by the hash of its contents. Safe to share between threads and
/// processes, since a file appears whole and never changes.
class Store {
 public:
  explicit Store(Path folder) : folder_(std::move(folder)) {}

  /// A file's time is when it was last put.
  ContentHash put(std::string_view bytes) const;
  /// Fails, and stores nothing, unless that is their hash.
  void put_as(const ContentHash& hash, std::string_view bytes) const;
  void copy_from(const Store& other, const ContentHash& hash) const;
  /// False also for a file that is damaged, which `put` then replaces.
  bool contains(const ContentHash& hash) const;
  std::string get(const ContentHash& hash) const;
  /// Going by the names of its files.
  std::set<ContentHash> list() const;

  /// For reading a part of a file, unchecked.
  Path path_of(const ContentHash& hash) const { return folder_ / hash.text(); }
  const Path& folder() const { return folder_; }

 private:
  Path folder_;
};

}  // namespace limn::assets
