#pragma once

#include <QWidget>

#include "studio/ui/common/context.h"
#include "studio/ui/common/document.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

/// A page that takes the whole window to edit one document of the clinic's library.
class Editor : public QWidget {
  Q_OBJECT

 public:
  /// Does `next` at once if all is saved, and otherwise asks first.
  void leave(const Action& next);
  bool has_unsaved_changes() const { return !document_->history().isClean(); }

 Q_SIGNALS:
  void closed();

 protected:
  explicit Editor(const Context& with) : context(with) {}

  /// Puts Back, a title, `choosers`, Undo, Redo and `actions` above the body.
  void lay_out(Document& document, const QString& title, std::vector<Cell> choosers,
               const std::vector<Cell>& actions, QWidget* body);

  Context context;

 private:
  Document* document_ = nullptr;
};

}  // namespace limn::ui
