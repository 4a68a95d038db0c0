// The look editor's dealings with the library: saving, importing and deleting.
#include "db/library.h"
#include "shared/model/strategy.h"
#include "studio/app/library.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/dialogs.h"
#include "studio/ui/look/look_editor.h"

namespace limn::ui {

template <typename Kind>
Kind LookEditor::store(Kind saved) {
  if (saved.name().empty()) {
    saved = app::save_as_new(context.workspace, saved);
  } else {
    app::save(context.workspace, saved);
  }
  read_library();
  context.banner.show_notice(tr("“%1” is saved.").arg(translations::title(saved)));
  return saved;
}

void LookEditor::save(const Action& then) {
  const std::string name = document_.get().name();
  if (strategy_choice_->currentIndex() < 0 || app::is_built_in<v1::Strategy>(name))
    return save_as_copy(then);
  const auto overwrite = [=, this] {
    store(document_.get());
    document_.history().setClean();
    show_strategy();
    then();
  };
  if (app::usage_of_strategy(context.workspace, name).empty()) return overwrite();
  ask(tr("Save over “%1”?").arg(strategy_choice_->currentText()), effects_of_replacing(name),
      {{tr("Save as a copy…"), "save-copy", [=, this] { save_as_copy(then); }},
       {tr("Save over it"), "confirm", overwrite, "primary"}});
}

QStringList LookEditor::effects_of_replacing(const std::string& strategy) const {
  QStringList effects = describe(app::usage_of_strategy(context.workspace, strategy));
  effects << tr(
      "A plan keeps the look as it was until it is chosen there again. From now on, "
      "whoever chooses it gets the change, for any patient.");
  if (app::is_built_in<v1::Strategy>(strategy))
    effects << tr("You can reset it to the original later, under More.");
  return effects;
}

void LookEditor::save_as_copy(const Action& then) {
  const QString suggestion = strategy_choice_->currentIndex() < 0
                                 ? tr("New look")
                                 : tr("%1 (copy)").arg(strategy_choice_->currentText());
  ask_for_name(this, tr("Save as a new look"), suggestion, [=, this](const std::string& title) {
    v1::Strategy copy = document_.get();
    copy.set_title(title);
    copy.clear_description();
    add_to_library(copy, then);
  });
}

void LookEditor::save_preset() {
  ask_for_name(this, tr("Save this part's style"), {}, [this](const std::string& title) {
    v1::Preset preset = model::preset_of(document_.get(), layer());
    preset.set_title(title);
    add_to_library(preset);
  });
}

void LookEditor::add_to_library(const v1::Strategy& strategy, const Action& then) {
  settle_title(
      strategy.title(), namesakes(strategies_),
      [this](const std::string& name) { return effects_of_replacing(name); },
      [=, this](const std::string& title, const std::string& replaced) {
        v1::Strategy added = strategy;
        added.set_title(title);
        added.set_name(replaced);
        document_.open(store(added));
        then();
      });
}

void LookEditor::add_to_library(const v1::Preset& preset) {
  settle_title(
      preset.title(), namesakes(presets_),
      [](const std::string& /*name*/) {
        return QStringList(
            tr("Looks and plans keep the style as it was. From now on, whoever "
               "chooses it gets the change, for any patient."));
      },
      [=, this](const std::string& title, const std::string& replaced) {
        v1::Preset added = preset;
        added.set_title(title);
        added.set_name(replaced);
        set_layer_preset(store(added));
        show_strategy();
      });
}

void LookEditor::import_file(const Path& file) {
  if (!app::holds_strategy(file))
    return add_to_library(app::read<v1::Preset>(context.workspace.assets, file));
  leave([this, read = app::read<v1::Strategy>(context.workspace.assets, file)] {
    open_saved(document_.get().name());  // So that nothing discarded stays on show.
    add_to_library(read, [] {});
  });
}

void LookEditor::remove() {
  if (strategy_choice_->currentIndex() < 0)
    return context.banner.show_notice(tr("Only a look that has been saved can be deleted."));
  const std::string name = document_.get().name();
  const bool is_built_in = app::is_built_in<v1::Strategy>(name);
  ask((is_built_in ? tr("Reset “%1” to the original?") : tr("Delete “%1”?"))
          .arg(strategy_choice_->currentText()),
      describe(app::usage_of_strategy(context.workspace, name))
          << tr("Plans and past sessions keep the look as it is now."),
      {{is_built_in ? tr("Reset") : tr("Delete"), "confirm",
        [=, this] {
          db::remove<v1::Strategy>(context.workspace.database, name);
          read_library();
          open_saved(name);
        },
        "stop"}});
}

void LookEditor::remove_preset() {
  const v1::Preset preset = model::preset_of(document_.get(), layer());
  if (std::ranges::count(presets_, preset.name(), &v1::Preset::name) == 0)
    return context.banner.show_notice(tr("Only a style that has been saved can be deleted."));
  const bool is_built_in = app::is_built_in<v1::Preset>(preset.name());
  ask((is_built_in ? tr("Reset “%1” to the original?") : tr("Delete “%1”?"))
          .arg(translations::title(preset)),
      {tr("Other looks that use the style keep it as it is now.")},
      {{is_built_in ? tr("Reset") : tr("Delete"), "confirm",
        [=, this] {
          db::remove<v1::Preset>(context.workspace.database, preset.name());
          read_library();
          if (is_built_in)
            set_layer_preset(app::find<v1::Preset>(context.workspace, preset.name()));
          show_strategy();
        },
        "stop"}});
}

}  // namespace limn::ui
