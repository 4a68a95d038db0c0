#pragma once

#include <QObject>
#include <QThreadPool>
#include <functional>

namespace limn::ui {

/// Runs jobs in order, off the GUI thread. Declare it after whatever its jobs use.
class Worker : public QObject {
  Q_OBJECT

 public:
  /// What a job wants done on the GUI thread afterwards.
  using Then = std::function<void()>;

  explicit Worker(QObject* parent = nullptr) : QObject(parent) { pool_.setMaxThreadCount(1); }

  void run(const std::function<Then()>& job);
  /// Forgets the jobs that have not started.
  void clear() { pool_.clear(); }
  /// Waits for all jobs, as destroying it does.
  void finish() { pool_.waitForDone(); }
  /// From any thread. Does nothing if the worker is destroyed first.
  void post(const Then& then);

 Q_SIGNALS:
  /// A job threw.
  void failed(const QString& problem);

 private:
  QThreadPool pool_;
};

}  // namespace limn::ui
