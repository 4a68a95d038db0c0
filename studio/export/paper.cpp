#include "studio/export/paper.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>
#include <algorithm>

#include "shared/base/error.h"
#include "studio/review/typeface.h"

namespace limn::exports {

struct Paper::Style {
  int size;
  QRgb colour;
  QFont::Weight weight = QFont::Normal;

  double line() const { return 1.45 * size; }
  QFont font(const QString& text = {}) const {
    QFont font = typeface();
    font.setPixelSize(size);
    font.setWeight(weight);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Inter shapes "A-1" and "10:00" with glyphs that a search of the PDF would not find. But
    // Arabic's letters must join, and Qt leaves that out too if it is asked not to shape.
    const auto joins = [](QChar letter) { return letter.script() == QChar::Script_Arabic; };
    if (std::ranges::none_of(text, joins)) font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
  }
};

namespace {

using Style = Paper::Style;

/// Which makes every length here tenths of a millimetre.
constexpr int kDotsPerInch = 254;
constexpr QRectF kBody(180, 250, 1740, 2480);
constexpr double kGap = 30;
constexpr double kRow = 56;
constexpr double kLabelWidth = 270;
constexpr double kHeadingRoom = 102;

constexpr QRgb kInk = 0x1f2a30;
constexpr QRgb kMuted = 0x5b6a70;
constexpr QRgb kRule = 0xdde3e4;
constexpr QRgb kAccent = 0x0f6e84;
constexpr QRgb kWash = 0xeef6f7;
constexpr QRgb kCautionWash = 0xfdeccb;

constexpr Style kTitle{68, kInk, QFont::DemiBold};
constexpr Style kFigure{50, kAccent, QFont::DemiBold};
constexpr Style kHeading{39, kAccent, QFont::DemiBold};
constexpr Style kText{31, kInk};
constexpr Style kStrong{31, kInk, QFont::DemiBold};
constexpr Style kSmall{26, kMuted};
constexpr Style kLabel{28, kMuted, QFont::DemiBold};
constexpr Style kCaution{29, 0x6b4500, QFont::DemiBold};

/// One line, cut short if it does not fit.
auto line(const QRectF& box, const QString& text, const Style& style,
          Qt::Alignment alignment = Qt::AlignLeft) {
  return [=](QPainter& painter) {
    painter.setFont(style.font(text));
    painter.setPen(QColor(style.colour));
    painter.drawText(
        box, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextSingleLine | Qt::TextDontClip,
        QFontMetricsF(style.font(text)).elidedText(text, Qt::ElideRight, box.width() + 1));
  };
}

auto rule_under(const QRectF& box, QRgb colour = kRule) {
  return [=](QPainter& painter) {
    painter.fillRect(QRectF(box.left(), box.bottom() - 1, box.width(), 2), QColor(colour));
  };
}

auto tile(const QRectF& box, QRgb colour) {
  return [=](QPainter& painter) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(colour));
    painter.drawRoundedRect(box, 14, 14);
  };
}

/// A strip of `box`, which starts `top` below the box's own top.
QRectF strip(const QRectF& box, double top, double height) {
  return {box.left(), box.top() + top, box.width(), height};
}

QStringList wrapped(const QString& text, const Style& style, double width) {
  QTextOption option;
  option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
  QStringList lines;
  for (const QString& part : text.split('\n')) {
    QTextLayout layout(part.simplified(), style.font(text));
    layout.setTextOption(option);
    layout.beginLayout();
    for (QTextLine next = layout.createLine(); next.isValid(); next = layout.createLine()) {
      next.setLineWidth(width);
      lines << layout.text().mid(next.textStart(), next.textLength()).trimmed();
    }
    layout.endLayout();
  }
  return lines;
}

double height_of(const QStringList& lines, const Style& style) {
  return style.line() * static_cast<double>(lines.size());
}

/// Wrapped text, from the top of `box` down.
auto block(const QRectF& box, const QStringList& lines, const Style& style,
           Qt::Alignment alignment = Qt::AlignLeft) {
  return [=](QPainter& painter) {
    // The slack keeps a line that only just fits from being cut short.
    const bool is_right = alignment == Qt::AlignRight;
    QRectF row =
        strip(box, 0, style.line()).adjusted(is_right ? -kGap : 0, 0, is_right ? 0 : kGap, 0);
    for (const QString& words : lines) {
      line(row, words, style, alignment)(painter);
      row.translate(0, style.line());
    }
  };
}

void draw_margins(QPainter& painter, const Paper::Margins& margins, const QString& warning,
                  const QString& page) {
  const QRectF head = strip(kBody, -130, 80);
  line(head, margins.title, {kText.size, kAccent, QFont::DemiBold})(painter);
  line(head, warning, kCaution, Qt::AlignHCenter)(painter);
  line(head.adjusted(0.57 * head.width(), 0, 0, 0), margins.subject, kText,
       Qt::AlignRight)(painter);
  rule_under(head, kAccent)(painter);

  const QRectF foot = strip(kBody, kBody.height() + 50, 70);
  rule_under(strip(foot, 0, 0))(painter);
  line(foot, margins.footer, kSmall)(painter);
  line(foot, page, kSmall, Qt::AlignRight)(painter);
}

}  // namespace

Paper::Paper(const QString& warning, double scale)
    : scale_(scale), body_(kBody.topLeft() / scale, kBody.size() / scale) {
  new_page(warning);
}

void Paper::new_page(const QString& warning) {
  pages_.push_back({warning});
  y_ = body_.top();
}

void Paper::title(const QString& text, const QString& subtitle) {
  flow(text, kTitle);
  if (!subtitle.isEmpty()) flow(subtitle, kHeading);
  y_ += subtitle.isEmpty() ? kGap / 2 : kGap;
}

void Paper::gap() { y_ += kGap; }

void Paper::heading(const QString& text) { heading_ = text; }

void Paper::paragraph(const QString& text) { flow(text, kText); }

void Paper::small_print(const QString& text) {
  y_ += kGap / 3;
  flow(text, kSmall);
}

void Paper::caution(const QString& text) {
  const QStringList lines = wrapped(text, kCaution, body_.width() - 2 * kGap);
  const QRectF box = take(height_of(lines, kCaution) + kGap);
  mark(tile(box, kCautionWash));
  mark(block(box.adjusted(kGap, kGap / 2, -kGap, 0), lines, kCaution));
  y_ += kGap;
}

void Paper::entry(const QString& label, const QString& text) {
  flow(text, kText, kLabelWidth, label);
  y_ += kGap / 2;
}

void Paper::facts(const std::vector<Fact>& facts) {
  const std::size_t across = std::max<std::size_t>(facts.size(), 4);
  // A value is never cut short, as it may be the code by which the report is filed.
  std::vector<QStringList> values;
  values.reserve(facts.size());
  double height = 0;
  for (const Fact& fact : facts) {
    values.push_back(
        wrapped(fact.value, kText, body_.width() / static_cast<double>(across) - kGap));
    height = std::max(height, height_of(values.back(), kText));
  }
  grid(facts.size(), across, kSmall.line() + height, [&](std::size_t i, const QRectF& box) {
    mark(line(strip(box, 0, kSmall.line()), facts[i].label, kSmall));
    mark(block(strip(box, kSmall.line(), height), values[i], kText));
  });
}

void Paper::figures(const std::vector<Fact>& figures) {
  grid(figures.size(), 4, 150, [&](std::size_t i, const QRectF& box) {
    const QRectF inside = box.adjusted(kGap, 20, -kGap / 2, 0);
    mark(tile(box, kWash));
    mark(line(strip(inside, 0, kSmall.line()), figures[i].label, kSmall));
    mark(line(strip(inside, kSmall.line(), kFigure.line()), figures[i].value, kFigure));
  });
}

void Paper::table(const std::vector<Column>& columns, const std::vector<QStringList>& rows) {
  double whole = 0;
  QStringList titles;
  for (const Column& column : columns) {
    whole += column.width;
    titles << column.title;
  }
  struct SetRow {
    double height = 0;
    /// With the row's top at 0.
    std::vector<Mark> marks;
  };
  const auto set = [&](const QStringList& cells, const Style& style) {
    const double padding = (kRow - style.line()) / 2;
    SetRow row{kRow};
    QRectF cell(body_.left(), padding, 0, 0);
    for (int i = 0; i < cells.size(); ++i) {
      cell = {cell.topRight(), QSizeF(body_.width() * columns[i].width / whole, 0)};
      const bool is_after_figure = i > 0 && columns[i - 1].alignment == Qt::AlignRight;
      const bool is_before_words = i + 1 < cells.size() && columns[i].alignment == Qt::AlignLeft;
      const QRectF inside =
          cell.adjusted(is_after_figure && columns[i].alignment == Qt::AlignLeft ? kGap : 0, 0,
                        is_before_words ? -kGap / 2 : 0, 0);
      const QStringList lines = wrapped(cells[i], style, inside.width());
      row.height = std::max(row.height, height_of(lines, style) + 2 * padding);
      row.marks.emplace_back(block(inside, lines, style, columns[i].alignment));
    }
    row.marks.emplace_back(rule_under({body_.left(), 0, body_.width(), row.height}));
    return row;
  };
  const auto place = [this](const SetRow& row, double top) {
    mark([marks = row.marks, top](QPainter& painter) {
      painter.translate(0, top);
      for (const Mark& draw : marks) draw(painter);
      painter.translate(0, -top);
    });
  };
  const SetRow head = set(titles, kSmall);
  keep_together(kRow * static_cast<double>(rows.size() + 1));
  for (const QStringList& cells : rows) {
    const SetRow row = set(cells, kText);
    const bool needs_titles = &cells == &rows.front() || y_ + row.height > body_.bottom();
    const QRectF box = take(row.height + (needs_titles ? head.height : 0));
    if (needs_titles) place(head, box.top());
    place(row, box.bottom() - row.height);
  }
}

void Paper::pictures(const std::vector<Picture>& pictures) {
  if (pictures.empty()) return;
  const std::size_t across = pictures.size() <= 2 ? 2 : 3;
  const QSizeF size = pictures.front().image.size();
  const double height =
      ((body_.width() + kGap) / static_cast<double>(across) - kGap) * size.height() / size.width();
  grid(pictures.size(), across, height + kRow, [&](std::size_t i, const QRectF& box) {
    mark([frame = strip(box, 0, height), image = pictures[i].image](QPainter& painter) {
      painter.drawImage(frame, image);
    });
    mark(line(strip(box, height + kGap / 3, kStrong.line()), pictures[i].caption, kStrong));
  });
}

void Paper::charts(const std::vector<review::Chart>& charts) {
  grid(charts.size(), 2, 400, [&](std::size_t i, const QRectF& box) {
    mark([box, chart = charts[i]](QPainter& painter) {
      painter.setFont(kSmall.font());
      chart.draw(painter, box, {});
    });
  });
}

void Paper::blanks(const QStringList& labels) {
  const double room = 110 / scale_;
  const double height = room + kSmall.line();
  y_ = std::max(y_, body_.bottom() - height - 1);
  const auto count = static_cast<std::size_t>(labels.size());
  grid(count, count, height, [&](std::size_t i, const QRectF& box) {
    mark(rule_under(strip(box, 0, room), kMuted));
    mark(line(strip(box, room + 4, kSmall.line()), labels.at(static_cast<qsizetype>(i)), kSmall));
  });
}

QByteArray Paper::pdf(const Margins& margins) const {
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  QPdfWriter writer(&buffer);
  writer.setPageSize(QPageSize(QPageSize::A4));
  writer.setPageMargins({});
  writer.setResolution(kDotsPerInch);
  writer.setCreator("Limn");
  writer.setTitle(QString("%1 %2").arg(margins.title, pages_.front().warning).trimmed());

  QPainter painter;
  if (!painter.begin(&writer)) fail("Qt cannot start a PDF");
  for (std::size_t i = 0; i < pages_.size(); ++i) {
    if (i > 0) writer.newPage();
    draw_margins(painter, margins, pages_[i].warning,
                 tr("Page %1 of %2").arg(i + 1).arg(pages_.size()));
    painter.scale(scale_, scale_);
    for (const Mark& draw : pages_[i].marks) draw(painter);
    painter.resetTransform();
  }
  painter.end();
  return buffer.data();
}

void Paper::keep_together(double height) {
  const double above = heading_.isEmpty() ? 0 : kHeadingRoom;
  if (height < body_.height() / 3 && y_ + above + height > body_.bottom())
    new_page(pages_.back().warning);
}

QRectF Paper::take(double height) {
  keep_together(height);
  if (!heading_.isEmpty()) {
    mark(line({body_.left(), y_ + kGap, body_.width(), kHeading.line()},
              std::exchange(heading_, {}), kHeading));
    y_ += kHeadingRoom;
  }
  y_ += height;
  return {body_.left(), y_ - height, body_.width(), height};
}

void Paper::grid(std::size_t count, std::size_t across, double height,
                 const std::function<void(std::size_t, const QRectF&)>& place) {
  const double step = (body_.width() + kGap) / static_cast<double>(across);
  for (std::size_t i = 0; i < count; y_ += kGap) {
    QRectF box = take(height);
    box.setWidth(step - kGap);
    for (const std::size_t end = std::min(i + across, count); i < end; box.translate(step, 0))
      place(i++, box);
  }
}

void Paper::flow(const QString& text, const Style& style, double indent, const QString& label) {
  const QStringList lines = wrapped(text, style, body_.width() - indent);
  const QStringList labels =
      label.isEmpty() ? QStringList() : wrapped(label, kLabel, indent - kGap);
  keep_together(height_of(lines, style));
  for (qsizetype i = 0; i < std::max(lines.size(), labels.size()); ++i) {
    const QRectF box = take(style.line());
    if (i < labels.size()) mark(line(box, labels[i], kLabel));
    if (i < lines.size()) mark(block(box.adjusted(indent, 0, 0, 0), {lines[i]}, style));
  }
}

}  // namespace limn::exports
