#include "studio/export/particulars.h"

#include <QDateTime>
#include <QLocale>
#include <QRegularExpression>

#include "shared/base/version.h"
#include "studio/export/draft.h"
#include "studio/review/words.h"
#include "studio/translations/titles.h"

namespace limn::exports {
namespace {

using review::qt;

/// Qt stamps a PDF with the time, which is often the session's own day. Spaces take the stamp's
/// place, as the file's index counts bytes.
void blank_time_stamps(QByteArray& pdf) {
  static const QRegularExpression stamp(R"(/(Creation|Mod)Date \(D:[^)]*\)|xmp:\w+Date="[^"]*")");
  for (const QRegularExpressionMatch& match : stamp.globalMatch(QString::fromLatin1(pdf)))
    std::fill_n(pdf.begin() + match.capturedStart(), match.capturedLength(), ' ');
}

QString as_typed(double score) {
  return QLocale().toString(score, 'f', QLocale::FloatingPointShortest);
}

}  // namespace

QString Particulars::name_of(const db::Patient& patient) {
  const QString name = tr("%1 %2", "given and family name")
                           .arg(qt(patient.given_name), qt(patient.family_name))
                           .trimmed();
  return name.isEmpty() ? qt(patient.code) : name;
}

std::vector<Paper::Fact> Particulars::facts_of(const Dossier& dossier) {
  const db::Patient& patient = dossier.patient();
  const QString unknown = tr("Not recorded");
  const QStringList sides{unknown, tr("Left"), tr("Right"), tr("Both")};
  const QStringList deficits{unknown, tr("None"), tr("Left"), tr("Right")};
  const QString no_birth_date = dossier.is_pseudonymised() ? tr("Left out") : unknown;
  return {
      {dossier.is_pseudonymised() ? tr("Pseudonym") : tr("Code"), qt(patient.code)},
      {tr("Date of birth"), patient.birth_date ? review::day(*patient.birth_date) : no_birth_date},
      {tr("Affected side"), sides.at(number(patient.affected_side))},
      {tr("Neglect"), deficits.at(number(patient.neglect))},
      {tr("Field loss"), deficits.at(number(patient.field_loss))}};
}

QString Particulars::title_of(const db::Session& session) {
  const QString title = translations::exercise_title(session.exercise_name, session.exercise_title);
  return session.simulated ? tr("Simulated: %1").arg(title) : title;
}

QString Particulars::warning_for(std::span<const Recording> recordings) {
  const auto is_simulated = [](const Recording& each) { return each.session.simulated; };
  return std::ranges::all_of(recordings, is_simulated) ? tr("SIMULATED") : QString();
}

QString Particulars::pseudonymised() {
  return tr(
      "Pseudonymised: names, precautions, goals and notes are left out, and the dates are "
      "not the real ones.");
}

QString Particulars::disclaimer() {
  return tr("Limn %1 is not a certified medical device. These measures are not a diagnosis.")
      .arg(qt(software_version()));
}

QString Particulars::feelings_of(const db::Session& session) {
  // In the order of Feeling.
  const QStringList names{tr("Sickness"), tr("Pain"), tr("Fatigue")};
  QStringList lines;
  for (const db::Feeling feeling : db::kFeelings) {
    const std::optional<int> before = session.before[feeling];
    const std::optional<int> after = session.after[feeling];
    const auto scaled = [&](const QString& form) {
      return form.arg(names.at(number(feeling))).arg(db::worst(feeling));
    };
    if (before && after) {
      lines << scaled(tr("%1 (0 to %2): %3 before, %4 after.")).arg(*before).arg(*after);
    } else if (before) {
      lines << scaled(tr("%1 (0 to %2): %3 before, not rated after.")).arg(*before);
    } else if (after) {
      lines << scaled(tr("%1 (0 to %2): not rated before, %3 after.")).arg(*after);
    } else {
      lines << tr("%1: not rated.").arg(names.at(number(feeling)));
    }
  }
  return lines.join('\n');
}

QString Particulars::wording_of(const db::Note& note) {
  if (!note.is_amended()) return qt(note.text);
  return tr("(Amended %1) %2")
      .arg(review::day_and_time(note.wordings.back().written), qt(note.text));
}

QStringList Particulars::goals_on(const Dossier& dossier, db::Date day) {
  // For so long, a goal that was met is still news.
  constexpr std::chrono::days kNews{30};
  QStringList lines;
  for (const db::Goal& goal : dossier.goals()) {
    const bool is_met = goal.met_on && *goal.met_on <= day;
    if (goal.set_on > day) continue;
    if (is_met && std::chrono::sys_days(*goal.met_on) + kNews < std::chrono::sys_days(day))
      continue;
    QString text = qt(goal.text);
    if (goal.target && !goal.scale.empty())
      text = tr("%1 (%2: aiming for %3)", "a goal, a test, a score")
                 .arg(text, qt(goal.scale), as_typed(*goal.target));
    lines << (is_met ? tr("Met on %1: %2").arg(review::day(*goal.met_on), text) : text);
  }
  return lines;
}

QStringList Particulars::scores_on(const Dossier& dossier, db::Date day) {
  std::map<std::string, std::vector<db::Score>> by_scale;
  for (const db::Score& score : dossier.scores()) {
    if (score.taken_on <= day) by_scale[score.scale].push_back(score);
  }
  QStringList lines;
  for (const auto& [scale, scores] : by_scale) {
    const db::Score& last = scores.back();
    if (scores.size() == 1) {
      lines << tr("%1: %2 on %3.", "a test, a score, a day")
                   .arg(qt(scale), as_typed(last.value), review::day(last.taken_on));
    } else {
      const db::Score& before = scores[scores.size() - 2];
      lines << tr("%1: %2 on %3 (was %4 on %5).")
                   .arg(qt(scale), as_typed(last.value), review::day(last.taken_on),
                        as_typed(before.value), review::day(before.taken_on));
    }
  }
  return lines;
}

void Particulars::save_pdf(const Paper& paper, const QString& title, const Dossier& dossier,
                           const Path& file) {
  QByteArray pdf = paper.pdf({title, qt(dossier.patient().code), disclaimer()});
  if (dossier.is_pseudonymised()) blank_time_stamps(pdf);
  OutputFile(file).write(pdf.toStdString()).finish();
}

db::Date day_of(const db::Session& session) {
  const QDate day = QDateTime::fromString(qt(session.started), Qt::ISODate).toLocalTime().date();
  return std::chrono::year(day.year()) / day.month() / day.day();
}

}  // namespace limn::exports
