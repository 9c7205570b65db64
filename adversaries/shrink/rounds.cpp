#include "adversaries/shrink/rounds.hpp"

#include <bit>

namespace squarecheck {
namespace {

constexpr std::size_t least_long_case = 128;
constexpr std::size_t longest_round = 8;  // In runs.
constexpr std::size_t most_groups = 32;

struct Repeated {
  Event event;
  std::size_t count;
  friend bool operator==(const Repeated&, const Repeated&) = default;
};

struct Group {
  std::vector<Repeated> runs;
  std::size_t rounds;

  [[nodiscard]] std::size_t length() const {
    std::size_t sum = 0;
    for (const Repeated& run : runs) sum += run.count;
    return sum;
  }
};

// Empty if there are too many.
std::vector<Group> groups_of(const Events& events) {
  std::vector<Repeated> runs;
  for (const Event& event : events) {
    if (runs.empty() || runs.back().event != event) runs.push_back({event, 0});
    ++runs.back().count;
  }
  std::vector<Group> groups;
  for (auto from = runs.begin(); from != runs.end();) {
    if (groups.size() == most_groups) return {};
    Group best{{*from}, 1};
    for (std::ptrdiff_t period = 2; period <= std::min<std::ptrdiff_t>(longest_round, runs.end() - from);
         ++period) {
      const auto rounds =
          static_cast<std::size_t>((std::mismatch(from + period, runs.end(), from).first - from) / period);
      if (rounds > std::max<std::size_t>(best.rounds, 2)) best = {{from, from + period}, rounds};
    }
    from += static_cast<std::ptrdiff_t>(best.runs.size() * best.rounds);
    groups.push_back(std::move(best));
  }
  return groups;
}

// A piece that goes leaves its number to the next, so an event that names a piece may then name another.
TestCase unfolded(Size sheet, const std::vector<Group>& groups) {
  TestCase given{sheet, {}};
  for (const Group& group : groups) {
    for (std::size_t round = 0; round < group.rounds; ++round) {
      for (const Repeated& run : group.runs) given.events.insert(given.events.end(), run.count, run.event);
    }
  }
  return given;
}

// Takes the ways to change one number off `number`, unless it stands for one of them: less all of it, half of
// it, and so on.
bool lowers(std::size_t& count, std::size_t& number) {
  const auto ways = static_cast<std::size_t>(std::bit_width(count));
  if (number >= ways) {
    number -= ways;
    return false;
  }
  count -= count >> number;
  return true;
}

// As many as keep the case shorter than it was, since the fault may need its count of some event.
void add_rounds(std::vector<Group>& groups, std::size_t events_before) {
  const auto longest = std::max_element(groups.begin(), groups.end(),
                                        [](const Group& a, const Group& b) { return a.rounds < b.rounds; });
  std::size_t events = 0;
  for (const Group& group : groups) events += group.length() * group.rounds;
  if (longest->rounds > 1 && longest->length() > 0)
    longest->rounds += (events_before - 1 - events) / longest->length();
}

}  // namespace

bool has_like_rounds(const TestCase& given) {
  return given.events.size() >= least_long_case && !groups_of(given.events).empty();
}

std::optional<TestCase> shorten_rounds(const TestCase& given, std::size_t number) {
  std::vector<Group> groups = groups_of(given.events);
  const bool more_rounds = std::exchange(number, number / 2) % 2 == 1;
  const auto result = [&] {
    if (more_rounds) add_rounds(groups, given.events.size());
    return unfolded(given.sheet, groups);
  };
  for (Group& group : groups) {
    for (Repeated& run : group.runs) {
      if (lowers(run.count, number)) return result();
    }
  }
  for (Group& group : groups) {
    if (group.rounds > 1 && lowers(group.rounds, number)) return more_rounds ? given : result();
  }
  return std::nullopt;
}

}  // namespace squarecheck
