#include "studio/ui/look/look_preview.h"

#include "shared/saliency/saliency.h"
#include "studio/app/preview.h"
#include "studio/ui/common/picture_view.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {
namespace {

/// The picture in dim grey, glowing where it draws the eye.
QImage with_glow(assets::Image picture, const saliency::Map& map) {
  for (std::size_t i = 0; i < picture.pixels.size(); ++i) {
    const float grey = glm::dot(glm::vec3(picture.pixels[i]), glm::vec3(0.45F / 765));
    const float heat = map.pixels[i];
    picture.pixels[i] =
        assets::to_rgba(glm::mix(glm::vec3(grey), {1, 0.35F + 0.6F * heat, 0.15F}, 0.85F * heat));
  }
  return to_qt(picture);
}

}  // namespace

LookPreview::LookPreview(Easel& easel)
    : easel_(easel),
      view_(new PictureView("look-preview", tr("The look, as the patient will see it"),
                            Qt::AlignCenter)),
      caption_(label({}, "hint", "look-caption")) {
  view_->show_message(tr("Preparing the room…"));
  caption_->setAlignment(Qt::AlignHCenter);
  QWidget* modes =
      segments({tr("This look"), tr("Before and after"), tr("Both eyes"), tr("Attention")},
               "preview-mode", [this](int index) {
                 mode_ = Mode{index};
                 redraw();
               });
  fill(this, column({row({kGap, modes, kGap}), {view_, 1}, caption_}, 6));
}

void LookPreview::draw(const v1::Exercise& exercise, const v1::Strategy& strategy) {
  exercise_ = exercise;
  strategy_ = strategy;
  redraw();
}

void LookPreview::redraw() {
  const auto canvas = mode_ == Mode::kBothEyes ? Easel::Canvas::kBothEyes : Easel::Canvas::kLarge;
  easel_.draw(
      view_, canvas,
      [this, &easel = easel_, mode = mode_, exercise = exercise_,
       strategy = strategy_](app::Preview& preview) {
        const Viewer viewer =
            mode == Mode::kBothEyes ? app::headset_viewer(exercise) : app::screen_viewer(exercise);
        Picture picture;
        QString caption =
            tr("The middle of what the patient will see. Help rules show only in a session.");
        if (mode == Mode::kAttention) {
          // The map is worked out by the processor, so this picture has to be read back.
          const render::Capture seen = preview.draw(exercise, strategy, viewer).front();
          const saliency::Map map = saliency::saliency_map(seen.colour);
          const int top = exercise.scene().layers_size() - 1;
          picture = Picture::of(with_glow(seen.colour, map));
          caption = tr("An estimate of where the eye is drawn. %1 % of that is on “%2”.")
                        .arg(QLocale().toString(
                                 qRound(100 * saliency::share_on_layer(map, seen.layer, top))),
                             layer_title(exercise.scene().layers(top).name()));
        } else {
          std::vector<render::Still> stills = preview.keep(exercise, strategy, viewer);
          if (mode == Mode::kBothEyes) caption = tr("The left eye and the right.");
          if (mode == Mode::kBeforeAndAfter) {
            stills.insert(stills.begin(), std::move(preview.keep(exercise, {}, viewer).front()));
            caption = tr("Plain on the left, and this look on the right.");
          }
          picture = easel.picture_of(std::move(stills));
        }
        return [=, this] {
          view_->show_picture(picture);
          caption_->setText(caption);
        };
      });
}

}  // namespace limn::ui
