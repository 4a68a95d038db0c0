#include "studio/export/looks.h"

#include "shared/model/strategy.h"
#include "shared/therapy/feedback/comparison.h"
#include "studio/app/preview.h"
#include "studio/review/picture.h"
#include "studio/review/words.h"
#include "studio/translations/messages.h"
#include "studio/translations/titles.h"

namespace limn::exports {
namespace {

constexpr std::size_t kMostPictures = 6;
constexpr Extent kPictureSize{960, 720};

/// Of those that share a name, the last.
std::vector<v1::Strategy> strategies_used(const Dossier& dossier, const Recording& recording) {
  const v1::Session& snapshot = recording.snapshot;
  std::vector<v1::Strategy> used{
      therapy::first_strategy(snapshot.strategy(), snapshot.comparison())};
  dossier.for_each_record(recording.session, [&](const v1::Record& record) {
    if (!record.has_strategy_changed()) return;
    const v1::Strategy& strategy = record.strategy_changed();
    const auto same = std::ranges::find(used, strategy.name(), &v1::Strategy::name);
    (same == used.end() ? used.emplace_back() : *same) = strategy;
  });
  return used;
}

bool shows_hidden_assets(const v1::Scene& scene, const std::vector<v1::Strategy>& strategies) {
  return std::ranges::any_of(scene.objects(), Pseudonyms::is_alias, &v1::Object::asset) ||
         std::ranges::any_of(strategies, [](const v1::Strategy& strategy) {
           return std::ranges::any_of(model::pictures_of(strategy), Pseudonyms::is_alias);
         });
}

}  // namespace

Looks Looks::of(const Dossier& dossier, const Recording& recording, const assets::Store& store) {
  const v1::Exercise& exercise = recording.snapshot.exercise();
  const v1::Fit& fit = recording.snapshot.fit();
  std::vector<v1::Strategy> strategies = strategies_used(dossier, recording);
  Looks looks;
  if (strategies.size() > kMostPictures) {
    looks.excuse =
        tr("Only the first %1 of %2 looks are shown.").arg(kMostPictures).arg(strategies.size());
    strategies.resize(kMostPictures);
  }
  if (dossier.is_pseudonymised() && exercise.scene().has_scan())
    return {{}, tr("There is no picture, as it would show a scan of a home.")};
  if (shows_hidden_assets(exercise.scene(), strategies))
    return {{}, tr("There is no picture, as it would show the clinic's own models or images.")};

  try {
    const gpu::Device device;
    app::Preview preview(device, store, {.eye = kPictureSize, .views = 1});
    for (const v1::Strategy& strategy : strategies) {
      const auto views = preview.draw(exercise, strategy, app::screen_viewer(exercise, fit), fit);
      looks.pictures.push_back({to_qt(views.front().colour), strategy.title().empty()
                                                                 ? review::qt(strategy.name())
                                                                 : translations::title(strategy)});
    }
  } catch (const Error& error) {
    // The cause may name a folder, and so a person.
    looks.excuse =
        tr("A picture of the look could not be drawn. %1")
            .arg(dossier.is_pseudonymised() ? tr("The graphics device or a model is missing.")
                                            : translations::sentence(error.what()));
  }
  return looks;
}

}  // namespace limn::exports
