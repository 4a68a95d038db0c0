#pragma once

#include "shared/base/files.h"
#include "studio/export/dossier.h"
#include "studio/export/paper.h"

namespace limn::exports {

/// What the visit note and the report both say, in the same words.
class Particulars {
  Q_DECLARE_TR_FUNCTIONS(limn::exports::Particulars)

 public:
  /// Their code, if they have no name.
  static QString name_of(const db::Patient& patient);
  static std::vector<Paper::Fact> facts_of(const Dossier& dossier);
  static QString title_of(const db::Session& session);
  /// For the head of a page: empty unless all of them are simulated.
  static QString warning_for(std::span<const Recording> recordings);
  static QString pseudonymised();
  static QString disclaimer();

  /// The ratings of the session's visit.
  static QString feelings_of(const db::Session& session);
  /// It says whether it was amended.
  static QString wording_of(const db::Note& note);
  /// As things stood on that day. Each is a line, and of a test, the last two scores are given.
  static QStringList goals_on(const Dossier& dossier, db::Date day);
  static QStringList scores_on(const Dossier& dossier, db::Date day);

  static void save_pdf(const Paper& paper, const QString& title, const Dossier& dossier,
                       const Path& file);
};

/// In the computer's time zone.
db::Date day_of(const db::Session& session);

}  // namespace limn::exports
