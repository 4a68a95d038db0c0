#pragma once

#include <QDialog>

#include "shared/base/files.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

/// A title, a body and buttons. It deletes itself when it closes.
class Dialog : public QDialog {
  Q_OBJECT

 public:
  Dialog(QWidget* parent, const QString& title);

  /// Adds the body, Cancel, and a button that does `work` and closes. If `work` throws, the dialog
  /// says why and stays, with all that was typed. Returns that button, for the caller to connect if
  /// there is no `work`.
  QPushButton* complete(const std::vector<Cell>& body, const QString& verb, const Action& work,
                        const char* kind = "primary");
  /// For a dialog in which there is nothing to confirm.
  void complete(const std::vector<Cell>& body, const QString& way_out = tr("Close"));

  /// Runs `work`, and says what went wrong, if anything.
  bool attempt(const Action& work);
  void show_problem(const QString& text);

 private:
  void lay_out(std::vector<Cell> body, QWidget* buttons);

  QLabel* problem_;
};

/// Each opens a dialog, returns at once, and calls back only if it is not cancelled.
void ask_for_file(QWidget* parent, const QString& title, const QString& filter,
                  const std::function<void(Path)>& chosen);
void ask_for_new_file(QWidget* parent, const QString& title, const QString& suggestion,
                      const std::function<void(Path)>& chosen);
void ask_for_folder(QWidget* parent, const QString& title, const std::function<void(Path)>& chosen);
void ask_for_name(QWidget* parent, const QString& title, const QString& suggestion,
                  const std::function<void(std::string)>& chosen);
/// For what cannot be undone.
void ask_to_confirm(QWidget* parent, const QString& title, const QString& text, const QString& verb,
                    const Action& confirmed);

}  // namespace limn::ui
