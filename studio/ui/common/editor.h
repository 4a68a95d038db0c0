#pragma once

#include <QWidget>

#include "studio/app/usage.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/context.h"
#include "studio/ui/common/document.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

/// A page that takes the whole window to edit one document of the clinic's library.
class Editor : public QWidget {
  Q_OBJECT

 public:
  /// Does `next` at once if all is saved, and otherwise once the changes are saved or discarded.
  void leave(const Action& next);
  /// What is still being typed counts.
  bool has_unsaved_changes();

 Q_SIGNALS:
  void closed();

 protected:
  struct Answer {
    QString text;
    QString name;
    Action work;
    const char* kind = "";
  };
  /// A document of the library that a new one could be mistaken for.
  struct Namesake {
    std::string name;
    std::string title;
    /// The title, translated if it came with Limn.
    QString shown;
    bool can_be_replaced = true;
  };
  /// Given a title, and the name of the document to replace, which is empty for none.
  using Store = std::function<void(const std::string& title, const std::string& replaced)>;
  /// What replacing the document of that name would do.
  using Warn = std::function<QStringList(const std::string& name)>;

  explicit Editor(const Context& with) : context(with) {}

  /// Asks whatever it must, and does `then` only once the document is stored. It may throw.
  virtual void save(const Action& then) = 0;

  /// Puts Back, a title, `choosers`, Undo, Redo and `actions` above the body.
  void lay_out(Document& document, const QString& title, std::vector<Cell> choosers,
               const std::vector<Cell>& actions, QWidget* body);
  QPushButton* save_button(const char* kind);

  /// Offers Cancel and the answers. Enter gives the primary one, if there is one.
  void ask(const QString& title, const QStringList& paragraphs, const std::vector<Answer>& answers);
  /// Stores under the `wanted` title if it is free, and otherwise asks whether to replace or keep
  /// both.
  void settle_title(const std::string& wanted, const std::vector<Namesake>& library,
                    const Warn& warn, const Store& store);
  /// Only the plain view is never replaced.
  template <typename Kind>
  static std::vector<Namesake> namesakes(const std::vector<Kind>& documents) {
    std::vector<Namesake> all;
    all.reserve(documents.size());
    for (const Kind& each : documents)
      all.push_back({each.name(), each.title(), translations::title(each), each.name() != "plain"});
    return all;
  }
  static const Namesake* namesake_of(const QString& title, const std::vector<Namesake>& library);
  /// A paragraph for the patients, and one for the templates if there are any.
  QStringList describe(const app::Usage& usage) const;

  Context context;

 private:
  void finish_typing();

  Document* document_ = nullptr;
};

}  // namespace limn::ui
