// Reads a sequence of events: a plain list, the rows of a table, JSON or a pasted Python list.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "engine/events/event_reader.hpp"
#include "properties/subject/case_header.hpp"

namespace squarecheck::cli {

/// Hands each run to `take` as soon as its line is read, until that gives false. The header has been read
/// already. Gives notes for the user, and throws InputError, also for an event that the subject does not
/// take.
std::vector<std::string> read_sequence(Source& source, const CaseHeader& header, const Subject& subject,
                                       std::uint64_t most_events,
                                       const std::function<bool(const EventRun&)>& take);

struct Sequence {
  Events events;
  std::vector<std::string> notes;
};

/// The same, into memory.
Sequence read_whole_sequence(Source& source, const CaseHeader& header, const Subject& subject);

}  // namespace squarecheck::cli
