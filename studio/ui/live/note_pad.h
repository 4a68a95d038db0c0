#pragma once

#include <QWidget>

#include "db/ratings.h"
#include "studio/ui/common/context.h"

class QLineEdit;
class QListWidget;

namespace limn::ui {

/// The notes of a running visit. Each letter is stored as it is typed, off the GUI thread, and
/// Enter only begins another note.
class NotePad : public QWidget {
  Q_OBJECT

 public:
  explicit NotePad(const Context& context);

  /// For a new visit. Nothing can be typed until `move_to`.
  void turn_page();
  /// What the next note is about. One that is half typed stays where it was begun.
  void move_to(db::SessionId session, Seconds time);

 private:
  struct Entry;

  void store(const std::shared_ptr<Entry>& entry);

  Context context_;
  QLineEdit* field_;
  QListWidget* done_;
  db::SessionId session_{};
  Seconds time_{0};
  std::shared_ptr<Entry> entry_;
  /// It finishes its jobs before it goes.
  Worker scribe_;
};

}  // namespace limn::ui
