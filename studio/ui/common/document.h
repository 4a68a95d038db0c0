#pragma once

#include <QUndoStack>
#include <memory>

#include "studio/ui/common/subject.h"

namespace limn::ui {

/// A message that is being edited, with undo. Changes to the same thing merge until the next click,
/// so that a drag is one step.
class Document : public QObject {
  Q_OBJECT

 public:
  using Message = Subject::Message;

  /// `check` fails for a message that must not be made.
  Document(const Message& empty, std::function<void(const Message&)> check);
  ~Document() override;

  /// Starts afresh, with nothing to undo.
  void open(const Message& message);
  const Message& message() const { return *message_; }
  /// With an empty `what`, it never merges. Returns whether it was allowed.
  bool change(const std::string& what, const Subject::Change& change);
  Subject subject();

  QUndoStack& history() { return history_; }

 Q_SIGNALS:
  void changed();
  void refused(const QString& problem);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  class Step;

  std::unique_ptr<Message> message_;
  std::function<void(const Message&)> check_;
  QUndoStack history_;
  int clicks_ = 0;
};

template <typename Kind>
class DocumentOf : public Document {
 public:
  explicit DocumentOf(void (*check)(const Kind&))
      : Document(Kind(), [check](const Message& each) { check(static_cast<const Kind&>(each)); }) {}

  const Kind& get() const { return static_cast<const Kind&>(message()); }
  bool edit(const std::function<void(Kind&)>& work, const std::string& what = {}) {
    return change(what, [&](Message& each) { work(static_cast<Kind&>(each)); });
  }
};

}  // namespace limn::ui
