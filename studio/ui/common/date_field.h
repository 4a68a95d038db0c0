#pragma once

#include <QWidget>

#include "db/patients.h"

class QLabel;
class QLineEdit;

namespace limn::ui {

/// Takes a date however it is typed, and says beneath how it was read. Where day and month could be
/// either way round, the locale decides.
class DateField : public QWidget {
  Q_OBJECT

 public:
  /// `name` is that of the box, and with "-reading" that of the line beneath.
  DateField(const QString& title, const QString& name, std::optional<db::Date> date = {});

  /// Nothing if it is empty. Fails if what is typed is not a date.
  std::optional<db::Date> date() const;

 private:
  void show_reading();

  QLineEdit* edit_;
  QLabel* reading_;
};

}  // namespace limn::ui
