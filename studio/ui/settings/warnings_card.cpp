#include "studio/ui/settings/warnings_card.h"

#include "db/ratings.h"

namespace limn::ui {

WarningsCard::WarningsCard(const Context& context) {
  setMaximumWidth(400);
  heading(tr("Warn before and after a visit"));
  for (const db::Feeling feeling : db::kFeelings) {
    const QString title = feeling == db::Feeling::kSickness ? tr("Sickness from")
                          : feeling == db::Feeling::kPain   ? tr("Pain from")
                                                            : tr("Fatigue from");
    number({title, QString("warn-%1").arg(db::name_of(feeling)),
            tr("Limn warns if the patient gives this rating, or a higher one.")},
           {1, static_cast<double>(db::worst(feeling)), 1, tr("of %L1").arg(db::worst(feeling))},
           {[=] { return db::warning_level(context.workspace.database, feeling); },
            [=](double level) {
              context.attempt([&] {
                db::set_warning_level(context.workspace.database, feeling, qRound(level));
              });
            }});
  }
}

void WarningsCard::showEvent(QShowEvent* /*event*/) { refresh(); }

}  // namespace limn::ui
