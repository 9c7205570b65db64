#include "adversaries/generators/stretches.hpp"

#include <algorithm>
#include <optional>

#include "adversaries/generators/mutation.hpp"

namespace squarecheck {
namespace {

// A motif begins with the moves that it repeats.
Recipe::iterator first_of(Recipe& recipe, Recipe::iterator last) {
  const std::ptrdiff_t repeated = last->act == Act::motif ? 1 + last->side.choices().back : 0;
  return last - std::min(last - recipe.begin(), repeated);
}

// A run of little area is an intruder itself, however many pieces it has.
bool is_long(const Move& move, Length side) {
  if (move.repeat != Repeat::times) return move.repeat == Repeat::until_spent;
  return move.count > 3 &&
         (move.act == Act::motif || squared(move.exact_side(side)) >= squared(side) / 64 / move.count);
}

// The last move of each.
std::vector<Recipe::iterator> long_stretches(Recipe& recipe, Length side) {
  std::vector<Recipe::iterator> found;
  for (auto move = recipe.begin(); move != recipe.end(); ++move) {
    const bool in_a_motif = move + 1 != recipe.end() && move[1].act == Act::motif;
    if (is_long(*move, side) && !in_a_motif) found.push_back(move);
  }
  return found;
}

// At most the whole sheet.
Area area_of_round(const Recipe& stretch, Length side) {
  Area round;
  for (const Move& move : stretch) {
    const std::uint32_t times = move.repeat == Repeat::times ? std::min(move.count, 16U) : 1;
    round = std::min(round + squared(move.exact_side(side)) * times, squared(side));
  }
  return round;
}

// Whether one move follows this stretch, and then the same stretch goes on.
bool is_first_half(Recipe& recipe, Recipe::iterator last) {
  const auto first = first_of(recipe, last);
  if (last->repeat != Repeat::times || recipe.end() - last <= 2 + (last - first)) return false;
  const Move& end = last[2 + (last - first)];
  return std::equal(first, last, last + 2) && end.side == last->side && end.act == last->act &&
         end.height == last->height;
}

// Joins the halves around it.
std::optional<Move> take_out_intruder(Recipe& recipe, Random& random, const MoveDistribution& mix) {
  std::vector<Recipe::iterator> halves = long_stretches(recipe, mix.side);
  std::erase_if(halves, [&](Recipe::iterator last) { return !is_first_half(recipe, last); });
  if (halves.empty()) return std::nullopt;
  const auto last = random.pick(halves);
  const auto end = last + 2 + (last - first_of(recipe, last));
  const Move intruder = last[1];
  last->count += end->count + (last->act == Act::motif ? 1 : 0);
  last->repeat = end->repeat;
  recipe.erase(last + 1, end + 1);
  return intruder;
}

}  // namespace

void break_in(Recipe& recipe, Random& random, const MoveDistribution& mix) {
  const std::optional<Move> old = random.one_in(2) ? take_out_intruder(recipe, random, mix) : std::nullopt;
  const std::vector<Recipe::iterator> stretches = long_stretches(recipe, mix.side);
  const Move intruder = old && random.one_in(3) ? *old : mix.intruder(random);
  if (stretches.empty() || random.one_in(5)) {
    const auto place = static_cast<std::ptrdiff_t>(random.below(recipe.size() + 1));
    if (recipe.size() < most_moves) recipe.insert(recipe.begin() + place, intruder);
    return;
  }
  const auto last = random.pick(stretches);
  Recipe rest(first_of(recipe, last), last + 1);
  if (recipe.size() + rest.size() >= most_moves) return;
  if (last->repeat == Repeat::until_spent) {
    // Other stretches have their share of the sheet.
    last->count = mix.some_rounds(area_of_round(rest, mix.side) * (stretches.size() > 1 ? 2 : 1), random);
    last->repeat = Repeat::times;
  } else {
    last->count = static_cast<std::uint32_t>(1 + random.below(last->count - 1));
    // The copy of a motif sends one round before it repeats.
    rest.back().count -= last->count + (last->act == Act::motif ? 1 : 0);
  }
  rest.insert(rest.begin(), intruder);
  recipe.insert(last + 1, rest.begin(), rest.end());
}

void change_filling(Recipe& recipe, Recipe::iterator last, Random& random, const MoveDistribution& mix) {
  Recipe changed;
  if (last->side.aim == Aim::exact && last->act <= Act::rectangle && random.one_in(5)) {
    // A few of its size, then a somewhat larger piece, again and again.
    Move few = *last;
    few.repeat = Repeat::times;
    Move larger = few;
    few.count = static_cast<std::uint32_t>(random.any_magnitude(3));
    larger.count = 1;
    larger.side.amount += random.below(1 + few.side.amount / 2);
    changed = {few, larger, Move::last_two_again(Repeat::until_spent, 1)};
  } else if (const Filler* filler = mix.filler(random)) {
    changed = filler->rounds(Repeat::until_spent);
  }
  const auto first = first_of(recipe, last);
  if (!changed.empty() &&
      recipe.size() + changed.size() <= most_moves + static_cast<std::size_t>(last + 1 - first))
    recipe.insert(recipe.erase(first, last + 1), changed.begin(), changed.end());
}

}  // namespace squarecheck
