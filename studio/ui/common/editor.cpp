#include "studio/ui/common/editor.h"

#include <QShortcut>

#include "studio/ui/common/dialogs.h"

namespace limn::ui {

void Editor::lay_out(Document& document, const QString& title, std::vector<Cell> choosers,
                     const std::vector<Cell>& actions, QWidget* body) {
  document_ = &document;
  QUndoStack* history = &document.history();
  QPushButton* undo = button(
      tr("Undo"), "undo", [history] { history->undo(); }, "quiet");
  QPushButton* redo = button(
      tr("Redo"), "redo", [history] { history->redo(); }, "quiet");
  undo->setShortcut(QKeySequence::Undo);
  new QShortcut(QKeySequence::Redo, this, history, &QUndoStack::redo);
  undo->setEnabled(false);
  redo->setEnabled(false);
  connect(history, &QUndoStack::canUndoChanged, undo, &QWidget::setEnabled);
  connect(history, &QUndoStack::canRedoChanged, redo, &QWidget::setEnabled);
  connect(&document, &Document::refused, &context.banner, &Banner::show_problem);

  QLabel* heading = label(title, "title");
  heading->setWordWrap(false);
  std::vector<Cell> bar = std::move(choosers);
  bar.insert(bar.begin(),
             {button(
                  tr("← Back"), "back", [this] { leave([this] { Q_EMIT closed(); }); }, "quiet"),
              heading});
  bar.insert(bar.end(), {kGap, undo, redo});
  bar.insert(bar.end(), actions.begin(), actions.end());
  fill(this, column({row(bar, 10), {body, 1}}, 12));
}

void Editor::leave(const Action& next) {
  if (!has_unsaved_changes()) return next();
  ask_to_confirm(this, tr("Leave without saving?"), tr("Your changes here have not been saved."),
                 tr("Discard changes"), [=, this] {
                   document_->history().setClean();
                   next();
                 });
}

}  // namespace limn::ui
