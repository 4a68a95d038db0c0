#pragma once

#include "limn/v1/station.pb.h"
#include "runtime/journal/journal.h"

/// Handing a journal over to a studio. What cannot be done is a Refusal.
namespace limn::runtime {

/// Cuts the records that a studio asked for into batches.
class Delivery {
 public:
  /// With the journal's `writer`, it gives only what is on the disk, and can follow it as it grows.
  Delivery(const Path& journal, const JournalWriter* writer, const v1::JournalRequest& request);

  bool has_more() const { return has_more_; }
  /// Waits a moment at most, and so may be empty.
  v1::RecordBatch next();
  /// After the last batch: refuses to pass a journal off as whole if its writing failed.
  void finish() const;

 private:
  JournalReader reader_;
  const JournalWriter* writer_;
  Sequence after_;
  bool follows_;
  Sequence read_ = 0;
  JournalWriter::Progress written_{.closed = true};
  bool has_more_ = true;
};

/// Asks the file, since stations on one computer may share a folder.
void check_is_finished(const Path& journal);
/// Deletes a journal, unless it holds more than the studio says that it has.
void remove_delivered(const Path& journal, Sequence last_received);

}  // namespace limn::runtime
