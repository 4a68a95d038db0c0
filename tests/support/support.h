#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include <gmock/gmock.h>

#include "shared/base/digest.h"
#include "shared/base/files.h"

namespace limn::test {

using testing::HasSubstr;

class Scratch : public TemporaryFolder {
 public:
  Path operator/(const Path& name) const { return path() / name; }
  Path write(const Path& name, std::string_view bytes) const;
};

/// The message of the Error that `work` throws; empty if it throws none.
std::string error_of(const std::function<void()>& work);

/// The folder of public sample files that LIMN_TEST_DATA names.
std::optional<Path> sample_folder();
/// A file or folder of the checkout, from its top.
Path source_file(const Path& name);

std::string contents(const Path& file);

/// A table's rows, by the names in its first line. Quoted cells are not understood.
using Row = std::map<std::string, std::string>;
std::vector<Row> read_table(const Path& file, char separator = ',');

/// A glTF file that holds one red triangle, with corners (0, 0, 0), (1, 0, 0) and (0, 1, 0).
std::string triangle_gltf();

/// Fails the test if `from` is not in `text`.
std::string replaced(std::string text, std::string_view from, std::string_view to);

}  // namespace limn::test

#define LIMN_NEEDS_SAMPLES() \
  if (!limn::test::sample_folder()) GTEST_SKIP() << "LIMN_TEST_DATA is not set"
