#include "studio/ui/history/replay_page.h"

#include <QPainter>
#include <QSlider>

#include "studio/app/preview.h"
#include "studio/review/replay.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/orbit_view.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

class ReplayPage::View final : public OrbitView {
 public:
  View() : OrbitView("replay-view", ReplayPage::tr("The session, played back")) {}

  /// The lines are made as the picture is asked for, so that they match its camera.
  using Lines = std::array<QList<QPolygonF>, 2>;
  Lines lines_of(const review::Replay& replay, Seconds time) const {
    Lines lines;
    for (const Side side : kSides) {
      for (const std::vector<glm::vec3>& piece : replay.path(side, time)) {
        QPolygonF& line = lines[number(side)].emplace_back();
        for (const glm::vec3 place : piece) {
          if (const auto point = point_of(place))
            line << (*point - frame().topLeft()) / frame().width();
        }
      }
    }
    return lines;
  }

  Lines paths;

 protected:
  void paintEvent(QPaintEvent* event) override {
    OrbitView::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(frame());
    const QTransform to_frame =
        QTransform::fromTranslate(frame().x(), frame().y()).scale(frame().width(), frame().width());
    for (const Side side : kSides) {
      const QPen own(QColor(side == Side::kLeft ? 0xffb03a : 0x56b4e9), 2.5,
                     side == Side::kLeft ? Qt::DashLine : Qt::SolidLine);
      for (const QPen& pen : {QPen(QColor(0, 0, 0, 110), 4.5), own}) {
        painter.setPen(pen);
        for (const QPolygonF& line : paths[number(side)]) painter.drawPolyline(to_frame.map(line));
      }
    }
  }
};

ReplayPage::ReplayPage(const Context& context)
    : context_(context),
      title_(label({}, "title")),
      view_(new View),
      play_(button(
          tr("Play"), "play", [this] { play(!ticker_.isActive()); }, "primary")),
      scrub_(new QSlider(Qt::Horizontal)),
      time_(label({}, "", "replay-time")) {
  scrub_->setObjectName("scrub");
  scrub_->setAccessibleName(tr("Time"));
  scrub_->setSingleStep(100);
  scrub_->setPageStep(5000);
  // As wide as the longer of its words, so that the timeline stays where it is.
  for (const QString& text : {tr("Pause"), tr("Play")}) {
    play_->setText(text);
    play_->setMinimumWidth(std::max({100, play_->minimumWidth(), play_->sizeHint().width()}));
  }
  time_->setWordWrap(false);
  QPushButton* back = button(
      tr("← Back"), "back",
      [this] {
        play(false);
        Q_EMIT closed();
      },
      "quiet");
  QWidget* cameras =
      segments({tr("From any side"), tr("Patient's view")}, "replay-camera", [this](int index) {
        is_patients_view_ = index == 1;
        show_moment();
      });
  QLabel* key =
      label(tr("Hands' paths: dashed orange is left, blue is right. Drag to look around."), "hint");
  key->setWordWrap(false);
  key->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  key->setToolTip(as_tip(key->text()));
  fill(this, column({row({back, {title_, 1}, cameras}),
                     {view_, 1},
                     row({{key, 1}, time_}, 14),
                     row({play_, {scrub_, 1}}, 14)}));

  connect(scrub_, &QSlider::valueChanged, this, &ReplayPage::show_moment);
  connect(view_, &OrbitView::camera_moved, this, &ReplayPage::show_moment);
  connect(&worker_, &Worker::failed, view_, &View::show_message);
  connect(&ticker_, &QTimer::timeout, this, [this] {
    const auto elapsed_ms = static_cast<int>(since_tick_.restart());
    if (!scrub_->isSliderDown()) scrub_->setValue(scrub_->value() + elapsed_ms);
    if (scrub_->value() == scrub_->maximum()) play(false);
  });
}

void ReplayPage::open(const db::Session& session) {
  replay_.reset();
  title_->setText(translations::exercise_title(session.exercise_name, session.exercise_title) +
                  "  ·  " + day_and_time(session.started) +
                  (session.simulated ? "  ·  " + tr("Simulated") : ""));
  view_->paths = {};
  view_->show_message(tr("Reading the recording…"));
  scrub_->setRange(0, 0);
  time_->clear();
  worker_.run([this, session] {
    app::Workspace workspace(context_.workspace.folder);
    return [this, replay = std::make_shared<review::Replay>(workspace.database, session.id)] {
      replay_ = replay;
      view_->stand_behind(replay->at({}).head);
      scrub_->setRange(0, static_cast<int>(1000 * replay->duration().count()));
      show_moment();
    };
  });
}

void ReplayPage::play(bool on) {
  if (on && scrub_->value() == scrub_->maximum()) scrub_->setValue(0);
  since_tick_.start();
  on ? ticker_.start(std::chrono::milliseconds(33)) : ticker_.stop();
  play_->setText(on ? tr("Pause") : tr("Play"));
}

void ReplayPage::show_moment() {
  if (!replay_) return;
  const Seconds time(scrub_->value() / 1000.0);
  const review::Replay::Moment moment = replay_->at(time);
  QStringList parts{
      tr("%1 of %2").arg(minutes_and_seconds(time), minutes_and_seconds(replay_->duration())),
      translations::title(*moment.strategy)};
  if (moment.trial > 0) parts.insert(1, tr("Trial %1").arg(moment.trial));
  time_->setText(parts.join("  ·  "));
  view_->look_through(is_patients_view_ ? std::optional(moment.head) : std::nullopt);
  context_.easel.draw(
      view_, Easel::Canvas::kLarge,
      [&easel = context_.easel, view = view_, replay = replay_, moment, viewer = view_->viewer(),
       lines = view_->lines_of(*replay_, time)](app::Preview& preview) {
        const Picture picture = easel.picture_of(preview.keep(
            replay->snapshot().exercise().scene(), *moment.strategy, viewer, moment.scene));
        return [view, lines, picture] {
          view->paths = lines;
          view->show_picture(picture);
        };
      });
}

}  // namespace limn::ui
