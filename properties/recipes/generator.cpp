#include "properties/recipes/generator.hpp"

#include <algorithm>
#include <array>

namespace squarecheck {
namespace {

constexpr std::size_t most_moves = 40;

// An entry that stands twice is drawn twice as often.
constexpr std::array aims{Aim::least,   Aim::least,     Aim::least,     Aim::between,
                          Aim::between, Aim::between,   Aim::gap,       Aim::gap,
                          Aim::gap,     Aim::remainder, Aim::level,     Aim::greatest,
                          Aim::again,   Aim::largest,   Aim::remainder, Aim::refused};
constexpr std::array repeats{
    Repeat::times,        Repeat::times,        Repeat::times,        Repeat::times,
    Repeat::times,        Repeat::times,        Repeat::afresh,       Repeat::afresh,
    Repeat::until_closed, Repeat::until_closed, Repeat::until_closed, Repeat::until_closed,
    Repeat::until_full,   Repeat::rising,       Repeat::falling,      Repeat::alternating};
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

std::uint8_t random_band(Random& random, Groups groups) {
  static constexpr std::array<Groups, 8> odds{group::very_small, group::very_small, group::very_small,
                                              group::small,      group::small,      group::small,
                                              group::medium,     group::large};
  Groups chosen = 0;
  while ((chosen & groups) == 0) chosen = random.pick(odds);
  if (chosen == group::large) return band::large;
  if (chosen == group::medium) return band::medium;
  if (chosen == group::small) return band::small;
  return band::of_class(random.one_in(8) ? random.any_magnitude(7) : 1 + random.below(5));
}

// Fills in the rest of a move from one draw.
Move move_of(Random& random, Aim aim, Repeat repeat, std::uint8_t band) {
  static constexpr std::array<std::uint8_t, 16> counts{1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 3, 4, 6, 9};
  const std::uint64_t bits = random.next();
  Move move{aim,
            repeat,
            band,
            counts[bits & 15U],
            0,
            static_cast<std::uint8_t>(bits >> 8U),
            static_cast<std::uint32_t>(bits >> 32U)};
  const auto dice = bits >> 16U & 7U;
  if (aim == Aim::gap || aim == Aim::remainder || aim == Aim::level) move.nudge = dice < 5 ? 1 : 0;
  if (dice == 7 && aim != Aim::least) move.nudge = -1;
  if ((bits >> 20U & 1U) != 0) move.amount >>= bits >> 21U & 7U;  // Lean squares waste the most.
  if (repeat >= Repeat::rising && (bits >> 24U & 1U) != 0)
    move.count = static_cast<std::uint8_t>(bits >> 24U);
  return move;
}

template <class T, class Draw>
std::array<T, 8> few_of(Random& random, Draw draw) {
  std::array<T, 8> chosen{};
  const std::size_t kinds = 2 + random.below(7);
  for (std::size_t i = 0; i < chosen.size(); ++i) chosen[i] = i < kinds ? draw() : chosen[i - kinds];
  return chosen;
}

std::uint32_t shifted(std::uint32_t amount, Random& random) {
  const auto step = static_cast<std::int64_t>(random.next() >> (32 + random.below(14)));
  return static_cast<std::uint32_t>(
      std::clamp<std::int64_t>(amount + (random.one_in(2) ? step : -step), 0, UINT32_MAX));
}

std::uint8_t stepped(std::uint8_t value, int least, Random& random) {
  const auto step = static_cast<int>(random.one_in(4) ? random.any_magnitude(6) : 1);
  return static_cast<std::uint8_t>(std::clamp(value + (random.one_in(2) ? step : -step), least, UINT8_MAX));
}

void mutate_move(Move& move, Random& random, Groups groups) {
  const Move other = random_move(random, groups);
  switch (random.below(10)) {
    case 0: move.band = random.one_in(2) ? other.band : stepped(move.band, 0, random); break;
    case 1: move.repeat = other.repeat; break;
    case 2: move.variant = other.variant; break;
    case 3:
    case 4:
      move.aim = other.aim;
      move.nudge = other.nudge;
      break;
    case 5:
    case 6: move.count = stepped(move.count, 1, random); break;
    default:
      if (move.aim == Aim::least)
        move = {Aim::between, move.repeat, move.band, move.count, 0, move.variant, 0};
      move.amount = shifted(move.amount, random);
  }
}

void mutate_once(Recipe& recipe, Random& random, Groups groups) {
  const auto anywhere = [&] {
    return recipe.begin() + static_cast<std::ptrdiff_t>(random.below(recipe.size() + 1));
  };
  const std::uint64_t choice = recipe.empty() ? 0 : random.below(16);
  if (choice < 2) {
    const Move move = random_move(random, groups);
    if (recipe.size() < most_moves) recipe.insert(anywhere(), move);
    return;
  }
  const auto at = recipe.begin() + static_cast<std::ptrdiff_t>(random.below(recipe.size()));
  const Move move = *at;
  if (choice < 5) {
    recipe.erase(at);
  } else if (choice == 5) {
    *at = random_move(random, groups);
  } else if (choice == 6) {
    recipe.erase(at);
    recipe.insert(anywhere(), move);
  } else if (choice == 7 && recipe.size() < most_moves) {
    // Splits one square off a run and changes it.
    at->count = static_cast<std::uint8_t>(std::max(1, move.count - 1));
    Move single = move;
    single.count = 1;
    mutate_move(single, random, groups);
    recipe.insert(at + (random.one_in(2) ? 1 : 0), single);
  } else {
    mutate_move(*at, random, groups);
  }
}

}  // namespace

Move random_move(Random& random, Groups groups) {
  const Aim aim = random.pick(aims);
  const Repeat repeat = random.pick(repeats);
  return move_of(random, aim, repeat, random_band(random, groups));
}

void play_generated(Trial& trial, Random& random) {
  const Subject& subject = trial.subject();
  const Groups groups = random.pick(group_mixes);
  const auto my_aims = few_of<Aim>(random, [&] { return random.pick(aims); });
  const auto my_repeats = few_of<Repeat>(random, [&] { return random.pick(repeats); });
  const auto my_bands = few_of<std::uint8_t>(random, [&] { return random_band(random, groups); });

  // Without a ledger only a real refusal tells how near the budget is.
  const std::optional<Area> budget = subject.budget();
  const bool past_budget = !budget || random.one_in(trial.has_ledger() ? 8 : 2);
  const bool long_case = random.one_in(32);
  Player player(trial, {past_budget ? subject.whole() * 2 : *budget, long_case ? 4096U : 256U, groups});

  for (std::size_t moves = 1 + random.below(most_moves); moves > 0 && !player.done(); --moves) {
    const std::uint64_t bits = random.next();
    Move move = move_of(random, my_aims[bits & 7U], my_repeats[bits >> 3U & 7U], my_bands[bits >> 6U & 7U]);
    if (long_case && move.band > band::small) move.count = static_cast<std::uint8_t>(bits >> 9U | 1U);
    player.play(move);
    if (player.area_left() < subject.whole() / 256) break;
  }
  player.spend_the_rest();
  if (trial.steps().empty()) trial.put(eps);  // The empty sequence is a hand-built case.
  trial.finish();
}

void mutate(Recipe& recipe, Random& random, Groups groups) {
  do {
    mutate_once(recipe, random, groups);
  } while (random.one_in(3));
}

}  // namespace squarecheck
