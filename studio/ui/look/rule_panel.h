#pragma once

#include <QWidget>

#include "limn/v1/exercise.pb.h"
#include "limn/v1/preset.pb.h"
#include "studio/ui/common/document.h"

class QLabel;
class QListWidget;
class QPushButton;

namespace limn::ui {

class Form;

/// A strategy's rules, each read as a sentence, and the settings of the one that is chosen.
class RulePanel : public QWidget {
  Q_OBJECT

 public:
  /// The last two must outlive it, and may change.
  RulePanel(DocumentOf<v1::Strategy>& document, const v1::Exercise& exercise,
            const std::vector<v1::Preset>& presets);

  void refresh();

 Q_SIGNALS:
  void explained(const QString& help);

 private:
  void add_rule_settings();
  const v1::Rule& rule() const;
  void edit(const std::function<void(v1::Rule&)>& change);
  QString describe(const v1::Rule& rule) const;
  static QStringList conditions();
  static QString all_of(v1::Place::Kind kind);
  static QStringList aids();

  DocumentOf<v1::Strategy>& document_;
  const v1::Exercise& exercise_;
  const std::vector<v1::Preset>& presets_;
  int index_ = -1;
  QListWidget* list_;
  QLabel* none_;
  QPushButton* remove_;
  Form* settings_;
  Form* fading_;
};

}  // namespace limn::ui
