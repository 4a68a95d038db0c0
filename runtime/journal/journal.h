#pragma once

#include <condition_variable>
#include <fstream>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

#include "limn/v1/journal.pb.h"
#include "shared/base/files.h"
#include "shared/base/os.h"

/// A journal file is a line that names the format, and then records. Each is a 32-bit length, a
/// CRC-32 (both little-endian) and that many bytes of a Record.
namespace limn::runtime {

/// A record's number in its journal. 0 comes before the first.
using Sequence = std::uint64_t;

/// Numbers records and writes them on a thread of its own, so that `append` never waits for a disk.
class JournalWriter {
 public:
  struct Progress {
    /// The last record that is safely on the disk.
    Sequence durable = 0;
    /// No more will follow.
    bool closed = false;
    std::optional<std::string> failure;
  };

  /// The file must not exist.
  explicit JournalWriter(const Path& file);
  ~JournalWriter() { close(); }

  Sequence append(v1::Record record);
  /// Returns at once. What was appended is still written.
  void close();

  Progress progress() const;
  /// Returns once `sequence` is durable, the journal is closed, or `patience` has run out.
  Progress wait_for(Sequence sequence, Seconds patience) const;

 private:
  void write_until_closed();

  Path path_;
  /// Let go of before it is said to be closed, since others ask the file whether it is.
  std::optional<os::AppendFile> file_;
  mutable std::mutex mutex_;
  mutable std::condition_variable changed_;
  std::vector<v1::Record> queue_;
  Sequence last_ = 0;
  bool urgent_ = false;
  bool closing_ = false;
  Progress progress_;
  std::jthread thread_{[this] { write_until_closed(); }};
};

class JournalReader {
 public:
  explicit JournalReader(const Path& file);

  /// Nothing at the end, or at a record that is torn or damaged. A file that is still being written
  /// may give more later.
  std::optional<v1::Record> next();
  /// After `next` gave nothing: whether there is more after the bad record, which a torn end lacks.
  bool stopped_before_end() const { return has_more_; }

 private:
  std::ifstream file_;
  bool has_more_ = false;
};

}  // namespace limn::runtime
