#pragma once

#include <QImage>

#include "shared/assets/image.h"

namespace limn {

inline QImage to_qt(const assets::Image& image) {
  return QImage(&image.pixels.front().r, image.size.width, image.size.height,
                QImage::Format_RGBX8888)
      .convertToFormat(QImage::Format_RGB32);
}

}  // namespace limn
