#include "adversaries/generators/generator.hpp"

#include <algorithm>
#include <array>

#include "adversaries/generators/churn.hpp"
#include "adversaries/generators/mutation.hpp"

namespace squarecheck {
namespace {

constexpr std::size_t events_to_spend_the_rest = 24;

constexpr Groups no_large = group::strips | group::medium;
constexpr std::array<Groups, 16> group_mixes{group::all,
                                             group::all,
                                             group::all,
                                             group::all,
                                             no_large,
                                             no_large,
                                             no_large,
                                             no_large,
                                             group::strips,
                                             group::strips,
                                             group::strips,
                                             group::strips | group::large,
                                             group::small | group::medium,
                                             group::very_small,
                                             group::medium,
                                             group::medium | group::large};

template <class T, class Draw>
std::array<T, 8> few_of(Random& random, Draw draw) {
  std::array<T, 8> chosen{};
  const std::size_t kinds = 2 + random.below(7);
  for (std::size_t i = 0; i < chosen.size(); ++i) chosen[i] = i < kinds ? draw() : chosen[i - kinds];
  return chosen;
}

Length any_sheet_side(Random& random, std::uint64_t kind) {
  switch (kind) {
    case 0: return random.between({1}, {12});
    case 1:
    case 2: return random.between({8}, {100});
    case 3: return random.between({100}, {3000});
    case 4: break;
    default:
      return random.one_in(2) ? random.between({32'768}, {50'000}) : random.between({65'536}, {100'000});
  }
  const Length miss = random.between({-1}, {1});
  return Length{std::int64_t{1} << random.between({3}, {13}).units} + miss;
}

std::uint64_t eighths_of_churn(const Subject& subject) {
  return has_operations(subject.capabilities) ? 7 : subject.online() ? 3 : 0;
}

// An exact count of pieces that all fit, since some faults wait for one.
void play_crowd(Trial& trial, Random& random, Size sheet) {
  const std::uint64_t power = std::uint64_t{1} << random.below(13);
  const std::array counts{power + random.below(3) - 1, 100 * (1 + random.below(20)), 1 + random.below(300),
                          1 + random.below(1200)};
  const std::uint64_t count = std::max<std::uint64_t>(random.pick(counts), 1);
  const Length side = std::max(eps, floor_sqrt(sheet.area() / static_cast<std::int64_t>(count * 4)) -
                                        trial.subject().capabilities.padding);
  Move move{Pick::exactly(side), random.one_in(2) ? Repeat::scattered : Repeat::times,
            static_cast<std::uint32_t>(count)};
  Player(trial, {sheet.area() * 8, count}, sheet).play(move);
}

void play_moves(Trial& trial, Random& random, Size sheet, const CaseLimits& limits) {
  const Subject& subject = trial.subject();
  const MoveDistribution mix = MoveDistribution::of(trial, random.pick(group_mixes));
  const auto my_aims = few_of<Aim>(random, [&] { return mix.aim(random); });
  const auto my_repeats = few_of<Repeat>(random, [&] { return mix.repeat(random); });
  const auto my_bands = few_of<std::uint8_t>(random, [&] { return mix.band(random); });
  const auto my_acts = mix.black_box || mix.rectangles ? few_of<Act>(random, [&] { return mix.act(random); })
                                                       : std::array<Act, 8>{};

  // Of a black box, only a real refusal tells how near the budget is.
  const std::optional<Area> budget = sheet == subject.sheet() ? subject.budget() : std::nullopt;
  const bool past_budget = !limits.within_budget && (!budget || random.one_in(mix.black_box ? 2 : 8));
  const bool long_case = random.one_in(32);
  const Area everything = sheet.area() * (subject.capabilities.pages ? 6 : 2);
  // Where sizes are given, a band is only a rough wish, and may not rule the nearest size out.
  const Groups groups =
      subject.takes_any_size() || subject.capabilities.limits_sizes() ? group::all : mix.groups;
  Player player(
      trial,
      {past_budget ? everything : *budget, limits.most_events.value_or(long_case ? 4096U : 256U), groups},
      sheet);

  for (std::size_t moves = 1 + random.below(most_moves); moves > 0 && !player.done(); --moves) {
    if (has_operations(subject.capabilities) && random.one_in(4)) {
      send_any_operation(trial, random, limits);
      if (player.done()) break;
    }
    const std::uint64_t bits = random.next();
    Move move = MoveDistribution::move(random, my_aims[bits & 7U], my_repeats[bits >> 3U & 7U],
                                       my_bands[bits >> 6U & 7U]);
    if (long_case && move.side.band > band::small) move.count = static_cast<std::uint8_t>(bits >> 9U | 1U);
    if (limits.most_events && *limits.most_events <= brief_case) move.count = 1 + move.count % 2;
    move.act = my_acts[bits >> 17U & 7U];
    if (mix.rectangles) {
      const Aim upward = move.side.aim == Aim::hole ? Aim::hole : my_aims[bits >> 20U & 7U];
      move.height = MoveDistribution::move(random, upward, move.repeat, my_bands[bits >> 23U & 7U]).side;
    }
    player.play(move);
    if (!mix.frees && player.area_left() < sheet.area() / 256) break;
  }
  if (limits.within_budget) player.allow_more(events_to_spend_the_rest);
  if (!past_budget || subject.after_refusal() != AfterRefusal::go_on) player.spend_the_rest();
}

}  // namespace

Size any_sheet(const Subject& subject, Random& random, bool ordinary) {
  if (!subject.sheet_varies || random.one_in(subject.budget() ? 2 : 8)) return subject.sheet();
  const std::uint64_t kind = random.below(6);
  const Length width = any_sheet_side(random, kind);
  const Length height =
      random.one_in(6) ? width : any_sheet_side(random, random.one_in(3) ? random.below(6) : kind);
  // Too small a sheet would owe no piece a place.
  const Capabilities& capabilities = subject.capabilities;
  const Length least = capabilities.aligned_up(std::max(eps, capabilities.nearest(eps).longer())).longer() +
                       capabilities.inset() * 2;
  const Range allowed = sheet_sides(capabilities, ordinary);
  const auto fitted = [&](Length side) {
    if (side < least) side += least - eps;
    if (allowed.holds(side) || random.one_in(3)) return allowed.nearest(side).width;
    return random.between(allowed.least, std::min(allowed.greatest, allowed.least * 16));
  };
  const Size sheet{fitted(width), fitted(height)};
  return subject.only_squares() ? sheet.width : sheet;
}

void play_generated(Trial& trial, Random& random, const CaseLimits& limits) {
  const Subject& subject = trial.subject();
  if (subject.takes_any_size() && !limits.within_budget && random.below(8) < eighths_of_churn(subject)) {
    play_churn(trial, random, limits);
  } else if (const Size sheet = any_sheet(subject, random, limits.ordinary);
             !limits.most_events && trial.aims() == nullptr && random.one_in(subject.online() ? 64 : 8)) {
    play_crowd(trial, random, sheet);
  } else {
    play_moves(trial, random, sheet, limits);
  }
  if (trial.steps().empty())
    trial.put(trial.subject().capabilities.nearest(eps));  // The empty sequence is a hand-built case.
  trial.finish();
}

}  // namespace squarecheck
