#include "studio/ui/live/precautions.h"

#include <QAbstractTextDocumentLayout>
#include <QtMath>

#include "studio/ui/common/widgets.h"

namespace limn::ui {

PrecautionsView::PrecautionsView(const QString& name) {
  setObjectName(name);
  setAccessibleName(tr("Precautions"));
  set_kind(this, "precautions");
  setReadOnly(true);
  // A click leaves the keyboard where it was.
  setFocusPolicy(Qt::TabFocus);
  setTextInteractionFlags(Qt::NoTextInteraction);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
  document()->setDocumentMargin(8);
  connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
          &QWidget::updateGeometry);
}

void PrecautionsView::show_precautions(const std::string& text) {
  const QString precautions = qt(text).trimmed();
  clear();
  QTextCharFormat heading;
  heading.setFontWeight(QFont::DemiBold);
  QTextCursor cursor(document());
  cursor.insertText(tr("Precautions") + "\n", heading);
  cursor.insertText(precautions, {});
  moveCursor(QTextCursor::Start);
  setHidden(precautions.isEmpty());
}

QSize PrecautionsView::sizeHint() const {
  return {200, qCeil(document()->size().height()) + 2 * frameWidth()};
}

QSize PrecautionsView::minimumSizeHint() const { return sizeHint().boundedTo({100, 56}); }

}  // namespace limn::ui
