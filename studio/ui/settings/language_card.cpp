#include "studio/ui/settings/language_card.h"

#include "studio/translations/language.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

LanguageCard::LanguageCard(const Context& context) {
  const Path folder = context.workspace.folder;
  QComboBox* languages = choice(tr("Language"), "studio-language");
  languages->addItem(tr("As the computer's"), QString());
  for (const translations::Language& language : translations::languages(folder)) {
    languages->addItem(language.is_model_translated
                           ? tr("%1 (model-translated)").arg(language.title)
                           : language.title,
                       language.code);
  }
  languages->setToolTip(
      as_tip(tr("For this window and its reports. A model-translated language was written by an AI "
                "model, and no native speaker has checked it.")));
  languages->setCurrentIndex(
      std::max(0, languages->findData(translations::chosen_language(folder))));
  connect(languages, &QComboBox::activated, this, [=] {
    const QString code = languages->currentData().toString();
    if (context.attempt([&] { translations::choose_language(folder, code); }))
      context.banner.show_notice(tr("Close Limn and open it again to change the language."));
  });
  fill(this, card(0, {labelled({languages})}));
}

}  // namespace limn::ui
