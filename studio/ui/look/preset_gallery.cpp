#include "studio/ui/look/preset_gallery.h"

#include <QApplication>
#include <QHideEvent>
#include <QListWidget>

#include "shared/model/strategy.h"
#include "studio/app/preview.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {
namespace {

constexpr QSize kSize{124, 93};

QIcon icon_of(const QPixmap& picture) {
  QIcon icon(picture);
  icon.addPixmap(picture, QIcon::Selected);  // Or it would be tinted.
  return icon;
}

}  // namespace

PresetGallery::PresetGallery(Easel& easel)
    : easel_(easel), list_(gallery(tr("Styles"), "gallery", kSize)) {
  list_->setWrapping(false);
  list_->setFixedHeight(list_->gridSize().height() + 16);
  fill(this, list_);
  for (const auto signal : {&QListWidget::clicked, &QListWidget::activated})
    connect(list_, signal, this,
            [this](const QModelIndex& index) { Q_EMIT chosen(presets_.at(index.row())); });
}

void PresetGallery::offer(std::vector<v1::Preset> presets) {
  presets_ = std::move(presets);
  drawn_.clear();
  list_->clear();
  QPixmap blank(kSize);
  blank.fill(QApplication::palette().alternateBase().color());
  for (const v1::Preset& preset : presets_)
    (new QListWidgetItem(icon_of(blank), translations::title(preset), list_))
        ->setToolTip(as_tip(translations::description(preset)));
}

void PresetGallery::show_layer(const v1::Exercise& exercise, const v1::Strategy& strategy,
                               const std::string& layer) {
  const auto current =
      std::ranges::find(presets_, model::preset_of(strategy, layer).name(), &v1::Preset::name);
  list_->setCurrentRow(current == presets_.end() ? -1
                                                 : static_cast<int>(current - presets_.begin()));

  v1::Strategy others;
  for (const v1::Layer& each : exercise.scene().layers()) {
    if (each.name() != layer)
      model::set_preset(others, each.name(), model::preset_of(strategy, each.name()));
  }
  const std::string wanted =
      exercise.scene().SerializeAsString() + others.SerializeAsString() + layer;
  if (std::exchange(drawn_, wanted) == wanted) return;
  easel_.cancel(this);
  for (int i = 0; i < list_->count(); ++i) {
    model::set_preset(others, layer, presets_[i]);
    easel_.draw(
        this, Easel::Canvas::kSmall,
        [=, this, size = kSize * devicePixelRatio()](app::Preview& preview) {
          const QImage picture =
              to_qt(preview.draw(exercise, others, app::screen_viewer(exercise)).front().colour);
          return [=, this,
                  small = picture.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)] {
            if (drawn_ == wanted) list_->item(i)->setIcon(icon_of(QPixmap::fromImage(small)));
          };
        },
        i);
  }
}

void PresetGallery::hideEvent(QHideEvent* event) {
  if (event->spontaneous()) return;
  easel_.cancel(this);
  drawn_.clear();
}

}  // namespace limn::ui
