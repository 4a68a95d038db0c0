#pragma once

#include <QWidget>
#include <optional>

#include "studio/app/playability.h"
#include "studio/ui/common/document.h"

class QLabel;
class QPushButton;

namespace limn::ui {

/// Says what is wrong with an exercise as it is edited, one thing at a time, and offers to mend it.
/// It keeps its height, so that the room above does not shift under a drag.
class AdviceBar : public QWidget {
  Q_OBJECT

 public:
  explicit AdviceBar(DocumentOf<v1::Exercise>& document);

  /// What is wrong with the `chosen` object comes first.
  void refresh(const v1::Strategy& usual, int chosen);
  /// Why the exercise cannot be saved. Empty if it can.
  QString obstacle() const;

 Q_SIGNALS:
  void mended(int object);

 private:
  struct Advice {
    QString problem;
    QString remedy;
  };

  Advice advice_on(app::Flaw flaw) const;
  void mend();

  DocumentOf<v1::Exercise>& document_;
  std::optional<app::Flaw> shown_;
  QLabel* hint_;
  QLabel* problem_;
  QPushButton* remedy_;
};

}  // namespace limn::ui
