#include "db/patients.h"

#include <algorithm>
#include <charconv>

#include "db/database.h"
#include "shared/base/error.h"
#include "shared/base/text.h"

namespace limn::db {
namespace {

constexpr std::size_t kMaxTextBytes = 200;

std::string checked(std::string_view text, std::string_view what) {
  text = trim(text);
  if (text.size() > kMaxTextBytes)
    fail("the {} is longer than the limit of {} bytes", what, kMaxTextBytes);
  if (!is_utf8(text) || std::ranges::any_of(text, [](unsigned char byte) { return byte < ' '; })) {
    fail("the {} must be one line of UTF-8 text", what);
  }
  return std::string(text);
}

Patient patient_from(const SQLite::Statement& row) {
  Patient patient{PatientId{row.getColumn("id").getInt64()}, row.getColumn("code").getString(),
                  row.getColumn("given_name").getString(),
                  row.getColumn("family_name").getString()};
  if (!row.isColumnNull("birth_date"))
    patient.birth_date = parse_date(row.getColumn("birth_date").getString());
  return patient;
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

PatientId add_patient(Database& database, const Patient& patient) {
  const std::string code = checked(patient.code, "code");
  if (code.empty()) fail("a patient needs a code");
  if (patient.birth_date &&
      std::chrono::sys_days(*patient.birth_date) > std::chrono::system_clock::now()) {
    fail("the date of birth is in the future");
  }
  PatientId id{};
  database.transaction([&] {
    if (database.query("SELECT 1 FROM patients WHERE code = ?", code).executeStep()) {
      fail("there is already a patient with the code \"{}\"", code);
    }
    id = database.insert<PatientId>(
        "INSERT INTO patients (code, given_name, family_name, birth_date) VALUES (?, ?, ?, "
        "nullif(?, ''))",
        code, checked(patient.given_name, "given name"),
        checked(patient.family_name, "family name"),
        patient.birth_date ? format_date(*patient.birth_date) : "");
  });
  return id;
}

std::vector<Patient> list_patients(Database& database) {
  std::vector<Patient> patients;
  for (auto row = database.query("SELECT * FROM patients ORDER BY code"); row.executeStep();) {
    patients.push_back(patient_from(row));
  }
  return patients;
}

Patient find_patient(Database& database, const std::string& code) {
  auto row = database.query("SELECT * FROM patients WHERE code = ?", std::string(trim(code)));
  if (!row.executeStep()) fail("there is no patient with the code \"{}\"", code);
  return patient_from(row);
}

}  // namespace limn::db
