#include "studio/roster/headers.h"

#include <algorithm>
#include <array>

#include "studio/roster/words.h"

namespace limn::roster {
namespace {

/// Headers for a whole name that, beside a column for one part of it, stand for the other part.
constexpr std::string_view kPlainNames = "name nom nombre nome naam namn navn имя";

struct Vocabulary {
  Field field;
  std::string_view name;
  /// Folded. Of two columns, the one whose header comes earlier here is taken.
  std::string_view headers;
};

constexpr auto kVocabularies = std::to_array<Vocabulary>({
    {Field::kCode, "code",
     "patientcode code patientid patientnumber patientno patientnr patientnum patientref patid pid "
     "mrn medicalrecordnumber hospitalnumber hospitalno nhsnumber nhsno participantid "
     "participantcode subjectid clientid studyid recordid recordnumber patientenid patientennummer "
     "patientennr patientencode patientnummer patnr codepatient idpatient numeropatient npatient "
     "ipp numerodedossier ndossier codigo codigopaciente codigodepaciente idpaciente nhc codice "
     "codicepaziente idpaziente kod kode idpacjenta код id identifier identifiant identificador "
     "kennung reference ref"},
    {Field::kGivenName, "given-name",
     "givenname givennames firstname firstnames forename forenames first given fname namefirst "
     "christianname vorname vornamen prenom prenoms nombres nombredepila primeironome nomeproprio "
     "voornaam voornamen fornamn fornavn etunimi imie jmeno"},
    {Field::kFamilyName, "family-name",
     "familyname lastname surname last family lname namelast nachname familienname zuname "
     "nomdefamille apellidos apellido cognome sobrenome apelido achternaam familienaam efternamn "
     "efternavn etternavn sukunimi nazwisko prijmeni фамилия"},
    {Field::kFullName, "full-name",
     "fullname vollstandigername nomcomplet nometprenom nombrecompleto nombreyapellidos "
     "nomecompleto nomeecognome volledigenaam imieinazwisko"},
    {Field::kFullName, "full-name", kPlainNames},
    {Field::kBirthDate, "birth-date",
     "birthdate dateofbirth dob birthday born birth datebirth bdate geburtsdatum gebdatum gebdat "
     "geburtstag geboren datedenaissance datenaissance naissance ddn nele neele fechadenacimiento "
     "fechanacimiento nacimiento datadinascita datanascita datadenascimento datanascimento "
     "geboortedatum fodelsedatum fodselsdato syntymaaika dataurodzenia datumnarozeni датарождения"},
    {Field::kAffectedSide, "affected-side",
     "affectedside sideaffected pareticside weakside side betroffeneseite coteatteint ladoafectado "
     "latocolpito ladoafetado aangedanezijde"},
    {Field::kNotes, "notes",
     "notes note comments comment remarks notizen bemerkungen bemerkung anmerkungen kommentar "
     "remarques commentaires commentaire notas observaciones observacoes opmerkingen uwagi"},
    {Field::kIgnored, "ignore", ""},
});

struct Meaning {
  Field field = Field::kIgnored;
  /// Lower is better.
  std::pair<std::ptrdiff_t, std::size_t> rank;
  bool is_plain_name = false;
};

Meaning meaning_of(std::string_view header) {
  constexpr std::size_t kLongest = 100;
  if (header.size() > kLongest) return {};
  const std::size_t remark = std::min(header.find_first_of("(["), header.find("（"));
  const std::string whole = folded(header.substr(0, remark));
  for (const std::string_view prefix : {"", "patient", "patients", "patienten", "client"}) {
    if (!whole.starts_with(prefix)) continue;
    const std::string key = whole.substr(prefix.size());
    for (const Vocabulary& each : kVocabularies) {
      const std::size_t place = place_in(each.headers, key);
      if (place != key.npos)
        return {each.field, {&each - kVocabularies.data(), place}, is_among(kPlainNames, key)};
    }
  }
  return {};
}

std::size_t find_column(const Table& table, const std::string& wanted) {
  for (std::size_t column = 0; column < table.header.size(); ++column) {
    if (table.header[column] == wanted) return column;
  }
  for (std::size_t column = 0; column < table.header.size(); ++column) {
    if (folded(table.header[column]) == folded(wanted) || std::to_string(column + 1) == wanted)
      return column;
  }
  fail("there is no column \"{:.40}\"", wanted);
}

void settle_plain_name(std::vector<Field>& fields, std::size_t column) {
  const bool has_given = std::ranges::count(fields, Field::kGivenName) > 0;
  const bool has_family = std::ranges::count(fields, Field::kFamilyName) > 0;
  if (has_given) fields[column] = has_family ? Field::kIgnored : Field::kFamilyName;
  if (has_family && !has_given) fields[column] = Field::kGivenName;
}

}  // namespace

std::string_view field_name(Field field) {
  return std::ranges::find(kVocabularies, field, &Vocabulary::field)->name;
}

Field parse_field(std::string_view name) {
  for (const Vocabulary& each : kVocabularies) {
    if (folded(each.name) == folded(name)) return each.field;
  }
  fail(
      "\"{:.40}\" is not one of code, given-name, family-name, full-name, birth-date, "
      "affected-side, notes and ignore",
      name);
}

Field field_suggested_by(std::string_view header) { return meaning_of(header).field; }

Mapping guess_mapping(const Table& table) { return guess_mapping(table, {}); }

Mapping guess_mapping(const Table& table, const std::vector<ColumnChoice>& choices) {
  std::vector<Meaning> meanings;
  meanings.reserve(table.header.size());
  for (const std::string& header : table.header) meanings.push_back(meaning_of(header));
  for (const auto& [column, field] : choices)
    meanings[find_column(table, column)] = {.field = field, .rank = {-1, 0}};

  Mapping mapping;
  for (const Meaning& meaning : meanings) {
    const bool is_beaten = std::ranges::any_of(meanings, [&](const Meaning& other) {
      return other.field == meaning.field && other.rank < meaning.rank;
    });
    mapping.fields.push_back(is_beaten ? Field::kIgnored : meaning.field);
  }
  for (std::size_t column = 0; column < meanings.size(); ++column) {
    if (meanings[column].is_plain_name && mapping.fields[column] == Field::kFullName)
      settle_plain_name(mapping.fields, column);
  }
  return mapping;
}

}  // namespace limn::roster
