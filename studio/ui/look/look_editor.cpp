#include "studio/ui/look/look_editor.h"

#include <QListWidget>
#include <QMenu>
#include <QTabWidget>

#include "shared/model/document.h"
#include "shared/model/strategy.h"
#include "studio/app/library.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/import_dialog.h"
#include "studio/ui/look/effect_panel.h"
#include "studio/ui/look/look_preview.h"
#include "studio/ui/look/preset_gallery.h"
#include "studio/ui/look/rule_panel.h"

namespace limn::ui {
namespace {

/// A phone's photograph can take seconds to convert.
class PictureDialog : public ImportDialog {
 public:
  PictureDialog(QWidget* parent, const assets::Store& store, const Path& file,
                const std::function<void(std::string)>& chosen)
      : ImportDialog(parent, LookEditor::tr("Add a picture"), file) {
    complete({status()}, LookEditor::tr("Add"), {})->hide();
    read(LookEditor::tr("The picture could not be added."),
         [=, this](const OnProgress& /*progress*/) {
           return [=, this, hash = app::store_picture(store, file)] {
             if (attempt([&] { chosen(hash.text()); })) accept();
           };
         });
  }
};

}  // namespace

LookEditor::LookEditor(const Context& with)
    : Editor(with),
      document_(model::validate),
      strategy_choice_(choice(tr("Look"), "edited-strategy")),
      exercise_choice_(choice(tr("Exercise to preview it on"), "previewed-exercise")),
      layers_(list_widget(tr("Parts"), "look-layers")),
      effects_(new EffectPanel(
          {.preset = [this]() -> const v1::Preset& {
             return model::preset_of(document_.get(), layer());
           },
           .write =
               [this](const std::string& what, const Subject::Change& change) {
                 v1::Preset preset = model::preset_of(document_.get(), layer());
                 change(preset);
                 preset.set_name("custom");
                 preset.set_title("Your own");  // As files have it. It is shown as "Adjusted".
                 preset.clear_description();
                 set_layer_preset(preset, what.empty() ? what : layer() + what);
               },
           .objects =
               [this] {
                 Form::Options options{{tr("The target"), ""}};
                 for (const v1::Object& object : exercise_.scene().objects())
                   options.emplace_back(translations::object_title(object.name()), object.name());
                 return options;
               },
           .choose_picture = [this](const auto& chosen) { choose_picture(chosen); }})),
      rules_(new RulePanel(document_, exercise_, presets_)),
      help_(label({}, "hint", "help")),
      preview_(new LookPreview(context.easel)),
      gallery_(new PresetGallery(context.easel)),
      use_(button(
          tr("Use in the plan"), "use-look",
          [this] {
            const bool is_adjusted = has_unsaved_changes();
            v1::Strategy strategy = document_.get();
            if (is_adjusted) model::make_custom(strategy);
            document_.history().setClean();
            Q_EMIT used(strategy);
          },
          "primary")) {
  strategy_choice_->setMinimumContentsLength(18);
  strategy_choice_->setPlaceholderText(tr("Adjusted"));
  help_->setFixedHeight(7 * help_->fontMetrics().lineSpacing() / 2);
  help_->setAlignment(Qt::AlignTop);
  QWidget* layers = card(220, {label(tr("Parts"), "heading"),
                               {layers_, 1},
                               label(tr("Shown on"), "hint"),
                               exercise_choice_});
  QWidget* settings = card(
      340, {{tabs("look-tabs", {{tr("Effects"), effects_}, {tr("Rules"), rules_}}), 1}, help_});
  lay_out(document_, tr("Look"), {strategy_choice_}, {make_menu(), save_button(""), use_},
          column({{row({layers, settings, {preview_, 1}}, 14), 1}, gallery_}, 6));

  connect(&document_, &Document::changed, this, &LookEditor::show_strategy);
  connect(layers_, &QListWidget::currentRowChanged, this, &LookEditor::show_strategy);
  connect(effects_, &EffectPanel::explained, help_, &QLabel::setText);
  connect(rules_, &RulePanel::explained, help_, &QLabel::setText);
  connect(gallery_, &PresetGallery::chosen, this,
          [this](const v1::Preset& preset) { set_layer_preset(preset); });
  connect(strategy_choice_, &QComboBox::activated, this, [this](int index) {
    show_strategy();
    leave([this, name = strategies_.at(index).name()] { open_saved(name); });
  });
  connect(exercise_choice_, &QComboBox::activated, this, [this](int index) {
    exercise_ = exercises_.at(index);
    show_strategy();
  });
}

QWidget* LookEditor::make_menu() {
  const auto exporter = [this](const auto& document) {
    ask_for_new_file(this, tr("Export"), qt(document.name() + ".json"),
                     [this, document](const Path& file) {
                       if (context.attempt([&] { app::write(context.workspace, document, file); }))
                         context.banner.show_notice(tr("Exported to %1").arg(qt(file.string())));
                     });
  };
  QPushButton* more = menu_button(
      tr("More"), "more",
      {{tr("Save as a copy…"), "duplicate", [this] { save_as_copy([] {}); }},
       {tr("Save this part's style…"), "save-preset", [this] { save_preset(); }},
       {tr("Import a look or a style…"), "import",
        [this] {
          ask_for_file(this, tr("Import"), tr("Limn's looks and styles (*.json)"),
                       [this](const Path& file) { context.attempt([&] { import_file(file); }); });
        }},
       {tr("Export this look…"), "export", [=, this] { exporter(document_.get()); }},
       {tr("Export this part's style…"), "export-preset",
        [=, this] { exporter(model::preset_of(document_.get(), layer())); }},
       {tr("Delete this look…"), "delete", [this] { context.attempt([this] { remove(); }); }},
       {tr("Delete this style…"), "delete-preset", [this] { remove_preset(); }}});
  connect(more->menu(), &QMenu::aboutToShow, this, [=, this] {
    const std::string style = model::preset_of(document_.get(), layer()).name();
    more->findChild<QAction*>("delete")->setText(
        app::is_built_in<v1::Strategy>(document_.get().name())
            ? tr("Reset this look to the original…")
            : tr("Delete this look…"));
    more->findChild<QAction*>("delete-preset")
        ->setText(app::is_built_in<v1::Preset>(style) ? tr("Reset this style to the original…")
                                                      : tr("Delete this style…"));
  });
  return more;
}

void LookEditor::open(const v1::Exercise& exercise, const v1::Strategy& strategy, Purpose purpose) {
  exercise_ = exercise;
  use_->setVisible(purpose == Purpose::kPlan);
  help_->setText(
      tr("Choose a part, and then a picture below. Point at any setting to read what it does."));
  read_library();
  document_.open(strategy);
}

void LookEditor::read_library() {
  exercises_ = app::list<v1::Exercise>(context.workspace);
  strategies_ = app::list<v1::Strategy>(context.workspace);
  presets_ = app::list<v1::Preset>(context.workspace);
  strategy_choice_->clear();
  exercise_choice_->clear();
  for (const v1::Strategy& each : strategies_)
    strategy_choice_->addItem(translations::title(each), qt(each.name()));
  for (const v1::Exercise& each : exercises_)
    exercise_choice_->addItem(translations::title(each), qt(each.name()));
  gallery_->offer(presets_);
}

void LookEditor::show_strategy() {
  const v1::Strategy& strategy = document_.get();
  const v1::Scene& scene = exercise_.scene();
  QStringList rows;
  for (const v1::Layer& each : scene.layers())
    rows << layer_title(each.name()) + "\n" +
                translations::title(model::preset_of(strategy, each.name()));
  show_rows(layers_, rows, std::clamp(layers_->currentRow(), 0, scene.layers_size() - 1));
  strategy_choice_->setCurrentIndex(strategy_choice_->findData(qt(strategy.name())));
  exercise_choice_->setCurrentIndex(exercise_choice_->findData(qt(exercise_.name())));
  effects_->refresh();
  rules_->refresh();
  preview_->draw(exercise_, strategy);
  gallery_->show_layer(exercise_, strategy, layer());
}

std::string LookEditor::layer() const {
  return exercise_.scene().layers(layers_->currentRow()).name();
}

void LookEditor::open_saved(const std::string& name) {
  const auto found = std::ranges::find(strategies_, name, &v1::Strategy::name);
  document_.open(found == strategies_.end() ? strategies_.front() : *found);
}

void LookEditor::set_layer_preset(const v1::Preset& preset, const std::string& what) {
  document_.edit([&](v1::Strategy& strategy) { model::look_on(strategy, layer()) = preset; }, what);
}

void LookEditor::choose_picture(const std::function<void(std::string)>& chosen) {
  ask_for_file(
      this, tr("Choose a picture to tile"),
      tr("Pictures (*.png *.jpg *.jpeg *.heic *.heif *.avif *.webp *.tif *.tiff *.gif *.bmp "
         "*.tga)"),
      [this, chosen](const Path& file) {
        (new PictureDialog(this, context.workspace.assets, file, chosen))->open();
      });
}

}  // namespace limn::ui
