#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "limn/v1/phrases.pb.h"

namespace limn::model {

/// The most that fits in the headset at a size that can be read.
constexpr std::size_t kMaxCaptionLetters = 240;
/// Instructions leave room for which hand to use, and the countdown.
constexpr std::size_t kMaxInstructionLetters = 160;

/// Fails unless `text` is UTF-8, and short enough to show.
void check_caption(std::string_view text, std::size_t most_letters = kMaxCaptionLetters);
void validate(const v1::Phrases& phrases);

/// English first.
const std::vector<v1::Phrases>& built_in_phrases();
/// With English in place of whatever is left out.
v1::Phrases completed(const v1::Phrases& phrases);
/// The usual ones for a kind of task, in English if `phrases` has none.
const std::string& instructions_for(v1::Task::Kind kind, const v1::Phrases& phrases);

}  // namespace limn::model
