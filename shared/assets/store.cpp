#include "shared/assets/store.h"

#include "shared/assets/model.h"
#include "shared/base/layout.h"
#include "shared/base/os.h"

namespace limn::assets {
namespace {

/// Comparing is several times as quick as hashing.
bool holds(const Path& file, std::string_view bytes) {
  try {
    return read_file(file, bytes.size()) == bytes;
  } catch (const Error&) {
    return false;
  }
}

void keep_file(const Path& file, std::string_view bytes) {
  if (bytes.size() > kMaxModelBytes) {
    fail("it is larger than the limit of {} MiB", kMaxModelBytes / kMebibyte);
  }
  os::touch(file);
  if (!holds(file, bytes)) write_file(file, bytes);
}

}  // namespace

ContentHash Store::put(std::string_view bytes) const {
  ContentHash hash = content_hash(bytes);
  keep_file(path_of(hash), bytes);
  return hash;
}

void Store::put_as(const ContentHash& hash, std::string_view bytes) const {
  if (content_hash(bytes) != hash) fail("the asset does not match its hash");
  keep_file(path_of(hash), bytes);
}

void Store::copy_from(const Store& other, const ContentHash& hash) const {
  keep_file(path_of(hash), other.get(hash));
}

bool Store::contains(const ContentHash& hash) const {
  try {
    get(hash);
    return true;
  } catch (const Error&) {
    return false;
  }
}

std::string Store::get(const ContentHash& hash) const {
  const Path path = path_of(hash);
  std::string bytes = read_file(path, kMaxModelBytes);
  if (content_hash(bytes) != hash) fail("{} is damaged; import its original again", path.string());
  return bytes;
}

std::set<ContentHash> Store::list() const {
  std::set<ContentHash> hashes;
  for (const Path& file : layout::files_in(folder_)) {
    for (const ContentHash& hash : hashes_in(file.filename().string())) {
      if (path_of(hash) == file) hashes.insert(hash);
    }
  }
  return hashes;
}

}  // namespace limn::assets
