#include "studio/ui/common/document.h"

#include <QCoreApplication>
#include <QEvent>

#include <google/protobuf/message.h>

#include "studio/ui/common/words.h"

namespace limn::ui {

class Document::Step : public QUndoCommand {
 public:
  Step(Document& document, std::string what, std::string after)
      : document_(document),
        what_(std::move(what)),
        click_(document.clicks_),
        before_(document.message().SerializeAsString()),
        after_(std::move(after)) {}

  int id() const override { return what_.empty() ? -1 : 0; }
  void undo() override { become(before_); }
  void redo() override { become(after_); }

  bool mergeWith(const QUndoCommand* other) override {
    const auto& next = static_cast<const Step&>(*other);
    if (next.what_ != what_ || next.click_ != click_) return false;
    after_ = next.after_;
    return true;
  }

 private:
  void become(const std::string& bytes) {
    document_.message_->ParseFromString(bytes);
    Q_EMIT document_.changed();
  }

  Document& document_;
  std::string what_;
  int click_;
  std::string before_;
  std::string after_;
};

Document::Document(const Message& empty, std::function<void(const Message&)> check)
    : message_(empty.New()), check_(std::move(check)) {
  QCoreApplication::instance()->installEventFilter(this);
}

Document::~Document() { history_.disconnect(); }

void Document::open(const Message& message) {
  message_->CopyFrom(message);
  history_.clear();
  Q_EMIT changed();
}

bool Document::change(const std::string& what, const Subject::Change& change) {
  const std::unique_ptr<Message> draft(message_->New());
  draft->CopyFrom(*message_);
  try {
    change(*draft);
    check_(*draft);
  } catch (const std::exception& error) {
    Q_EMIT refused(sentence(error.what()));
    Q_EMIT changed();  // So that the control goes back to what is true.
    return false;
  }
  if (std::string after = draft->SerializeAsString(); after != message_->SerializeAsString())
    history_.push(new Step(*this, what, std::move(after)));
  return true;
}

Subject Document::subject() {
  return {[this]() -> const Message& { return message(); },
          [this](const std::string& what, const Subject::Change& work) { change(what, work); }};
}

bool Document::eventFilter(QObject* /*watched*/, QEvent* event) {
  if (event->type() == QEvent::MouseButtonPress) ++clicks_;
  return false;
}

}  // namespace limn::ui
