#include "studio/ui/home/owner_bar.h"

#include "studio/ui/common/widgets.h"

namespace limn::ui {

OwnerBar::OwnerBar()
    : choice_(choice(tr("Whose home"), "home-owner")),
      meaning_(label({}, "hint", "owner-meaning")) {
  choice_->setMinimumWidth(300);
  fill(this, row({labelled({choice_}), {meaning_, 1}}, 14));
  connect(choice_, &QComboBox::activated, this, [this] {
    explain();
    Q_EMIT chosen();
  });
}

void OwnerBar::offer(const std::vector<db::Patient>& patients) {
  choice_->clear();
  choice_->addItem(tr("Nobody's"));
  for (const db::Patient& patient : patients) {
    choice_->addItem(
        qt(patient.code + "  " + patient.given_name + " " + patient.family_name).trimmed(),
        qlonglong{number(patient.id)});
  }
}

void OwnerBar::set_owner(std::optional<db::PatientId> patient) {
  choice_->setCurrentIndex(patient ? std::max(choice_->findData(qlonglong{number(*patient)}), 0)
                                   : 0);
  explain();
}

std::optional<db::PatientId> OwnerBar::owner() const {
  if (choice_->currentIndex() <= 0) return std::nullopt;
  return db::PatientId{choice_->currentData().toLongLong()};
}

void OwnerBar::explain() {
  meaning_->setText(owner() ? tr("It is offered only to them, and is erased with them.")
                            : tr("It is offered to every patient, and is erased with none."));
}

}  // namespace limn::ui
