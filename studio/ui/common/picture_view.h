#pragma once

#include <QTimer>
#include <QWidget>
#include <deque>
#include <functional>

#include <glm/vec2.hpp>

#include "studio/ui/common/picture.h"

namespace limn::ui {

class Pane;

/// A picture, as large as fits, or a message in its place. One that is on the device is shown in a
/// pane, under all that the view and its children paint, so a subclass need not know which it has.
class PictureView : public QWidget {
 public:
  /// `place` is where the picture goes if there is more room than it needs.
  PictureView(const QString& name, const QString& title,
              Qt::Alignment place = Qt::AlignTop | Qt::AlignHCenter);
  ~PictureView() override;

  bool has_picture() const { return !picture_.is_null(); }
  /// Null for a picture that is on the device.
  const QImage& picture() const { return picture_.image; }
  void show_picture(Picture picture);
  void show_message(const QString& message);
  /// Where the picture is.
  QRect frame() const;

 protected:
  /// What is about a point of the picture.
  struct Probe {
    /// It has all within `reach` pixels of `aim`, and nothing if the point is off the picture.
    const render::Patch& patch;
    glm::ivec2 aim;
    int reach;
    /// Of the whole picture.
    glm::vec2 size;
  };

  /// Answers at once if it can, or else when the device has, and in order. Meanwhile the mouse's
  /// buttons and moves are held back.
  void probe(QPointF point, const std::function<void(const Probe&)>& answer);
  /// Between the widget's points, and fractions of the picture from its top left.
  glm::vec2 fraction_at(QPointF point) const;
  QPointF point_at(glm::vec2 fraction) const;
  /// For a subclass that owns the graphics of its pictures, before they go.
  void retire_pane();

  bool event(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;

 private:
  void present();
  void read_back();
  /// The frame as the window paints it, with holes for the stills.
  QImage trace();
  void cut_holes(QPainter& painter) const;
  void release_mouse();

  Qt::Alignment place_;
  Picture picture_;
  QImage fitted_;
  QString message_;

  Pane* pane_ = nullptr;
  QTimer soon_;
  bool is_tracing_ = false;
  int open_probes_ = 0;
  std::deque<std::unique_ptr<QEvent>> held_back_;
};

}  // namespace limn::ui
