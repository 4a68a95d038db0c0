#include "studio/ui/live/rating_scale.h"

#include <QKeyEvent>
#include <QPainter>

#include "studio/ui/common/widgets.h"
#include "studio/ui/live/face.h"

namespace limn::ui {
namespace {

class FaceButton final : public QPushButton {
 public:
  FaceButton(db::Feeling feeling, int rating)
      : QPushButton(QLocale().toString(rating)), feeling_(feeling), rating_(rating) {
    setObjectName(QString("%1-%2").arg(db::name_of(feeling)).arg(rating));
    setAccessibleName(RatingScale::in_words(feeling, rating));
    set_kind(this, "face");
    setCheckable(true);
    setAutoDefault(false);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setMinimumWidth(38);
    setFixedHeight(62);
  }

 protected:
  void paintEvent(QPaintEvent* event) override {
    QPushButton::paintEvent(event);
    QPainter painter(this);
    const double side = std::min(width() - 6, 38);
    draw_face(painter, {(width() - side) / 2, 22 - side / 2, side, side}, feeling_,
              static_cast<double>(rating_) / db::worst(feeling_));
  }

 private:
  db::Feeling feeling_;
  int rating_;
};

}  // namespace

RatingScale::RatingScale(db::Feeling feeling) : feeling_(feeling) {
  const auto [question, ends] =
      feeling == db::Feeling::kSickness ? std::pair(tr("How sick or queasy do you feel?"),
                                                    tr("0: not at all.  20: about to be sick."))
      : feeling == db::Feeling::kPain
          ? std::pair(tr("How much pain do you have?"), tr("0: none.  10: the worst imaginable."))
          : std::pair(tr("How tired are you?"), tr("0: not at all.  10: exhausted."));
  setObjectName(db::name_of(feeling));
  setAccessibleName(question);
  setAccessibleDescription(ends);
  set_kind(this, "scale");
  setFocusPolicy(Qt::StrongFocus);

  std::vector<Cell> cells;
  for (int rating = 0; rating <= db::worst(feeling); ++rating) {
    auto* face = new FaceButton(feeling, rating);
    // The whole scale is one stop of Tab.
    face->setFocusProxy(this);
    connect(face, &QPushButton::clicked, this, [this, rating] {
      is_typing_ = false;
      set_rating(rating);
      Q_EMIT picked();
    });
    faces_.push_back(face);
    cells.emplace_back(face, 1);
  }
  QLabel* hint = label(ends, "hint");
  hint->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
  fill(this, column({row({{label(question, "heading"), 1}, {hint, 1}}), row(cells, 2)}, 4),
       {8, 4, 8, 6});
}

QString RatingScale::in_words(db::Feeling feeling, int rating) {
  const QString words = feeling == db::Feeling::kSickness ? tr("Sickness: %L1 of %L2")
                        : feeling == db::Feeling::kPain   ? tr("Pain: %L1 of %L2")
                                                          : tr("Fatigue: %L1 of %L2");
  return words.arg(rating).arg(db::worst(feeling));
}

void RatingScale::set_rating(std::optional<int> rating) {
  rating_ = rating;
  for (int each = 0; QPushButton * face : faces_) face->setChecked(each++ == rating);
}

void RatingScale::keyPressEvent(QKeyEvent* event) {
  const int key = event->key();
  const bool was_typing = std::exchange(is_typing_, false);
  if (key >= Qt::Key_0 && key <= Qt::Key_9) {
    const int digit = key - Qt::Key_0;
    const int both = rating_.value_or(0) * 10 + digit;
    // Too much is the worst there is, and never its last digit, which might pass for fine.
    is_typing_ = !was_typing;
    return set_rating(was_typing ? std::min(both, db::worst(feeling_)) : digit);
  }
  switch (key) {
    case Qt::Key_Left: return set_rating(std::max(rating_.value_or(0) - 1, 0));
    case Qt::Key_Right: return set_rating(std::min(rating_.value_or(-1) + 1, db::worst(feeling_)));
    case Qt::Key_Backspace:
    case Qt::Key_Delete: return set_rating(std::nullopt);
    case Qt::Key_Up: focusPreviousChild(); return;
    case Qt::Key_Down: focusNextChild(); return;
    case Qt::Key_Return:
    case Qt::Key_Enter:
      if (!event->isAutoRepeat()) Q_EMIT entered();
      return;
    default: QFrame::keyPressEvent(event);
  }
}

void RatingScale::focusOutEvent(QFocusEvent* event) {
  is_typing_ = false;
  QFrame::focusOutEvent(event);
}

}  // namespace limn::ui
