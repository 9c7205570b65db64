#include "adversaries/cases.hpp"

#include <charconv>

#include "adversaries/families/list.hpp"
#include "adversaries/search/anneal.hpp"
#include "adversaries/search/attack.hpp"
#include "adversaries/search/polish.hpp"
#include "properties/recipes/generator.hpp"

namespace squarecheck {
namespace {

constexpr std::uint64_t hand_built_cases = 1 + families::all.size() * families::variants;

struct SearchShare {
  std::uint64_t interval;  // Prime, so that restarts fall evenly on any count of shards.
  std::uint64_t steps;
};
constexpr SearchShare with_ledger{1009, 4000};
constexpr SearchShare without_ledger{211, 400};

template <class Number>
bool take(std::string_view& text, char before, Number& number) {
  if (text.empty() || text.front() != before) return false;
  const auto [end, error] = std::from_chars(text.data() + 1, text.data() + text.size(), number);
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  return error == std::errc{};
}

}  // namespace

Cases::Cases(const Subject& subject, ClaimSet claims, std::uint64_t seed)
    : trial_(subject, claims), seed_(seed) {
  for (const Claim* claim : claims_in(claims_about(subject))) {
    for (const std::size_t part : searchable_parts(*claim)) objectives_.emplace_back(subject, Goal{part});
  }
}

Origin Cases::run(std::uint64_t number) {
  if (number == 0) {
    trial_.run({});
    return Origin::hand_built;
  }
  if (number < hand_built_cases) {
    const std::size_t count = families::all.size();
    families::play(trial_, families::all[(number - 1) % count], (number - 1) / count);
    return Origin::hand_built;
  }
  const std::uint64_t interval = (trial_.has_ledger() ? with_ledger : without_ledger).interval;
  if (number % interval == 0 && search(number / interval, number)) return Origin::search;
  Random random(seed_, number);
  play_generated(trial_, random);
  return Origin::generated;
}

bool Cases::search(std::uint64_t restart, std::uint64_t number) {
  if (objectives_.empty()) return false;
  const std::uint64_t steps = (trial_.has_ledger() ? with_ledger : without_ledger).steps;
  Objective& objective = objectives_[restart % objectives_.size()];
  Random random(seed_, number);
  Start start = cold_start(objective, random);
  const std::optional<Found> found = anneal(objective, start, random, steps);
  if (found) trial_.run(polish(objective, *found, random, steps / 4).sides);
  return found.has_value();
}

std::optional<SeedToken> SeedToken::parse(std::string_view text) {
  SeedToken token;
  if (take(text, 'v', token.version) && take(text, '-', token.seed) && take(text, '-', token.case_number) &&
      text.empty()) {
    return token;
  }
  return std::nullopt;
}

std::string SeedToken::text() const {
  return 'v' + std::to_string(version) + '-' + std::to_string(seed) + '-' + std::to_string(case_number);
}

}  // namespace squarecheck
