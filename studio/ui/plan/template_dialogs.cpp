#include "studio/ui/plan/template_dialogs.h"

#include <QLineEdit>
#include <QListWidget>

#include "studio/app/templates.h"
#include "studio/ui/plan/plan_words.h"

namespace limn::ui {
namespace {

QStringList saved_templates(const Context& context) {
  QStringList titles;
  for (const std::string& title : db::template_titles(context.workspace.database))
    titles << qt(title);
  return titles;
}

}  // namespace

SaveTemplateDialog::SaveTemplateDialog(QWidget* parent, const Context& context,
                                       const db::Patient& patient, const db::Plan& plan)
    : Dialog(parent, tr("Save as a template")) {
  const QStringList titles = saved_templates(context);
  QLineEdit* name = line_edit(tr("Name"), "template-name", tr("As in “Early reaching”"));
  name->setMaxLength(60);
  std::vector<Cell> body{
      label(tr("Any patient's plan can start from it. This patient's home, fit and own "
               "instructions and pictures stay out of it."),
            "hint"),
      labelled({name})};
  if (!titles.empty()) {
    QListWidget* known = list_widget(tr("Or replace one of these"), "templates");
    known->addItems(titles);
    connect(known, &QListWidget::itemSelectionChanged, name, [=] {
      if (known->currentItem() != nullptr) name->setText(known->currentItem()->text());
    });
    body.insert(body.end(), {label(known->accessibleName()), {known, 1}});
  }

  const auto save = [=](const QString& title) {
    const int left_out =
        app::save_as_template(context.workspace, patient, plan, title.toStdString());
    context.banner.show_notice(left_out == 0 ? tr("The template “%1” is saved.").arg(title)
                                             : tr("The template “%1” is saved. Exercises left out, "
                                                  "as they are this patient's own: %2.")
                                                   .arg(title, QLocale().toString(left_out)));
  };
  connect(complete(body, tr("Save"), {}), &QPushButton::clicked, this, [=, this] {
    const QString typed = name->text().simplified();
    const auto taken = std::find_if(titles.begin(), titles.end(), [&](const QString& title) {
      return title.compare(typed, Qt::CaseInsensitive) == 0;
    });
    const auto finish = [=, this, title = taken == titles.end() ? typed : *taken] {
      if (attempt([&] { save(title); })) accept();
    };
    if (taken == titles.end()) return finish();
    ask_to_confirm(this, tr("Replace “%1”?").arg(*taken),
                   tr("Plans that were made from it stay as they are."), tr("Replace"), finish);
  });
}

UseTemplateDialog::UseTemplateDialog(QWidget* parent, const Context& context, db::Patient patient,
                                     const std::function<void(const db::Plan&)>& chosen)
    : Dialog(parent, tr("Use a template")),
      context_(context),
      patient_(std::move(patient)),
      titles_(list_widget(tr("Templates"), "templates")),
      steps_(list_widget(tr("What it would be for this patient"), "template-steps")),
      delete_(button(tr("Delete…"), "delete-template", [this] { ask_to_delete(); })) {
  steps_->setSelectionMode(QAbstractItemView::NoSelection);
  steps_->setWordWrap(true);
  const auto headed = [](QListWidget* list) {
    return column({label(list->accessibleName(), "heading"), {list, 1}});
  };
  confirm_ = complete(
      {label(tr("It takes the place of this patient's plan. Undo brings that back."), "hint"),
       {row({{column({{headed(titles_), 1}, row({delete_, kGap})}), 2}, {headed(steps_), 3}}, 16),
        1}},
      tr("Use it"),
      [=, this] { chosen(app::plan_from_template(context_.workspace, patient_, title())); });
  resize(820, 440);
  connect(titles_, &QListWidget::currentRowChanged, this, &UseTemplateDialog::show_steps);
  connect(titles_, &QListWidget::itemDoubleClicked, confirm_, &QPushButton::click);
  list_titles();
}

std::string UseTemplateDialog::title() const {
  return titles_->currentItem()->text().toStdString();
}

void UseTemplateDialog::list_titles() {
  show_rows(titles_, saved_templates(context_), 0);
  show_steps();
}

void UseTemplateDialog::show_steps() {
  const bool has_one = titles_->currentItem() != nullptr;
  delete_->setEnabled(has_one);
  confirm_->setEnabled(has_one);
  QStringList rows;
  if (!has_one) rows << tr("There are no templates yet. Save a plan as one first.");
  attempt([&] {
    if (!has_one) return;
    rows = PlanWords::steps(context_.workspace, patient_.id,
                            app::plan_from_template(context_.workspace, patient_, title()));
  });
  show_rows(steps_, rows, -1);
}

void UseTemplateDialog::ask_to_delete() {
  ask_to_confirm(this, tr("Delete “%1”?").arg(qt(title())),
                 tr("Plans that were made from it stay as they are."), tr("Delete"), [this] {
                   db::save_template(context_.workspace.database, title(), {});
                   list_titles();
                 });
}

}  // namespace limn::ui
