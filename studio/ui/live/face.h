#pragma once

#include <QRectF>

#include "db/ratings.h"

class QPainter;

namespace limn::ui {

/// A face for a patient who cannot use numbers or words. `severity` is from 0, at ease, to 1.
void draw_face(QPainter& painter, const QRectF& square, db::Feeling feeling, double severity);

}  // namespace limn::ui
