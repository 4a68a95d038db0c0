#include "studio/ui/patients/roster_dialog.h"

#include <QTreeWidget>
#include <span>

#include "studio/app/workspace.h"
#include "studio/ui/common/form.h"
#include "studio/ui/patients/patient_words.h"

namespace limn::ui {

RosterDialog::RosterDialog(QWidget* parent, Path data_folder, Path file)
    : Dialog(parent, tr("Import patients")),
      data_(std::move(data_folder)),
      file_(std::move(file)),
      columns_(column({})),
      encoding_(choice(tr("Alphabet"), "encoding")),
      question_(label({}, "badge", "roster-question")),
      date_order_(choice(tr("Order of day and month"), "date-order")),
      count_(label({}, "heading", "roster-count")),
      preview_(table(
          tr("Patients to import"), "roster-preview",
          {tr("Code"), tr("Given name"), tr("Family name"), tr("Born"), tr("Affected side")})) {
  for (const auto& [title, name] : {std::pair{tr("Usual letters"), ""},
                                    {tr("Western European"), "windows-1252"},
                                    {tr("Central European"), "windows-1250"},
                                    {tr("Cyrillic"), "windows-1251"},
                                    {tr("Greek"), "windows-1253"},
                                    {tr("Turkish"), "windows-1254"},
                                    {tr("Baltic"), "windows-1257"}}) {
    encoding_->addItem(title, name);
  }
  date_order_->addItems({tr("Choose…"), tr("Day, then month"), tr("Month, then day")});
  QWidget* left = column({label(tr("What each column holds"), "heading"),
                          {scrolling({columns_}), 1},
                          row({label(tr("If names look wrong:"), "hint"), {encoding_, 1}})});
  left->setFixedWidth(370);
  confirm_ =
      complete({{row({left, {column({count_, question_, date_order_, {preview_, 1}}), 1}}, 20), 1}},
               tr("Import"), {});
  question_->hide();
  date_order_->hide();
  resize(1100, 580);

  connect(confirm_, &QPushButton::clicked, this, &RosterDialog::add_all);
  connect(encoding_, &QComboBox::activated, this, &RosterDialog::read);
  connect(date_order_, &QComboBox::activated, this, [this](int index) {
    mapping_.date_order = index == 0 ? std::nullopt : std::optional(roster::DateOrder{index - 1});
    interpret();
  });
  connect(&worker_, &Worker::failed, this, [this](const QString& problem) {
    setEnabled(true);
    count_->setText(tr("Nothing has been imported"));
    show_problem(problem);
  });
  read();
}

void RosterDialog::read() {
  count_->setText(tr("Reading the file…"));
  work([this, encoding = encoding_->currentData().toString().toStdString()] {
    auto read = std::make_shared<roster::Table>(
        roster::read_table(file_, encoding.empty() ? std::nullopt : std::optional(encoding)));
    return [this, read, guess = roster::guess_mapping(*read)] {
      table_ = read;
      mapping_.fields = guess.fields;
      show_columns();
      interpret();
    };
  });
}

void RosterDialog::work(const std::function<Worker::Then()>& job) {
  confirm_->setEnabled(false);
  preview_->clear();
  question_->hide();
  show_problem({});
  worker_.run([this, job]() -> Worker::Then {
    try {
      return job();
    } catch (const roster::Doubt& doubt) {
      return [this, doubt] { ask(doubt); };
    }
  });
}

void RosterDialog::ask(const roster::Doubt& doubt) {
  using enum roster::Doubt::Topic;
  count_->setText(tr("One question first"));
  question_->setText(
      doubt.topic == kDateOrder
          ? tr("In a date such as %1, which comes first?").arg(qt(doubt.example))
      : doubt.topic == kEncoding
          ? tr("Which alphabet are the names in? Choose it at the lower left.")
          : tr("Which column is which? On the left, choose one for the code, and no more than one "
               "for anything else."));
  question_->show();
  if (doubt.topic == kDateOrder) date_order_->show();
}

void RosterDialog::show_columns() {
  // In the order of roster::Field.
  const QStringList fields{tr("Leave out"),     tr("Code"),       tr("Given name"),
                           tr("Family name"),   tr("Whole name"), tr("Date of birth"),
                           tr("Affected side"), tr("Notes")};
  auto* form = new Form;
  for (std::size_t i = 0; i < table_->header.size(); ++i) {
    const QString example = table_->rows.empty() ? "" : qt(table_->rows.front().cells[i]);
    form->choice({fontMetrics().elidedText(qt(table_->header[i]), Qt::ElideRight, 130),
                  QString("column-%1").arg(i), tr("For example: %1").arg(example)},
                 fields,
                 {[this, i] { return number(mapping_.fields[i]); },
                  [this, i](double index) {
                    mapping_.fields[i] = roster::Field{static_cast<int>(index)};
                    interpret();
                  }});
  }
  form->refresh();
  clear(columns_->layout());
  columns_->layout()->addWidget(form);
}

void RosterDialog::interpret() {
  work([this, rows = table_, mapping = mapping_] {
    return [this, found = std::make_shared<std::vector<db::Patient>>(
                      roster::patients_in(*rows, mapping))] {
      patients_ = found;
      show_patients();
    };
  });
}

void RosterDialog::show_patients() {
  constexpr std::size_t kShown = 50;
  preview_->clear();
  for (const db::Patient& patient :
       std::span(*patients_).first(std::min(patients_->size(), kShown))) {
    preview_->addTopLevelItem(new QTreeWidgetItem(
        {fontMetrics().elidedText(qt(patient.code), Qt::ElideRight, 110), qt(patient.given_name),
         qt(patient.family_name), patient.birth_date ? review::day(*patient.birth_date) : "",
         patient.affected_side == db::AffectedSide::kUnknown
             ? ""
             : PatientWords::affected_sides().value(number(patient.affected_side))}));
  }
  count_->setText(tr("Patients in this file: %1").arg(patients_->size()));
  confirm_->setEnabled(!patients_->empty());
}

void RosterDialog::add_all() {
  setEnabled(false);
  worker_.run([this, patients = patients_] {
    app::Workspace workspace(data_);
    return [this, outcome = roster::add_all(workspace.database, *patients)] {
      Q_EMIT imported(outcome.added, outcome.already_there);
      accept();
    };
  });
}

}  // namespace limn::ui
