#pragma once

#include <QString>
#include <vector>

class QBrush;
class QTextDocument;

namespace limn::ui {

struct Section {
  QString title;
  /// What a link has after its "#", by the rule that GitHub uses.
  QString anchor;
  int level;
  /// Of its heading, in the document.
  int position;
};

std::vector<Section> sections_of(const QTextDocument& page);

/// Gives a page that was read from Markdown the spacing and colours that Qt leaves out. A link to
/// anything but another page, such as a source file, becomes plain text.
void style_page(QTextDocument& page, const QBrush& link_colour);

}  // namespace limn::ui
