#include <QTextBoundaryFinder>

#include "studio/export/formats.h"
#include "studio/export/particulars.h"
#include "studio/export/visit_note.h"

namespace limn::exports {
namespace {

class NoteLayout {
  Q_DECLARE_TR_FUNCTIONS(limn::exports::VisitNote)

 public:
  explicit NoteLayout(const VisitNote& note) : note_(note) {}

  /// It gives up the least that makes one page: first the size of the type, then the therapist's
  /// line breaks, and then the ends of the longest notes. If even that fails, it runs on, whole.
  Paper one_page() const {
    constexpr std::array kScales{1.0, 0.94, 0.88, 0.82, 0.76, 0.72, 0.68};
    for (const double scale : kScales) {
      if (Paper paper = set(scale); paper.page_count() == 1) return paper;
    }
    const auto fits = [&](qsizetype letters) {
      return set(kScales.back(), letters).page_count() == 1;
    };
    qsizetype enough = 80;
    qsizetype too_many = 1 << 15;
    if (!fits(enough)) return set(1);
    while (too_many - enough > 1) {
      const qsizetype middle = (enough + too_many) / 2;
      (fits(middle) ? enough : too_many) = middle;
    }
    return set(kScales.back(), enough);
  }

  QString text() const {
    QStringList lines{note_.title, note_.patient, note_.when};
    if (!note_.warning.isEmpty()) lines.front() = labelled(note_.warning, note_.title);
    const auto add_facts = [&](const std::vector<Paper::Fact>& facts) {
      for (const Paper::Fact& fact : facts) lines << labelled(fact.label, fact.value);
    };
    const auto add_entries = [&](const std::vector<VisitNote::Entry>& entries) {
      for (VisitNote::Entry entry : entries)
        lines << labelled(entry.label, entry.text.replace('\n', "\n  "));
    };
    add_facts(note_.facts);
    for (const QString& caution : note_.cautions) lines << "" << caution;
    if (!note_.background.empty()) lines << "";
    add_entries(note_.background);
    lines << "";
    add_facts(note_.dose);
    for (const QStringList& cells : note_.exercises) {
      lines << "" << cells.front();
      for (int i = 1; i < cells.size(); ++i)
        lines << "  " + labelled(note_.columns[i].title, cells[i]);
    }
    lines << "" << note_.small_print << "";
    add_entries(note_.observations);
    if (!note_.notes.empty()) lines << "" << note_.notes_heading;
    add_entries(note_.notes);
    lines << "";
    for (const QString& blank : note_.blanks) lines << labelled(blank, QString(24, '_'));
    lines << "" << Particulars::disclaimer();
    return lines.join('\n') + '\n';
  }

 private:
  static QString labelled(const QString& label, const QString& value) {
    return tr("%1: %2", "a label, and its value").arg(label, value);
  }

  static QString cut_to(const QString& whole, qsizetype letters) {
    const QString text = whole.split('\n', Qt::SkipEmptyParts).join(" ¶ ").simplified();
    QTextBoundaryFinder breaks(QTextBoundaryFinder::Line, text);
    breaks.setPosition(letters);
    const qsizetype end = std::max<qsizetype>(breaks.toPreviousBoundary(), 0);
    const QString cut =
        tr("%1… [Cut to fit. The text version and the detailed report have all of it.]")
            .arg(text.left(end));
    return text.size() <= std::max(letters, cut.size()) ? text : cut;
  }

  Paper set(double scale, std::optional<qsizetype> letters = {}) const {
    Paper paper(note_.warning, scale);
    const auto add = [&](const std::vector<VisitNote::Entry>& entries) {
      for (const VisitNote::Entry& entry : entries)
        paper.entry(entry.label,
                    letters && entry.may_be_cut ? cut_to(entry.text, *letters) : entry.text);
    };
    paper.title(note_.patient, note_.when);
    paper.facts(note_.facts);
    for (const QString& caution : note_.cautions) paper.caution(caution);
    add(note_.background);
    paper.heading(note_.exercises_heading);
    paper.figures(note_.dose);
    paper.table(note_.columns, note_.exercises);
    paper.small_print(note_.small_print);
    paper.gap();
    add(note_.observations);
    paper.heading(note_.notes_heading);
    add(note_.notes);
    paper.blanks(note_.blanks);
    return paper;
  }

  const VisitNote& note_;
};

}  // namespace

void write_note_pdf(const Dossier& dossier, const Path& file) {
  const VisitNote note(dossier);
  Particulars::save_pdf(NoteLayout(note).one_page(), note.title, dossier, file);
}

std::string note_text(const Dossier& dossier) {
  const VisitNote note(dossier);
  return NoteLayout(note).text().toStdString();
}

}  // namespace limn::exports
