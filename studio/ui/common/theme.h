#pragma once

class QApplication;

namespace limn::ui {

void apply_theme(QApplication& application);

}  // namespace limn::ui
