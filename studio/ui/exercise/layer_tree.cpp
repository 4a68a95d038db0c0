#include "studio/ui/exercise/layer_tree.h"

#include <QDropEvent>
#include <QHeaderView>
#include <QMimeData>

#include "shared/model/exercise.h"
#include "studio/app/scene_edits.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/words.h"

namespace limn::ui {

LayerTree::LayerTree(DocumentOf<v1::Exercise>& document) : document_(document) {
  setObjectName("layer-tree");
  setAccessibleName(tr("The parts of the scene, and the things in them"));
  setHeaderHidden(true);
  setColumnCount(2);
  setIndentation(14);
  setUniformRowHeights(true);
  header()->setStretchLastSection(false);
  header()->setSectionResizeMode(0, QHeaderView::Stretch);
  header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
  // Not a move, or the view would take the dragged row away after the scene had been shown anew.
  setDragDropMode(QAbstractItemView::DragDrop);
  setDefaultDropAction(Qt::CopyAction);
  connect(this, &QTreeWidget::currentItemChanged, this,
          [this](QTreeWidgetItem* item) { Q_EMIT chosen(selection_of(item)); });
}

void LayerTree::show_scene(Selection selection) {
  const v1::Scene& scene = document_.get().scene();
  const QSignalBlocker quiet(this);
  std::string wanted;
  for (const v1::Layer& layer : scene.layers()) wanted += layer.name() + '\n';
  for (const v1::Object& object : scene.objects())
    wanted += object.name() + '\n' + object.layer() + std::to_string(object.role());
  if (scene.has_scan()) wanted += scene.scan().name() + '\n' + scene.scan().layer();
  if (std::exchange(shown_, wanted) != wanted) {
    // In the order of Object::Role.
    const QStringList roles{"", tr("Item"), tr("Target"), tr("Distractor")};
    clear();
    objects_.clear();
    scan_ = nullptr;
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    for (const v1::Layer& layer : scene.layers())
      (new QTreeWidgetItem(this, {layer_title(layer.name())}))->setFont(0, bold);
    if (scene.has_scan()) {
      scan_ =
          new QTreeWidgetItem(topLevelItem(number(model::layer_index(scene, scene.scan().layer()))),
                              {qt(scene.scan().name()), tr("Scan")});
      scan_->parent()->setExpanded(true);
    }
    for (const v1::Object& object : scene.objects()) {
      objects_.push_back(new QTreeWidgetItem(
          topLevelItem(number(model::layer_index(scene, object.layer()))),
          {translations::object_title(object.name()), roles.value(object.role())}));
    }
    for (int i = 1; i < topLevelItemCount(); ++i) topLevelItem(i)->setExpanded(true);
  }
  setCurrentItem(selection.scan          ? scan_
                 : selection.object >= 0 ? objects_.at(selection.object)
                                         : topLevelItem(selection.layer));
  if (currentItem() != nullptr) scrollToItem(currentItem());
}

Selection LayerTree::selection_of(QTreeWidgetItem* item) const {
  const auto found = std::ranges::find(objects_, item);
  return {indexOfTopLevelItem(item),
          found == objects_.end() ? -1 : static_cast<int>(found - objects_.begin()),
          item != nullptr && item == scan_};
}

void LayerTree::dragEnterEvent(QDragEnterEvent* event) {
  QTreeWidget::dragEnterEvent(event);
  event->setAccepted(event->mimeData()->hasFormat(mimeTypes().front()));
}

void LayerTree::dragMoveEvent(QDragMoveEvent* event) {
  QTreeWidget::dragMoveEvent(event);
  event->setAccepted(itemAt(event->position().toPoint()) != nullptr);
}

void LayerTree::dropEvent(QDropEvent* event) {
  QTreeWidgetItem* under = itemAt(event->position().toPoint());
  const Selection dragged = selection_of(currentItem());
  stopAutoScroll();
  setState(NoState);
  event->setDropAction(Qt::CopyAction);
  if (under == nullptr || currentItem() == nullptr) return;
  const int layer = indexOfTopLevelItem(under->parent() != nullptr ? under->parent() : under);
  document_.edit([&](v1::Exercise& exercise) {
    v1::Scene& scene = *exercise.mutable_scene();
    if (dragged.scan) return scene.mutable_scan()->set_layer(scene.layers(layer).name());
    dragged.object >= 0
        ? scene.mutable_objects(dragged.object)->set_layer(scene.layers(layer).name())
        : app::move_layer(scene, dragged.layer, layer);
  });
  if (dragged.layer >= 0) Q_EMIT chosen({layer, -1});
}

}  // namespace limn::ui
