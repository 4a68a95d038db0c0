#include "studio/ui/patients/patient_model.h"

#include "studio/ui/common/patient_words.h"
#include "studio/ui/common/words.h"

namespace limn::ui {
namespace {

QString folded(const QString& text) {
  return text.normalized(QString::NormalizationForm_KD).toCaseFolded().removeIf([](QChar letter) {
    return letter.isMark();
  });
}

}  // namespace

std::vector<PatientModel::Entry> PatientModel::entries_for(
    const std::vector<db::Patient>& patients) {
  std::vector<Entry> entries;
  for (const db::Patient& patient : patients) {
    const QString code = PatientWords::listed_code(patient);
    const QString name = PatientWords::name(patient);
    entries.push_back(
        {patient.id, name + "\n" + (name == code ? " " : code),
         folded(qt(patient.family_name + " " + patient.given_name + " " + patient.code)).trimmed(),
         patient.archived});
  }
  std::ranges::sort(entries, std::less(), &Entry::key);
  return entries;
}

void PatientModel::show_entries(std::vector<Entry> entries) {
  beginResetModel();
  shown_.clear();
  entries_ = std::move(entries);
  endResetModel();
}

void PatientModel::search(const QString& words, bool with_archived) {
  const QStringList wanted = folded(words).replace(',', ' ').split(' ', Qt::SkipEmptyParts);
  beginResetModel();
  shown_.clear();
  for (const Entry& entry : entries_) {
    if (wanted.empty() && entry.archived && !with_archived) continue;
    if (std::all_of(wanted.begin(), wanted.end(),
                    [&](const QString& word) { return entry.key.contains(word); }))
      shown_.push_back(&entry);
  }
  endResetModel();
}

bool PatientModel::has_archived() const { return std::ranges::any_of(entries_, &Entry::archived); }

QModelIndex PatientModel::index_of(db::PatientId patient) const {
  return index(static_cast<int>(std::ranges::find(shown_, patient, &Entry::id) - shown_.begin()));
}

int PatientModel::rowCount(const QModelIndex& parent) const {
  return parent.isValid() ? 0 : static_cast<int>(shown_.size());
}

QVariant PatientModel::data(const QModelIndex& index, int role) const {
  return role == Qt::DisplayRole ? shown_.at(index.row())->text : QVariant();
}

}  // namespace limn::ui
