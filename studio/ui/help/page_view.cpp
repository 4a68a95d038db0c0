#include "studio/ui/help/page_view.h"

#include <QAbstractTextDocumentLayout>
#include <QScrollBar>
#include <QTextBlock>

namespace limn::ui {
namespace {

constexpr int kRoomAbove = 12;

}  // namespace

PageView::PageView(const QDir& manual) : manual_(manual) {
  setObjectName("help-text");
  setAccessibleName(tr("The manual"));
  setOpenLinks(false);
  // A bar that came and went would change the width, and so the pictures, and so the need for it.
  setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
}

void PageView::show_page(const QString& page) {
  page_ = page;
  QFile file(manual_.filePath(page));
  if (file.open(QFile::ReadOnly)) {
    setMarkdown(QString::fromUtf8(file.readAll()));
  } else {
    setPlainText(tr("This page of the manual is missing: %1. Installing Limn again brings it back.")
                     .arg(file.fileName()));
  }
  style_page(*document(), palette().link());
  sections_ = sections_of(*document());
  fit_pictures();
}

int PageView::top() const { return cursorForPosition({0, kRoomAbove + 2}).position(); }

void PageView::scroll_to(int position) {
  QAbstractTextDocumentLayout* layout = document()->documentLayout();
  // Qt lays a long page out bit by bit, and the scroll bar reaches only as far as it has come.
  verticalScrollBar()->setMaximum(qRound(layout->documentSize().height()) - viewport()->height());
  const QTextBlock block = document()->findBlock(position);
  setTextCursor(QTextCursor(block));
  verticalScrollBar()->setValue(
      position == 0 ? 0 : qRound(layout->blockBoundingRect(block).top()) - kRoomAbove);
}

void PageView::resizeEvent(QResizeEvent* event) {
  const int position = verticalScrollBar()->value() == 0 ? 0 : top();
  QTextBrowser::resizeEvent(event);
  fit_pictures();
  scroll_to(position);
}

// Qt would shrink a picture by dropping pixels, which makes a screenshot's text unreadable.
void PageView::fit_pictures() {
  const double room = viewport()->width() - 2 * document()->documentMargin();
  for (const QTextFormat& format : document()->allFormats()) {
    if (!format.isImageFormat()) continue;
    const QString name = format.toImageFormat().name();
    QImage picture(manual_.filePath(name));
    if (picture.isNull() || room < 1) continue;
    const double width = std::min<double>(picture.width(), room);
    picture = picture.scaledToWidth(static_cast<int>(width * devicePixelRatio()),
                                    Qt::SmoothTransformation);
    picture.setDevicePixelRatio(devicePixelRatio());
    document()->addResource(QTextDocument::ImageResource, name, picture);
  }
  document()->markContentsDirty(0, document()->characterCount());
}

}  // namespace limn::ui
