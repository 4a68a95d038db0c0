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

/// The database holds these as numbers, so new ones go at the end.
enum class AffectedSide { kUnknown, kLeft, kRight, kBoth };
enum class Deficit { kUnknown, kNone, kLeft, kRight };

struct Patient {
  PatientId id{};
  /// The clinic's own reference. No two differ only in case.
  std::string code;
  std::string given_name;
  std::string family_name;
  std::optional<Date> birth_date;
  AffectedSide affected_side = AffectedSide::kUnknown;
  Deficit neglect = Deficit::kUnknown;
  Deficit field_loss = Deficit::kUnknown;
  /// Their precautions.
  std::string notes;
  bool archived = false;
  /// What their pseudonym and exported ids are made from. It never changes, and unlike `id` is not
  /// another's after a restore. The database gives it.
  std::string identity;
};

/// Without the space around its text. Fails if it could not be stored, whoever else is.
Patient checked(Patient patient);

/// Ignores `patient.id`.
PatientId add_patient(Database& database, const Patient& patient);
void update_patient(Database& database, const Patient& patient);

/// In order of code, archived or not.
std::vector<Patient> list_patients(Database& database);
std::optional<Patient> patient_with_code(Database& database, const std::string& code);
/// Both fail if there is none.
Patient find_patient(Database& database, const std::string& code);
Patient find_patient(Database& database, PatientId id);

}  // namespace limn::db
