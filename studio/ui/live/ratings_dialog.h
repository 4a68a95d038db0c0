#pragma once

#include "db/patients.h"
#include "db/ratings.h"
#include "studio/ui/common/dialogs.h"

namespace limn::ui {

class RatingScale;

/// Asks for pain, fatigue and sickness. Any may be left out, and a click on the last answers it.
class RatingsDialog : public Dialog {
  Q_OBJECT

 public:
  using Answered = std::function<void(const db::Ratings&)>;

  /// Before a visit. Calls `start` unless it is cancelled, and first asks whether to go on if the
  /// clinic wants a warning.
  static void ask_before(QWidget* parent, db::Database& database, db::PatientId patient,
                         const Answered& start);
  /// After one. What was answered is kept, however it is closed. `problem` is what cut it short.
  static void ask_after(QWidget* parent, db::Database& database, const QString& problem,
                        const Answered& keep);

 private:
  RatingsDialog(QWidget* parent, const QString& title);

  /// A line for each rating that the clinic wants a warning of.
  static QString warnings(db::Database& database, const db::Ratings& ratings);
  /// Adds the scales to `body`. The last of them calls `finish`.
  void add_scales(std::vector<Cell>& body, const Action& finish);
  db::Ratings ratings() const;

  std::vector<std::pair<db::Feeling, RatingScale*>> scales_;
};

}  // namespace limn::ui
