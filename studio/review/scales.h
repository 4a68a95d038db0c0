#pragma once

#include <QString>
#include <span>

namespace limn::review {

/// A test that is taken outside Limn, and whose scores run from 0 to a known most.
struct Scale {
  /// As it is stored. It is shown through `content`.
  const char* name;
  double most;
  bool is_whole = true;

  bool allows(double score) const;
};

std::span<const Scale> known_scales();
/// By its stored or its translated name, in any case. Null for a test of the clinic's own.
const Scale* known_scale(const std::string& name);
/// Translated only if it is a known one.
QString scale_title(const std::string& name);
/// "38", "12.5"
QString score_text(double score);

}  // namespace limn::review
