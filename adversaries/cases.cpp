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

// Every so many cases are a block of the exhaustive list. They start short, so that they delay nothing
// else.
constexpr std::uint64_t block_interval = 11;
constexpr std::uint64_t short_blocks = 256;
constexpr std::uint64_t short_block = 16;
constexpr std::uint64_t long_block = 256;

std::uint64_t start_of_block(std::uint64_t block) {
  const std::uint64_t short_ones = std::min(block, short_blocks);
  return short_ones * short_block + (block - short_ones) * long_block;
}

// Each count passes 2^10 by case 500, and 2^12 and 2^16 by case 1300. They come as late as that allows, since
// most faults show sooner in other cases. After them, there is one now and then.
constexpr std::uint64_t later_histories = 1300;
constexpr std::uint64_t history_interval = 199;

std::vector<std::pair<std::uint64_t, History>> first_histories(const Subject& subject) {
  struct Stage {
    std::uint64_t first, interval, power;
  };
  std::vector<std::pair<std::uint64_t, History>> all;
  for (auto [number, interval, power] : {Stage{440, 3, 10}, Stage{700, 7, 12}, Stage{1000, 23, 16}}) {
    for (const bool second_way : {false, true}) {
      for (const Counted counted : counted_by(subject)) {
        if (power == 16 && (counted > Counted::grows || (second_way && counted != Counted::frees))) continue;
        all.emplace_back(std::exchange(number, number + interval),
                         History{counted, std::uint64_t{1} << power, second_way});
      }
    }
  }
  return all;
}

template <class Number>
bool take_after(char mark, std::string_view& text, Number& number) {
  if (!text.starts_with(mark)) return false;
  text.remove_prefix(1);
  return take_number(text, number);
}

}  // namespace

Cases::Cases(const Subject& subject, ClaimSet claims, std::uint64_t seed)
    : trial_(subject, claims),
      seed_(seed),
      exhaustive_(exhaustive_list(subject, 0)),
      first_histories_(first_histories(subject)) {
  for (const Claim* claim : subject.catalog().in(subject.claims())) {
    if (claim->added_later) continue;  // It would change what the stored case numbers stand for.
    for (const std::size_t part : claim->searchable_parts)
      objectives_.push_back(Objective::make(subject, {part}));
  }
}

std::unique_ptr<Exhaustive> exhaustive_list(const Subject& subject, std::size_t longest, std::uint64_t most) {
  if (longest > 0)
    return std::make_unique<Exhaustive>(subject, subject.capabilities.sheet_sides(), longest, most);
  // On a large sheet, not even the sequences of one event would come to an end.
  constexpr std::uint64_t most_single_events = 100'000;
  constexpr std::size_t longest_on_the_side = 8;
  constexpr std::uint64_t most_on_the_side = 1'000'000'000'000;
  if (!subject.outside || Exhaustive(subject, least_sheets(subject), 1, most_single_events).count() == 0)
    return nullptr;
  return std::make_unique<Exhaustive>(subject, least_sheets(subject), longest_on_the_side, most_on_the_side);
}

std::uint64_t Cases::blocks_before(std::uint64_t number) const {
  return exhaustive_ && number > ordinary_cases ? (number - ordinary_cases) / block_interval : 0;
}

std::uint64_t Cases::histories_before(std::uint64_t number) const {
  if (first_histories_.empty()) return 0;
  const auto first = std::count_if(first_histories_.begin(), first_histories_.end(),
                                   [&](const auto& one) { return one.first < number; });
  return static_cast<std::uint64_t>(first) + (number - std::min(number, later_histories)) / history_interval;
}

std::optional<Counts> Cases::run_history(std::uint64_t number) {
  const std::uint64_t index = histories_before(number);
  if (histories_before(number + 1) == index) return std::nullopt;
  Random random(~seed_, number);
  return play_history(trial_,
                      index < first_histories_.size() ? first_histories_[index].second
                                                      : any_history(trial_.subject(), random),
                      random);
}

void Cases::add_to(Tally& tally, std::uint64_t number) {
  const std::uint64_t ordinary = number - histories_before(number);
  const std::uint64_t block = blocks_before(ordinary);
  try {
    if (const std::optional<Counts> reached = run_history(number)) {
      tally.add_history(*reached);
      return tally.add(trial_, number, Origin::hand_built);
    }
    if (block == blocks_before(ordinary + 1) || start_of_block(block) >= exhaustive_->count())
      return tally.add(trial_, number, run_ordinary(ordinary));
    std::vector<TestCase> some;
    for (std::uint64_t i = start_of_block(block);
         i < std::min(start_of_block(block + 1), exhaustive_->count()); ++i)
      some.push_back((*exhaustive_)[i]);
    trial_.run_each(some, [&](std::size_t i) { tally.add_exhausted(trial_, number, some[i].events.size()); });
  } catch (const SheetLeftOut&) {
    // The packer is known to fail there.
  }
  ++tally.cases;
}

Origin Cases::run(std::uint64_t number) {
  return run_history(number) ? Origin::hand_built : run_ordinary(number - histories_before(number));
}

Origin Cases::run_ordinary(std::uint64_t number) {
  number -= blocks_before(number);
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

std::string SeedToken::text() const { return concat('v', version, '-', seed, '-', case_number); }

}  // namespace squarecheck
