#include <algorithm>
#include <map>

#include "db/database.h"
#include "shared/base/text.h"
#include "studio/roster/dates.h"
#include "studio/roster/headers.h"
#include "studio/roster/roster.h"
#include "studio/roster/words.h"

namespace limn::roster {
namespace {

using Columns = std::map<Field, std::size_t>;

Columns columns_of(const Table& table, const Mapping& mapping) {
  Columns columns;
  for (std::size_t column = 0; column < mapping.fields.size(); ++column) {
    const Field field = mapping.fields[column];
    if (field == Field::kIgnored) continue;
    if (const auto [first, is_new] = columns.emplace(field, column); !is_new) {
      throw Doubt(
          Doubt::Topic::kColumns,
          fmt::format(R"(the columns "{:.40}" and "{:.40}" are both taken as {})",
                      table.header.at(first->second), table.header.at(column), field_name(field)));
    }
  }
  if (!columns.contains(Field::kCode))
    throw Doubt(Doubt::Topic::kColumns, "no column is recognised as the patients' codes");
  return columns;
}

struct Name {
  std::string_view given;
  std::string_view family;
};

/// "Family, Given", or else the family name starts at the last word or at one such as "van".
Name split_name(std::string_view name) {
  constexpr std::string_view kParticles = "van von de del della der den di da dos du le la ten ter";
  if (const std::size_t comma = name.find(','); comma != name.npos)
    return {name.substr(comma + 1), name.substr(0, comma)};
  for (std::size_t space = name.find(' '); space != name.npos;) {
    const std::string_view rest = name.substr(space + 1);
    const std::size_t length = rest.find(' ');
    if (length == rest.npos || is_among(kParticles, lower_case(rest.substr(0, length))))
      return {name.substr(0, space), rest};
    space += length + 1;
  }
  return {{}, name};
}

db::AffectedSide parse_side(std::string_view text) {
  const std::string word = folded(text);
  if (word.empty() || is_among("unknown none na null", word)) return db::AffectedSide::kUnknown;
  if (is_among("l left links li gauche izquierdo izquierda sinistro sinistra esquerdo", word))
    return db::AffectedSide::kLeft;
  if (is_among("r right rechts re droit droite derecho derecha destro destra direito", word))
    return db::AffectedSide::kRight;
  if (is_among("b both bilateral beide beidseitig lesdeux ambos entrambi bilaterale", word))
    return db::AffectedSide::kBoth;
  fail("the affected side \"{:.40}\" is not left, right or both", text);
}

/// A spreadsheet saves a long number as 1.23457E+11, and the other digits are gone.
bool is_rounded_number(std::string_view code) {
  return code.find_first_of(".,") == 1 && code.find("E+") != code.npos &&
         code.find_first_not_of("0123456789.,E+") == code.npos;
}

db::Patient patient_in(const Table::Row& row, const Columns& columns,
                       std::optional<db::Date> birth_date) {
  const auto cell = [&](Field field, std::string_view otherwise = {}) {
    const auto found = columns.find(field);
    return found == columns.end() ? std::string(otherwise) : row.cells.at(found->second);
  };
  const std::string code = cell(Field::kCode);
  if (is_rounded_number(code))
    fail("a spreadsheet has rounded the code to {:.40}; format its column as text", code);
  const bool is_alone = std::ranges::count(row.cells, "") == std::ssize(row.cells) - 1;
  if (is_alone && columns.size() > 1 && code.find(' ') != code.npos)
    fail("\"{:.40}\" looks like a remark, not a patient; remove the line", code);

  const std::string full_name = cell(Field::kFullName);
  const Name name = split_name(full_name);
  return db::checked({.code = code,
                      .given_name = cell(Field::kGivenName, name.given),
                      .family_name = cell(Field::kFamilyName, name.family),
                      .birth_date = birth_date,
                      .affected_side = parse_side(cell(Field::kAffectedSide)),
                      .notes = cell(Field::kNotes)});
}

bool is_repeat(const db::Patient& one, const db::Patient& other) {
  return one.given_name == other.given_name && one.family_name == other.family_name &&
         one.birth_date == other.birth_date && one.affected_side == other.affected_side &&
         one.notes == other.notes;
}

/// What one of them leaves blank contradicts nothing.
void check_same_person(const db::Patient& stored, const db::Patient& listed) {
  const auto differ = [](const std::string& one, const std::string& other) {
    return !one.empty() && !other.empty() && folded(one) != folded(other);
  };
  const auto name = [](const db::Patient& patient) {
    return std::string(trim(patient.given_name + ' ' + patient.family_name));
  };
  if (differ(name(stored), name(listed)) && (differ(stored.given_name, listed.given_name) ||
                                             differ(stored.family_name, listed.family_name))) {
    fail("the code \"{}\" already belongs to {}, but the roster gives it to {}", listed.code,
         name(stored), name(listed));
  }
  if (stored.birth_date && listed.birth_date && stored.birth_date != listed.birth_date) {
    fail("the code \"{}\" already belongs to a patient born on {}, but the roster says {}",
         listed.code, db::format_date(*stored.birth_date), db::format_date(*listed.birth_date));
  }
}

}  // namespace

std::vector<db::Patient> patients_in(const Table& table, const Mapping& mapping) {
  const Columns columns = columns_of(table, mapping);
  std::vector<std::optional<db::Date>> birth_dates(table.rows.size());
  if (columns.contains(Field::kBirthDate))
    birth_dates = birth_dates_in(table, columns.at(Field::kBirthDate), mapping.date_order);

  std::vector<db::Patient> patients;
  std::map<std::string, std::size_t> first_with_code;
  for (std::size_t at = 0; at < table.rows.size(); ++at) {
    concerning(fmt::format("line {}", table.rows[at].line), [&] {
      const db::Patient& patient =
          patients.emplace_back(patient_in(table.rows[at], columns, birth_dates[at]));
      const std::size_t first = first_with_code.emplace(lower_case(patient.code), at).first->second;
      if (!is_repeat(patients[first], patient)) {
        fail("the code \"{}\" is also on line {}, with other details", patient.code,
             table.rows[first].line);
      }
    });
  }
  return patients;
}

Outcome add_all(db::Database& database, const std::vector<db::Patient>& patients) {
  Outcome outcome;
  database.transaction([&] {
    for (const db::Patient& patient : patients) {
      if (const std::optional<db::Patient> stored = db::patient_with_code(database, patient.code)) {
        check_same_person(*stored, patient);
        ++outcome.already_there;
      } else {
        db::add_patient(database, patient);
        ++outcome.added;
      }
    }
  });
  return outcome;
}

}  // namespace limn::roster
