#include "studio/ui/patients/roster_dialog.h"

#include <QListWidget>
#include <QTreeWidget>
#include <span>

#include "studio/app/workspace.h"
#include "studio/ui/common/form.h"
#include "studio/ui/common/patient_words.h"

namespace limn::ui {
namespace {

/// A control beside its title, hidden until `reveal`.
QWidget* hidden_setting(QComboBox* box) {
  QLabel* title = label(box->accessibleName());
  title->setFixedWidth(190);
  QWidget* setting = row({title, {box, 1}});
  setting->hide();
  return setting;
}

void reveal(QComboBox* box, bool shown = true) { box->parentWidget()->setVisible(shown); }

std::optional<std::string> chosen_in(const QComboBox* box) {
  const QString data = box->currentData().toString();
  return data.isEmpty() ? std::nullopt : std::optional(data.toStdString());
}

/// For a box whose first entry is "Choose…".
template <typename Answer>
std::optional<Answer> answer_at(int index) {
  return index == 0 ? std::nullopt : std::optional(Answer{index - 1});
}

}  // namespace

RosterDialog::RosterDialog(QWidget* parent, Path data_folder, Path file)
    : Dialog(parent, tr("Import patients")),
      data_(std::move(data_folder)),
      file_(std::move(file)),
      columns_(column({})),
      count_(label({}, "heading", "roster-count")),
      question_(label({}, "badge", "roster-question")),
      sheet_(choice(tr("Sheet"), "sheet")),
      encoding_(choice(tr("Alphabet"), "encoding")),
      date_order_(choice(tr("Order of day and month"), "date-order")),
      name_order_(choice(tr("Order of names"), "name-order")),
      doubtful_rows_(choice(tr("Unusual rows"), "doubtful-rows")),
      preview_(table(
          tr("Patients to import"), "roster-preview",
          {tr("Code"), tr("Given name"), tr("Family name"), tr("Born"), tr("Affected side")})),
      left_out_(list_widget(tr("Left out"), "roster-left-out")),
      left_out_panel_(column({label(tr("Left out"), "heading"), left_out_})) {
  for (const auto& [title, name] : {std::pair{tr("Choose…"), ""},
                                    {tr("Western European"), "windows-1252"},
                                    {tr("Western European, from a Mac"), "macintosh"},
                                    {tr("Western European, from DOS"), "ibm850"},
                                    {tr("Central European"), "windows-1250"},
                                    {tr("Central European, ISO"), "iso-8859-2"},
                                    {tr("Cyrillic"), "windows-1251"},
                                    {tr("Greek"), "windows-1253"},
                                    {tr("Turkish"), "windows-1254"},
                                    {tr("Baltic"), "windows-1257"},
                                    {tr("Hebrew"), "windows-1255"},
                                    {tr("Arabic"), "windows-1256"},
                                    {tr("Japanese"), "cp932"},
                                    {tr("Chinese, simplified"), "gb18030"},
                                    {tr("Chinese, traditional"), "big5"},
                                    {tr("Korean"), "uhc"}}) {
    encoding_->addItem(title, name);
  }
  date_order_->addItems({tr("Choose…"), tr("Day, then month"), tr("Month, then day")});
  name_order_->addItems({tr("Given name first"), tr("Family name first")});
  doubtful_rows_->addItems({tr("Choose…"), tr("They are patients"), tr("Leave them out")});
  keep_room_for(question_);
  left_out_->setFixedHeight(130);
  left_out_->setSelectionMode(QAbstractItemView::NoSelection);
  left_out_->setStyleSheet("QListWidget::item { padding: 2px 6px; }");
  QWidget* left =
      column({label(tr("What each column holds"), "heading"), {scrolling({columns_}), 1}});
  left->setFixedWidth(370);
  QWidget* right = column({count_,
                           question_,
                           hidden_setting(sheet_),
                           hidden_setting(encoding_),
                           hidden_setting(name_order_),
                           hidden_setting(doubtful_rows_),
                           hidden_setting(date_order_),
                           {preview_, 1},
                           left_out_panel_});
  confirm_ = complete({{row({left, {right, 1}}, 20), 1}}, tr("Import"), {});
  resize(1100, 640);

  connect(confirm_, &QPushButton::clicked, this, &RosterDialog::add_all);
  connect(encoding_, &QComboBox::activated, this, &RosterDialog::read);
  connect(sheet_, &QComboBox::activated, this, [this] {
    // Answers about one sheet say nothing of another.
    for (QComboBox* box : {date_order_, doubtful_rows_}) {
      box->setCurrentIndex(0);
      reveal(box, false);
    }
    read();
  });
  for (QComboBox* box : {date_order_, name_order_, doubtful_rows_})
    connect(box, &QComboBox::activated, this, &RosterDialog::interpret);
  connect(&worker_, &Worker::failed, this, [this](const QString& problem) {
    setEnabled(true);
    count_->setText(tr("Nothing has been imported"));
    show_problem(problem);
  });
  read();
}

void RosterDialog::read() {
  count_->setText(tr("Reading the file…"));
  table_.reset();
  clear(columns_->layout());
  work([this, encoding = chosen_in(encoding_), sheet = chosen_in(sheet_)] {
    auto read = std::make_shared<roster::Table>(roster::read_table(file_, encoding, sheet));
    return [this, read, guess = roster::guess_mapping(*read)] {
      table_ = read;
      mapping_ = guess;
      name_order_->setCurrentIndex(number(guess.name_order));
      show_source();
      show_columns();
      interpret();
    };
  });
}

void RosterDialog::work(const std::function<Worker::Then()>& job) {
  confirm_->setEnabled(false);
  preview_->clear();
  left_out_panel_->hide();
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
  switch (doubt.topic) {
    case kDateOrder:
      question_->setText(tr("In a date such as %1, which comes first?").arg(qt(doubt.example)));
      reveal(date_order_);
      break;
    case kEncoding:
      question_->setText(tr("Which alphabet are the names in? The file does not say."));
      reveal(encoding_);
      break;
    case kSheet:
      question_->setText(tr("Which sheet has the patients? More than one could."));
      show_sheets(doubt.sheets, {});
      break;
    case kRows:
      question_->setText(
          tr("Is “%1” a patient? Its row is unlike the others.")
              .arg(fontMetrics().elidedText(qt(doubt.example), Qt::ElideRight, 260)));
      reveal(doubtful_rows_);
      break;
    case kColumns:
      question_->setText(
          tr("Which column is which? On the left, choose one for the code, and no more than one "
             "for anything else. A date of birth is in one column, or in three."));
  }
  question_->show();
}

void RosterDialog::show_sheets(const std::vector<std::string>& sheets, const std::string& chosen) {
  sheet_->clear();
  if (chosen.empty()) sheet_->addItem(tr("Choose…"));
  for (const std::string& name : sheets) sheet_->addItem(qt(name), qt(name));
  sheet_->setCurrentIndex(std::max(0, sheet_->findData(qt(chosen))));
  reveal(sheet_, sheets.size() > 1);
}

void RosterDialog::show_source() {
  show_sheets(table_->sheets, table_->sheet);
  if (table_->guessed_encoding.empty()) return;
  const QString guess = qt(table_->guessed_encoding);
  const int known = encoding_->findData(guess);
  encoding_->setItemText(
      0, tr("%1 (a guess: check the names)").arg(known < 0 ? guess : encoding_->itemText(known)));
  reveal(encoding_);
}

void RosterDialog::show_columns() {
  // In the order of roster::Field.
  const QStringList fields{tr("Leave out"),      tr("Code"),         tr("Given name"),
                           tr("Family name"),    tr("Whole name"),   tr("Date of birth"),
                           tr("Affected side"),  tr("Precautions"),  tr("Day of birth"),
                           tr("Month of birth"), tr("Year of birth")};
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
  if (!table_) return;
  mapping_.date_order = answer_at<roster::DateOrder>(date_order_->currentIndex());
  mapping_.doubtful_rows = answer_at<roster::DoubtfulRows>(doubtful_rows_->currentIndex());
  mapping_.name_order = roster::NameOrder{name_order_->currentIndex()};
  reveal(name_order_, std::ranges::count(mapping_.fields, roster::Field::kFullName) > 0);
  work([this, rows = table_, mapping = mapping_] {
    return
        [this, rows, found = std::make_shared<roster::Roster>(roster::roster_in(*rows, mapping))] {
          if (rows != table_) return;
          roster_ = found;
          show_left_out();
          show_patients();
        };
  });
}

void RosterDialog::show_patients() {
  constexpr std::size_t kShown = 50;
  preview_->clear();
  for (const db::Patient& patient :
       std::span(roster_->patients).first(std::min(roster_->patients.size(), kShown))) {
    preview_->addTopLevelItem(new QTreeWidgetItem(
        {fontMetrics().elidedText(qt(patient.code), Qt::ElideRight, 110), qt(patient.given_name),
         qt(patient.family_name), patient.birth_date ? review::day(*patient.birth_date) : "",
         patient.affected_side == db::AffectedSide::kUnknown
             ? ""
             : PatientWords::affected_sides().value(number(patient.affected_side))}));
  }
  count_->setText(tr("Patients in this file: %1").arg(roster_->patients.size()));
  confirm_->setEnabled(!roster_->patients.empty());
}

void RosterDialog::show_left_out() {
  QStringList lines;
  QStringList columns;
  for (std::size_t i = 0; i < table_->header.size(); ++i) {
    if (mapping_.fields[i] != roster::Field::kIgnored) continue;
    columns << (table_->header[i].empty() ? tr("number %1").arg(i + 1) : qt(table_->header[i]));
  }
  if (!columns.empty()) lines << tr("Columns: %1").arg(columns.join(", "));
  for (const auto& [kind, line, text] : roster_->left_out) {
    using enum roster::Omission::Kind;
    lines << (kind == kRow ? tr("Row %1: %2")
              : kind == kBirthDate
                  ? tr("Date of birth in row %1: %2 stands for “not known”")
                  : tr("Affected side in row %1: “%2” is not plainly a side of the body"))
                 .arg(QString::number(line), qt(text).simplified());
  }
  show_rows(left_out_, lines, -1);
  left_out_panel_->setVisible(!lines.empty());
}

void RosterDialog::add_all() {
  setEnabled(false);
  worker_.run([this, found = roster_] {
    app::Workspace workspace(data_);
    return [this, outcome = roster::add_all(workspace.database, found->patients)] {
      Q_EMIT imported(outcome.added, outcome.already_there);
      accept();
    };
  });
}

}  // namespace limn::ui
