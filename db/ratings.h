#pragma once

#include <array>
#include <cstdint>
#include <optional>

namespace limn::db {

class Database;

enum class SessionId : std::int64_t {};

/// The database holds these as numbers, so new ones go at the end.
enum class Occasion { kBefore, kAfter };
enum class Feeling { kSickness, kPain, kFatigue };

inline constexpr std::array kOccasions{Occasion::kBefore, Occasion::kAfter};
inline constexpr std::array kFeelings{Feeling::kSickness, Feeling::kPain, Feeling::kFatigue};

/// Every scale starts at 0, for none. Sickness has that of Keshavarz and Hecht (2011).
constexpr int worst(Feeling feeling) { return feeling == Feeling::kSickness ? 20 : 10; }
/// "sickness", "pain" or "fatigue".
const char* name_of(Feeling feeling);

/// How the patient said that they felt, on one occasion.
class Ratings {
 public:
  std::optional<int>& operator[](Feeling feeling) { return of_.at(static_cast<int>(feeling)); }
  std::optional<int> operator[](Feeling feeling) const { return of_.at(static_cast<int>(feeling)); }
  bool operator==(const Ratings&) const = default;

 private:
  std::array<std::optional<int>, kFeelings.size()> of_;
};

/// Rates the visit that this session is part of. What was not asked keeps the rating that it has.
void rate(Database& database, SessionId session, Occasion occasion, const Ratings& ratings);
Ratings ratings_of(Database& database, SessionId visit, Occasion occasion);

/// The clinic wants a warning at this rating, and above it.
int warning_level(Database& database, Feeling feeling);
void set_warning_level(Database& database, Feeling feeling, int level);

}  // namespace limn::db
