#pragma once

#include <QCoreApplication>

#include "studio/review/results.h"

namespace limn::review {

struct Figure {
  /// The measure's name in exports.
  QString name;
  QString title;
  QString value;
  QString meaning;
};

/// What is said of one session, in the same words on the screen and in a report.
class Figures {
  Q_DECLARE_TR_FUNCTIONS(limn::review::Figures)

 public:
  /// Shares come with the counts that they are made of.
  static std::vector<Figure> of_session(const measures::SessionMeasures& session);
  /// Medians. One that rests on only some of the successful trials says on how many.
  static std::vector<Figure> of_typical_trial(std::span<const measures::TrialMeasures> trials);

  /// "7 of 9"; but "7 found" of a search, whose trials do not say how many targets there were.
  static QString score(const db::Tally& tally, const v1::Task& task);
  static QString ending(const db::Tally& tally);
  static QString out_of(measures::Count count);
};

}  // namespace limn::review
