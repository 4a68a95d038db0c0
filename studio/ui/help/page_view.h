#pragma once

#include <QDir>
#include <QTextBrowser>

#include "studio/ui/help/page_style.h"

namespace limn::ui {

/// One page of the manual, with its pictures no wider than the view.
class PageView : public QTextBrowser {
  Q_OBJECT

 public:
  explicit PageView(const QDir& manual);

  /// `page` is a file's name in the manual. If it cannot be read, the view says so.
  void show_page(const QString& page);
  const QString& page() const { return page_; }
  const std::vector<Section>& sections() const { return sections_; }

  /// The position in the document that is at the top of the view.
  int top() const;
  void scroll_to(int position);

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  void fit_pictures();

  QDir manual_;
  QString page_;
  std::vector<Section> sections_;
};

}  // namespace limn::ui
