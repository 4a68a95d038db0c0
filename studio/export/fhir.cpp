#include <QString>

#include "shared/base/version.h"
#include "shared/measures/catalogue.h"
#include "studio/export/formats.h"
#include "studio/export/json_text.h"
#include "studio/export/tables.h"
#include "studio/review/strategies.h"

namespace limn::exports {
namespace {

constexpr std::string_view kLocalCodes = "urn:limn:codes";
constexpr std::string_view kTerminology = "http://terminology.hl7.org/CodeSystem/";

/// FHIR's strings allow no white space but spaces, tabs and line breaks, and no control characters.
std::string fhir_string(const std::string& text) {
  QString letters = QString::fromStdString(text);
  for (QChar& letter : letters) {
    const bool is_blank = letter.isSpace() || letter < u' ' || letter == QChar::ByteOrderMark;
    if (is_blank && letter != u'\n') letter = u' ';
  }
  return letters.trimmed().toStdString();
}

/// FHIR allows no empty strings.
void set_text(Json& object, const char* key, const std::string& text) {
  if (const std::string kept = fhir_string(text); !kept.empty()) object[key] = kept;
}

Json one(const Json& element) { return Json::array({element}); }

Json coding(std::string_view system, std::string_view code, std::string_view display) {
  return {{"system", system}, {"code", code}, {"display", display}};
}

Json hl7_coding(std::string_view system, std::string_view code, std::string_view display) {
  return coding(fmt::format("{}{}", kTerminology, system), code, display);
}

Json local_concept(std::string_view code, std::string_view title) {
  return {{"coding", one(coding(kLocalCodes, code, title))}, {"text", title}};
}

/// The code and the value of an Observation, or of one of its components.
Json quantity(std::string_view code, std::string_view title, double value, std::string_view unit) {
  constexpr double kSteps = 1e4;
  return {{"code", local_concept(code, title)},
          {"valueQuantity",
           {{"value", std::round(value * kSteps) / kSteps},
            {"unit", unit},
            {"system", "http://unitsofmeasure.org"},
            {"code", unit}}}};
}

Json count(std::string_view code, std::string_view title, int value) {
  return {{"code", local_concept(code, title)}, {"valueInteger", value}};
}

void add_medians(Json& findings, std::span<const measures::TrialMeasures> trials) {
  for (const auto& measure : measures::trial_measures()) {
    const std::optional<double> value = review::median(trials, measure.value);
    if (!value || !std::isfinite(*value)) continue;
    findings.push_back(quantity(fmt::format("median_{}", measure.name),
                                fmt::format("{}, median of successful trials", measure.title),
                                *value, measure.unit));
  }
}

Json counts(int trials, int successes) {
  return Json::array(
      {count("trials", "Trials", trials), count("successes", "Successful trials", successes)});
}

Json strategy_finding(const review::StrategyOutcome& outcome) {
  Json finding{{"code", local_concept("strategy", "Outcomes with one strategy")}};
  set_text(finding, "valueString", outcome.strategy);
  Json& components = finding["component"] = counts(outcome.trials, outcome.successes);
  components.push_back(count("errors", "Errors", outcome.errors));
  components.push_back(count("timeouts", "Timeouts", outcome.timeouts));
  return finding;
}

void add_feelings(Json& findings, const db::Session& session) {
  for (const db::Feeling feeling : db::kFeelings) {
    const char* title = std::array{"Sickness", "Pain", "Fatigue"}.at(number(feeling));
    for (const auto& [when, rating] : {std::pair("before", session.before[feeling]),
                                       std::pair("after", session.after[feeling])}) {
      if (!rating) continue;
      findings.push_back(count(
          fmt::format("{}_{}", db::name_of(feeling), when),
          fmt::format("{} {} the visit, from 0 to {}", title, when, db::worst(feeling)), *rating));
    }
  }
  if (session.unwell)
    findings.push_back(
        {{"code", local_concept("felt_unwell", "Felt unwell")}, {"valueBoolean", true}});
}

Json findings_of(const db::Session& session, const review::Results& results) {
  Json findings = counts(session.tally.trials, session.tally.successes);
  findings.push_back(
      quantity("duration_s", "Duration without pauses", session.tally.duration.count(), "s"));
  for (const auto& measure : measures::session_measures()) {
    const std::optional<double>& value = results.session.*measure.value;
    if (value && std::isfinite(*value))
      findings.push_back(quantity(measure.name, measure.title, *value, measure.unit));
  }
  const std::string_view source = name_of(results.session.gaze_source);
  findings.push_back({{"code", local_concept("gaze_source", "What told where the patient looked")},
                      {"valueCodeableConcept",
                       local_concept(source, source == "both" ? "eyes and head" : source)}});
  add_medians(findings, results.trials);
  add_feelings(findings, session);
  for (const review::StrategyOutcome& outcome : review::outcomes_by_strategy(results.trials))
    findings.push_back(strategy_finding(outcome));
  return findings;
}

Json patient_resource(const Dossier& dossier) {
  const db::Patient& patient = dossier.patient();
  Json identifier{
      {"system", dossier.is_pseudonymised() ? "urn:limn:pseudonym" : "urn:limn:patient"}};
  set_text(identifier, "value", patient.code);
  Json json{{"identifier", one(identifier)}};
  Json name;
  set_text(name, "family", patient.family_name);
  if (const std::string given = fhir_string(patient.given_name); !given.empty())
    name["given"] = one(given);
  if (!name.empty()) json["name"] = one(name);
  if (patient.birth_date) json["birthDate"] = db::format_date(*patient.birth_date);
  return json;
}

std::string_view status_of(const db::Tally& tally) {
  if (!tally.ending) return "unknown";
  const v1::SessionEnded::Reason reason = tally.ending->reason();
  const bool ran_its_course =
      reason == v1::SessionEnded::COMPLETED || reason == v1::SessionEnded::TIME_UP;
  return ran_its_course ? "completed" : "stopped";
}

Json procedure_of(const Recording& recording, const Json& patient) {
  const db::Session& session = recording.session;
  Json json{{"status", status_of(session.tally)},
            {"code", local_concept("exercise", "Exercise in virtual reality")},
            {"subject", patient},
            {"performedDateTime", session.started}};
  set_text(json["code"], "text", session.exercise_title);
  if (session.tally.ending && json["status"] == "stopped") {
    const bool was_chosen = session.tally.ending->reason() == v1::SessionEnded::STOPPED;
    const std::string& cause = session.tally.ending->detail();
    json["statusReason"] = local_concept(session.tally.ending_name(),
                                         was_chosen ? "Stopped by the therapist" : "Interrupted");
    if (!cause.empty()) set_text(json["statusReason"], "text", "Interrupted: " + cause);
  }
  for (const db::Note& note : recording.notes) {
    json["note"].push_back(
        {{"text", fhir_string(fmt::format("At {:.0f} s{}: {}", note.time.count(),
                                          note.is_amended() ? " (amended)" : "", note.text))}});
  }
  return json;
}

Json scale_concept(const std::string& scale) {
  Json json = local_concept("outside_score", "A test that was taken outside Limn");
  set_text(json, "text", scale);
  return json;
}

Json goal_resource(const db::Goal& goal, const Json& patient) {
  Json json{{"lifecycleStatus", goal.met_on ? "completed" : "active"},
            {"description", local_concept("goal", "A goal of therapy")},
            {"subject", patient},
            {"startDate", db::format_date(goal.set_on)}};
  set_text(json["description"], "text", goal.text);
  if (goal.met_on) json["statusDate"] = db::format_date(*goal.met_on);
  if (goal.target) {
    json["target"] = one(
        {{"measure", scale_concept(goal.scale)}, {"detailQuantity", {{"value", *goal.target}}}});
  }
  return json;
}

class Bundle {
 public:
  explicit Bundle(const Dossier& dossier) : dossier_(dossier) {}

  /// Gives a reference to it. The same `name` has the same id in every export.
  Json add(std::string_view type, const std::string& name, bool simulated, const Json& content) {
    const std::string id = uuid_for(name);
    Json resource{{"resourceType", type}, {"id", id}};
    if (dossier_.is_pseudonymised()) {
      resource["meta"]["security"].push_back(
          hl7_coding("v3-ObservationValue", "PSEUDED", "pseudonymized"));
    }
    resource.update(content);
    if (simulated) {
      resource["meta"]["security"].push_back(
          hl7_coding("v3-ActReason", "HTEST", "test health data"));
      // Many viewers show the text and no labels.
      Json& text = resource["code"]["text"];
      text = "Simulated: " + text.get<std::string>();
    }
    entries_.push_back({{"fullUrl", "urn:uuid:" + id}, {"resource", resource}});
    return {{"reference", "urn:uuid:" + id}};
  }

  Json json() const {
    return {{"resourceType", "Bundle"}, {"type", "collection"}, {"entry", entries_}};
  }

 private:
  /// RFC 9562 keeps version 8 for those that are made in one's own way.
  std::string uuid_for(std::string_view name) const {
    const std::string digits = dossier_.identifier_for(name).text();
    return fmt::format("{:.8}-{:.4}-8{:.3}-8{:.3}-{:.12}", digits, digits.substr(8),
                       digits.substr(12), digits.substr(15), digits.substr(18));
  }

  const Dossier& dossier_;
  Json entries_;
};

/// What the therapist recorded of the patient, apart from any session.
void add_assessments(Bundle& bundle, const Dossier& dossier, const Json& patient) {
  const auto observe = [&](const std::string& name, const Json& finding) {
    Json observation{{"status", "final"}, {"subject", patient}};
    observation.update(finding);
    bundle.add("Observation", name, false, observation);
  };
  const auto add_deficit = [&](const char* code, const char* title, db::Deficit deficit) {
    if (deficit == db::Deficit::kUnknown) return;
    const std::string side = deficit_name(deficit);
    observe(code, {{"code", local_concept(code, title)},
                   {"valueCodeableConcept", local_concept(side, side)}});
  };
  add_deficit("neglect", "Neglect", dossier.patient().neglect);
  add_deficit("field_loss", "Loss of visual field", dossier.patient().field_loss);
  // After a restore, an id may be given out again; but hardly for the same day.
  for (const db::Score& score : dossier.scores()) {
    const std::string day = db::format_date(score.taken_on);
    observe(fmt::format("score {} {}", number(score.id), day),
            {{"code", scale_concept(score.scale)},
             {"effectiveDateTime", day},
             {"valueQuantity", {{"value", score.value}}}});
  }
  for (const db::Goal& goal : dossier.goals()) {
    bundle.add("Goal", fmt::format("goal {} {}", number(goal.id), db::format_date(goal.set_on)),
               false, goal_resource(goal, patient));
  }
}

}  // namespace

void write_fhir(const Dossier& dossier, const Path& file) {
  Bundle bundle(dossier);
  const Json patient = bundle.add("Patient", "patient", false, patient_resource(dossier));
  const Json method{
      {"text", fmt::format("Recorded by Limn {}. {}", software_version(), kDisclaimer)}};
  for (const Recording& recording : dossier.recordings()) {
    const db::Session& session = recording.session;
    const std::string& name = recording.identity;
    const Json procedure =
        bundle.add("Procedure", name, session.simulated, procedure_of(recording, patient));
    for (const Json& finding : findings_of(session, dossier.results_of(session))) {
      Json observation{{"partOf", one(procedure)},
                       {"status", session.tally.ending ? "final" : "preliminary"},
                       {"subject", patient},
                       {"effectiveDateTime", session.started},
                       {"method", method}};
      observation.update(finding);
      bundle.add("Observation",
                 fmt::format("{} {} {}", name, text_of(finding["code"]["coding"][0]["code"]),
                             finding.value("valueString", "")),
                 session.simulated, observation);
    }
  }
  add_assessments(bundle, dossier, patient);
  save(bundle.json(), file);
}

}  // namespace limn::exports
