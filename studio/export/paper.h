#pragma once

#include <QCoreApplication>
#include <QImage>
#include <QStringList>
#include <functional>
#include <vector>

#include "studio/review/chart.h"

namespace limn::exports {

/// Sets blocks one under another on A4 pages. All text is plain: none is read as markup.
class Paper {
  Q_DECLARE_TR_FUNCTIONS(limn::exports::Paper)

 public:
  struct Fact {
    QString label;
    QString value;
  };
  struct Picture {
    QImage image;
    QString caption;
  };
  struct Column {
    QString title;
    /// In proportion to the others'.
    double width = 1;
    Qt::Alignment alignment = Qt::AlignRight;
  };
  /// What every page carries.
  struct Margins {
    QString title;
    QString subject;
    QString footer;
  };

  /// A `warning` heads the page, and those that it runs on to. With a `scale` below 1, all
  /// within the margins is set smaller.
  explicit Paper(const QString& warning = {}, double scale = 1);

  void new_page(const QString& warning);
  void title(const QString& text, const QString& subtitle = {});
  void gap();
  /// It stays on the page of the block that follows.
  void heading(const QString& text);
  void paragraph(const QString& text);
  void small_print(const QString& text);
  void caution(const QString& text);
  /// Text of any length, with a short label in the margin.
  void entry(const QString& label, const QString& text);
  void facts(const std::vector<Fact>& facts);
  /// The same, as large figures on tiles.
  void figures(const std::vector<Fact>& figures);
  void table(const std::vector<Column>& columns, const std::vector<QStringList>& rows);
  void pictures(const std::vector<Picture>& pictures);
  void charts(const std::vector<review::Chart>& charts);
  /// A line to write on for each label, at the foot of the page.
  void blanks(const QStringList& labels);

  std::size_t page_count() const { return pages_.size(); }
  QByteArray pdf(const Margins& margins) const;

  struct Style;

 private:
  using Mark = std::function<void(QPainter&)>;
  struct Page {
    QString warning;
    std::vector<Mark> marks;
  };

  /// Turns the page unless a block fits, or is so long that it may as well be split.
  void keep_together(double height);

  /// Takes the next `height` of a page, on a new one if need be.
  QRectF take(double height);
  /// Takes room for `count` things, `across` in a row, and calls `place` with each one's box.
  void grid(std::size_t count, std::size_t across, double height,
            const std::function<void(std::size_t, const QRectF&)>& place);
  void flow(const QString& text, const Style& style, double indent = 0, const QString& label = {});
  void mark(Mark mark) { pages_.back().marks.push_back(std::move(mark)); }

  double scale_;
  /// Before it is scaled.
  QRectF body_;
  /// Nothing is drawn until the number of pages is known.
  std::vector<Page> pages_;
  double y_ = 0;
  QString heading_;
};

}  // namespace limn::exports
