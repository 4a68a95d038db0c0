#pragma once

#include "limn/v1/journal.pb.h"
#include "limn/v1/session.pb.h"

namespace limn::model {

void validate(const v1::Session& session);
void validate(const v1::Control& control);

}  // namespace limn::model
