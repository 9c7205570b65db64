// A long case that is a short line, such as `1*3 (1*5 free newest*4)*64 1`. It is shrunk in all its rounds
// alike, so that it stays one.
#pragma once

#include "engine/events/event.hpp"

namespace squarecheck {

bool has_like_rounds(const TestCase& given);

/// A shrink step. A run or a group loses some or all of its count, and a group may get more rounds in return.
std::optional<TestCase> shorten_rounds(const TestCase& given, std::size_t number);

}  // namespace squarecheck
