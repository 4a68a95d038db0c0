#include "runtime/journal/journal.h"

#include <zlib.h>

#include "shared/base/error.h"

namespace limn::runtime {
namespace {

constexpr std::string_view kSignature = "limn journal 1\n";
constexpr std::uint32_t kMaxRecordBytes = 8 * kMebibyte;
/// Poses are written in batches this far apart. Anything else is written at once.
constexpr Seconds kBatchTime{0.2};

struct Header {
  std::uint32_t length;
  std::uint32_t checksum;
};

std::uint32_t checksum(const std::string& bytes) {
  return static_cast<std::uint32_t>(
      crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

os::AppendFile create(const Path& path) {
  make_folder(path.parent_path());
  try {
    os::AppendFile file(path);
    file.append(kSignature);
    return file;
  } catch (const std::system_error& error) {
    fail("cannot start the journal {}: {}", path.string(), error.code().message());
  }
}

}  // namespace

JournalWriter::JournalWriter(const Path& file) : path_(file), file_(create(file)) {}

Sequence JournalWriter::append(v1::Record record) {
  const std::scoped_lock lock(mutex_);
  if (progress_.closed) return ++last_;
  if (!record.has_poses()) {
    urgent_ = true;
    changed_.notify_all();
  }
  queue_.emplace_back(std::move(record)).set_sequence(++last_);
  return last_;
}

void JournalWriter::close() {
  const std::scoped_lock lock(mutex_);
  closing_ = true;
  changed_.notify_all();
}

JournalWriter::Progress JournalWriter::progress() const {
  const std::scoped_lock lock(mutex_);
  return progress_;
}

JournalWriter::Progress JournalWriter::wait_for(Sequence sequence, Seconds patience) const {
  std::unique_lock lock(mutex_);
  changed_.wait_for(lock, patience,
                    [&] { return progress_.durable >= sequence || progress_.closed; });
  return progress_;
}

void JournalWriter::write_until_closed() {
  std::vector<v1::Record> batch;
  for (Progress reached; !reached.closed; batch.clear()) {
    {
      std::unique_lock lock(mutex_);
      changed_.wait_for(lock, kBatchTime, [&] { return urgent_ || closing_; });
      batch.swap(queue_);
      urgent_ = false;
      reached.closed = closing_;
    }
    std::string bytes;
    for (const v1::Record& record : batch) {
      const std::string payload = record.SerializeAsString();
      const Header header{static_cast<std::uint32_t>(payload.size()), checksum(payload)};
      bytes.append(reinterpret_cast<const char*>(&header), sizeof header).append(payload);
    }
    try {
      if (!batch.empty()) file_.value().append(bytes);
      reached.durable += batch.size();
    } catch (const std::system_error& error) {
      reached.failure =
          fmt::format("cannot write the journal {}: {}", path_.string(), error.code().message());
      reached.closed = true;
    }
    if (reached.closed) file_.reset();
    const std::scoped_lock lock(mutex_);
    progress_ = reached;
    changed_.notify_all();
  }
}

JournalReader::JournalReader(const Path& file) : file_(file, std::ios::binary) {
  std::string signature(kSignature.size(), '\0');
  file_.read(signature.data(), std::ssize(signature));
  // One that was cut off as it was being made is empty.
  signature.resize(file_.gcount());
  if (!kSignature.starts_with(signature))
    fail("{} is not a journal that this Limn can read", file.string());
}

std::optional<v1::Record> JournalReader::next() {
  const std::streampos start = file_.tellg();
  Header header{};
  file_.read(reinterpret_cast<char*>(&header), sizeof header);
  std::string payload(std::min(header.length, kMaxRecordBytes), '\0');
  file_.read(payload.data(), std::ssize(payload));

  v1::Record record;
  if (file_ && !payload.empty() && checksum(payload) == header.checksum &&
      record.ParseFromString(payload)) {
    return record;
  }
  has_more_ = file_ && !payload.empty() && file_.peek() != EOF;
  file_.clear();
  file_.seekg(start);
  return std::nullopt;
}

}  // namespace limn::runtime
