// What makes one case simpler than another. Every shrinker goes by this.
#pragma once

#include <map>

#include "properties/subject/subject.hpp"

namespace squarecheck {

/// Whether the subject may be sent the candidate, and it has fewer events or else comes first in `order`.
bool is_simpler(const TestCase& candidate, const TestCase& than, const Subject& subject, Simpler order);

/// Changes each size that can shrink.
template <class Change>
TestCase with_sizes(TestCase given, Change change) {
  for (Event& event : given.events) {
    if (Size* size = event.size_to_shrink()) *size = change(*size);
  }
  return given;
}

/// How often each length is a side.
std::map<Length, std::int64_t> side_counts(const TestCase& given);

}  // namespace squarecheck
