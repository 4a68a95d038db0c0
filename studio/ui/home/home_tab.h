#pragma once

#include <QWidget>

#include "limn/v1/exercise.pb.h"
#include "studio/ui/common/document.h"
#include "studio/ui/home/home_marks.h"

class QPushButton;

namespace limn::ui {

/// One of the home editor's tabs. The one that is open decides what a click in the picture does.
class HomeTab : public QWidget {
  Q_OBJECT

 public:
  /// Shows the values as they are now. Only while the exercise has a scan.
  virtual void refresh() = 0;
  /// What a click would do.
  virtual QString prompt() const = 0;
  /// In the home's space.
  virtual void click(glm::vec3 point) = 0;
  /// Whether a click where the scan has no point counts, as one on the level of the floor.
  virtual bool takes_gaps() const { return false; }

 Q_SIGNALS:
  /// The marks or the prompt have, though the document may not.
  void changed();

 protected:
  /// All tabs share the `with_marks`.
  HomeTab(DocumentOf<v1::Exercise>& document, HomeMarks& with_marks)
      : marks(with_marks), document_(document) {}

  const v1::Scan& scan() const { return document_.get().scene().scan(); }
  Subject subject() const;
  bool edit_scene(const std::function<void(v1::Scene&)>& change, const std::string& what = {});
  bool edit(const std::function<void(v1::Scan&)>& change, const std::string& what = {});
  /// A button that stays down until the click that it waits for. One at most is down.
  QPushButton* tool(const QString& text, const QString& name);

  void hideEvent(QHideEvent* event) override;

  HomeMarks& marks;

 private:
  DocumentOf<v1::Exercise>& document_;
  std::vector<QPushButton*> tools_;
};

}  // namespace limn::ui
