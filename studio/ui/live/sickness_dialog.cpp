#include "studio/ui/live/sickness_dialog.h"

namespace limn::ui {

SicknessDialog::SicknessDialog(QWidget* parent, db::Occasion occasion,
                               const std::function<void(std::optional<int>)>& answered)
    : Dialog(parent,
             occasion == db::Occasion::kBefore ? tr("Before you start") : tr("After the session")) {
  constexpr int kWorst = 20;
  std::vector<Cell> ratings;
  for (int rating = 0; rating <= kWorst; ++rating) {
    QPushButton* added = button(
        QString::number(rating), QString("sickness-%1").arg(rating),
        [=, this] {
          if (attempt([&] { answered(rating); })) accept();
        },
        "small");
    added->setFixedSize(34, 38);
    ratings.emplace_back(added);
  }
  QLabel* worst = label(tr("20: about to be sick"), "hint");
  worst->setAlignment(Qt::AlignRight);
  const std::vector<Cell> body{label(tr("How sick or queasy does the patient feel just now?")),
                               row(ratings, 3),
                               row({{label(tr("0: not at all"), "hint"), 1}, {worst, 1}})};
  if (occasion == db::Occasion::kBefore) {
    complete(
        body, tr("Start without asking"), [=] { answered(std::nullopt); }, "");
  } else {
    complete(body, tr("Skip"));
  }
}

}  // namespace limn::ui
