#pragma once

#include <QImage>
#include <QWidget>

#include <glm/vec2.hpp>

namespace limn::ui {

/// A picture, as large as fits, or a message in its place.
class PictureView : public QWidget {
 public:
  /// `place` is where the picture goes if there is more room than it needs.
  PictureView(const QString& name, const QString& title,
              Qt::Alignment place = Qt::AlignTop | Qt::AlignHCenter);

  const QImage& picture() const { return picture_; }
  void show_picture(QImage picture);
  void show_message(const QString& message);

 protected:
  /// Where the picture is.
  QRect frame() const;
  /// Between the widget's points, and fractions of the picture from its top left.
  glm::vec2 fraction_at(QPointF point) const;
  QPointF point_at(glm::vec2 fraction) const;
  void paintEvent(QPaintEvent* event) override;

 private:
  Qt::Alignment place_;
  QImage picture_;
  QImage fitted_;
  QString message_;
};

}  // namespace limn::ui
