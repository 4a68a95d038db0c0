#pragma once

#include <QFrame>

#include "db/ratings.h"

class QPushButton;

namespace limn::ui {

/// One question about how the patient feels, answered with a face, with digits or with the arrows.
class RatingScale : public QFrame {
  Q_OBJECT

 public:
  explicit RatingScale(db::Feeling feeling);

  /// "Pain: 3 of 10"
  static QString in_words(db::Feeling feeling, int rating);

  std::optional<int> rating() const { return rating_; }

 Q_SIGNALS:
  /// By a click on a face.
  void picked();
  /// By Enter, with or without a rating.
  void entered();

 protected:
  void keyPressEvent(QKeyEvent* event) override;
  void focusOutEvent(QFocusEvent* event) override;

 private:
  void set_rating(std::optional<int> rating);

  db::Feeling feeling_;
  std::vector<QPushButton*> faces_;
  std::optional<int> rating_;
  /// The rating is a digit that another may follow.
  bool is_typing_ = false;
};

}  // namespace limn::ui
