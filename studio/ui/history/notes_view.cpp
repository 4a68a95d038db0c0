#include "studio/ui/history/notes_view.h"

#include <QPlainTextEdit>

#include "studio/translations/titles.h"
#include "studio/ui/common/dialogs.h"
#include "studio/ui/history/visit_list.h"

namespace limn::ui {

NotesView::NotesView(const Context& context) : context_(context), entries_(column({}, 6)) {
  QPushButton* add = button(
      tr("Add a note…"), "add-later-note",
      [this] {
        const std::vector<db::Session> kept = counted(sessions_);
        write((kept.empty() ? sessions_ : kept).back(), std::nullopt);
      },
      "quiet");
  fill(this, column({row({{label(tr("Notes"), "heading"), 1}, add}), entries_}, 4));
}

void NotesView::show_sessions(std::vector<db::Session> sessions) {
  sessions_ = std::move(sessions);
  list();
}

void NotesView::list() {
  clear(entries_->layout());
  context_.attempt([this] {
    for (const db::Session& session : sessions_) {
      for (const db::Note& note :
           db::notes_of(context_.workspace.database, session.id, db::Withdrawn::kIncluded))
        entries_->layout()->addWidget(entry_for(session, note));
    }
  });
}

QWidget* NotesView::entry_for(const db::Session& session, const db::Note& note) {
  QStringList about;
  if (sessions_.size() > 1)
    about << translations::exercise_title(session.exercise_name, session.exercise_title);
  if (session.struck) about << tr("Struck out");
  const db::Wording& latest = note.wordings.back();
  if (!latest.written.empty())
    about << (note.is_amended() ? tr("Amended %1") : tr("Written %1"))
                 .arg(day_and_time(latest.written));
  QLabel* text = label(minutes_and_seconds(note.time) + "   " +
                           (note.text.empty() ? tr("(withdrawn)") : qt(note.text)),
                       "well", "kept-note");
  text->setTextInteractionFlags(Qt::TextSelectableByMouse);
  // A long word must not widen the page.
  text->setMinimumWidth(1);
  QPushButton* amend = button(
      tr("Amend…"), "amend-note", [=, this] { write(session, note); }, "quiet");
  return column({text, row({{label(about.join("  ·  "), "hint", "note-about"), 1}, amend})}, 0);
}

void NotesView::write(const db::Session& session, const std::optional<db::Note>& note) {
  auto* dialog = new Dialog(this, note ? tr("Amend the note") : tr("Add a note"));
  auto* text = new QPlainTextEdit(note ? qt(note->text) : QString());
  text->setObjectName("note-text");
  text->setAccessibleName(tr("Note"));
  text->setTabChangesFocus(true);
  text->moveCursor(QTextCursor::End);
  std::vector<Cell> body{
      {text, 1},
      label(note ? tr("It is kept as you type, and so is each earlier wording. To withdraw the "
                      "note, delete its words.")
                 : tr("It is kept as you type."),
            "hint")};
  if (note) body.insert(body.end(), {label(tr("Wordings so far"), "heading"), wordings_of(*note)});
  dialog->complete(body, tr("Done"));

  // Nothing is begun until something is typed.
  const auto draft = std::make_shared<std::optional<db::NoteDraft>>();
  connect(text, &QPlainTextEdit::textChanged, this, [=, this] {
    dialog->attempt([&] {
      db::Database& database = context_.workspace.database;
      if (!*draft)
        *draft = note ? db::begin_amendment(database, session.id, note->number)
                      : db::begin_note(database, session.id, session.tally.duration);
      db::write_note(database, draft->value(), text->toPlainText().toStdString());
    });
  });
  connect(dialog, &QDialog::finished, this, &NotesView::list);
  dialog->open();
  text->setFocus();
}

QWidget* NotesView::wordings_of(const db::Note& note) {
  QStringList entries;
  for (const db::Wording& each : note.wordings) {
    const QString text = each.text.empty() ? tr("(withdrawn)") : qt(each.text);
    entries.prepend(each.written.empty()
                        ? text
                        : tr("%1, by %2:").arg(day_and_time(each.written), qt(each.account)) +
                              '\n' + text);
  }
  auto* list = new QPlainTextEdit(entries.join("\n\n"));
  list->setObjectName("note-wordings");
  list->setAccessibleName(tr("Wordings so far"));
  list->setReadOnly(true);
  list->setTabChangesFocus(true);
  list->setMaximumHeight(160);
  return list;
}

}  // namespace limn::ui
