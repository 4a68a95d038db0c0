#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "db/notes.h"
#include "db/sessions.h"
#include "studio/ui/common/context.h"

namespace limn::ui {

/// The notes on some sessions, which can be added to and amended.
class NotesView : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(limn::ui::NotesView)

 public:
  explicit NotesView(const Context& context);

  /// A new note goes to the end of the last of them that counts.
  void show_sessions(std::vector<db::Session> sessions);

 private:
  void list();
  QWidget* entry_for(const db::Session& session, const db::Note& note);
  /// With no `note`, a new one.
  void write(const db::Session& session, const std::optional<db::Note>& note);
  static QWidget* wordings_of(const db::Note& note);

  Context context_;
  std::vector<db::Session> sessions_;
  QWidget* entries_;
};

}  // namespace limn::ui
