#pragma once

#include <QWidget>

#include "limn/v1/exercise.pb.h"
#include "limn/v1/preset.pb.h"

class QGridLayout;
class QLabel;

namespace limn::ui {

class Easel;

/// A button for each strategy, with its picture, so that a whole look is one click away.
class StrategyButtons : public QWidget {
  Q_OBJECT

 public:
  enum class Keys { kNone, kNumbers };

  /// With numbers, the first nine answer to their keys for as long as `page` is shown.
  explicit StrategyButtons(Keys keys = Keys::kNone, QWidget* page = nullptr);

  /// They have no pictures until `show_exercise`.
  void offer(std::vector<v1::Strategy> strategies);
  /// Marks the strategy that is in force, and describes it.
  void mark(const v1::Strategy& strategy);
  /// Pictures this exercise on each button. They are drawn one by one, after any larger picture,
  /// and only while the buttons are shown.
  void show_exercise(Easel& easel, const v1::Exercise& exercise);
  /// While it is, the other buttons and their keys do nothing.
  void allow_only_plain(bool is_only_plain);

 Q_SIGNALS:
  void chosen(const limn::v1::Strategy& strategy);

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  class Tile;

  QString picture_key(const v1::Strategy& strategy) const;
  void show_pictures();

  Keys keys_;
  std::vector<v1::Strategy> strategies_;
  std::vector<Tile*> tiles_;
  Easel* easel_ = nullptr;
  v1::Exercise exercise_;
  /// Stands for as much of the exercise as shows in so small a picture.
  std::size_t exercise_hash_ = 0;
  QGridLayout* grid_;
  QLabel* description_;
};

}  // namespace limn::ui
