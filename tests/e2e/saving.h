#pragma once

#include "tests/e2e/driver.h"

namespace limn::test {

/// Saves the exercise that is being edited, and agrees to change it for everyone if that is asked.
inline void save_for_everyone(Driver& driver) {
  driver.click("save");
  const auto questions = driver.window->findChildren<QLabel*>("question");
  if (std::ranges::any_of(questions, &QWidget::isVisible)) driver.click("confirm");
}

}  // namespace limn::test
