#include "studio/ui/settings/backup_card.h"

#include <QCheckBox>
#include <QLineEdit>

#include "studio/app/custody/backup.h"
#include "studio/app/custody/restore.h"
#include "studio/ui/common/dialogs.h"

namespace limn::ui {
namespace {

QLineEdit* secret_edit(const QString& title, const QString& name) {
  QLineEdit* edit = line_edit(title, name);
  edit->setEchoMode(QLineEdit::Password);
  return edit;
}

app::Passphrase passphrase_in(const QLineEdit* edit) {
  return app::Passphrase(edit->text().toStdString());
}

}  // namespace

BackupCard::BackupCard(const Context& context) : context_(context) {
  QPushButton* back_up = button(tr("Back up…"), "back-up", [this] {
    ask_for_folder(this, tr("Where should the backup go?"),
                   [this](const Path& parent) { ask_to_back_up(parent); });
  });
  QPushButton* restore = button(tr("Restore…"), "restore", [this] {
    ask_for_file(this, tr("Choose a backup"), tr("Limn's backups (*.db *.encrypted)"),
                 [this](const Path& backup) { ask_to_restore(backup); });
  });
  fill(this, card(0, {label(tr("Backups"), "heading"),
                      label(tr("Limn keeps a copy each day, on this computer. To be safe if the "
                               "computer fails, back up to another disk too."),
                            "hint"),
                      row({back_up, restore, kGap})}));
  connect(&worker_, &Worker::failed, &context_.banner, &Banner::show_problem);
  connect(&worker_, &Worker::failed, this, &BackupCard::audited);
}

void BackupCard::ask_to_back_up(const Path& parent) {
  auto* dialog = new Dialog(this, tr("Back up"));
  auto* is_locked = new QCheckBox(tr("Protect it with a passphrase"));
  is_locked->setObjectName("encrypt");
  QLineEdit* first = secret_edit(tr("Passphrase"), "passphrase");
  QLineEdit* second = secret_edit(tr("The same again"), "passphrase-again");
  QWidget* fields = column(
      {labelled({first, second}),
       label(tr("Keep it somewhere safe. Without it, nobody can open the backup."), "hint")});
  fields->setEnabled(false);
  connect(is_locked, &QCheckBox::toggled, fields, &QWidget::setEnabled);
  dialog->complete(
      {label(tr("A backup holds every patient's records. Protect one that leaves this room.")),
       is_locked, fields},
      tr("Back up"), [=, this] {
        if (!is_locked->isChecked()) return back_up(parent, std::nullopt);
        if (first->text() != second->text())
          throw Error(tr("The two passphrases differ.").toStdString());
        app::check_new(passphrase_in(first));
        back_up(parent, passphrase_in(first));
      });
  dialog->open();
}

void BackupCard::ask_to_restore(const Path& backup) {
  auto* dialog = new Dialog(this, tr("Restore this backup?"));
  std::vector<Cell> body{
      label(tr("Everything goes back to how it was then. What is here now is kept as a backup of "
               "its own."))};
  QLineEdit* secret =
      app::is_encrypted(backup) ? secret_edit(tr("Passphrase"), "passphrase") : nullptr;
  if (secret != nullptr) body.emplace_back(labelled({secret}));
  dialog->complete(
      body, tr("Restore"),
      [=, this] {
        restore(backup, secret == nullptr ? std::nullopt : std::optional(passphrase_in(secret)));
      },
      "stop");
  dialog->open();
}

void BackupCard::back_up(const Path& parent, const std::optional<app::Passphrase>& passphrase) {
  context_.banner.show_notice(tr("Backing up…"));
  worker_.run([=, this] {
    app::Workspace workspace(context_.workspace.folder);
    return [this, backup = app::back_up(workspace, parent, passphrase)] {
      report(tr("Backed up to %1").arg(qt(backup.folder.string())), backup.warnings);
      Q_EMIT audited();
    };
  });
}

void BackupCard::restore(const Path& backup, const std::optional<app::Passphrase>& passphrase) {
  context_.banner.show_notice(tr("Restoring…"));
  worker_.run([=, this] {
    return [this, remarks = app::restore(context_.workspace.folder, backup, passphrase)] {
      report(tr("The backup is restored."), remarks);
      Q_EMIT restored();
    };
  });
}

void BackupCard::report(const QString& news, const std::vector<std::string>& remarks) {
  constexpr int kMostLines = 6;
  QStringList lines{news};
  for (const std::string& remark : remarks) lines << sentence(remark);
  context_.banner.show_notice(lines.mid(0, kMostLines).join("\n"));
}

}  // namespace limn::ui
