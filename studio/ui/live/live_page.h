#pragma once

#include <QWidget>

#include "studio/app/session_run.h"
#include "studio/ui/common/context.h"

class QLabel;
class QProgressBar;
class QPushButton;
class QTabWidget;

namespace limn::ui {

class FitPanel;
class HeadsetState;
class LayerPresets;
class LeanView;
class LiveAlerts;
class NotePad;
class PictureView;
class PrecautionsView;
class StationLink;
class StrategyButtons;
class ViewpointButtons;

/// The patient's view while a session runs, and the controls that act on it.
class LivePage : public QWidget {
  Q_OBJECT

 public:
  LivePage(const Context& context, StationLink& link);

  /// Clears the last visit.
  void receive(const db::Patient& patient);
  /// Clears the last session, and waits for this one, which is number `place` of `count`.
  void expect(const app::SessionRequest& request, int place, int count);

 Q_SIGNALS:
  void next_asked();
  void stop_asked();
  void unwell_reported();

 private:
  QWidget* make_watching_side();
  QWidget* make_steering_side();
  QWidget* make_peek_row();
  QWidget* make_parts_tab();
  QWidget* make_fit_tab();
  QWidget* make_notes_tab();
  /// Shows that the session is ending, until the next is expected.
  void wind_down();
  void show_sending(const app::Sending& sending);
  void show_progress(const app::Progress& progress);
  /// The alerts, and which controls can be used.
  void show_state();
  void show_strategy(const v1::Strategy& strategy);
  void show_draft(const v1::Strategy& strategy);
  void draw_draft();
  void show_fit();

  enum class Stage { kSending, kRunning, kStopping };

  Context context_;
  StationLink& link_;
  QString patient_;
  app::SessionRequest request_;
  app::Progress progress_;
  Stage stage_ = Stage::kSending;
  bool has_next_ = false;
  /// The last that the station took up, whether or not the plain view is held over it.
  v1::Strategy strategy_;
  /// What the Parts tab would send, and whether it has been changed since.
  v1::Strategy draft_;
  bool is_draft_new_ = false;

  QLabel* title_;
  QLabel* subtitle_;
  QLabel* simulated_;
  PrecautionsView* precautions_;
  LiveAlerts* alerts_;
  LeanView* view_;
  ViewpointButtons* viewpoints_;
  HeadsetState* headset_;
  QLabel* time_;
  QLabel* score_;
  QLabel* score_title_;
  QLabel* trial_;
  QProgressBar* trials_;
  StrategyButtons* strategies_;
  LayerPresets* layers_;
  PictureView* draft_view_;
  FitPanel* fit_;
  NotePad* notes_;
  QTabWidget* tabs_ = nullptr;
  QPushButton* send_ = nullptr;
  std::array<QPushButton*, 2> measure_{};
  QPushButton* pause_ = nullptr;
  QPushButton* next_ = nullptr;
  /// Those that are of use only while a station runs the session, and answers.
  std::vector<QWidget*> remote_controls_;
};

}  // namespace limn::ui
