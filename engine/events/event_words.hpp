// One event from its words, for a given contract. These throw BadValue.
#pragma once

#include "engine/events/contract.hpp"
#include "engine/events/event.hpp"

namespace squarecheck {

/// Sets `rounded` if a side was off the grid.
Size parse_piece(std::string_view width, std::string_view height, const Contract& contract, bool& rounded);

/// `0.25`, `300x200` or `free 3`, at this point of a case.
Event parse_event(std::string_view text, const Contract& contract, const Prefix& prefix, bool& rounded);

}  // namespace squarecheck
