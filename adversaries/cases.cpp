#include "adversaries/cases.hpp"

#include "adversaries/families/numbered.hpp"
#include "adversaries/search/anneal.hpp"
#include "adversaries/search/polish.hpp"

namespace squarecheck {
namespace {

struct SearchShare {
  std::uint64_t interval;  // Prime, so that restarts fall evenly on any count of shards.
  std::uint64_t steps;
};

SearchShare search_share(const Trial& trial) {
  return trial.aims() != nullptr ? SearchShare{1009, 4000} : SearchShare{503, 400};
}

template <class Number>
bool take_after(char mark, std::string_view& text, Number& number) {
  if (!text.starts_with(mark)) return false;
  text.remove_prefix(1);
  return take_number(text, number);
}

}  // namespace

Cases::Cases(const Subject& subject, ClaimSet claims, std::uint64_t seed)
    : trial_(subject, claims), seed_(seed) {
  for (const Claim* claim : subject.catalog().in(subject.claims())) {
    if (claim->added_later) continue;  // It would change what the stored case numbers stand for.
    for (const std::size_t part : claim->searchable_parts)
      objectives_.push_back(Objective::make(subject, {part}));
  }
}

Origin Cases::run(std::uint64_t number) {
  const std::uint64_t interval = search_share(trial_).interval;
  if (number % interval == 0 && number >= opening_cases(trial_.subject()) &&
      search(number / interval, number))
    return Origin::search;
  return play_numbered(trial_, seed_, number);
}

bool Cases::search(std::uint64_t restart, std::uint64_t number) {
  if (objectives_.empty()) return false;
  std::uint64_t steps = search_share(trial_).steps;
  Objective& objective = *objectives_[restart % objectives_.size()];
  Random random(seed_, number);
  Start start = objective.cold_start(random, nullptr);
  const std::optional<Found> found = anneal(objective, start, random, steps);
  if (found) trial_.run(polish(objective, *found, random, steps / 4).sent);
  return found.has_value();
}

std::optional<SeedToken> SeedToken::parse(std::string_view text) {
  SeedToken token;
  const bool read = take_after('v', text, token.version) && take_after('-', text, token.seed) &&
                    take_after('-', text, token.case_number);
  return read && text.empty() ? std::optional(token) : std::nullopt;
}

std::string SeedToken::text() const {
  return 'v' + std::to_string(version) + '-' + std::to_string(seed) + '-' + std::to_string(case_number);
}

}  // namespace squarecheck
