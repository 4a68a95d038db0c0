#include "studio/ui/exercise/inspector.h"

#include "shared/model/convert.h"
#include "shared/model/task_kind.h"
#include "studio/app/playability.h"
#include "studio/app/scene_edits.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/widgets.h"
#include "studio/ui/exercise/scene_view.h"

namespace limn::ui {

using v1::Object;

namespace {

/// Each under the names of its targets.
Form::Options groups_of_targets(const v1::Scene& scene) {
  Form::Options groups;
  for (const Object& each : scene.objects()) {
    if (each.role() != Object::TARGET) continue;
    const auto same = std::ranges::find(groups, each.group(), &Form::Options::value_type::second);
    if (same == groups.end()) {
      groups.emplace_back(translations::object_title(each.name()), each.group());
    } else {
      same->first += ", " + translations::object_title(each.name());
    }
  }
  return groups;
}

/// Typing a built-in layer's title gives back its name, by which strategies find it.
std::string layer_named(const std::string& title) {
  for (const char* name : {"background", "fixtures", app::kHandLayer}) {
    if (layer_title(name).compare(qt(title), Qt::CaseInsensitive) == 0) return name;
  }
  return title;
}

}  // namespace

Inspector::Inspector(DocumentOf<v1::Exercise>& document, const SceneView& view)
    : document_(document),
      view_(view),
      hint_(label(tr("Click something in the room, or in the list, to change it."), "hint")),
      object_(new Form),
      layer_(new Form),
      scan_(new Form) {
  add_object_settings();
  add_layer_settings();
  add_scan_settings();
  fill(this, scrolling({hint_, object_, layer_, scan_}));
}

void Inspector::add_object_settings() {
  const Subject subject =
      document_.subject()
          .part(v1::Exercise::kSceneFieldNumber)
          .part(v1::Scene::kObjectsFieldNumber, [this] { return selection_.object; });
  // A piece of furniture has no size of its own until it is given one, or a role.
  const auto sized = [this](v1::Scene& scene) -> Object& {
    Object& changed = *scene.mutable_objects(selection_.object);
    model::assign(*changed.mutable_size_m(), view_.size_of(selection_.object));
    return changed;
  };
  const auto length = [=, this](int axis) {
    return Binding<double>{
        [=, this] { return view_.size_of(selection_.object)[axis]; },
        [=, this](double metres) {
          glm::vec3 size = view_.size_of(selection_.object);
          size[axis] = static_cast<float>(metres);
          edit([&](v1::Scene& scene) { model::assign(*sized(scene).mutable_size_m(), size); },
               "size");
        }};
  };
  const auto carries = [this] { return model::kind_of(document_.get().task()).carries(); };

  Form& form = *object_;
  const Binding<std::string> name = subject.text(Object::kNameFieldNumber);
  form.text({tr("Name"), "object-name", tr("As it appears in the results.")},
            {[name] { return translations::object_title(name.get()).toStdString(); }, name.set});
  form.choice({tr("Used as"), "role",
               tr("An item is carried to a target. A target is where it goes, or what is touched. "
                  "Taking or touching a distractor is an error.")},
              {tr("Scenery"), tr("Item"), tr("Target"), tr("Distractor")},
              {subject.number(Object::kRoleFieldNumber).get, [=, this](double role) {
                 if (static_cast<Object::Role>(role) == object().role()) return;
                 document_.edit([&](v1::Exercise& exercise) {
                   sized(*exercise.mutable_scene());
                   app::give_role(exercise, selection_.object, static_cast<Object::Role>(role));
                 });
               }});
  add_layer_choice(form, "object-layer", subject.text(Object::kLayerFieldNumber));
  form.text({tr("Takes"), "group",
             tr("A word for what belongs in it, such as “blue”. Targets with the same word take "
                "the same items.")},
            subject.text(Object::kGroupFieldNumber), tr("Such as “blue”"));
  form.only_if([=, this] { return carries() && object().role() == Object::TARGET; });
  form.choice(
      {tr("Goes to"), "goes-to", tr("The target in which it belongs.")},
      [this] { return groups_of_targets(document_.get().scene()); },
      subject.text(Object::kGroupFieldNumber));
  form.only_if([=, this] { return carries() && object().role() == Object::ITEM; });
  form.number({tr("Weight"), "mass", tr("A heavy thing lags behind the hand.")},
              {0, 20, 0.1, tr("kg"), 1, tr("From its size")},
              subject.number(Object::kMassKgFieldNumber));
  form.only_if([=, this] { return carries() && object().role() == Object::ITEM; });
  form.numbers({tr("Place, in cm"), "place",
                tr("To the patient's right, above the floor, and behind them.")},
               {-5000, 5000, 1, {}, 100}, subject.vector(Object::kPositionMFieldNumber));
  form.numbers({tr("Size, in cm"), "size", tr("Its width, height and depth.")},
               {0.1, 5000, 0.5, {}, 100}, {length(0), length(1), length(2)});
  form.numbers({tr("Turn"), "turn", tr("Tipped forward, turned to the left, and rolled.")},
               {-360, 360, 5, "°"}, subject.vector(Object::kRotationDegFieldNumber));

  const Subject shape = subject.part(Object::kShapeFieldNumber);
  form.colour({tr("Colour"), "colour", tr("Its main colour.")},
              shape.text(v1::Shape::kColourFieldNumber, "#ffffff"));
  form.only_if([this] { return object().has_shape(); });
  form.choice(
      {tr("Symbol"), "symbol", tr("So that colour is not the only way to tell things apart.")},
      {tr("None"), tr("Circle"), tr("Triangle"), tr("Star")},
      shape.number(v1::Shape::kSymbolFieldNumber));
  form.only_if(
      [this] { return object().has_shape() && object().shape().kind() <= v1::Shape::BUTTON; });
  form.colour({tr("Tint"), "tint", tr("Shades its colours. White leaves them as they are.")},
              subject.text(Object::kTintFieldNumber, "#ffffff"));
  form.only_if([this] { return !object().has_shape(); });

  form.add(row({button(tr("Make a copy"), "duplicate-object",
                       [this] {
                         edit_and_choose({.object = document_.get().scene().objects_size()},
                                         [this](v1::Scene& scene) {
                                           app::duplicate_object(scene, selection_.object);
                                         });
                       }),
                button(tr("Remove"), "remove-object", [this] {
                  edit_and_choose({}, [this](v1::Scene& scene) {
                    scene.mutable_objects()->DeleteSubrange(selection_.object, 1);
                  });
                })}));
}

void Inspector::add_layer_settings() {
  const Subject subject =
      document_.subject()
          .part(v1::Exercise::kSceneFieldNumber)
          .part(v1::Scene::kLayersFieldNumber, [this] { return selection_.layer; });
  const auto shift = [this](int by) {
    return [this, by] {
      const int to =
          std::clamp(selection_.layer + by, 0, document_.get().scene().layers_size() - 1);
      edit_and_choose({.layer = to},
                      [&](v1::Scene& scene) { app::move_layer(scene, selection_.layer, to); });
    };
  };
  const auto name = subject.text(v1::Layer::kNameFieldNumber).get;
  layer_->text({tr("Name"), "layer-name",
                tr("Looks find a part by its name. If you rename a part that came with Limn, "
                   "they no longer change it.")},
               {[name] { return layer_title(name()).toStdString(); },
                [this](const std::string& typed) {
                  edit([&](v1::Scene& scene) {
                    app::rename_layer(scene, selection_.layer, layer_named(typed));
                  });
                }});
  layer_->toggle(
      {tr("Never hidden by earlier parts"), "show-through",
       tr("Its things are seen even behind those of a part that is higher in the list.")},
      subject.number(v1::Layer::kShowThroughFieldNumber));
  layer_->add(
      row({button(tr("Up"), "layer-up", shift(-1)), button(tr("Down"), "layer-down", shift(1)),
           button(tr("Remove"), "remove-layer", [this] {
             edit_and_choose(
                 {}, [this](v1::Scene& scene) { app::remove_layer(scene, selection_.layer); });
           })}));
}

void Inspector::add_scan_settings() {
  const Subject subject =
      document_.subject().part(v1::Exercise::kSceneFieldNumber).part(v1::Scene::kScanFieldNumber);
  scan_->text({tr("Name"), "scan-name",
               tr("Better not the patient's name or address: it is sent to the VR computer.")},
              subject.text(v1::Scan::kNameFieldNumber));
  add_layer_choice(*scan_, "scan-layer", subject.text(v1::Scan::kLayerFieldNumber));
  scan_->add(row({button(tr("Set up the home"), "edit-scan", [this] { Q_EMIT home_asked(); }),
                  button(tr("Remove"), "remove-scan", [this] {
                    edit_and_choose({}, [](v1::Scene& scene) { scene.clear_scan(); });
                  })}));
}

void Inspector::add_layer_choice(Form& form, const QString& name,
                                 const Binding<std::string>& layer) {
  form.choice(
      {tr("Part"), name, tr("A look draws each part of the scene in its own style.")},
      [this] {
        Form::Options options;
        for (const v1::Layer& each : document_.get().scene().layers())
          options.emplace_back(layer_title(each.name()), each.name());
        return options;
      },
      layer);
}

void Inspector::show_selection(Selection selection) {
  selection_ = selection;
  hint_->setVisible(selection.object < 0 && selection.layer < 0 && !selection.scan);
  object_->setVisible(selection.object >= 0);
  layer_->setVisible(selection.layer >= 0);
  scan_->setVisible(selection.scan);
  if (selection.scan) scan_->refresh();
  if (selection.object >= 0) object_->refresh();
  if (selection.layer >= 0) layer_->refresh();
}

const Object& Inspector::object() const {
  return document_.get().scene().objects(selection_.object);
}

bool Inspector::edit(const std::function<void(v1::Scene&)>& change, const std::string& what) {
  return document_.edit([&](v1::Exercise& exercise) { change(*exercise.mutable_scene()); }, what);
}

void Inspector::edit_and_choose(Selection next, const std::function<void(v1::Scene&)>& change) {
  if (edit(change)) Q_EMIT chosen(next);
}

}  // namespace limn::ui
