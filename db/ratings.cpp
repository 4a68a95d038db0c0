#include "db/ratings.h"

#include <charconv>

#include "db/audit.h"
#include "db/database.h"
#include "db/library.h"
#include "db/sessions.h"

namespace limn::db {
namespace {

std::string warning_setting(Feeling feeling) { return fmt::format("{}_warning", name_of(feeling)); }

}  // namespace

const char* name_of(Feeling feeling) {
  return std::array{"sickness", "pain", "fatigue"}.at(number(feeling));
}

void rate(Database& database, SessionId session, Occasion occasion, const Ratings& ratings) {
  database.transaction([&] {
    const Session rated = find_session(database, session);
    for (const Feeling feeling : kFeelings) {
      const std::optional<int> rating = ratings[feeling];
      if (!rating) continue;
      if (*rating < 0 || *rating > worst(feeling))
        fail("a rating of {} is from 0 to {}, not {}", name_of(feeling), worst(feeling), *rating);
      database.run(
          "DELETE FROM ratings WHERE occasion = ? AND feeling = ?"
          " AND session IN (SELECT id FROM sessions WHERE visit = ?)",
          occasion, feeling, rated.visit);
      database.run("INSERT INTO ratings VALUES (?, ?, ?, ?)", session, occasion, feeling, *rating);
      audit(database, fmt::format("{} rated", name_of(feeling)), rated.patient,
            fmt::format("session {}", number(session)));
    }
  });
}

Ratings ratings_of(Database& database, SessionId visit, Occasion occasion) {
  Ratings ratings;
  for (auto row = database.query("SELECT feeling, rating FROM sessions JOIN ratings ON session = id"
                                 " WHERE visit = ? AND occasion = ? ORDER BY id",
                                 visit, occasion);
       row.executeStep();)
    ratings[Feeling{row.getColumn(0).getInt()}] = row.getColumn(1).getInt();
  return ratings;
}

int warning_level(Database& database, Feeling feeling) {
  int level = std::array{6, 5, 7}.at(number(feeling));
  const std::string chosen = setting(database, warning_setting(feeling));
  std::from_chars(chosen.data(), chosen.data() + chosen.size(), level);
  return level;
}

void set_warning_level(Database& database, Feeling feeling, int level) {
  if (level < 1 || level > worst(feeling))
    fail("the warning for {} is from 1 to {}, not {}", name_of(feeling), worst(feeling), level);
  database.transaction([&] {
    set_setting(database, warning_setting(feeling), std::to_string(level));
    audit(database, "warning level changed", {}, name_of(feeling), Repeat::kMerge);
  });
}

}  // namespace limn::db
