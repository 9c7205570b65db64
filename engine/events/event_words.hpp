// One event from its words, for a given subject. These throw BadValue.
#pragma once

#include "properties/subject/subject.hpp"

namespace squarecheck {

/// Sets `rounded` if a side was off the grid.
Size parse_piece(std::string_view width, std::string_view height, const Subject& subject, bool& rounded);

/// `0.25`, `300x200` or `free 3`, at this point of a case.
Event parse_event(std::string_view text, const Subject& subject, const Prefix& prefix, bool& rounded);

}  // namespace squarecheck
