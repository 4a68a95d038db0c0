#include "studio/export/draft.h"

#include <cerrno>
#include <vector>

#include "shared/base/digest.h"
#include "shared/base/os.h"

namespace limn::exports {

namespace fs = std::filesystem;

namespace {

/// Without links, dots, or a slash at its end.
Path resolved(const Path& path) {
  const Path whole = fs::weakly_canonical(fs::absolute(path));
  return whole.has_filename() ? whole : whole.parent_path();
}

void check_free(const Path& destination, Draft::Kind kind) {
  if (!fs::exists(destination)) return;
  if (kind == Draft::Kind::kFile) {
    if (fs::is_directory(destination)) fail("it is a folder, and this format is one file");
    if (!fs::is_regular_file(destination)) fail("it is not an ordinary file");
  } else if (!fs::is_directory(destination)) {
    fail("it is a file, and this format is a folder");
  } else if (kind == Draft::Kind::kOwnFolder && !fs::is_empty(destination)) {
    fail("this format needs a new or empty folder");
  }
}

}  // namespace

Draft::Draft(const Path& destination, Kind kind)
    : destination_(resolved(destination)),
      joins_folder_(fs::is_directory(destination_)),
      scaffold_((joins_folder_ ? destination_ : destination_.parent_path()) /
                fmt::format("limn-{:.8}.part", random_session_key().text())),
      path_(scaffold_ / destination_.filename()) {
  check_free(destination_, kind);
  fs::create_directories(scaffold_);
}

Draft::~Draft() {
  std::error_code ignored;
  fs::remove_all(scaffold_, ignored);
}

void Draft::publish() {
  if (!joins_folder_) return fs::rename(path_, destination_);
  const std::vector<Path> parts(fs::directory_iterator(path_), {});
  for (const Path& part : parts) {
    if (fs::is_directory(destination_ / part.filename()))
      fail("a folder is in the way of {}", part.filename().string());
  }
  for (const Path& part : parts) fs::rename(part, destination_ / part.filename());
}

OutputFile::OutputFile(Path path) : path_(std::move(path)) {
  fs::create_directories(path_.parent_path());
  stream_.open(path_, std::ios::binary);
  check();
}

OutputFile& OutputFile::write(std::string_view bytes) {
  stream_ << bytes;
  check();
  return *this;
}

void OutputFile::finish() {
  stream_.close();
  check();
  os::flush_to_disk(path_);
}

void OutputFile::check() const {
  if (!stream_) throw std::system_error(errno, std::generic_category());
}

}  // namespace limn::exports
