#pragma once

#include <QWidget>

#include "limn/v1/exercise.pb.h"
#include "limn/v1/preset.pb.h"

namespace limn::ui {

class Form;

/// A choice of preset for each of a scene's layers.
class LayerPresets : public QWidget {
  Q_OBJECT

 public:
  LayerPresets();

  void offer(const v1::Scene& scene, std::vector<v1::Preset> presets);
  void show_strategy(const v1::Strategy& strategy);

 Q_SIGNALS:
  void changed(const limn::v1::Strategy& strategy);

 private:
  std::vector<v1::Preset> presets_;
  v1::Strategy strategy_;
  Form* form_ = nullptr;
};

}  // namespace limn::ui
