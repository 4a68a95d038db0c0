#pragma once

#include <QCoreApplication>
#include <QStringList>

#include "studio/review/strategies.h"

namespace limn::review {

/// What a comparison of strategies came to, in the same words on the screen and on paper.
class Verdict {
  Q_DECLARE_TR_FUNCTIONS(limn::review::Verdict)

 public:
  struct Table {
    QStringList columns;
    std::vector<QStringList> rows;
  };

  static QString heading(const Course& course);
  /// A line for each clear difference, or one that says why there is none.
  static QString conclusion(const Course& course);
  static Table differences(const Course& course);
  static Table outcomes(const std::vector<StrategyOutcome>& outcomes, const StrategyTitles& titles);
  /// What the figures rest on, and how to read them.
  static QString basis(const Course& course);
  /// For sessions that make no course: empty, unless one of them was meant to compare strategies.
  static QString excuse(std::span<const Measured> sessions);

 private:
  static QString amount(const measures::Contrast& contrast, double change);
  static QString range(const measures::Contrast& contrast);
  static QString sentence(const measures::Contrast& contrast, const Course& course);
};

}  // namespace limn::review
