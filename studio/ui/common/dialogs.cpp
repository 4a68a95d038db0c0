#include "studio/ui/common/dialogs.h"

#include <QFileDialog>
#include <QLineEdit>

#include "shared/base/error.h"

namespace limn::ui {
namespace {

constexpr int kDialogSpacing = 12;

/// It belongs to the window, or it would take the style of the panel that asked for it.
QFileDialog* file_dialog(QWidget* asker, const QString& title,
                         const std::function<void(Path)>& chosen) {
  auto* dialog = new QFileDialog(asker->window(), title);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  QObject::connect(
      dialog, &QFileDialog::fileSelected, asker,
      [chosen](const QString& path) { chosen(QFile::encodeName(path).toStdString()); },
      Qt::QueuedConnection);
  return dialog;
}

}  // namespace

Dialog::Dialog(QWidget* parent, const QString& title)
    : QDialog(parent->window()), problem_(label({}, "mistake", "problem")) {
  setWindowTitle(title);
  setAttribute(Qt::WA_DeleteOnClose);
  setMinimumWidth(480);
}

QPushButton* Dialog::complete(const std::vector<Cell>& body, const QString& verb,
                              const Action& work, const char* kind) {
  QPushButton* confirm = button(
      verb, "confirm",
      [=, this] {
        if (work && attempt(work)) accept();
      },
      kind);
  lay_out(body, row({kGap, button(tr("Cancel"), "cancel", [this] { reject(); }), confirm}));
  confirm->setDefault(std::string_view(kind) == "primary");
  return confirm;
}

void Dialog::complete(const std::vector<Cell>& body, const QString& way_out) {
  lay_out(body, row({kGap, button(way_out, "cancel", [this] { reject(); })}));
}

void Dialog::lay_out(std::vector<Cell> body, QWidget* buttons) {
  body.insert(body.begin(), label(windowTitle(), "title"));
  body.insert(body.end(), {buttons, problem_});
  fill(this, column(body, kDialogSpacing), {24, 20, 24, 20});
  problem_->hide();
  // A window's own least width takes the place of its layout's, and a choice asks for little.
  const int for_choices = findChild<QComboBox*>() != nullptr ? 620 : 0;
  setMinimumWidth(std::max({minimumWidth(), for_choices, layout()->minimumSize().width()}));
  // Once it is open, since only then is it known on how many lines its text falls.
  QMetaObject::invokeMethod(
      this, [this] { resize(width(), std::max(height(), heightForWidth(width()))); },
      Qt::QueuedConnection);
}

bool Dialog::attempt(const Action& work) {
  try {
    show_problem({});
    work();
    return true;
  } catch (const std::exception& error) {
    show_problem(sentence(error.what()));
    return false;
  }
}

void Dialog::show_problem(const QString& text) {
  if (text.isEmpty() && problem_->isHidden()) return;
  // It is beneath the buttons, and the window grows by just its room, so that they stay in place.
  QWidget* body = problem_->parentWidget();
  const auto room = [&] {
    return problem_->isHidden() ? 0 : problem_->minimumHeight() + kDialogSpacing;
  };
  const int rest = height() - room();
  problem_->setText(text);
  problem_->setMinimumHeight(0);
  problem_->setFixedHeight(std::max(problem_->heightForWidth(body->width()), 0));
  problem_->setVisible(!text.isEmpty());
  body->layout()->activate();
  layout()->activate();
  resize(width(), rest + room());
}

void ask_for_file(QWidget* parent, const QString& title, const QString& filter,
                  const std::function<void(Path)>& chosen) {
  QFileDialog* dialog = file_dialog(parent, title, chosen);
  dialog->setNameFilter(filter);
  dialog->setFileMode(QFileDialog::ExistingFile);
  dialog->open();
}

void ask_for_new_file(QWidget* parent, const QString& title, const QString& suggestion,
                      const std::function<void(Path)>& chosen) {
  QFileDialog* dialog = file_dialog(parent, title, chosen);
  dialog->setAcceptMode(QFileDialog::AcceptSave);
  dialog->setDefaultSuffix(QFileInfo(suggestion).suffix());
  dialog->selectFile(QString(suggestion).replace('/', '-'));
  dialog->open();
}

void ask_for_folder(QWidget* parent, const QString& title,
                    const std::function<void(Path)>& chosen) {
  QFileDialog* dialog = file_dialog(parent, title, chosen);
  dialog->setFileMode(QFileDialog::Directory);
  dialog->setOption(QFileDialog::ShowDirsOnly);
  dialog->open();
}

void ask_for_name(QWidget* parent, const QString& title, const QString& suggestion,
                  const std::function<void(std::string)>& chosen) {
  auto* dialog = new Dialog(parent, title);
  QLineEdit* name = line_edit(Dialog::tr("Name"), "name");
  name->setMaxLength(60);
  name->setText(suggestion);
  name->selectAll();
  dialog->complete({name}, Dialog::tr("Save"), [=] {
    if (name->text().trimmed().isEmpty()) fail("it needs a name");
    chosen(name->text().trimmed().toStdString());
  });
  dialog->open();
}

void ask_to_confirm(QWidget* parent, const QString& title, const QString& text, const QString& verb,
                    const Action& confirmed) {
  auto* dialog = new Dialog(parent, title);
  dialog->complete({label(text)}, verb, confirmed, "stop");
  dialog->open();
}

}  // namespace limn::ui
