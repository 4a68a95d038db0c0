#include "studio/review/scales.h"

#include <QLocale>
#include <array>
#include <cmath>

#include "studio/review/words.h"

namespace limn::review {

bool Scale::allows(double score) const {
  return score >= 0 && score <= most && (!is_whole || score == std::round(score));
}

std::span<const Scale> known_scales() {
  static constexpr std::array kScales{
      // The motor part: 33 items of 2 points.
      Scale{QT_TRANSLATE_NOOP("content", "Fugl-Meyer upper extremity"), 66},
      // Blocks moved in a minute, of the 150 in the box.
      Scale{QT_TRANSLATE_NOOP("content", "Box and Block"), 150},
      // 19 items of 3 points.
      Scale{QT_TRANSLATE_NOOP("content", "Action Research Arm Test"), 57},
      // 10 items of 3 points, scaled up if some could not be scored.
      Scale{QT_TRANSLATE_NOOP("content", "Catherine Bergego Scale"), 30, false}};
  return kScales;
}

const Scale* known_scale(const std::string& name) {
  for (const Scale& scale : known_scales()) {
    if (QStringList{scale.name, content(scale.name)}.contains(qt(name).simplified(),
                                                              Qt::CaseInsensitive))
      return &scale;
  }
  return nullptr;
}

QString scale_title(const std::string& name) {
  const Scale* scale = known_scale(name);
  return scale == nullptr ? qt(name) : content(scale->name);
}

QString score_text(double score) {
  QLocale plain;
  plain.setNumberOptions(QLocale::OmitGroupSeparator);
  return plain.toString(score, 'f', QLocale::FloatingPointShortest);
}

}  // namespace limn::review
