#include "studio/export/pseudonyms.h"

#include <set>

#include <fmt/format.h>

#include "shared/base/text.h"
#include "shared/content/exercises.h"
#include "shared/model/built_in.h"
#include "shared/model/phrases.h"
#include "shared/model/strategy.h"

namespace limn::exports {
namespace {

namespace pb = google::protobuf;

constexpr std::string_view kAliasPrefix = "own-";
constexpr int kLeastShiftDays = 366;
constexpr int kShiftRangeDays = 730;

using Rewrite = std::function<std::string(const pb::Message& message, const std::string& field,
                                          const std::string& text)>;

/// Passes every string in a message, however deep, through `rewrite`.
void rewrite_text(pb::Message& message, const Rewrite& rewrite) {
  const pb::Reflection& access = *message.GetReflection();
  access.MutableUnknownFields(&message)->Clear();
  std::vector<const pb::FieldDescriptor*> fields;
  access.ListFields(message, &fields);
  for (const pb::FieldDescriptor* field : fields) {
    const bool is_text = field->cpp_type() == pb::FieldDescriptor::CPPTYPE_STRING;
    const bool is_message = field->cpp_type() == pb::FieldDescriptor::CPPTYPE_MESSAGE;
    if (!field->is_repeated()) {
      if (is_message) rewrite_text(*access.MutableMessage(&message, field), rewrite);
      if (is_text)
        access.SetString(&message, field,
                         rewrite(message, field->name(), access.GetString(message, field)));
    } else if (is_text) {
      access.ClearField(&message, field);
    } else if (is_message) {
      for (int i = 0; i < access.FieldSize(message, field); ++i)
        rewrite_text(*access.MutableRepeatedMessage(&message, field, i), rewrite);
    }
  }
}

bool is_built_in(const std::string& text) {
  static const std::set<std::string> vocabulary = [] {
    std::set<std::string> words{""};
    const auto learn = [&](auto documents) {
      for (pb::Message& document : documents) {
        rewrite_text(document, [&](const auto&, const auto&, const std::string& word) {
          return *words.insert(word).first;
        });
      }
    };
    std::vector<v1::Strategy> strategies = model::built_in_strategies();
    model::make_custom(strategies.emplace_back());
    learn(strategies);
    learn(model::built_in_presets());
    learn(model::built_in_phrases());
    learn(content::built_in_exercises());
    return words;
  }();
  return vocabulary.contains(text);
}

/// Such as "Box and Block, left hand": a name from the list, and no word that could be a person's.
bool is_known_test(const std::string& name) {
  static const std::set<std::string> qualifiers{
      "and",   "arm",   "assessment", "extremity", "hand", "index", "left", "limb", "lower",
      "motor", "right", "scale",      "score",     "test", "total", "ue",   "ul",   "upper"};
  static const std::set<std::string> tests{"action research",
                                           "arat",
                                           "barthel",
                                           "bbt",
                                           "bells",
                                           "berg balance",
                                           "box block",
                                           "box blocks",
                                           "catherine bergego",
                                           "fma",
                                           "fugl meyer",
                                           "grip strength",
                                           "line bisection",
                                           "modified ashworth",
                                           "modified rankin",
                                           "motricity",
                                           "nihss",
                                           "nine hole peg",
                                           "star cancellation",
                                           "wolf function"};
  std::vector<std::string> words = words_of(name);
  std::erase_if(words, [](const std::string& word) { return qualifiers.contains(word); });
  return tests.contains(fmt::format("{}", fmt::join(words, " ")));
}

bool is_colour(std::string_view text) {
  return text.size() == 7 && text.starts_with('#') &&
         text.find_first_not_of("0123456789abcdefABCDEF", 1) == std::string_view::npos;
}

}  // namespace

Pseudonyms::Pseudonyms(std::string secret, const db::Patient& patient, std::chrono::days earlier)
    : secret_(std::move(secret)) {
  if (secret_.empty()) fail("the database has no key to make pseudonyms from");
  const std::string& id = patient.identity;
  code_ = fmt::format("P{:.12}", digest("patient", id));
  shift_ = earlier + std::chrono::days(kLeastShiftDays +
                                       std::stoi(digest("shift", id).substr(0, 7), nullptr, 16) %
                                           kShiftRangeDays);
}

db::Patient Pseudonyms::hidden(const db::Patient& patient) const {
  return {.code = code_,
          .affected_side = patient.affected_side,
          .neglect = patient.neglect,
          .field_loss = patient.field_loss};
}

db::Session Pseudonyms::hidden(db::Session session) const {
  const std::size_t time = session.started.find('T');
  const std::chrono::sys_days day = db::parse_date(session.started.substr(0, time));
  session.started.replace(0, time, db::format_date(day - shift_));
  session.key = SessionKey(std::string(session.key.text().size(), '0'));
  session.patient_code = code_;
  session.exercise_name = alias(session.exercise_name);
  session.exercise_title = alias(session.exercise_title);
  if (session.tally.ending) hide(*session.tally.ending);
  return session;
}

db::Score Pseudonyms::hidden(db::Score score) const {
  if (!is_known_test(score.scale)) score.scale = alias(score.scale);
  score.taken_on = std::chrono::sys_days(score.taken_on) - shift_;
  return score;
}

void Pseudonyms::hide(pb::Message& message) const {
  rewrite_text(message, std::bind_front(&Pseudonyms::stand_in, this));
}

std::string Pseudonyms::alias(const std::string& name) const {
  return is_built_in(name) ? name : fmt::format("{}{:.8}", kAliasPrefix, digest("name", name));
}

bool Pseudonyms::is_alias(std::string_view name) { return name.starts_with(kAliasPrefix); }

std::string Pseudonyms::digest(std::string_view purpose, std::string_view subject) const {
  return content_hash(fmt::format("{}/{}/{}", secret_, purpose, subject)).text();
}

std::string Pseudonyms::stand_in(const pb::Message& message, const std::string& field,
                                 const std::string& text) const {
  static const std::set<std::string> emptied{"description", "detail", "instructions", "key",
                                             "message"};
  if (emptied.contains(field)) return is_built_in(text) ? text : "";
  if (field == "headset") return text;
  if (is_colour(text) && (field == "colour" || field == "accent" || field == "tint")) return text;
  // The furniture of Limn's own scenes reaches a snapshot as hashes.
  const auto* object = dynamic_cast<const v1::Object*>(&message);
  if (object && field == "asset" && is_built_in(object->name())) return text;
  return alias(text);
}

}  // namespace limn::exports
