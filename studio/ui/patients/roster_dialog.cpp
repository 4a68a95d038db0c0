#include "studio/ui/patients/roster_dialog.h"

#include <QDate>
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
      question_(label({}, "badge", "date-question")),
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
  resize(1000, 580);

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
  confirm_->setEnabled(false);
  count_->setText(tr("Reading the file…"));
  worker_.run([this, encoding = encoding_->currentData().toString().toStdString()] {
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
  confirm_->setEnabled(false);
  preview_->clear();
  show_problem({});
  if (std::ranges::count(mapping_.fields, roster::Field::kCode) != 1)
    return count_->setText(tr("Choose the one column that holds each patient's code"));
  worker_.run([this, rows = table_, mapping = mapping_]() -> Worker::Then {
    try {
      return [this, found = std::make_shared<std::vector<db::Patient>>(
                        roster::patients_in(*rows, mapping))] {
        patients_ = found;
        show_patients();
      };
    } catch (const roster::AmbiguousDates& doubt) {
      return [this, example = qt(doubt.example)] {
        count_->setText(tr("One question first"));
        question_->setText(tr("In a date such as %1, which comes first?").arg(example));
        question_->show();
        date_order_->show();
      };
    }
  });
}

void RosterDialog::show_patients() {
  constexpr std::size_t kShown = 50;
  preview_->clear();
  for (const db::Patient& patient :
       std::span(*patients_).first(std::min(patients_->size(), kShown))) {
    const QDate born =
        patient.birth_date
            ? QDate::fromString(qt(db::format_date(*patient.birth_date)), Qt::ISODate)
            : QDate();
    preview_->addTopLevelItem(new QTreeWidgetItem(
        {fontMetrics().elidedText(qt(patient.code), Qt::ElideRight, 110), qt(patient.given_name),
         qt(patient.family_name), locale().toString(born, "d MMM yyyy"),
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
