#pragma once

#include <QCoreApplication>
#include <array>

#include "studio/review/figures.h"

namespace limn::review {

/// Some sessions of one visit, in the few figures that a therapist wants first.
class Glance {
  Q_DECLARE_TR_FUNCTIONS(limn::review::Glance)

 public:
  struct Entry {
    Measured now;
    /// The patient's latest score in the same exercise at an earlier visit. Real sessions are only
    /// set against real ones, and none against one that is struck out.
    std::optional<Measured> last_time;
  };

  explicit Glance(std::vector<Entry> entries) : entries_(std::move(entries)) {}
  static Glance of(db::Database& database, const std::vector<db::Session>& sessions);

  const std::vector<Entry>& entries() const { return entries_; }

  /// The `meaning` of each is a line to go under its value.
  Figure how_much() const;
  Figure how_well() const;
  Figure against_last_time() const;
  /// The score on the patient's left, straight ahead, and on the right.
  std::array<measures::Count, 3> sides() const;

 private:
  std::vector<Entry> entries_;
};

}  // namespace limn::review
