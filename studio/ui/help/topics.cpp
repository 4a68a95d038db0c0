#include "studio/ui/help/topics.h"

#include <QWidget>
#include <array>

namespace limn::ui {
namespace {

struct Topic {
  const char* widget_class;
  const char* link;
};

/// The first that is showing counts, so dialogs and panels come before their pages.
constexpr std::array kTopics{
    Topic{"limn::ui::PatientDialog", "#add-a-patient"},
    Topic{"limn::ui::RosterDialog", "#import-a-list-of-patients"},
    Topic{"limn::ui::ExportDialog", "#export-a-report-or-the-data"},
    Topic{"limn::ui::RatingsDialog", "#run-a-session"},
    Topic{"limn::ui::PairDialog", "#connect-a-vr-computer"},
    Topic{"limn::ui::ScanDialog", "homes.md#add-it-to-an-exercise"},
    Topic{"limn::ui::HomeEditor", "homes.md#set-up-the-home"},
    Topic{"limn::ui::FitPanel", "#fit-the-exercises-to-the-patient"},
    Topic{"limn::ui::ComparisonPanel", "#find-out-which-look-works-best"},
    Topic{"limn::ui::RulePanel", "#make-the-look-react"},
    Topic{"limn::ui::PlanPage", "#plan-the-exercises"},
    Topic{"limn::ui::LivePage", "#steer-a-session"},
    Topic{"limn::ui::HistoryPage", "#read-the-results"},
    Topic{"limn::ui::ReplayPage", "#replay-a-session"},
    Topic{"limn::ui::ProgressPage", "#follow-progress"},
    Topic{"limn::ui::ExerciseEditor", "#change-an-exercise"},
    Topic{"limn::ui::LookEditor", "#make-a-look-of-your-own"},
    Topic{"limn::ui::SettingsPage", "#settings-and-backups"},
};

}  // namespace

QUrl topic_for(const QWidget& window) {
  const QList<QWidget*> widgets = window.findChildren<QWidget*>();
  for (const Topic& topic : kTopics) {
    const auto is_showing = [&](const QWidget* widget) {
      return widget->isVisible() && widget->inherits(topic.widget_class);
    };
    if (std::ranges::any_of(widgets, is_showing)) return QUrl(kGuide).resolved(QUrl(topic.link));
  }
  return kGuide;
}

}  // namespace limn::ui
