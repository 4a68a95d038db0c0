#include "studio/ui/settings/pair_dialog.h"

#include <QLineEdit>
#include <QRegularExpression>

#include "studio/app/stations.h"

namespace limn::ui {
namespace {

/// With the usual port if it has none, and the brackets that an IPv6 address needs.
QString with_port(QString address) {
  address.replace(QRegularExpression(R"(^::1(:\d{4,5})?$)"), R"([::1]\1)");
  if (address.count(':') > 1 && !address.startsWith('[')) address = "[" + address + "]";
  const bool has_port = address.contains(':') && !address.endsWith(']');
  return has_port ? address : address + ":" + QString::number(kUsualPort);
}

}  // namespace

PairDialog::PairDialog(QWidget* parent, Path data_folder)
    : Dialog(parent, tr("Pair with a VR computer")),
      data_(std::move(data_folder)),
      address_(line_edit(tr("Network name"), "station-address", tr("Or its address"))),
      code_(line_edit(tr("Code"), "station-code", tr("Three groups of four"))),
      name_(line_edit(tr("What to call it"), "station-name", tr("As in “Therapy room 2”"))),
      confirm_(
          complete({label(tr("Whoever looks after the VR computer can have it show a code, which "
                             "works once, for ten minutes. Press F1 to see how. If it is this "
                             "same computer, type “localhost” and no code."),
                          "hint"),
                    labelled({address_, code_, name_})},
                   tr("Pair"), {})) {
  connect(confirm_, &QPushButton::clicked, this, &PairDialog::pair);
  connect(&worker_, &Worker::failed, this, [this](const QString& problem) {
    confirm_->setEnabled(true);
    unsetCursor();
    show_problem(problem);
  });
}

void PairDialog::pair() {
  const QString address = address_->text().trimmed();
  if (address.isEmpty()) return show_problem(tr("Type the VR computer's network name or address."));
  show_problem({});
  confirm_->setEnabled(false);
  setCursor(Qt::BusyCursor);
  worker_.run([this, where = with_port(address).toStdString(), code = code_->text().toStdString(),
               name = name_->text().trimmed().toStdString()] {
    app::Workspace workspace(data_);
    return [this, station = app::pair_with(workspace, Address::parse(where), code, name)] {
      Q_EMIT paired(qt(station.name), !station.certificate.empty());
      accept();
    };
  });
}

}  // namespace limn::ui
