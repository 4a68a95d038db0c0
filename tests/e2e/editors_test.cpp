#include <QAbstractSpinBox>
#include <QDropEvent>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QSlider>
#include <QTabWidget>
#include <QTranslator>
#include <QTreeWidget>

#include "db/plans.h"
#include "shared/assets/image.h"
#include "shared/model/strategy.h"
#include "studio/app/library.h"
#include "studio/ui/exercise/scene_view.h"
#include "tests/e2e/saving.h"
#include "tests/e2e/studio.h"

namespace limn::test {
namespace {

int index_of(const v1::Exercise& exercise, const std::string& name) {
  const auto& objects = exercise.scene().objects();
  return static_cast<int>(std::ranges::find(objects, name, &v1::Object::name) - objects.begin());
}

void drop_on_layer(QTreeWidget& tree, int layer) {
  QMimeData* dragged = tree.model()->mimeData({tree.currentIndex()});
  const QPoint place = tree.visualItemRect(tree.topLevelItem(layer)).center();
  QDragEnterEvent enter(place, Qt::CopyAction, dragged, Qt::LeftButton, {});
  QApplication::sendEvent(tree.viewport(), &enter);
  QDropEvent drop(place, Qt::CopyAction, dragged, Qt::LeftButton, {});
  QApplication::sendEvent(tree.viewport(), &drop);
  dragged->deleteLater();
}

TEST_F(Studio, AnExerciseIsEditedInItsRoomAndEveryEditCanBeUndone) {
  const auto saved = [&] {
    save_for_everyone(*this);
    return app::find<v1::Exercise>(workspace, "sort-cubes");
  };
  const auto original = app::find<v1::Exercise>(workspace, "sort-cubes");
  click("exercises");
  still_picture("scene");
  auto* view = find<ui::SceneView>("scene");
  const auto& objects = original.scene().objects();
  const std::string name =
      std::ranges::find(objects, v1::Object::TARGET, &v1::Object::role)->name();
  const int tray = index_of(original, name);
  const QPoint at = view->point_of_object(tray).value().toPoint();

  QTest::mouseClick(view, Qt::LeftButton, {}, at);
  EXPECT_EQ(find<QLineEdit>("object-name")->text().toStdString(), name);
  drag(view, at, at - QPoint(30, 0));
  type("turn-y", "45\n");
  drop_on_layer(*find<QTreeWidget>("layer-tree"), 2);
  pick("add", "add-cube");
  const v1::Exercise edited = saved();
  const v1::Object& moved = edited.scene().objects(tray);
  EXPECT_LT(moved.position_m().x(), objects[tray].position_m().x() - 0.02);
  EXPECT_FLOAT_EQ(moved.position_m().y(), objects[tray].position_m().y());
  EXPECT_EQ(moved.layer(), "interactive");
  EXPECT_EQ(edited.scene().objects_size(), objects.size() + 1);

  for (int edit = 0; edit < 4; ++edit) click("undo");
  EXPECT_EQ(saved().SerializeAsString(), original.SerializeAsString());
  for (int edit = 0; edit < 4; ++edit) click("redo");
  EXPECT_EQ(saved().SerializeAsString(), edited.SerializeAsString());
}

TEST_F(Studio, ANewItemIsGivenATargetByName) {
  click("exercises");
  pick("add", "add-cube");
  choose("role", "Item");
  click("save");
  wait_for_text("message", "no target");
  choose("goes-to", "Blue tray");
  EXPECT_FALSE(window->findChild<QLabel*>("message")->isVisible());
  save_for_everyone(*this);
  const auto saved = app::find<v1::Exercise>(workspace, "sort-cubes");
  EXPECT_EQ(saved.scene().objects().rbegin()->group(),
            saved.scene().objects(index_of(saved, "Blue tray")).group());
}

TEST_F(Studio, AModelOfUnlikelySizeIsAskedAboutAndFurnitureIsFoundByName) {
  const auto last_saved = [&] {
    save_for_everyone(*this);
    return *app::find<v1::Exercise>(workspace, "sort-cubes").scene().objects().rbegin();
  };
  click("exercises");
  pick("add", "add-model");
  answer_file_dialog(scratch.write("sign.obj", "v 0 0 0\nv 300 0 0\nv 0 200 0\nf 1 2 3\n"));
  EXPECT_TRUE(find<QComboBox>("units")->currentText().contains("millimetres"));
  click("confirm");
  EXPECT_NEAR(last_saved().size_m().x(), 0.3, 1e-5);

  pick("add", "add-furniture");
  type("furniture-search", "teapot");
  click_row("furniture", "Teapot");
  click("confirm");
  EXPECT_THAT(last_saved().name(), testing::ContainsRegex("[Tt]eapot"));
}

TEST_F(Studio, ALookIsAdjustedSavedExportedAndUsed) {
  add_patient();
  click("edit-look");
  click_row("look-layers", "Work area");
  click_row("gallery", "Faded");
  const auto changed_from = [&](const QImage& before) {
    wait_until("the preview changes", [&] { return picture("look-preview") != before; });
    return picture("look-preview");
  };
  const QImage faded = changed_from({});
  QSlider* strength = nullptr;
  for (QSlider* slider : window->findChildren<QSlider*>()) {
    if (slider->isVisible() && slider->accessibleName() == "Strength") strength = slider;
  }
  ASSERT_NE(strength, nullptr);
  QTest::keyClick(strength, Qt::Key_Home);
  QImage shown = changed_from(faded);
  for (const char* mode : {"preview-mode-1", "preview-mode-2", "preview-mode-3"}) {
    click(mode);
    shown = changed_from(shown);
  }

  open_tab("look-tabs", "Rules");
  click("add-rule");
  click("save");
  type("name", "Calm table");
  click("confirm");
  const v1::Strategy saved = app::list<v1::Strategy>(workspace).back();
  EXPECT_EQ(saved.title(), "Calm table");
  EXPECT_EQ(saved.rules_size(), 1);
  EXPECT_EQ(model::preset_of(saved, "fixtures").name(), "custom");

  pick("more", "export");
  answer_file_dialog(scratch / "calm.json");
  wait_for_text("message", "Exported");
  EXPECT_EQ(app::read<v1::Strategy>(workspace.assets, scratch / "calm.json").SerializeAsString(),
            saved.SerializeAsString());
  click("use-look");
  const db::PatientId patient = db::list_patients(workspace.database).at(0).id;
  EXPECT_EQ(db::plan_of(workspace.database, patient).at(0).strategy().title(), "Calm table");
}

TEST_F(Studio, ALookTilesAPictureThatIsChosen) {
  const std::string tile =
      assets::encode_png(assets::Image({8, 4}, assets::Rgba(0, 128, 128, 255)));
  click("looks");
  click_row("look-layers", "Work area");
  for (const Path& file :
       {scratch.write("broken.png", "no picture"), scratch.write("tile.png", tile)}) {
    QTest::keyClick(find("effect-picture"), Qt::Key_Space);
    answer_file_dialog(file);
    if (file.stem() != "broken") break;
    wait_for_text("problem", "broken.png");
    click("cancel");
  }
  wait_until("the effect is on",
             [&] { return find<QAbstractButton>("effect-picture")->isChecked(); });
  EXPECT_TRUE(workspace.assets.contains(content_hash(tile)));
}

/// Marks whatever passes through Qt's translation system.
class Marker : public QTranslator {
 public:
  bool isEmpty() const override { return false; }
  QString translate(const char* context, const char* text, const char* /*note*/,
                    int /*count*/) const override {
    return context[0] == 'Q' ? QString() : "«" + QString::fromUtf8(text) + "»";
  }
};

void expect_finished(const QWidget& widget) {
  static const QRegularExpression word("[A-Za-z]{3}");
  static const QRegularExpression jargon("shader|grpc|vulkan|sqlite|[0-9a-f]{16}",
                                         QRegularExpression::CaseInsensitiveOption);
  SCOPED_TRACE(widget.metaObject()->className() + (" " + widget.objectName().toStdString()));
  const bool is_part = qobject_cast<QAbstractSpinBox*>(widget.parent()) != nullptr;
  const QString words = is_part ? QString() : widget.property("text").toString();
  const bool is_users =
      widget.inherits("QLineEdit") || words.contains(QRegularExpression("[Ss]ample"));
  if (words.contains(word) && !is_users && words != "Limn" &&
      !widget.inherits("QAbstractSpinBox")) {
    EXPECT_TRUE(words.contains("«")) << words.toStdString();
  }
  EXPECT_FALSE((words + widget.toolTip()).contains(jargon)) << words.toStdString();

  const bool is_control = widget.inherits("QComboBox") || widget.inherits("QLineEdit") ||
                          widget.inherits("QSlider") || widget.inherits("QAbstractSpinBox") ||
                          widget.inherits("QListView") || widget.inherits("QTreeView");
  if (is_control && !is_part) {
    EXPECT_FALSE(widget.accessibleName().isEmpty());
  }
  if ((is_control || widget.inherits("QPushButton")) && !is_part) {
    EXPECT_TRUE(widget.focusPolicy() & Qt::TabFocus);
  }
}

TEST_F(Studio, EveryScreenIsTranslatedNamedForAScreenReaderAndFitsALaptop) {
  Marker marker;
  QApplication::installTranslator(&marker);
  open(data);
  int screens = 0;
  const auto inspect = [&] {
    QApplication::processEvents();
    ++screens;
    // What 1366x768 leaves beside a title bar and a panel.
    EXPECT_TRUE(QRect(0, 0, 1366, 700).contains(QRect({}, window->minimumSizeHint()))) << screens;
    for (const QWidget* widget : window->findChildren<QWidget*>()) {
      if (widget->isVisible()) expect_finished(*widget);
    }
  };
  const auto inspect_tabs = [&](const QString& name) {
    auto* tabs = find<QTabWidget>(name);
    for (int i = tabs->count() - 1; i >= 0; --i) {
      tabs->setCurrentIndex(i);
      inspect();
    }
  };
  find("try");
  inspect();
  add_patient();
  inspect_tabs("tabs");
  inspect_tabs("plan-tabs");
  click("exercises");
  click_row("layer-tree", "cube");
  inspect_tabs("exercise-tabs");
  click("back");
  click("looks");
  click("advanced");
  inspect_tabs("look-tabs");
  click("back");
  click("settings");
  inspect();
  click("back");
  click("start");
  inspect();
  click("confirm");
  inspect_tabs("live-tabs");
  EXPECT_EQ(screens, 18);
  window.reset();
}

}  // namespace
}  // namespace limn::test
