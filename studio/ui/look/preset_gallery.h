#pragma once

#include <QWidget>

#include "limn/v1/exercise.pb.h"
#include "limn/v1/preset.pb.h"
#include "studio/ui/common/easel.h"

class QListWidget;

namespace limn::ui {

/// Each preset as a small picture of this very scene, with that preset on one layer.
class PresetGallery : public QWidget {
  Q_OBJECT

 public:
  explicit PresetGallery(Easel& easel);

  void offer(std::vector<v1::Preset> presets);
  /// Draws them anew only if something other than this layer's own preset has changed.
  void show_layer(const v1::Exercise& exercise, const v1::Strategy& strategy,
                  const std::string& layer);

 Q_SIGNALS:
  void chosen(const limn::v1::Preset& preset);

 protected:
  void hideEvent(QHideEvent* event) override;

 private:
  Easel& easel_;
  std::vector<v1::Preset> presets_;
  std::string drawn_;
  QListWidget* list_;
};

}  // namespace limn::ui
