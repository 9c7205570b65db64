// Reads a sequence of sides: a plain list, a column of a table, JSON or a pasted Python list.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/input/case_header.hpp"

namespace squarecheck::cli {

struct Run {
  Length side;
  std::uint64_t count = 1;
};

/// Hands each run to `take` as soon as its line is read, until that gives false. The header has been read
/// already. Gives notes for the user, and throws InputError.
std::vector<std::string> read_sequence(Source& source, const CaseHeader& header, const Units& units,
                                       std::uint64_t most_squares,
                                       const std::function<bool(const Run&)>& take);

struct Sequence {
  Sides sides;
  std::vector<std::string> notes;
};

/// The same, into memory.
Sequence read_whole_sequence(Source& source, const CaseHeader& header, const Units& units);

}  // namespace squarecheck::cli
