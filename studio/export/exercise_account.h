#pragma once

#include <QCoreApplication>
#include <QStringList>

#include "studio/export/dossier.h"

namespace limn::exports {

/// One session as a therapist would tell it: what was done, with what help, and how it went.
class ExerciseAccount {
  Q_DECLARE_TR_FUNCTIONS(limn::exports::ExerciseAccount)

 public:
  ExerciseAccount(const Dossier& dossier, const Recording& recording);

  /// While a trial was under way: so without pauses, the countdown, rests and measuring reach.
  Seconds active() const { return active_; }
  /// The furthest of each lean.
  const std::vector<float>& leans_m() const { return leans_m_; }
  /// In words, from the first to the last, each time that it was changed.
  const QStringList& fits() const { return fits_; }

  QString hand() const;
  QString help() const;
  QString result() const;
  /// It calls nothing a change that could be chance.
  QString against(const ExerciseAccount& last) const;

 private:
  static QString fit_in_words(const v1::Fit& fit);
  static QStringList arm_in_words(const v1::Arm& arm);

  void follow(const v1::Record& record);
  QStringList looks() const;
  /// Of a search, the targets that were found.
  measures::Count successes() const;
  QString successes_in_words() const;
  bool has_settings_of(const ExerciseAccount& other) const;

  Recording recording_;
  review::Results results_;
  Seconds active_{0};
  /// Up to when the trial under way has been counted.
  std::optional<double> counted_s_;
  std::vector<float> leans_m_;
  QStringList fits_;
  int prompts_ = 0;
};

}  // namespace limn::exports
