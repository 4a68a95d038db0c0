#include "studio/ui/help/help_window.h"

#include <QLineEdit>
#include <QListWidget>
#include <QScrollBar>
#include <QShortcut>

#include "shared/base/os.h"
#include "studio/ui/common/widgets.h"
#include "studio/ui/help/page_view.h"
#include "studio/ui/help/topics.h"

namespace limn::ui {
namespace {

/// Each page by its first heading, with the guide first.
void list_pages(const QDir& manual, QComboBox& pages) {
  for (const QString& name : manual.entryList({"*.md"}, QDir::Files, QDir::Name)) {
    QFile file(manual.filePath(name));
    if (!file.open(QFile::ReadOnly)) continue;
    const QString title = QString::fromUtf8(file.readLine()).section(' ', 1).trimmed();
    pages.insertItem(name == kGuide ? 0 : pages.count(), title, name);
  }
}

}  // namespace

Path manual_folder() { return os::program_folder().parent_path() / "share/limn/manual"; }

HelpWindow::HelpWindow(const Path& manual)
    : view_(new PageView(QDir(manual))),
      back_(button(
          tr("← Back"), "help-back", [this] { go_back(); }, "quiet")),
      pages_(choice(tr("Page"), "help-pages")),
      sections_(list_widget(tr("On this page"), "help-sections")) {
  setWindowTitle(tr("Limn Help"));
  setAttribute(Qt::WA_QuitOnClose, false);
  resize(1100, 700);
  list_pages(QDir(manual), *pages_);
  back_->setShortcut(QKeySequence::Back);
  sections_->setWordWrap(true);
  QLineEdit* words = line_edit(tr("Find on this page"), "help-find", tr("Find on this page"));
  words->setFixedWidth(240);
  QWidget* contents = column({pages_, {sections_, 1}});
  contents->setFixedWidth(250);
  fill(this, column({row({back_, kGap, words}), {row({contents, {view_, 1}}, 14), 1}}),
       {14, 10, 14, 14});

  new QShortcut(QKeySequence::Find, this, [words] { words->setFocus(); });
  connect(words, &QLineEdit::returnPressed, this, [=, this] { find_next(words->text()); });
  connect(view_, &PageView::anchorClicked, this, &HelpWindow::follow);
  connect(view_->verticalScrollBar(), &QScrollBar::valueChanged, this, &HelpWindow::mark_section);
  connect(pages_, &QComboBox::activated, this,
          [this] { follow(pages_->currentData().toString()); });
  connect(sections_, &QListWidget::currentRowChanged, this, &HelpWindow::show_section);
}

void HelpWindow::open(const QUrl& link) {
  setWindowState(windowState() & ~Qt::WindowMinimized);
  show();
  raise();
  activateWindow();
  view_->setFocus();
  follow(link);
}

void HelpWindow::follow(const QUrl& link) {
  if (!view_->page().isEmpty()) earlier_.push_back({view_->page(), view_->top()});
  show_page(link.path().isEmpty() ? view_->page() : link.path());
  const std::vector<Section>& sections = view_->sections();
  const auto found = std::ranges::find(sections, link.fragment(), &Section::anchor);
  if (found == sections.end()) return view_->scroll_to(0);
  show_section(static_cast<int>(found - sections.begin()));
}

void HelpWindow::go_back() {
  const Place place = earlier_.back();
  earlier_.pop_back();
  show_page(place.page);
  view_->scroll_to(place.position);
}

void HelpWindow::show_page(const QString& page) {
  const QSignalBlocker quiet(sections_);
  view_->show_page(page);
  back_->setEnabled(!earlier_.empty());
  pages_->setCurrentIndex(pages_->findData(page));
  sections_->clear();
  for (const Section& section : view_->sections())
    sections_->addItem((section.level > 2 ? "    " : "") + section.title);
  sections_->setCurrentRow(0);
}

void HelpWindow::show_section(int index) {
  if (index < 0) return;
  view_->scroll_to(view_->sections().at(index).position);
  // One of the last sections cannot come to the top, so the scroll has marked an earlier one.
  const QSignalBlocker quiet(sections_);
  sections_->setCurrentRow(index);
}

void HelpWindow::mark_section() {
  const QSignalBlocker quiet(sections_);
  const std::vector<Section>& sections = view_->sections();
  const auto next = std::ranges::upper_bound(sections, view_->top(), {}, &Section::position);
  sections_->setCurrentRow(static_cast<int>(next - sections.begin()) - 1);
}

void HelpWindow::find_next(const QString& words) {
  QTextCursor found = view_->document()->find(words, view_->textCursor());
  if (found.isNull()) found = view_->document()->find(words);
  if (!found.isNull()) view_->setTextCursor(found);
}

}  // namespace limn::ui
