#include "studio/ui/common/worker.h"

#include "studio/ui/common/words.h"

namespace limn::ui {

void Worker::run(const std::function<Then()>& job) {
  pool_.start([this, job] {
    try {
      if (const Then then = job()) post(then);
    } catch (const std::exception& error) {
      post([this, problem = sentence(error.what())] { Q_EMIT failed(problem); });
    }
  });
}

void Worker::post(const Then& then) { QMetaObject::invokeMethod(this, then, Qt::QueuedConnection); }

}  // namespace limn::ui
