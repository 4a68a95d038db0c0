#include "studio/review/chart.h"

#include <QLocale>
#include <QPainter>
#include <algorithm>
#include <cmath>

#include "studio/review/scales.h"

namespace limn::review {
namespace {

struct Axis {
  double low;
  double high;
  double step;
};

/// Three to five round steps that cover a range.
Axis axis_over(double low, double high) {
  if (high - low < 1e-9) high = low + 1;
  const double rough = (high - low) / 4;
  const double power = std::pow(10, std::floor(std::log10(rough)));
  const double step = power * (rough <= power         ? 1
                               : rough <= 2 * power   ? 2
                               : rough <= 2.5 * power ? 2.5
                               : rough <= 5 * power   ? 5
                                                      : 10);
  return {std::floor(low / step + 1e-9) * step, std::ceil(high / step - 1e-9) * step, step};
}

/// The level axis, which is divided into equal slots, each with a label.
struct Slots {
  QStringList labels;
  /// Of each point, in slots from the left.
  std::vector<double> places;
};

Slots slots_of(const Chart& chart) {
  Slots row;
  if (!chart.calendar) {
    row.labels = chart.labels;
    for (int i = 0; i < std::ssize(chart.points); ++i) row.places.push_back(i + 0.5);
    return row;
  }
  const auto& [first, last, days, events] = *chart.calendar;
  const QString format = first.daysTo(last) > 365 ? "MM/yy" : "d MMM";
  for (QDate date = first; date <= last; date = date.addDays(1))
    row.labels << QLocale().toString(date, format);
  // The points of one day share its slot.
  for (auto date = days.begin(); date != days.end(); ++date) {
    const auto before = static_cast<double>(std::count(days.begin(), date, *date));
    const auto all = static_cast<double>(std::ranges::count(days, *date));
    row.places.push_back(static_cast<double>(first.daysTo(*date)) + (before + 0.5) / all);
  }
  return row;
}

/// Writes a line centred over a point, but within `bounds`.
void write_over(QPainter& painter, QPointF point, const QString& text, const QRectF& bounds) {
  const QFontMetrics metrics = painter.fontMetrics();
  const QString shown = metrics.elidedText(text, Qt::ElideRight, static_cast<int>(bounds.width()));
  const double width = metrics.horizontalAdvance(shown);
  const double left =
      std::max(std::min(point.x() - width / 2, bounds.right() - width), bounds.left());
  painter.drawText(QPointF(left, point.y() - 0.35 * metrics.height()), shown);
}

}  // namespace

void Chart::draw(QPainter& painter, const QRectF& area, const Colours& colours) const {
  const double em = painter.fontMetrics().height();
  const QRectF plot = area.adjusted(2.6 * em, (calendar ? 2.6 : 2.1) * em, -0.5 * em, -1.5 * em);
  auto [low, high] = range;
  for (const std::optional<Point>& point : points) {
    if (!point) continue;
    low = std::min(low, point->interval ? point->interval->first : point->value);
    high = std::max(high, point->interval ? point->interval->second : point->value);
  }
  for (const auto& goal : goals) {
    low = std::min(low, goal.first);
    high = std::max(high, goal.first);
  }
  const Axis axis = axis_over(low, high);
  const Slots row = slots_of(*this);
  const double slot = plot.width() / static_cast<double>(std::max<qsizetype>(row.labels.size(), 1));
  const auto at = [&](double place, double value) {
    return QPointF(plot.left() + slot * place,
                   plot.bottom() - plot.height() * (value - axis.low) / (axis.high - axis.low));
  };

  painter.save();
  painter.setRenderHint(QPainter::Antialiasing);
  for (int i = 0; i <= qRound((axis.high - axis.low) / axis.step); ++i) {
    const double value = axis.low + i * axis.step;
    const double y = at(0, value).y();
    painter.setPen(QPen(colours.rule, em / 18));
    painter.drawLine(QLineF(plot.left(), y, plot.right(), y));
    painter.setPen(colours.muted);
    painter.drawText(QRectF(area.left(), y - em, 2.2 * em, 2 * em),
                     Qt::AlignRight | Qt::AlignVCenter,
                     QLocale().toString(std::round(value * 1e6) / 1e6 + 0.0));
  }
  const int every = static_cast<int>(std::ceil(3.4 * em / slot));
  for (int i = 0; i < row.labels.size(); i += every) {
    const QRectF box(at(i + 0.5, 0).x() - slot * every / 2, plot.bottom() + 0.3 * em, slot * every,
                     1.2 * em);
    if (every > 1 && box.center().x() + 1.5 * em > area.right()) break;
    painter.drawText(box, Qt::AlignCenter,
                     painter.fontMetrics().elidedText(row.labels[i], Qt::ElideRight,
                                                      static_cast<int>(box.width())));
  }

  painter.setPen(QPen(colours.muted, em / 14, Qt::DashLine));
  for (const auto& [level, words] : goals) {
    const double y = at(0, level).y();
    painter.drawLine(QLineF(plot.left(), y, plot.right(), y));
    write_over(painter, {plot.left(), y}, words, plot);
  }
  if (calendar) {
    // From the latest, whose words take the room that an earlier one's would need.
    QRectF room = plot;
    for (auto event = calendar->events.rbegin(); event != calendar->events.rend(); ++event) {
      const double x = at(static_cast<double>(calendar->first.daysTo(event->first)) + 0.5, 0).x();
      painter.drawLine(QLineF(x, plot.top(), x, plot.bottom()));
      if (x > room.right()) continue;
      write_over(painter, {x, plot.top()}, event->second, room);
      const double width = painter.fontMetrics().horizontalAdvance(event->second);
      room.setRight(std::min(x - width / 2, room.right() - width) - em / 2);
    }
  }

  std::optional<QPointF> last;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (!points[i]) continue;
    const auto& [value, interval, simulated] = points[i].value();
    const QPointF point = at(row.places[i], value);
    QColor pale = colours.line;
    pale.setAlpha(70);
    painter.setPen(QPen(pale, std::clamp(slot / 2, em / 10, em / 3), Qt::SolidLine, Qt::FlatCap));
    if (interval)
      painter.drawLine(at(row.places[i], interval->first), at(row.places[i], interval->second));
    painter.setPen(QPen(colours.line, em / 10));
    if (!simulated) painter.drawLine(std::exchange(last, point).value_or(point), point);
    painter.setBrush(simulated ? QBrush() : colours.line);
    painter.drawEllipse(point, em / 5, em / 5);
    if (names_last_value && i + 1 == points.size())
      write_over(painter, point, score_text(value), area);
  }

  QFont bold = painter.font();
  bold.setWeight(QFont::DemiBold);
  painter.setFont(bold);
  painter.setPen(colours.ink);
  painter.drawText(
      area, Qt::AlignLeft | Qt::AlignTop,
      painter.fontMetrics().elidedText(title, Qt::ElideRight, static_cast<int>(area.width())));
  painter.restore();
}

}  // namespace limn::review
