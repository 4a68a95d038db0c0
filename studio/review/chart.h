#pragma once

#include <QColor>
#include <QDate>
#include <QRectF>
#include <QStringList>
#include <map>
#include <optional>
#include <vector>

class QPainter;

namespace limn::review {

/// Values over a row of labels or a calendar, drawn the same on a screen and on paper.
struct Chart {
  struct Point {
    double value = 0;
    /// The ends of an interval around it.
    std::optional<std::pair<double, double>> interval;
    /// Drawn hollow, and joined to nothing.
    bool simulated = false;
  };
  struct Colours {
    QColor ink{0x1f2a30};
    QColor muted{0x5b6a70};
    QColor rule{0xdde3e4};
    QColor line{0x0f6e84};
  };

  struct Calendar {
    QDate first;
    QDate last;
    /// One for each point, in order.
    std::vector<QDate> days;
    /// Each is an upright line with its words.
    std::map<QDate, QString> events;
  };

  QString title;
  QStringList labels;
  /// One for each label.
  std::vector<std::optional<Point>> points;
  /// The axis shows at least this much.
  std::pair<double, double> range{0, 0};
  /// With one, the points are placed by their days, and not in even steps.
  std::optional<Calendar> calendar;
  /// Each is a level line with its words.
  std::map<double, QString> goals;
  /// Whether the last point has its value written beside it.
  bool names_last_value = false;

  /// Sizes are in proportion to the painter's font.
  void draw(QPainter& painter, const QRectF& area, const Colours& colours) const;
};

}  // namespace limn::review
