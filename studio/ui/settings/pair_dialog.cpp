#include "studio/ui/settings/pair_dialog.h"

#include <QLineEdit>

#include "studio/app/stations.h"

namespace limn::ui {

PairDialog::PairDialog(QWidget* parent, Path data_folder)
    : Dialog(parent, tr("Pair with a VR computer")),
      data_(std::move(data_folder)),
      address_(line_edit(tr("Network name"), "station-address", tr("Or its address"))),
      code_(line_edit(tr("Code"), "station-code", tr("Three groups of four"))),
      name_(line_edit(tr("What to call it"), "station-name", tr("As in “Therapy room 2”"))),
      confirm_(complete({label(tr("On the VR computer, “limn-runtime --pair” shows a code that "
                                  "works once, for ten minutes."),
                               "hint"),
                         labelled({address_, code_, name_})},
                        tr("Pair"), {})) {
  connect(confirm_, &QPushButton::clicked, this, &PairDialog::pair);
  connect(&worker_, &Worker::failed, this, [this](const QString& problem) {
    confirm_->setEnabled(true);
    confirm_->setText(tr("Pair"));
    show_problem(problem);
  });
}

void PairDialog::pair() {
  QString address = address_->text().trimmed();
  if (address.isEmpty()) return show_problem(tr("Type the VR computer's network name or address."));
  if (!address.contains(':')) address += ":" + QString::number(kUsualPort);
  show_problem({});
  confirm_->setEnabled(false);
  confirm_->setText(tr("Pairing…"));
  worker_.run([this, where = address.toStdString(), code = code_->text().toStdString(),
               name = name_->text().trimmed().toStdString()] {
    app::Workspace workspace(data_);
    return [this, station = app::pair_with(workspace, Address::parse(where), code, name)] {
      Q_EMIT paired(qt(station.name));
      accept();
    };
  });
}

}  // namespace limn::ui
