#include "studio/ui/settings/settings_page.h"

#include <QListWidget>
#include <QTreeWidget>

#include "db/audit.h"
#include "db/library.h"
#include "studio/app/session_run.h"
#include "studio/translations/messages.h"
#include "studio/ui/common/form.h"
#include "studio/ui/settings/backup_card.h"
#include "studio/ui/settings/language_card.h"
#include "studio/ui/settings/pair_dialog.h"
#include "studio/ui/settings/warnings_card.h"

namespace limn::ui {

Appearance saved_appearance(db::Database& database) {
  return Appearance{qt(db::setting(database, "appearance")).toInt()};
}

Seconds saved_unattended_time(db::Database& database) {
  const int seconds = qt(db::setting(database, "unattended_s")).toInt();
  return seconds > 0 ? Seconds(seconds) : app::SessionRequest().unattended;
}

SettingsPage::SettingsPage(const Context& context)
    : context_(context),
      form_(new Form),
      stations_(list_widget(tr("Paired VR computers"), "stations")),
      forget_(button(tr("Forget"), "forget-station", [this] { forget_station(); })),
      audit_(table(tr("Audit trail"), "audit",
                   {tr("When"), tr("Who"), tr("What"), tr("Patient"), tr("Detail")})) {
  db::Database* database = &context.workspace.database;
  const auto keep = [=, this](const char* name, double value) {
    context_.attempt([&] { db::set_setting(*database, name, std::to_string(qRound(value))); });
  };
  form_->choice({tr("Appearance"), "appearance", tr("The colours of this window.")},
                {tr("As the computer's"), tr("Light"), tr("Dark")},
                {[=] { return number(saved_appearance(*database)); },
                 [=](double index) {
                   keep("appearance", index);
                   apply_theme(saved_appearance(*database));
                 }});
  form_->number(
      {tr("Pause if cut off for"), "unattended",
       tr("If the VR computer hears nothing from this one for so long, it pauses the exercise.")},
      {3, 600, 1, tr("s")},
      {[=] { return saved_unattended_time(*database).count(); },
       [=](double seconds) { keep("unattended_s", seconds); }});

  QWidget* stations = card(
      0, {label(tr("VR computers"), "heading"),
          label(tr("A headset on this computer needs no pairing."), "hint"),
          {stations_, 1},
          row({button(tr("Pair with one…"), "pair", [this] { ask_to_pair(); }), forget_, kGap})});
  auto* backups = new BackupCard(context);
  connect(backups, &BackupCard::audited, this, &SettingsPage::refresh);
  connect(backups, &BackupCard::restored, this, [this] {
    refresh();
    Q_EMIT stations_changed();
    Q_EMIT restored();
  });
  QWidget* left = column({card(0, {form_}), new LanguageCard(context), {stations, 1}, backups}, 14);
  left->setMinimumWidth(420);
  fill(this, column({row({button(
                              tr("← Back"), "back", [this] { Q_EMIT closed(); }, "quiet"),
                          {label(tr("Settings"), "title"), 1}}),
                     {row({left,
                           {column({card(0, {new WarningsCard(context)}),
                                    label(tr("Recent changes, exports and erasures"), "heading"),
                                    {audit_, 1}}),
                            1}},
                          18),
                      1}},
                    12));
}

void SettingsPage::refresh() {
  constexpr int kMostShown = 200;
  form_->refresh();
  stations_->clear();
  for (const db::Station& station : db::paired_stations(context_.workspace.database))
    (new QListWidgetItem(qt(station.name) + "\n" + qt(station.address.text()), stations_))
        ->setData(Qt::UserRole, qt(station.name));
  stations_->setCurrentRow(0);
  forget_->setEnabled(stations_->count() > 0);
  audit_->clear();
  for (const db::AuditEntry& entry : db::audit_trail(context_.workspace.database, kMostShown)) {
    audit_->addTopLevelItem(new QTreeWidgetItem(
        {day_and_time(entry.at), qt(entry.account), translations::caption(entry.action),
         entry.patient && entry.patient_code.empty()
             ? tr("Erased")
             : fontMetrics().elidedText(qt(entry.patient_code), Qt::ElideRight, 130),
         translations::message(entry.detail)}));
  }
}

void SettingsPage::ask_to_pair() {
  auto* dialog = new PairDialog(this, context_.workspace.folder);
  connect(dialog, &PairDialog::paired, this, [this](const QString& name, bool needed_code) {
    refresh();
    Q_EMIT stations_changed();
    Q_EMIT paired(name);
    context_.banner.show_notice((needed_code ? tr("“%1” is paired, and chosen for the next visit.")
                                             : tr("“%1” is on this computer, so it needs no "
                                                  "pairing. It is chosen for the next visit."))
                                    .arg(name));
  });
  dialog->open();
}

void SettingsPage::forget_station() {
  const QString name = stations_->currentItem()->data(Qt::UserRole).toString();
  ask_to_confirm(this, tr("Forget “%1”?").arg(name),
                 tr("It would have to be paired again before it could be used."), tr("Forget"),
                 [this, name] {
                   db::forget_station(context_.workspace.database, name.toStdString());
                   refresh();
                   Q_EMIT stations_changed();
                 });
}

}  // namespace limn::ui
