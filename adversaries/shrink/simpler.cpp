#include "adversaries/shrink/simpler.hpp"

namespace squarecheck {
namespace {

// The count of different sides, and then the digits that a reader has to take in. Zeros at the end cost
// nothing.
std::pair<std::size_t, std::size_t> variety(const TestCase& given, const Units& units) {
  const std::map<Length, std::int64_t> sides = side_counts(given);
  std::size_t digits = 0;
  for (const auto& entry : sides) digits += size_text(entry.first, units).find_last_not_of('0') + 1;
  return {sides.size(), digits};
}

Int128 sum_of_numbers(const TestCase& given) {
  Int128 sum = (given.sheet.width + given.sheet.height).units;
  with_sizes(given, [&](Size size) {
    sum += (size.width + size.height).units;
    return size;
  });
  return sum;
}

bool may_be_sent(const TestCase& given, const Subject& subject) {
  Prefix prefix{given.sheet};
  for (const Event& event : given.events) {
    if (event.is<Put>() && !subject.takes(event.piece(), given.sheet)) return false;
    if (!event.objection(prefix, subject.capabilities).empty()) return false;
    event.advance(prefix);
  }
  return true;
}

}  // namespace

std::map<Length, std::int64_t> side_counts(const TestCase& given) {
  std::map<Length, std::int64_t> counts;
  with_sizes(given, [&](Size size) {
    ++counts[size.width];
    ++counts[size.height];
    return size;
  });
  return counts;
}

bool is_simpler(const TestCase& candidate, const TestCase& than, const Subject& subject, Simpler order) {
  if (candidate.sheet != than.sheet && !subject.takes_sheet(candidate.sheet)) return false;
  if (!may_be_sent(candidate, subject)) return false;
  if (candidate.events.size() != than.events.size()) return candidate.events.size() < than.events.size();
  if (order == Simpler::smaller_numbers) return sum_of_numbers(candidate) < sum_of_numbers(than);
  return variety(candidate, subject.units) < variety(than, subject.units);
}

}  // namespace squarecheck
