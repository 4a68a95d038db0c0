#pragma once

#include <set>

#include "limn/v1/journal.pb.h"
#include "limn/v1/session.pb.h"

namespace limn::model {

void validate(const v1::Session& session);
void validate(const v1::Control& control);
void validate(const v1::Comparison& comparison);

/// The hashes of the images that any of its strategies tile.
std::set<std::string> pictures_of(const v1::Session& session);

}  // namespace limn::model
