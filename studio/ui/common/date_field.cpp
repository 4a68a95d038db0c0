#include "studio/ui/common/date_field.h"

#include <QDate>
#include <QLineEdit>
#include <QRegularExpression>

#include "shared/base/error.h"
#include "studio/roster/date_spelling.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {
namespace {

/// Its day cannot be taken for a month.
constexpr db::Date kExampleDate = std::chrono::year(1954) / 3 / 14;

std::optional<db::Date> date_typed_as(QString text) {
  // A short run of digits is a count of days in a spreadsheet, but here it is an unfinished date.
  if (QRegularExpression(R"(^\d{1,5}([.,]\d*)?$)").match(text).hasMatch()) return std::nullopt;
  text.replace(QRegularExpression(R"(^(\d\d)(\d\d)(\d\d)$)"), R"(\1/\2/\3)");

  auto [likelier, other] = roster::read_birth_date(text.toStdString());
  const QString order = QLocale().dateFormat(QLocale::ShortFormat);
  if (order.indexOf('M') < order.indexOf('d')) std::swap(likelier, other);
  if (likelier || other) return likelier ? likelier : other;

  // The roster's reader knows the months of only some languages.
  for (const char* format : {"d MMM yyyy", "d. MMM yyyy", "d MMMM yyyy", "d. MMMM yyyy"}) {
    if (const QDate date = QLocale().toDate(text, format); date.isValid())
      return std::chrono::year(date.year()) / date.month() / date.day();
  }
  return std::nullopt;
}

}  // namespace

DateField::DateField(const QString& title, const QString& name, std::optional<db::Date> date)
    : edit_(line_edit(title, name)), reading_(label({}, "hint", name + "-reading")) {
  setAccessibleName(title);
  setFocusProxy(edit_);
  reading_->setWordWrap(false);
  reading_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  edit_->setMaxLength(60);
  if (date) edit_->setText(review::day(*date));
  fill(this, column({edit_, reading_}, 2));
  connect(edit_, &QLineEdit::textChanged, this, &DateField::show_reading);
  show_reading();
}

std::optional<db::Date> DateField::date() const {
  const QString text = edit_->text().trimmed();
  const std::optional<db::Date> date = date_typed_as(text);
  if (date || text.isEmpty()) return date;
  throw Error(tr("“%1” is not a date. Type the day, month and year, as in %2.")
                  .arg(text, review::day(kExampleDate))
                  .toStdString());
}

void DateField::show_reading() {
  const std::optional<db::Date> date = date_typed_as(edit_->text().trimmed());
  reading_->setText(date ? tr("Read as %1").arg(review::day(*date))
                         : tr("For example, %1").arg(review::day(kExampleDate)));
  edit_->setAccessibleDescription(reading_->text());
}

}  // namespace limn::ui
