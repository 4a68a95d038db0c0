#pragma once

#include <QWidget>

#include "limn/v1/exercise.pb.h"
#include "limn/v1/preset.pb.h"

class QGridLayout;

namespace limn::ui {

/// A preset for each layer, and a layer for each model that the user added. It only shows and asks;
/// the page makes the changes.
class LayerPanel : public QWidget {
  Q_OBJECT

 public:
  LayerPanel();

  void show_layers(const v1::Scene& scene, const v1::Strategy& strategy);
  void show_models(const v1::Scene& scene);

 Q_SIGNALS:
  void preset_chosen(const std::string& layer, const limn::v1::Preset& preset);
  void layer_chosen(int object, const std::string& layer);
  void removal_asked(int object);
  void model_asked();

 private:
  QGridLayout* layers_;
  QGridLayout* models_;
};

}  // namespace limn::ui
