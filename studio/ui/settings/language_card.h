#pragma once

#include <QWidget>

#include "studio/ui/common/context.h"

namespace limn::ui {

/// Chooses the language that the studio next opens in.
class LanguageCard : public QWidget {
  Q_OBJECT

 public:
  explicit LanguageCard(const Context& context);
};

}  // namespace limn::ui
