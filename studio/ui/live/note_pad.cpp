#include "studio/ui/live/note_pad.h"

#include <QLineEdit>
#include <QListWidget>
#include <mutex>

#include "db/database.h"
#include "db/notes.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

struct NotePad::Entry {
  Entry(db::SessionId of, Seconds at) : session(of), time(at) {}

  void set_text(const QString& typed) {
    const std::scoped_lock lock(mutex);
    text = typed;
  }
  QString latest_text() {
    const std::scoped_lock lock(mutex);
    return text;
  }

  /// Only for the scribe. If it has fallen behind, the first job catches up and the rest are idle.
  void write(const Path& data) {
    const QString wanted = latest_text();
    if (wanted == written) return;
    if (!workspace) workspace.emplace(data);
    if (!draft) draft = db::begin_note(workspace->database, session, time);
    db::write_note(workspace->database, *draft, wanted.toStdString());
    written = wanted;
  }

  db::SessionId session;
  Seconds time;
  std::mutex mutex;
  QString text;
  QString written;
  std::optional<app::Workspace> workspace;
  std::optional<db::NoteDraft> draft;
};

NotePad::NotePad(const Context& context)
    : context_(context),
      field_(line_edit(tr("A note for the record"), "note", tr("Type a note for the record"))),
      done_(list_widget(tr("Notes of this visit"), "session-notes")) {
  done_->setWordWrap(true);
  fill(this,
       column(
           {field_, label(tr("It is kept as you type. Enter begins another."), "hint"), {done_, 1}},
           4));
  connect(field_, &QLineEdit::textChanged, this, [this](const QString& text) {
    if (!entry_ && text.trimmed().isEmpty()) return;
    if (!entry_) entry_ = std::make_shared<Entry>(session_, time_);
    entry_->set_text(text);
    store(entry_);
  });
  connect(field_, &QLineEdit::returnPressed, this, [this] {
    const std::shared_ptr<Entry> entry = std::exchange(entry_, nullptr);
    if (const QString text = field_->text().trimmed(); !text.isEmpty())
      done_->addItem(minutes_and_seconds(entry->time) + "   " + text);
    done_->scrollToBottom();
    field_->clear();
  });
}

void NotePad::turn_page() {
  entry_.reset();
  field_->clear();
  field_->setEnabled(false);
  done_->clear();
}

void NotePad::move_to(db::SessionId session, Seconds time) {
  session_ = session;
  time_ = time;
  field_->setEnabled(true);
}

void NotePad::store(const std::shared_ptr<Entry>& entry) {
  scribe_.run([this, entry, data = context_.workspace.folder]() -> Worker::Then {
    try {
      entry->write(data);
      return {};
    } catch (const db::Busy&) {
      return [this, entry] { store(entry); };
    } catch (const std::exception& error) {
      return [this, entry, cause = sentence(error.what())] {
        context_.banner.show_problem(
            tr("This note could not be kept. %1 It says: %2").arg(cause, entry->latest_text()));
      };
    }
  });
}

}  // namespace limn::ui
