#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <vector>

namespace limn::db {

class Database;

enum class PatientId : std::int64_t {};

using Date = std::chrono::year_month_day;

/// Both use ISO 8601: 1950-03-28.
Date parse_date(std::string_view text);
std::string format_date(Date date);

struct Patient {
  PatientId id{};
  /// The clinic's own reference. No two differ only in case.
  std::string code;
  std::string given_name;
  std::string family_name;
  std::optional<Date> birth_date;
};

/// Ignores `patient.id`, and the space around its text.
PatientId add_patient(Database& database, const Patient& patient);
/// In order of code.
std::vector<Patient> list_patients(Database& database);
Patient find_patient(Database& database, const std::string& code);

}  // namespace limn::db
