#include "adversaries/generators/mutation.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "adversaries/generators/stretches.hpp"

namespace squarecheck {
namespace {

std::uint64_t shifted(std::uint64_t amount, Random& random) {
  const auto step = static_cast<std::int64_t>(random.next() >> (32 + random.below(14)));
  return static_cast<std::uint64_t>(std::clamp<std::int64_t>(
      static_cast<std::uint32_t>(amount) + (random.one_in(2) ? step : -step), 0, UINT32_MAX));
}

template <class Number>
Number stepped(Number value, std::int64_t least, std::int64_t most, Random& random) {
  const auto step = static_cast<std::int64_t>(random.one_in(4) ? random.any_magnitude(6) : 1);
  return static_cast<Number>(std::clamp(value + (random.one_in(2) ? step : -step), least, most));
}

// By a part of itself, from a half down to a five-hundredth.
std::uint64_t rescaled(std::uint64_t value, Random& random) {
  const std::uint64_t step = 1 + random.below(1 + (value >> (1 + random.below(9))));
  return random.one_in(2) ? value + step : value - std::min(step, value - 1);
}

// One side of a rectangle becomes that of some threshold, or any length up to that.
void reshape(Move& move, Random& random, const MoveDistribution& mix) {
  if (std::exchange(move.act, Act::rectangle) == Act::square) move.height = move.side;
  const bool upward = random.one_in(2);
  const Length learned = std::max(eps, random.pick(mix.thresholds).size.along(upward));
  (upward ? move.height : move.side) =
      Pick::exactly(random.one_in(3) ? random.between(eps, learned) : learned);
}

void mutate_exact(Move& move, const Move& other, Random& random, const MoveDistribution& mix) {
  if (mix.rectangles && !mix.thresholds.empty() && random.one_in(3)) return reshape(move, random, mix);
  std::uint64_t& length = (move.act == Act::rectangle && random.one_in(2) ? move.height : move.side).amount;
  const std::uint32_t count = move.count;
  const auto recount = [&] {
    const std::uint64_t changed =
        count > 16 && random.one_in(2) ? rescaled(count, random) : stepped(count, 1, UINT32_MAX, random);
    move.count = static_cast<std::uint32_t>(std::min<std::uint64_t>(changed, mix.longest_run));
  };
  switch (random.below(10)) {
    case 0:
    case 1: recount(); break;
    case 2:  // As long a run, of more pieces or of fewer.
      recount();
      length = static_cast<std::uint64_t>(
          std::min<Int128>((Int128{length} * count + move.count - 1) / move.count, mix.side.units));
      break;
    case 3: move.repeat = random.one_in(2) ? Repeat::until_spent : other.repeat; break;
    case 4:
      move.side = other.side;
      move.height = other.height;
      break;
    default:
      length = std::min(rescaled(std::max<std::uint64_t>(length, 1), random),
                        static_cast<std::uint64_t>(mix.side.units));
  }
}

void mutate_move(Move& move, Random& random, const MoveDistribution& mix) {
  if (move.act == Act::motif && move.repeat != Repeat::until_spent && !random.one_in(4)) {
    const auto step = static_cast<std::int64_t>(random.any_magnitude(3));
    move.count = static_cast<std::uint32_t>(
        std::clamp<std::int64_t>(move.count + (random.one_in(2) ? step : -step), 1, mix.longest_run));
    return;
  }
  const Move other = mix.move(random);
  if (move.side.aim == Aim::exact && move.act <= Act::rectangle)
    return mutate_exact(move, other, random, mix);
  Pick& pick = move.act == Act::rectangle && random.one_in(2) ? move.height : move.side;
  switch (random.below(10)) {
    case 0: pick.band = random.one_in(2) ? other.side.band : stepped(pick.band, 0, UINT8_MAX, random); break;
    case 1: move.repeat = other.repeat; break;
    case 2: pick.variant = other.side.variant; break;
    case 3:
    case 4:
      if (other.side.aim == Aim::exact) pick.amount = other.side.amount;
      pick.aim = other.side.aim;
      pick.nudge = other.side.nudge;
      break;
    case 5:
    case 6: move.count = stepped(move.count, 1, mix.longest_run, random); break;
    default:
      if (move.act == Act::motif) pick.nudge = stepped(pick.nudge, INT8_MIN, INT8_MAX, random);
      if (pick.aim == Aim::least) pick = {Aim::between, pick.band, 0, pick.variant, 0};
      pick.amount = pick.aim == Aim::exact ? rescaled(std::max<std::uint64_t>(pick.amount, 1), random)
                                           : shifted(pick.amount, random);
  }
}

void mutate_once(Recipe& recipe, Random& random, const MoveDistribution& mix) {
  const auto anywhere = [&] {
    return recipe.begin() + static_cast<std::ptrdiff_t>(random.below(recipe.size() + 1));
  };
  const std::uint64_t choice = recipe.empty() ? 0 : random.below(16);
  if (choice < 2) {
    const Move move = mix.move(random);
    if (recipe.size() < most_moves) recipe.insert(anywhere(), move);
    return;
  }
  const auto at = recipe.begin() + static_cast<std::ptrdiff_t>(random.below(recipe.size()));
  const Move move = *at;
  if (move.repeat == Repeat::until_spent && !mix.thresholds.empty() && random.one_in(3)) {
    change_filling(recipe, at, random, mix);
  } else if (choice < 5) {
    recipe.erase(at);
  } else if (choice == 5) {
    *at = mix.move(random);
  } else if (choice == 6) {
    recipe.erase(at);
    recipe.insert(anywhere(), move);
  } else if (choice == 7 && recipe.size() < most_moves) {
    // Splits one piece off a run and changes it.
    at->count = std::max(2U, move.count) - 1;
    Move single = move;
    single.count = 1;
    if (single.repeat == Repeat::until_spent) single.repeat = Repeat::times;
    mutate_move(single, random, mix);
    recipe.insert(at + (random.one_in(2) ? 1 : 0), single);
  } else {
    mutate_move(*at, random, mix);
  }
}

}  // namespace

void mutate(Recipe& recipe, Random& random, const MoveDistribution& mix) {
  const auto change = mix.online && !mix.thresholds.empty() && random.one_in(3) ? break_in : mutate_once;
  do {
    change(recipe, random, mix);
  } while (random.one_in(3));
}

}  // namespace squarecheck
