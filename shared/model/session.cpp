#include "shared/model/session.h"

#include "shared/model/document.h"
#include "shared/model/exercise.h"
#include "shared/model/fit.h"
#include "shared/model/phrases.h"
#include "shared/model/strategy.h"

namespace limn::model {

void validate(const v1::Session& session) {
  check_version(session.version());
  validate(session.exercise());
  validate(session.strategy());
  validate(session.fit());
  concerning("phrases", [&] { validate(session.phrases()); });
  if (!(session.duration_s() >= 0)) fail("a session's duration cannot be negative");
}

void validate(const v1::Control& control) {
  if (control.action_case() == v1::Control::ACTION_NOT_SET ||
      !v1::Side_IsValid(control.calibrate()))
    fail("that request is unknown to this version of Limn");
  validate(control.fit());
  concerning("the message", [&] { check_caption(control.message()); });
}

}  // namespace limn::model
