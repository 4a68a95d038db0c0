#pragma once

#include <optional>
#include <set>

#include "limn/v1/journal.pb.h"
#include "limn/v1/session.pb.h"

namespace limn::model {

/// How many assets or sessions one request to a station may name.
constexpr int kMostNamedAtOnce = 4096;

void validate(const v1::Session& session);
void validate(const v1::Control& control);
void validate(const v1::Comparison& comparison);

/// How many trials give each strategy one block. 0 if there is no comparison.
std::uint32_t round_trials(const v1::Comparison& comparison);
/// The task with its repetitions brought to the nearest whole number of rounds, and at least one.
v1::Task in_whole_rounds(v1::Task task, const v1::Comparison& comparison);
/// Writes into a session what its comparison will be, if it has one: whole rounds, and an order of
/// strategies and targets that is new unless a `seed` repeats one.
void settle_comparison(v1::Session& session, std::optional<std::uint32_t> seed);

/// The hashes of the images that any of its strategies tile.
std::set<std::string> pictures_of(const v1::Session& session);

}  // namespace limn::model
