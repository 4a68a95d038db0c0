#pragma once

#include "studio/export/dossier.h"
#include "studio/export/paper.h"

namespace limn::exports {

/// All that the note of a visit says, in order. Its page and its text only lay this out.
struct VisitNote {
  Q_DECLARE_TR_FUNCTIONS(limn::exports::VisitNote)

 public:
  struct Entry {
    QString label;
    QString text;
    /// A page that has no room for all of it may say so, and give its start.
    bool may_be_cut = false;
  };

  /// The dossier holds the sessions of one visit.
  explicit VisitNote(const Dossier& dossier);

  QString title;
  /// For a simulated visit.
  QString warning;
  QString patient;
  QString when;
  std::vector<Paper::Fact> facts;
  QStringList cautions;
  /// Precautions, goals and outside scores.
  std::vector<Entry> background;

  QString exercises_heading;
  std::vector<Paper::Fact> dose;
  std::vector<Paper::Column> columns;
  /// The first cell of each is its name.
  std::vector<QStringList> exercises;
  QString small_print;
  /// The fit, and how the patient felt.
  std::vector<Entry> observations;

  QString notes_heading;
  std::vector<Entry> notes;
  QStringList blanks;

 private:
  void add_cautions(const Dossier& dossier);
  void add_background(const Dossier& dossier);
  void add_exercises(const Dossier& dossier);
  void add_notes(const Dossier& dossier);
};

}  // namespace limn::exports
