#pragma once

#include <QAbstractListModel>

#include "db/patients.h"

namespace limn::ui {

/// The patients who match a search, in order of name. Every word must be in the name or the code,
/// whatever its case and accents.
class PatientModel : public QAbstractListModel {
 public:
  struct Entry {
    db::PatientId id;
    QString text;
    QString key;
    bool archived;
  };

  /// It may take a while, and may be called on any thread.
  static std::vector<Entry> entries_for(const std::vector<db::Patient>& patients);

  void show_entries(std::vector<Entry> entries);
  /// A search also finds those who are archived.
  void search(const QString& words, bool with_archived);

  bool has_archived() const;
  bool is_empty() const { return entries_.empty(); }
  db::PatientId patient_at(int row) const { return shown_.at(row)->id; }
  QModelIndex index_of(db::PatientId patient) const;

  int rowCount(const QModelIndex& parent) const override;
  QVariant data(const QModelIndex& index, int role) const override;

 private:
  std::vector<Entry> entries_;
  std::vector<const Entry*> shown_;
};

}  // namespace limn::ui
