#pragma once

#include <QImage>
#include <QWidget>

namespace limn::ui {

/// A picture, as large as fits, or a message in its place.
class PictureView : public QWidget {
 public:
  PictureView(const QString& name, const QString& title);

  const QImage& picture() const { return picture_; }
  void show_picture(QImage picture);
  void show_message(const QString& message);

 protected:
  /// Where the picture is.
  QRect frame() const;
  void paintEvent(QPaintEvent* event) override;

 private:
  QImage picture_;
  QImage fitted_;
  QString message_;
};

}  // namespace limn::ui
