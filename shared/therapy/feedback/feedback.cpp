#include "shared/therapy/feedback/feedback.h"

#include <algorithm>

#include "shared/model/preset.h"

namespace limn::therapy {
namespace {

template <typename Index, typename Range, typename Name>
std::optional<Index> index_of(const Range& range, const std::string& name, Name name_of) {
  const auto found = std::ranges::find(range, name, name_of);
  return found == range.end() ? std::nullopt
                              : std::optional(static_cast<Index>(found - range.begin()));
}

const v1::Preset& plain_look() {
  static const v1::Preset plain = model::completed(v1::Preset());
  return plain;
}

}  // namespace

Feedback::Feedback(v1::Scene scene, const v1::Strategy& strategy)
    : scene_(std::move(scene)),
      members_(model::members_of(scene_)),
      blender_(model::looks_of(strategy, scene_)) {
  adopt(strategy);
}

void Feedback::adopt(const v1::Strategy& strategy) {
  layers_ = model::looks_of(strategy, scene_);
  rules_.clear();
  for (const v1::Rule& rule : strategy.rules()) {
    rules_.push_back({rule, model::completed(rule.preset()),
                      index_of<model::LayerIndex>(scene_.layers(), rule.layer(), &v1::Layer::name),
                      subject_of(rule)});
  }
  fade_ = strategy.fade();
  help_ = 1;
  showing_.clear();
}

bool Feedback::try_switch(const v1::Strategy& strategy, model::Asker asker) {
  if (asker == model::Asker::kTherapist && model::is_plain(strategy))
    asker = model::Asker::kPlainView;
  if (!blender_.allows(asker)) return false;
  adopt(strategy);
  change_looks(asker);
  return true;
}

void Feedback::count_trial(bool success, Happenings& out) {
  // Two steps back for one forward settles where two trials in three succeed.
  const float help =
      std::clamp(std::round(1000 * (help_ + (success ? -fade_ : 2 * fade_))) / 1000, 0.0F, 1.0F);
  if (std::exchange(help_, help) != help)
    out.records.emplace_back().mutable_help_changed()->set_level(help);
}

void Feedback::react(Seconds now, const Situation& situation, Happenings& out) {
  std::vector<Showing> wanted;
  for (std::size_t i = 0; i < rules_.size(); ++i) {
    Rule& rule = rules_[i];
    follow(rule, now, situation, out);
    const v1::Rule& message = rule.message;
    const bool is_on = message.for_s() > 0 ? rule.is_due || now < rule.until : rule.fired;
    if (!is_on || (!message.has_preset() && message.aid() == v1::Rule::NO_AID)) continue;
    const bool means_target =
        message.has_preset() && message.subject_case() == v1::Rule::SUBJECT_NOT_SET;
    wanted.push_back({i, means_target ? std::optional<Subject>(situation.target()) : rule.subject});
  }

  if (wanted != showing_ || help_ != showing_help_) {
    if (!blender_.allows(model::Asker::kRule)) return;
    showing_ = std::move(wanted);
    change_looks(model::Asker::kRule);
  }
  for (Rule& rule : rules_) {
    if (std::exchange(rule.is_due, false)) rule.until = now + Seconds(rule.message.for_s());
  }
}

void Feedback::follow(Rule& rule, Seconds now, const Situation& situation, Happenings& out) const {
  const v1::Rule& message = rule.message;
  if (!situation.holds(message, rule.fired)) {
    rule.holds_since.reset();
    rule.fired = false;
    return;
  }
  if (!rule.holds_since) rule.holds_since = now;
  const bool has_waited =
      message.when() == v1::Rule::IDLE || (now - *rule.holds_since).count() >= message.after_s();
  if (rule.fired || !has_waited) return;

  rule.fired = true;
  if (weight(rule) == 0) return;
  rule.is_due = true;
  out.signals.push_back(
      {message.sound(), situation.aim(), message.vibration() * weight(rule), situation.hand()});
  v1::RuleFired& fired = *out.records.emplace_back().mutable_rule_fired();
  fired.set_rule(static_cast<std::uint32_t>(&rule - rules_.data()));
  fired.set_when(message.when());
}

void Feedback::change_looks(model::Asker asker) {
  showing_help_ = help_;
  for (Loan& loan : loans_) loan.is_wanted = false;
  for (const Showing& each : showing_) {
    if (each.subject) lend_row(*each.subject);
  }

  model::Looks looks(layers_.size() + loans_.size(), plain_look());
  const auto apply = [&](const Showing& each, std::size_t row) {
    const Rule& rule = rules_[each.rule];
    if (rule.message.has_preset())
      model::blend(v1::Preset(looks[row]), rule.look, weight(rule), looks[row]);
  };
  for (std::size_t layer = 0; layer < layers_.size(); ++layer)
    model::blend(plain_look(), layers_[layer], help_, looks[layer]);
  for (const Showing& each : showing_) {
    if (const auto layer = rules_[each.rule].layer) apply(each, number(*layer));
  }
  for (std::size_t i = 0; i < loans_.size(); ++i) {
    const std::optional<Subject>& subject = loans_[i].subject;
    if (!subject) continue;
    looks[layers_.size() + i] = looks[layer_of(*subject)];
    for (const Showing& each : showing_) {
      if (each.subject && (each.subject == subject || each.subject == group_of(*subject)))
        apply(each, layers_.size() + i);
    }
  }
  blender_.change(looks, asker);
}

void Feedback::lend_row(Subject subject) {
  auto loan = std::ranges::find(loans_, std::optional(subject), &Loan::subject);
  if (loan == loans_.end()) {
    loan = std::ranges::find_if(loans_, [](const Loan& each) { return !each.subject; });
    if (loan == loans_.end() && loans_.size() == model::kMaxObjectLooks) return;
    if (loan == loans_.end()) loan = loans_.emplace(loan);
    blender_.copy_row(row_of(subject), layers_.size() + (loan - loans_.begin()));
  }
  *loan = {subject, true};
}

void Feedback::show(Seconds step, model::SceneState& state) {
  blender_.advance(step);
  for (Loan& loan : loans_) {
    if (!loan.is_wanted && blender_.has_arrived()) loan.subject.reset();
  }
  for (std::size_t i = 0; i < members_.size(); ++i) {
    if (const std::size_t row = row_of(static_cast<model::ObjectIndex>(i)); row >= layers_.size())
      state.objects[i].look = static_cast<model::LookIndex>(row);
  }
}

float Feedback::wants(v1::Rule::Aid aid) const {
  float most = 0;
  for (const Showing& each : showing_) {
    if (rules_[each.rule].message.aid() == aid) most = std::max(most, weight(rules_[each.rule]));
  }
  return most;
}

std::size_t Feedback::row_of(Subject subject) const {
  for (const std::optional<Subject>& borrower : {std::optional(subject), group_of(subject)}) {
    const auto loan = std::ranges::find(loans_, borrower, &Loan::subject);
    if (borrower && loan != loans_.end()) return layers_.size() + (loan - loans_.begin());
  }
  return layer_of(subject);
}

std::size_t Feedback::layer_of(Subject subject) const {
  const auto* object = std::get_if<model::ObjectIndex>(&subject);
  return number(object != nullptr ? members_[number(*object)].layer
                                  : model::layer_index(scene_, scene_.scan().layer()));
}

std::optional<Feedback::Subject> Feedback::subject_of(const v1::Rule& rule) const {
  if (!rule.has_places())
    return index_of<model::ObjectIndex>(members_, rule.object(), &model::Member::name);
  if (std::ranges::count(scene_.scan().places(), rule.places(), &v1::Place::kind) == 0)
    return std::nullopt;
  return rule.places();
}

std::optional<Feedback::Subject> Feedback::group_of(Subject subject) const {
  const auto* object = std::get_if<model::ObjectIndex>(&subject);
  if (object == nullptr || number(*object) < scene_.objects_size()) return std::nullopt;
  return scene_.scan().places(number(*object) - scene_.objects_size()).kind();
}

/// Guidance fades. Being told how it went does not.
float Feedback::weight(const Rule& rule) const {
  const v1::Rule::When when = rule.message.when();
  const bool informs = when == v1::Rule::SUCCESS || when == v1::Rule::ERROR ||
                       when == v1::Rule::RESULTS || when == v1::Rule::HAND_LOST;
  return informs ? 1 : help_;
}

model::Looks standing_looks(const v1::Scene& scene, const v1::Strategy& strategy,
                            model::SceneState& state) {
  v1::Strategy standing = strategy;
  standing.clear_rules();
  for (v1::Rule rule : strategy.rules()) {
    if (rule.when() != v1::Rule::ALWAYS || rule.for_s() > 0) continue;
    rule.clear_after_s();
    if (rule.subject_case() == v1::Rule::SUBJECT_NOT_SET && state.target)
      rule.set_object(scene.objects(number(*state.target)).name());
    *standing.add_rules() = std::move(rule);
  }
  Feedback feedback(scene, standing);
  Happenings ignored;
  feedback.react(Seconds(0), {}, ignored);
  feedback.show(model::kBlendTime, state);
  return feedback.looks();
}

}  // namespace limn::therapy
