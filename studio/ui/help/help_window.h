#pragma once

#include <QUrl>
#include <QWidget>

#include "shared/base/files.h"

class QComboBox;
class QListWidget;
class QPushButton;

namespace limn::ui {

class PageView;

/// Beside the running program, whether that is installed or in a build tree.
Path manual_folder();

/// The manual. It has no parent, so that it can be read while one of the studio's dialogs is open.
class HelpWindow : public QWidget {
  Q_OBJECT

 public:
  explicit HelpWindow(const Path& manual);

  /// Comes to the front at `link`, as in "studio.md#run-a-session".
  void open(const QUrl& link);

 private:
  struct Place {
    QString page;
    int position;
  };

  void follow(const QUrl& link);
  void go_back();
  void show_page(const QString& page);
  void show_section(int index);
  void mark_section();
  void find_next(const QString& words);

  PageView* view_;
  QPushButton* back_;
  QComboBox* pages_;
  QListWidget* sections_;
  std::vector<Place> earlier_;
};

}  // namespace limn::ui
