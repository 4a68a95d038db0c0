#include "shared/assets/interchange/fbx_structure.h"

#include <charconv>
#include <cstdint>
#include <cstring>
#include <map>
#include <set>

#include "shared/assets/interchange/statements.h"
#include "shared/base/text.h"

namespace limn::assets::interchange {
namespace {

using Id = std::int64_t;

void check_nesting(std::size_t depth) {
  constexpr std::size_t kMaxNesting = 64;
  if (depth > kMaxNesting) fail("it is nested deeper than the limit of {}", kMaxNesting);
}

class Tree {
 public:
  void add_model(Id id) { models_.insert(id); }
  void connect(Id child, Id parent) { children_.emplace(parent, child); }

  void check(Id parent = 0, int depth = 0) {
    constexpr int kMaxDepth = 256;
    constexpr int kMaxNodes = 1'000'000;
    if (depth > kMaxDepth) {
      fail("its nodes form a loop, or are nested deeper than the limit of {}", kMaxDepth);
    }
    if (++visited_ > kMaxNodes) fail("it has more than the limit of {} nodes", kMaxNodes);
    for (auto [link, end] = children_.equal_range(parent); link != end; ++link) {
      if (models_.contains(link->second)) check(link->second, depth + 1);
    }
  }

 private:
  std::set<Id> models_;
  std::multimap<Id, Id> children_;
  int visited_ = 0;
};

std::string_view take(std::string_view& bytes, std::uint64_t count) {
  if (count > bytes.size()) fail("it is damaged or cut off");
  const std::string_view taken = bytes.substr(0, count);
  bytes.remove_prefix(count);
  return taken;
}

std::uint64_t take_integer(std::string_view& bytes, std::size_t width) {
  std::uint64_t value = 0;
  std::memcpy(&value, take(bytes, width).data(), width);
  return value;
}

/// Each of a record's properties begins with a letter that gives its type.
void note_record(Tree& tree, std::string_view name, std::string_view properties) {
  const auto take_id = [&] {
    take(properties, 1);
    return static_cast<Id>(take_integer(properties, sizeof(Id)));
  };
  if (name == "Model" && properties.starts_with('L')) tree.add_model(take_id());
  if (name == "C" && properties.starts_with('S')) {
    take(properties, 1);
    if (take(properties, take_integer(properties, 4)) == "OP") return;
    const Id child = take_id();
    tree.connect(child, take_id());
  }
}

/// One of the values that commas separate, or 0 if it is not a number.
Id id_at(std::string_view values, int index) {
  for (int i = 0; i < index; ++i) values.remove_prefix(values.find(',') + 1);
  values = trim(values);
  Id id = 0;
  std::from_chars(values.data(), values.data() + values.size(), id);
  return id;
}

}  // namespace

void check_binary_fbx(std::string_view bytes) {
  constexpr std::size_t kMagicBytes = 23;
  constexpr std::uint64_t kFirstWideVersion = 7500;
  std::string_view left = bytes;
  take(left, kMagicBytes);
  const std::size_t width = take_integer(left, 4) >= kFirstWideVersion ? 8 : 4;

  Tree tree;
  std::vector<std::uint64_t> open_ends;
  while (!left.empty()) {
    while (!open_ends.empty() && open_ends.back() <= bytes.size() - left.size())
      open_ends.pop_back();
    const std::uint64_t end = take_integer(left, width);
    if (end == 0 && open_ends.empty()) break;
    take(left, width);  // The count of properties.
    const std::uint64_t length = take_integer(left, width);
    const std::string_view name = take(left, take_integer(left, 1));
    note_record(tree, name, take(left, length));
    open_ends.push_back(end);
    check_nesting(open_ends.size());
  }
  tree.check();
}

void check_text_fbx(std::string_view text, const OnProgress& progress) {
  std::size_t depth = 0;
  for (const char letter : text) {
    if (letter == '}' && depth > 0) --depth;
    if (letter == '{') check_nesting(++depth);
  }

  Tree tree;
  for_each_statement(text, progress, [&](const Statement& statement) {
    const auto& [keyword, values] = statement;
    if (keyword == "model:" && !values.starts_with('"')) tree.add_model(id_at(values, 0));
    if (keyword == "c:" && !values.starts_with("\"OP\"")) {
      tree.connect(id_at(values, 1), id_at(values, 2));
    }
  });
  tree.check();
}

}  // namespace limn::assets::interchange
