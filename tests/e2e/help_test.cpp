#include <QAbstractTextDocumentLayout>
#include <QListWidget>
#include <QScrollBar>
#include <QTextBlock>

#include "studio/ui/help/help_window.h"
#include "studio/ui/help/page_view.h"
#include "tests/e2e/studio.h"

namespace limn::test {
namespace {

ui::HelpWindow& help() {
  for (QWidget* widget : QApplication::topLevelWidgets()) {
    auto* found = qobject_cast<ui::HelpWindow*>(widget);
    if (found != nullptr && found->isVisible()) return *found;
  }
  throw std::runtime_error("Help is not open");
}

ui::PageView& page() { return *help().findChild<ui::PageView*>(); }

/// Where the first occurrence of the words is in the view.
QPoint place_of(const QString& words) {
  QTextCursor cursor = page().document()->find(words, 0, QTextDocument::FindCaseSensitively);
  if (cursor.isNull()) throw std::runtime_error("the page does not say " + words.toStdString());
  cursor.setPosition(cursor.selectionStart() + 2);
  return page().cursorRect(cursor).center();
}

/// The section that is marked in the list, once its heading is known to be in view.
QString section() {
  QApplication::processEvents();
  const ui::Section& marked = page().sections().at(help().findChild<QListWidget*>()->currentRow());
  const QTextCursor heading(page().document()->findBlock(marked.position));
  EXPECT_TRUE(page().viewport()->rect().contains(page().cursorRect(heading).center()))
      << marked.title.toStdString();
  return marked.title;
}

TEST_F(Studio, F1OpensTheGuideAtWhatIsShowing) {
  const auto f1 = [this](const QString& on) {
    QTest::keyClick(find(on), Qt::Key_F1);
    return section().toStdString();
  };
  EXPECT_EQ(f1("try"), "Therapist's guide");
  click("add-patient");
  EXPECT_EQ(f1("code"), "Add a patient");
  click("cancel");
  add_patient();
  EXPECT_EQ(f1("start"), "Plan the exercises");
  open_tab("plan-tabs", "Compare");
  EXPECT_EQ(f1("start"), "Find out which look works best");
  open_tab("plan-tabs", "Fit");
  EXPECT_EQ(f1("start"), "Fit the exercises to the patient");
  open_tab("tabs", "History");
  EXPECT_EQ(f1("tabs"), "Read the results");
  open_tab("tabs", "Progress");
  EXPECT_EQ(f1("tabs"), "Follow progress");
  click("settings");
  click("help");
  EXPECT_EQ(section(), "Settings and backups");
}

TEST_F(Studio, HelpFollowsLinksGoesBackAndFitsItsPictures) {
  click("help");
  help().resize(700, 500);
  help().open(QUrl("studio.md#plan-the-exercises"));
  EXPECT_EQ(section(), "Plan the exercises");
  EXPECT_EQ(page().horizontalScrollBar()->maximum(), 0);
  const auto picture = page()
                           .document()
                           ->resource(QTextDocument::ImageResource, QUrl("images/studio/plan.jpg"))
                           .value<QImage>();
  EXPECT_GT(picture.width(), page().viewport()->width() * 3 / 4);

  QScrollBar* bar = page().verticalScrollBar();
  bar->setValue(bar->value() + place_of("what each rule can do").y() - 100);
  const int position = page().top();
  QTest::mouseClick(page().viewport(), Qt::LeftButton, {}, place_of("what each rule can do"));
  EXPECT_EQ(page().page(), "exercises.md");
  EXPECT_EQ(section(), "Rules");

  QTest::mouseClick(help().findChild<QWidget*>("help-back"), Qt::LeftButton);
  EXPECT_EQ(page().page(), "studio.md");
  EXPECT_EQ(page().document()->findBlock(page().top()), page().document()->findBlock(position));
}

TEST_F(Studio, HelpSaysWhenTheManualIsMissing) {
  ui::HelpWindow lone(scratch / "nowhere");
  lone.open(QUrl("studio.md#add-a-patient"));
  EXPECT_THAT(page().toPlainText().toStdString(), HasSubstr("nowhere/studio.md"));
}

TEST_F(Studio, EscapeGivesThePlainViewEvenFromHelp) {
  click("try");
  click("sickness-0");
  wait_for_text("simulated", "Simulated");
  click("help");
  EXPECT_EQ(section(), "Steer a session");
  ASSERT_TRUE(QTest::qWaitForWindowActive(&help()));
  ASSERT_FALSE(find("strategy-plain")->property("checked").toBool());
  QTest::keyClick(&page(), Qt::Key_Escape);
  wait_until("the view is plain",
             [&] { return find("strategy-plain")->property("checked").toBool(); });
}

}  // namespace
}  // namespace limn::test
