#include "studio/ui/common/strategy_buttons.h"

#include <QPainter>
#include <QPainterPath>
#include <QPixmapCache>
#include <QShortcut>
#include <QStyleOptionButton>

#include "shared/model/strategy.h"
#include "studio/app/preview.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/easel.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {
namespace {

constexpr std::size_t kKeys = 9;
constexpr int kTilesInRow = 4;

QString button_name(const v1::Strategy& strategy) { return "strategy-" + qt(strategy.name()); }

QImage thumbnail_of(app::Preview& preview, const v1::Exercise& exercise,
                    const v1::Strategy& strategy) {
  constexpr int kWidthPx = 200;
  try {
    return to_qt(preview.draw(exercise, strategy, app::screen_viewer(exercise)).front().colour)
        .scaledToWidth(kWidthPx, Qt::SmoothTransformation);
  } catch (const gpu::DeviceLost&) {
    throw;
  } catch (const Error&) {
    return {};  // Whoever chooses this look is told what is wrong with it.
  }
}

}  // namespace

/// A picture over a title. As with an `option_button`, a click does not check it.
class StrategyButtons::Tile final : public QPushButton {
 public:
  Tile(const QString& title, QString key) : title_(title), key_(std::move(key)) {
    setText(QString(title).replace("&", "&&"));
    setAccessibleName(title);
    setCheckable(true);
    setAutoDefault(false);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  }

  /// A null one if it cannot be drawn.
  void show_picture(const QString& key, const QPixmap& picture) {
    pictured = key;
    setIcon(picture);
    update();
  }

  QString pictured;

 protected:
  void nextCheckState() override {}
  void resizeEvent(QResizeEvent* /*event*/) override {
    // It does not shrink for a scroll bar, which might then go, and come again without end.
    constexpr int kSlackPx = 4;
    const int wanted = parentWidget()->width() / kTilesInRow * 3 / 5 + kTitlePx;
    if (wanted > minimumHeight() || wanted < minimumHeight() - kSlackPx) setFixedHeight(wanted);
  }

  void paintEvent(QPaintEvent* /*event*/) override {
    QPainter painter(this);
    QStyleOptionButton option;
    initStyleOption(&option);
    style()->drawControl(QStyle::CE_PushButtonBevel, &option, &painter, this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.setOpacity(isEnabled() ? 1 : 0.35);
    if (isChecked()) {
      painter.setPen(QPen(palette().link(), 2));
      painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 5, 5);
    }

    const QRect frame = picture_frame();
    QFont small = font();
    small.setPixelSize(12);
    painter.setFont(small);
    painter.setPen(palette().color(QPalette::Active, QPalette::ButtonText));
    const QRect below(2, frame.bottom(), width() - 4, kTitlePx - 1);
    constexpr int kWrapped = Qt::AlignCenter | int{Qt::TextWordWrap};
    const bool fits = below.contains(painter.boundingRect(below, kWrapped, title_));
    painter.drawText(
        below, kWrapped,
        fits ? title_ : painter.fontMetrics().elidedText(title_, Qt::ElideRight, below.width()));

    QPainterPath rounded;
    rounded.addRoundedRect(frame, 3, 3);
    painter.setClipPath(rounded);
    painter.fillRect(frame, QColor(128, 128, 128, 50));
    const QSize whole = QSize(400, 300).scaled(frame.size(), Qt::KeepAspectRatioByExpanding);
    painter.drawPixmap(QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, whole, frame),
                       icon().pixmap(whole, devicePixelRatio()));
    if (key_.isEmpty()) return;
    const QRect corner(frame.topLeft(), QSize(16, 17));
    painter.fillRect(corner, QColor(0, 0, 0, 170));
    painter.setPen(Qt::white);
    painter.drawText(corner, Qt::AlignCenter, key_);
  }

 private:
  /// Room for two lines.
  static constexpr int kTitlePx = 34;

  QRect picture_frame() const { return rect().adjusted(3, 3, -3, 1 - kTitlePx); }

  QString title_;
  QString key_;
};

StrategyButtons::StrategyButtons(Keys keys, QWidget* page)
    : keys_(keys), description_(label({}, "hint")) {
  auto* buttons = new QWidget;
  grid_ = new QGridLayout(buttons);
  grid_->setContentsMargins({});
  grid_->setSpacing(4);
  for (int i = 0; i < kTilesInRow; ++i) grid_->setColumnStretch(i, 1);
  // Whatever it says, what is below stays where it is.
  description_->setFixedHeight(54);
  description_->setAlignment(Qt::AlignTop);
  fill(this, column({buttons, description_}, 6));
  for (std::size_t i = 0; keys == Keys::kNumbers && i < kKeys; ++i) {
    new QShortcut(QKeySequence(QString::number(i + 1)), page, [this, i] {
      if (i < tiles_.size() && tiles_[i]->isEnabled()) Q_EMIT chosen(strategies_[i]);
    });
  }
}

void StrategyButtons::offer(std::vector<v1::Strategy> strategies) {
  strategies_ = std::move(strategies);
  tiles_.clear();
  clear(grid_);
  QWidget* before = grid_->parentWidget();
  for (int i = 0; const v1::Strategy& strategy : strategies_) {
    const bool has_key = keys_ == Keys::kNumbers && std::cmp_less(i, kKeys);
    auto* tile =
        new Tile(translations::title(strategy), has_key ? QString::number(i + 1) : QString());
    tile->setObjectName(button_name(strategy));
    tile->setToolTip(
        as_tip(translations::title(strategy) + ". " + translations::description(strategy)));
    connect(tile, &Tile::clicked, this, [this, strategy] { Q_EMIT chosen(strategy); });
    grid_->addWidget(tile, i / kTilesInRow, i % kTilesInRow);
    // A new widget would come last in the window's Tab order.
    const Qt::FocusPolicy policy = before->focusPolicy();
    before->setFocusPolicy(Qt::StrongFocus);
    setTabOrder(before, tile);
    std::exchange(before, tile)->setFocusPolicy(policy);
    tiles_.push_back(tile);
    ++i;
  }
  easel_ = nullptr;
}

void StrategyButtons::mark(const v1::Strategy& strategy) {
  for (Tile* tile : tiles_) tile->setChecked(tile->objectName() == button_name(strategy));
  description_->setText(strategy.description().empty()
                            ? tr("Adjusted: you have chosen a style for each part.")
                            : translations::description(strategy));
  description_->setToolTip(as_tip(description_->text()));
}

void StrategyButtons::allow_only_plain(bool is_only_plain) {
  for (std::size_t i = 0; i < tiles_.size(); ++i)
    tiles_[i]->setEnabled(!is_only_plain || model::is_plain(strategies_[i]));
}

void StrategyButtons::show_exercise(Easel& easel, const v1::Exercise& exercise) {
  easel_ = &easel;
  exercise_ = exercise;
  exercise_hash_ = qHashMulti(0, std::hash<std::string>()(exercise.scene().SerializeAsString()),
                              int{exercise.task().kind()}, int{exercise.task().side()});
  show_pictures();
}

void StrategyButtons::showEvent(QShowEvent* /*event*/) { show_pictures(); }

QString StrategyButtons::picture_key(const v1::Strategy& strategy) const {
  return QString("look-%1-%2")
      .arg(exercise_hash_)
      .arg(std::hash<std::string>()(strategy.SerializeAsString()));
}

void StrategyButtons::show_pictures() {
  if (easel_ == nullptr) return;
  std::optional<std::size_t> missing;
  for (std::size_t i = 0; i < tiles_.size(); ++i) {
    const QString key = picture_key(strategies_[i]);
    if (tiles_[i]->pictured == key) continue;
    QPixmap picture;
    const bool is_drawn = QPixmapCache::find(key, &picture);
    tiles_[i]->show_picture(is_drawn ? key : QString(), picture);
    if (!is_drawn && !missing) missing = i;
  }
  if (!missing || !isVisible()) return;
  const v1::Strategy& strategy = strategies_[*missing];
  easel_->draw(
      this, Easel::Canvas::kSmall,
      [this, exercise = exercise_, strategy, key = picture_key(strategy)](app::Preview& preview) {
        return [this, key, image = thumbnail_of(preview, exercise, strategy)] {
          const QPixmap picture = QPixmap::fromImage(image);
          if (!picture.isNull()) QPixmapCache::insert(key, picture);
          for (std::size_t i = 0; i < tiles_.size(); ++i) {
            if (picture_key(strategies_[i]) == key) tiles_[i]->show_picture(key, picture);
          }
          show_pictures();
        };
      });
}

}  // namespace limn::ui
