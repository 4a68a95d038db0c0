#pragma once

#include <QTreeWidget>

#include "limn/v1/exercise.pb.h"
#include "studio/ui/common/document.h"

namespace limn::ui {

/// What is chosen in a scene. At most one is set.
struct Selection {
  int layer = -1;
  int object = -1;
  bool scan = false;
};

/// A scene's layers with their objects. An object or the scan is dragged to another layer, and a
/// layer to another place in the stack.
class LayerTree : public QTreeWidget {
  Q_OBJECT

 public:
  explicit LayerTree(DocumentOf<v1::Exercise>& document);

  void show_scene(Selection selection);

 Q_SIGNALS:
  void chosen(limn::ui::Selection selection);

 protected:
  void dragEnterEvent(QDragEnterEvent* event) override;
  void dragMoveEvent(QDragMoveEvent* event) override;
  void dropEvent(QDropEvent* event) override;

 private:
  Selection selection_of(QTreeWidgetItem* item) const;

  DocumentOf<v1::Exercise>& document_;
  std::vector<QTreeWidgetItem*> objects_;
  QTreeWidgetItem* scan_ = nullptr;
  /// All that the tree's rows depend on.
  std::string shown_;
};

}  // namespace limn::ui
