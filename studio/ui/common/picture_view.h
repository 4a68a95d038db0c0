#pragma once

#include <QImage>
#include <QWidget>

namespace limn::ui {

/// A 4:3 picture with a caption under it, or a message in its place.
class PictureView : public QWidget {
 public:
  PictureView(const QString& name, const QString& caption);

  const QImage& picture() const { return picture_; }
  void show_picture(QImage picture);
  void show_message(const QString& message);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  QImage picture_;
  QString message_;
};

}  // namespace limn::ui
