#pragma once

#include <fstream>

#include "shared/base/files.h"

namespace limn::exports {

/// Where an export is written, so that it appears under its own name only once it is whole.
class Draft {
 public:
  enum class Kind {
    kFile,
    /// Its files may join those of a folder that exists, and replace their namesakes.
    kFolder,
    /// A folder that holds nothing else.
    kOwnFolder
  };

  Draft(const Path& destination, Kind kind);
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft();

  const Path& path() const { return path_; }
  void publish();

 private:
  Path destination_;
  bool joins_folder_;
  /// Holds `path_`, on the destination's file system.
  Path scaffold_;
  Path path_;
};

/// A file that is written a piece at a time, and fails at the first piece that does not fit.
class OutputFile {
 public:
  explicit OutputFile(Path path);

  OutputFile& write(std::string_view bytes);
  /// It is on the disk when this returns.
  void finish();

 private:
  void check() const;

  Path path_;
  std::ofstream stream_;
};

}  // namespace limn::exports
