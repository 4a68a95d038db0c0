#include "runtime/service/delivery.h"

#include "runtime/service/refusal.h"

namespace limn::runtime {

using grpc::StatusCode;

Delivery::Delivery(const Path& journal, const JournalWriter* writer,
                   const v1::JournalRequest& request)
    : reader_(journal),
      writer_(writer),
      after_(request.after_sequence()),
      follows_(request.follow()) {}

v1::RecordBatch Delivery::next() {
  constexpr Seconds kPatience{0.1};
  constexpr std::size_t kBatchBytes = kMebibyte / 4;
  if (writer_ != nullptr) written_ = writer_->wait_for(read_ + 1, kPatience);
  // A write that failed part of the way may have left whole records after the last flush.
  const Sequence last = written_.closed ? UINT64_MAX : written_.durable;

  v1::RecordBatch batch;
  std::size_t bytes = 0;
  while (bytes < kBatchBytes && read_ < last) {
    std::optional<v1::Record> record = reader_.next();
    if (!record) break;
    read_ = record->sequence();
    if (read_ <= after_) continue;
    bytes += record->ByteSizeLong();
    *batch.add_records() = std::move(*record);
  }
  has_more_ = follows_ ? bytes > 0 || !written_.closed : bytes >= kBatchBytes;
  return batch;
}

void Delivery::finish() const {
  if (written_.failure) throw Refusal(StatusCode::DATA_LOSS, *written_.failure);
}

void check_is_finished(const Path& journal) {
  if (os::is_being_appended(journal))
    throw Refusal(StatusCode::FAILED_PRECONDITION, "that session is still being recorded");
}

void remove_delivered(const Path& journal, Sequence last_received) {
  if (!std::filesystem::exists(journal)) return;
  check_is_finished(journal);
  JournalReader reader(journal);
  while (const std::optional<v1::Record> record = reader.next()) {
    if (record->sequence() > last_received)
      throw Refusal(StatusCode::FAILED_PRECONDITION, "the journal has more records than that");
  }
  if (reader.stopped_before_end())
    throw Refusal(StatusCode::DATA_LOSS,
                  "the journal is damaged part of the way through, so it is kept");
  std::filesystem::remove(journal);
}

}  // namespace limn::runtime
