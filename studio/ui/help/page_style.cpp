#include "studio/ui/help/page_style.h"

#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>
#include <QTextTable>
#include <QUrl>

namespace limn::ui {
namespace {

/// See-through, so that they suit the light theme and the dark.
constexpr QColor kShade(110, 140, 150, 28);
constexpr QColor kRule(110, 140, 150, 90);

bool is_code(const QTextBlock& block) {
  return block.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage);
}

bool leads_to_a_page(const QUrl& link) {
  return link.isRelative() && (link.path().isEmpty() || link.path().endsWith(".md"));
}

void style_words(const QTextBlock& block, const QBrush& link_colour) {
  for (const QTextLayout::FormatRange& range : block.textFormats()) {
    QTextCharFormat format = range.format;
    if (const int level = block.blockFormat().headingLevel(); level > 0) {
      format.clearProperty(QTextFormat::FontSizeAdjustment);
      format.setProperty(QTextFormat::FontPixelSize, level == 1 ? 28 : level == 2 ? 21 : 16);
      format.setFontWeight(QFont::DemiBold);
    } else if (is_code(block) || format.fontFixedPitch()) {
      format.setFontFamilies({"DejaVu Sans Mono"});
      format.clearProperty(QTextFormat::FontPointSize);
      format.setProperty(QTextFormat::FontPixelSize, 13);
    }
    if (format.isAnchor() && leads_to_a_page(format.anchorHref())) {
      format.setForeground(link_colour);
      format.setFontUnderline(true);
    } else if (format.isAnchor()) {
      format.setAnchor(false);
      format.clearProperty(QTextFormat::AnchorHref);
      format.clearForeground();
    }
    QTextCursor words(block);
    words.setPosition(block.position() + range.start);
    words.setPosition(words.position() + range.length, QTextCursor::KeepAnchor);
    words.setCharFormat(format);
  }
}

void style_paragraph(const QTextBlock& block) {
  QTextCursor cursor(block);
  if (cursor.currentTable() != nullptr) return;
  QTextBlockFormat format = block.blockFormat();
  format.setLineHeight(4, QTextBlockFormat::LineDistanceHeight);
  format.setTopMargin(format.headingLevel() > 1 ? 26 : 0);
  format.setBottomMargin(block.textList() != nullptr && block.next().textList() != nullptr ? 4
                                                                                           : 12);
  if (is_code(block)) {
    format.setLineHeight(100, QTextBlockFormat::ProportionalHeight);
    format.setBackground(kShade);
    format.setNonBreakableLines(false);
    if (is_code(block.next())) format.setBottomMargin(0);
  }
  cursor.setBlockFormat(format);
}

void style_table(QTextTable& table) {
  QTextTableFormat format = table.format();
  format.setBorderCollapse(true);
  format.setBorder(1);
  format.setBorderBrush(kRule);
  format.setCellSpacing(0);
  format.setCellPadding(7);
  format.setTopMargin(10);
  format.setBottomMargin(4);
  format.setWidth(QTextLength(QTextLength::PercentageLength, 100));
  table.setFormat(format);
  for (int row = 0; row < table.rows(); ++row) {
    for (int column = 0; column < table.columns(); ++column) {
      QTextTableCell cell = table.cellAt(row, column);
      QTextTableCellFormat cell_format = cell.format().toTableCellFormat();
      cell_format.setBorder(1);
      cell_format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
      cell_format.setBorderBrush(kRule);
      if (row == 0) cell_format.setBackground(kShade);
      cell.setFormat(cell_format);
    }
  }
}

}  // namespace

std::vector<Section> sections_of(const QTextDocument& page) {
  static const QRegularExpression punctuation(R"([^\w -])",
                                              QRegularExpression::UseUnicodePropertiesOption);
  std::vector<Section> sections;
  for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
    if (const int level = block.blockFormat().headingLevel(); level > 0) {
      sections.push_back({block.text(),
                          block.text().toLower().remove(punctuation).replace(' ', '-'), level,
                          block.position()});
    }
  }
  return sections;
}

void style_page(QTextDocument& page, const QBrush& link_colour) {
  QTextCursor edit(&page);
  edit.beginEditBlock();  // So that it is laid out once.
  page.setDocumentMargin(24);
  page.setIndentWidth(26);
  for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
    style_paragraph(block);
    style_words(block, link_colour);
  }
  for (QTextFrame* frame : page.rootFrame()->childFrames()) {
    if (auto* table = qobject_cast<QTextTable*>(frame)) style_table(*table);
  }
  edit.endEditBlock();
}

}  // namespace limn::ui
