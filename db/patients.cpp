#include "db/patients.h"

#include <charconv>

#include "db/audit.h"
#include "db/database.h"
#include "db/typed_text.h"
#include "shared/base/error.h"
#include "shared/base/text.h"

namespace limn::db {
namespace {

Patient patient_from(const SQLite::Statement& row) {
  Patient patient{PatientId{row.getColumn("id").getInt64()}, row.getColumn("code").getString(),
                  row.getColumn("given_name").getString(),
                  row.getColumn("family_name").getString()};
  if (!row.isColumnNull("birth_date"))
    patient.birth_date = parse_date(row.getColumn("birth_date").getString());
  patient.affected_side = AffectedSide{row.getColumn("affected_side").getInt()};
  patient.neglect = Deficit{row.getColumn("neglect").getInt()};
  patient.field_loss = Deficit{row.getColumn("field_loss").getInt()};
  patient.notes = row.getColumn("notes").getString();
  patient.archived = row.getColumn("archived").getInt() != 0;
  patient.identity =
      row.getColumn(row.isColumnNull("exported_as") ? "key" : "exported_as").getString();
  return patient;
}

/// Without an id, it adds a row.
PatientId store(Database& database, const Patient& given, std::optional<PatientId> id) {
  const Patient patient = checked(given);
  database.transaction([&] {
    const std::optional<Patient> namesake = patient_with_code(database, patient.code);
    if (namesake && namesake->id != id)
      fail("there is already a patient with the code \"{}\"", patient.code);
    const char* action = id ? "patient changed" : "patient added";
    if (!id)
      id = database.insert<PatientId>(
          "INSERT INTO patients (code, given_name, family_name) VALUES (?, '', '')", patient.code);
    database.run(
        "UPDATE patients SET (code, given_name, family_name, birth_date, affected_side, "
        "neglect, field_loss, notes, archived)"
        " = (?, ?, ?, nullif(?, ''), ?, ?, ?, ?, ?) WHERE id = ?",
        patient.code, patient.given_name, patient.family_name,
        patient.birth_date ? format_date(*patient.birth_date) : "", patient.affected_side,
        patient.neglect, patient.field_loss, patient.notes, patient.archived, *id);
    audit(database, action, id);
  });
  return id.value();
}

}  // namespace

Date parse_date(std::string_view text) {
  const auto part = [&](std::size_t start, std::size_t length) {
    unsigned value = 0;
    if (text.size() == 10) std::from_chars(&text[start], &text[start] + length, value);
    return value;
  };
  const Date date(std::chrono::year(static_cast<int>(part(0, 4))), std::chrono::month(part(5, 2)),
                  std::chrono::day(part(8, 2)));
  if (!date.ok() || format_date(date) != text)
    fail("\"{:.40}\" is not a date such as 1950-03-28", text);
  return date;
}

std::string format_date(Date date) {
  return fmt::format("{:04}-{:02}-{:02}", int{date.year()}, unsigned{date.month()},
                     unsigned{date.day()});
}

Patient checked(Patient patient) {
  patient.code = one_line(patient.code, "code");
  patient.given_name = one_line(patient.given_name, "given name");
  patient.family_name = one_line(patient.family_name, "family name");
  if (patient.code.empty()) fail("a patient needs a code");
  if (patient.birth_date && is_in_the_future(*patient.birth_date))
    fail("the date of birth is in the future");
  check_prose(patient.notes, "notes");
  return patient;
}

PatientId add_patient(Database& database, const Patient& patient) {
  return store(database, patient, std::nullopt);
}

void update_patient(Database& database, const Patient& patient) {
  store(database, patient, patient.id);
}

std::vector<Patient> list_patients(Database& database) {
  std::vector<Patient> patients;
  for (auto row = database.query("SELECT * FROM patients ORDER BY code"); row.executeStep();) {
    patients.push_back(patient_from(row));
  }
  return patients;
}

std::optional<Patient> patient_with_code(Database& database, const std::string& code) {
  auto row = database.query("SELECT * FROM patients WHERE code = ?", std::string(trim(code)));
  return row.executeStep() ? std::optional(patient_from(row)) : std::nullopt;
}

Patient find_patient(Database& database, const std::string& code) {
  if (std::optional<Patient> patient = patient_with_code(database, code)) return *patient;
  fail("there is no patient with the code \"{}\"", code);
}

Patient find_patient(Database& database, PatientId id) {
  auto row = database.query("SELECT * FROM patients WHERE id = ?", id);
  if (!row.executeStep()) fail("that patient is no longer in the database");
  return patient_from(row);
}

}  // namespace limn::db
