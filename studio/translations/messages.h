#pragma once

#include <QString>
#include <span>
#include <string>

/// Messages that code without Qt has already formatted, in English, on this computer or another.
namespace limn::translations {

/// In a therapist's words and language, with the names and numbers in it as they were. A message
/// within it is treated likewise, and whatever is not recognised is left alone.
QString message(const std::string& english);
/// The same, with a capital and a full stop.
QString sentence(const std::string& english);
/// The same, with a capital only.
QString caption(const std::string& english);

struct KnownMessage {
  const char* shown;         ///< With %1 for its first value, and so on.
  const char* said = shown;  ///< As the code words it.
};
std::span<const KnownMessage> known_messages();

}  // namespace limn::translations
