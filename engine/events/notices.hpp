// What a packer with `--can announce` may say before it answers a piece.
#pragma once

#include <string>

#include "engine/events/occupancy.hpp"

namespace squarecheck {

/// As the protocol has them, such as `0 64 page 1` and `moved 7 0 64`.
std::string answer_line(const Answer& answer);
std::string notice_line(const Notice& notice);

/// Those that do not apply are left out.
void apply_notices(std::span<const Notice> notices, Occupancy& occupancy);

/// What is wrong with the first that does not apply, as a clause that quotes it. Empty if all do.
std::string objection_to(std::span<const Notice> notices, const Occupancy& before);

}  // namespace squarecheck
