#include "studio/ui/common/editor.h"

#include <QAbstractSpinBox>
#include <QLineEdit>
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

QPushButton* Editor::save_button(const char* kind) {
  QPushButton* made = button(
      tr("Save"), "save",
      [this] {
        finish_typing();
        context.attempt([this] { save([] {}); });
      },
      kind);
  made->setShortcut(QKeySequence::Save);
  return made;
}

// A shortcut, or the window's own close button, leaves the focus in the field.
void Editor::finish_typing() {
  for (QLineEdit* field : findChildren<QLineEdit*>()) {
    if (!field->isVisible() || !field->isModified()) continue;
    if (auto* box = qobject_cast<QAbstractSpinBox*>(field->parent())) {
      box->interpretText();
    } else {
      Q_EMIT field->editingFinished();
    }
  }
}

bool Editor::has_unsaved_changes() {
  finish_typing();
  return !document_->history().isClean();
}

void Editor::leave(const Action& next) {
  if (!has_unsaved_changes()) return next();
  ask(tr("Leave without saving?"), {tr("Your changes here have not been saved.")},
      {{tr("Discard changes"), "confirm",
        [=, this] {
          document_->history().setClean();
          next();
        }},
       {tr("Save"), "save-and-leave", [=, this] { save(next); }, "primary"}});
}

void Editor::ask(const QString& title, const QStringList& paragraphs,
                 const std::vector<Answer>& answers) {
  auto* dialog = new Dialog(this, title);
  dialog->setMinimumWidth(560);
  dialog->complete({label(paragraphs.join("\n\n"), "", "question")}, tr("Cancel"));
  QLayout* buttons = dialog->findChild<QPushButton*>("cancel")->parentWidget()->layout();
  for (const Answer& answer : answers) {
    QPushButton* added = button(
        answer.text, answer.name,
        [this, dialog, work = answer.work] {
          dialog->accept();  // First, since the answer may lead to another question.
          context.attempt(work);
        },
        answer.kind);
    buttons->addWidget(added);
    if (std::string_view(answer.kind) != "primary") continue;
    added->setDefault(true);
    added->setFocus();
  }
  dialog->open();
}

const Editor::Namesake* Editor::namesake_of(const QString& title,
                                            const std::vector<Namesake>& library) {
  const auto reads_so = [&](const QString& other) {
    return title.simplified().compare(other.simplified(), Qt::CaseInsensitive) == 0;
  };
  const auto found = std::ranges::find_if(library, [&](const Namesake& each) {
    return reads_so(qt(each.title)) || reads_so(each.shown);
  });
  return found == library.end() ? nullptr : &*found;
}

void Editor::settle_title(const std::string& wanted, const std::vector<Namesake>& library,
                          const Warn& warn, const Store& store) {
  const Namesake* same = namesake_of(qt(wanted), library);
  if (same == nullptr) return store(wanted, {});

  QString free = qt(wanted);
  for (int copy = 2; namesake_of(free, library) != nullptr; ++copy)
    free = qt(wanted) + " " + QString::number(copy);
  QStringList paragraphs{tr("If you keep both, yours is saved as “%1”.").arg(free)};
  std::vector<Answer> answers;
  if (same->can_be_replaced) {
    paragraphs << (QStringList(tr("Or yours can replace it.")) + warn(same->name)).join(' ');
    answers.push_back(
        {tr("Replace it"), "replace", [store, old = *same] { store(old.title, old.name); }});
  }
  answers.push_back(
      {tr("Keep both"), "keep-both", [=] { store(free.toStdString(), {}); }, "primary"});
  // Once the dialog that asked for the title has closed.
  QMetaObject::invokeMethod(
      this,
      [=, this, title = tr("There is already one called “%1”").arg(same->shown)] {
        ask(title, paragraphs, answers);
      },
      Qt::QueuedConnection);
}

QStringList Editor::describe(const app::Usage& usage) const {
  const auto listed = [this](QStringList names) {
    constexpr int kMostNamed = 12;
    if (const auto more = static_cast<int>(names.size()) - kMostNamed; more > 1)
      names = names.mid(0, kMostNamed) << tr("%n more", nullptr, more);
    return locale().createSeparatedList(names);
  };
  QStringList patients;
  for (const db::Patient& patient : usage.patients) {
    const QString name = qt(patient.given_name + " " + patient.family_name).trimmed();
    patients << (name.isEmpty() ? qt(patient.code) : tr("%1 (%2)").arg(name, qt(patient.code)));
  }
  QStringList templates;
  for (const std::string& title : usage.templates) templates << qt(title);

  QStringList paragraphs{patients.empty()
                             ? tr("It is in no patient's plan.")
                             : tr("Patients whose plan has it: %1.").arg(listed(patients))};
  if (!templates.empty()) paragraphs << tr("Templates that have it: %1.").arg(listed(templates));
  return paragraphs;
}

}  // namespace limn::ui
