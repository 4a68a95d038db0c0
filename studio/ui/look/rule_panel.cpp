#include "studio/ui/look/rule_panel.h"

#include <QListWidget>

#include "shared/model/built_in.h"
#include "shared/model/strategy.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/form.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {
namespace {

using v1::Rule;

constexpr std::string_view kLayer = "layer ";
constexpr std::string_view kObject = "object ";
constexpr std::string_view kPlaces = "places ";

std::string key_of(v1::Place::Kind kind) {
  return std::string(kPlaces) + v1::Place::Kind_Name(kind);
}

}  // namespace

RulePanel::RulePanel(DocumentOf<v1::Strategy>& document, const v1::Exercise& exercise,
                     const std::vector<v1::Preset>& presets)
    : document_(document),
      exercise_(exercise),
      presets_(presets),
      list_(list_widget(tr("Help rules"), "rules")),
      none_(label(tr("A rule makes the look react to the patient: for example, it can light up the "
                     "target as a hand comes near."),
                  "hint")),
      remove_(button(
          tr("Remove"), "remove-rule",
          [this] {
            document_.edit([this](v1::Strategy& strategy) {
              strategy.mutable_rules()->DeleteSubrange(index_, 1);
            });
          },
          "quiet")),
      settings_(new Form),
      fading_(new Form) {
  QPushButton* add = button(
      tr("Add a rule"), "add-rule",
      [this] {
        index_ = document_.get().rules_size();
        document_.edit([](v1::Strategy& strategy) {
          Rule& added = *strategy.add_rules();
          added.set_when(Rule::HAND_NEAR);
          *added.mutable_preset() = model::built_in_preset("highlight");
        });
      },
      "quiet");
  list_->setWordWrap(true);
  list_->setFixedHeight(130);
  add_rule_settings();
  fading_->slider({tr("Fade help"), "fade",
                   tr("How much of the help goes with each success. Twice as much comes back "
                      "with a failure.")},
                  {0, 50, 5, tr("%"), 100, tr("Never")},
                  document.subject().number(v1::Strategy::kFadeFieldNumber));
  fill(this, scrolling({fading_, none_, list_, row({add, kGap, remove_}), settings_}));
  for (const Form* form : {settings_, fading_})
    connect(form, &Form::explained, this, &RulePanel::explained);
  connect(list_, &QListWidget::currentRowChanged, this, [this](int index) {
    index_ = index;
    settings_->refresh();
  });
}

void RulePanel::add_rule_settings() {
  const Subject chosen =
      document_.subject().part(v1::Strategy::kRulesFieldNumber, [this] { return index_; });
  Form& form = *settings_;
  form.choice({tr("When"), "when", tr("What sets the rule off.")}, conditions(),
              chosen.number(Rule::kWhenFieldNumber));
  form.number({tr("For at least"), "after", tr("How long that must have been so.")},
              {0, 600, 0.5, tr("s"), 1, tr("At once")}, chosen.number(Rule::kAfterSFieldNumber));
  form.number({tr("Within"), "within", tr("How near the hand must be.")},
              {2, 100, 1, tr("cm"), 100},
              chosen.number(Rule::kWithinMFieldNumber, model::within_m({})));
  form.only_if([this] { return rule().when() == Rule::HAND_NEAR; });
  form.number({tr("Beyond"), "beyond", tr("How far the head must be turned away.")},
              {5, 120, 5, "°"}, chosen.number(Rule::kBeyondDegFieldNumber, model::beyond_deg({})));
  form.only_if([this] { return rule().when() == Rule::LOOKING_AWAY; });

  form.choice(
      {tr("Change to"), "rule-preset", tr("The style that takes the place of the usual one.")},
      [this] {
        Form::Options options{{tr("No change"), ""}};
        for (const v1::Preset& preset : presets_)
          options.emplace_back(translations::title(preset), preset.name());
        return options;
      },
      {[this] { return rule().preset().name(); },
       [this](const std::string& name) {
         const auto found = std::ranges::find(presets_, name, &v1::Preset::name);
         edit([&](Rule& changed) {
           found == presets_.end() ? changed.clear_preset()
                                   : changed.mutable_preset()->CopyFrom(*found);
         });
       }});
  form.choice({tr("On"), "rule-subject",
               tr("The target is whatever the patient should take or touch next.")},
              [this] {
                Form::Options options{{tr("The target"), ""}};
                for (const v1::Layer& layer : exercise_.scene().layers())
                  options.emplace_back(tr("Part: %1").arg(layer_title(layer.name())),
                                       std::string(kLayer) + layer.name());
                for (const v1::Object& object : exercise_.scene().objects())
                  options.emplace_back(translations::object_title(object.name()),
                                       std::string(kObject) + object.name());
                for (const v1::Place::Kind kind : {v1::Place::HAZARD, v1::Place::TARGET})
                  options.emplace_back(all_of(kind), key_of(kind));
                for (const v1::Place& place : exercise_.scene().scan().places())
                  options.emplace_back(tr("Place: %1").arg(qt(place.name())),
                                       std::string(kObject) + place.name());
                return options;
              },
              {[this] {
                 return rule().has_layer()    ? std::string(kLayer) + rule().layer()
                        : rule().has_object() ? std::string(kObject) + rule().object()
                        : rule().has_places() ? key_of(rule().places())
                                              : "";
               },
               [this](const std::string& subject) {
                 edit([&](Rule& changed) {
                   changed.clear_subject();
                   if (subject.starts_with(kLayer))
                     changed.set_layer(subject.substr(kLayer.size()));
                   if (subject.starts_with(kObject))
                     changed.set_object(subject.substr(kObject.size()));
                   for (const v1::Place::Kind kind : {v1::Place::HAZARD, v1::Place::TARGET}) {
                     if (subject == key_of(kind)) changed.set_places(kind);
                   }
                 });
               }});
  form.only_if([this] { return rule().has_preset(); });
  form.choice({tr("Show"), "aid", tr("Something more for the patient to see.")}, aids(),
              chosen.number(Rule::kAidFieldNumber));
  form.number({tr("Lasting"), "lasting", tr("How long the change is seen.")},
              {0, 600, 0.5, tr("s"), 1, tr("While it is so")},
              chosen.number(Rule::kForSFieldNumber));
  form.choice({tr("Sound"), "sound", tr("It comes from where the target is.")},
              {tr("None"), tr("Click"), tr("Chime"), tr("Rising notes"), tr("Falling notes")},
              chosen.number(Rule::kSoundFieldNumber));
  form.slider({tr("Vibration"), "vibration", tr("Felt only by a hand that holds a controller.")},
              {0, 100, 10, tr("%"), 100, tr("None")}, chosen.number(Rule::kVibrationFieldNumber));
}

void RulePanel::refresh() {
  const auto& rules = document_.get().rules();
  index_ = std::min(std::max(index_, 0), rules.size() - 1);
  QStringList sentences;
  for (const Rule& each : rules) sentences << describe(each);
  show_rows(list_, sentences, index_);
  none_->setVisible(rules.empty());
  for (QWidget* widget : std::initializer_list<QWidget*>{list_, remove_, settings_})
    widget->setVisible(!rules.empty());
  settings_->refresh();
  fading_->refresh();
}

const Rule& RulePanel::rule() const {
  return index_ < 0 ? Rule::default_instance() : document_.get().rules(index_);
}

void RulePanel::edit(const std::function<void(Rule&)>& change) {
  document_.edit([&](v1::Strategy& strategy) { change(*strategy.mutable_rules(index_)); });
}

QString RulePanel::describe(const Rule& rule) const {
  QStringList results;
  const QString subject = rule.has_layer()    ? layer_title(rule.layer())
                          : rule.has_object() ? translations::object_title(rule.object())
                          : rule.has_places() ? all_of(rule.places())
                                              : tr("The target");
  if (rule.has_preset()) results << tr("%1: %2").arg(subject, translations::title(rule.preset()));
  if (rule.aid() != Rule::NO_AID) results << aids().value(rule.aid());
  if (rule.sound() != v1::SOUND_NONE) results << tr("sound");
  const QString when = conditions().value(rule.when());
  return (rule.after_s() > 0 ? tr("%1, %2 s").arg(when, locale().toString(rule.after_s())) : when) +
         "  →  " + results.join(", ");
}

QStringList RulePanel::conditions() {
  return {tr("A trial starts"),
          tr("A hand is near"),
          tr("Something is held"),
          tr("Success"),
          tr("An error"),
          tr("The patient is stuck"),
          tr("They look away"),
          tr("A hand is out of sight"),
          tr("A set or the task ends"),
          tr("Always")};
}

QString RulePanel::all_of(v1::Place::Kind kind) {
  return kind == v1::Place::HAZARD ? tr("All hazards") : tr("All marked targets");
}

QStringList RulePanel::aids() {
  return {tr("Nothing more"), tr("An arrow"), tr("A ghost hand"), tr("The score")};
}

}  // namespace limn::ui
