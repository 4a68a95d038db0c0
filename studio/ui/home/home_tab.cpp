#include "studio/ui/home/home_tab.h"

#include "studio/ui/common/widgets.h"

namespace limn::ui {

Subject HomeTab::subject() const {
  return document_.subject()
      .part(v1::Exercise::kSceneFieldNumber)
      .part(v1::Scene::kScanFieldNumber);
}

bool HomeTab::edit_scene(const std::function<void(v1::Scene&)>& change, const std::string& what) {
  return document_.edit([&](v1::Exercise& exercise) { change(*exercise.mutable_scene()); }, what);
}

bool HomeTab::edit(const std::function<void(v1::Scan&)>& change, const std::string& what) {
  return edit_scene([&](v1::Scene& scene) { change(*scene.mutable_scan()); }, what);
}

QPushButton* HomeTab::tool(const QString& text, const QString& name) {
  QPushButton* made = tools_.emplace_back(button(text, name, {}));
  made->setCheckable(true);
  connect(made, &QPushButton::clicked, this, [this, made] {
    for (QPushButton* other : tools_) other->setChecked(other == made && made->isChecked());
    Q_EMIT changed();
  });
  return made;
}

void HomeTab::hideEvent(QHideEvent* /*event*/) {
  for (QPushButton* each : tools_) each->setChecked(false);
}

}  // namespace limn::ui
