#include "properties/recipes/vocabulary.hpp"

#include <array>
#include <bit>

namespace squarecheck {
namespace {

// An entry that stands twice is drawn twice as often.
constexpr std::array aims{Aim::least,   Aim::least,     Aim::least,     Aim::between,
                          Aim::between, Aim::between,   Aim::gap,       Aim::gap,
                          Aim::gap,     Aim::remainder, Aim::level,     Aim::greatest,
                          Aim::again,   Aim::largest,   Aim::remainder, Aim::refused};
constexpr std::array blind_aims{Aim::least, Aim::between,   Aim::between, Aim::between,
                                Aim::gap,   Aim::remainder, Aim::level,   Aim::greatest,
                                Aim::again, Aim::largest,   Aim::power,   Aim::sheet,
                                Aim::sheet, Aim::beside,    Aim::beside,  Aim::exact};
constexpr std::array repeats{
    Repeat::times,        Repeat::times,        Repeat::times,        Repeat::times,
    Repeat::times,        Repeat::times,        Repeat::afresh,       Repeat::afresh,
    Repeat::until_closed, Repeat::until_closed, Repeat::until_closed, Repeat::until_closed,
    Repeat::until_full,   Repeat::rising,       Repeat::falling,      Repeat::alternating};
constexpr std::array blind_repeats{
    Repeat::times,      Repeat::times,  Repeat::times,     Repeat::times,      Repeat::times,
    Repeat::times,      Repeat::afresh, Repeat::scattered, Repeat::scattered,  Repeat::until_closed,
    Repeat::until_full, Repeat::rising, Repeat::falling,   Repeat::alternating};

// By aim and the throw of a die. Branches on dice are mispredicted, and moves are drawn very often.
constexpr auto nudges = [] {
  std::array<std::array<std::int8_t, 8>, all_aims> table{};
  for (std::size_t i = 0; i < all_aims; ++i) {
    const auto aim = static_cast<Aim>(i);
    const bool at_a_gap = aim == Aim::gap || aim == Aim::remainder || aim == Aim::level;
    std::fill_n(table[i].begin(), at_a_gap ? 5 : aim > Aim::exact ? 2 : 0, 1);
    if (aim != Aim::least) table[i].back() = -1;
  }
  return table;
}();

// If possible, one that lies in the vocabulary's groups.
const Landmark& one_of(std::span<const Landmark> marks, const Vocabulary& words, Random& random) {
  const Landmark* mark = &random.pick(marks);
  for (int tries = 0; tries < 8 && (group_of(mark->size.longer(), words.side) & words.groups) == 0; ++tries)
    mark = &random.pick(marks);
  return *mark;
}

// A learned size, as often as fills its row, opens the next, or opens several.
Move landmark_move(const Vocabulary& words, Random& random) {
  const Landmark& mark = one_of(words.landmarks, words, random);
  const auto few = static_cast<std::uint32_t>(1 + random.below(4));
  const std::array counts{1U, 1U, few, mark.run + 1, mark.run + 1, mark.run * few + 1, mark.run};
  return Move::exactly(mark.size, Repeat::times, random.pick(counts));
}

}  // namespace

Recipe Filler::rounds(Repeat repeat, std::uint64_t count) const {
  if (followers == 0) return {Move::exactly(leader, repeat, count)};
  return {Move::exactly(leader), Move::exactly(follower, Repeat::times, followers),
          Move::last_two_again(repeat, count)};
}

Vocabulary Vocabulary::of(const Trial& trial, Groups groups) {
  const Terms& terms = trial.subject().terms;
  return {.groups = groups,
          .blind = trial.aims() == nullptr,
          .rectangles = terms.rectangles,
          .frees = terms.free,
          .side = trial.side(),
          .online = trial.subject().online()};
}

Aim Vocabulary::aim(Random& random) const {
  if (!blind) return random.pick(aims);
  return frees && random.one_in(4) ? Aim::hole : random.pick(blind_aims);
}

Repeat Vocabulary::repeat(Random& random) const {
  return blind ? random.pick(blind_repeats) : random.pick(repeats);
}

Act Vocabulary::act(Random& random) const {
  if (frees && random.one_in(3)) return Act::free;
  if (random.one_in(12)) return Act::motif;
  if (!rectangles || random.one_in(6)) return Act::square;
  return random.one_in(5) ? random.pick(std::array{Act::same_area, Act::turned}) : Act::rectangle;
}

std::uint8_t Vocabulary::band(Random& random) const {
  static constexpr std::array<Groups, 8> odds{group::very_small, group::very_small, group::very_small,
                                              group::small,      group::small,      group::small,
                                              group::medium,     group::large};
  Groups chosen = 0;
  while ((chosen & groups) == 0) chosen = random.pick(odds);
  // Bands count from the top, and the groups' bits from the bottom.
  if (chosen != group::very_small) return static_cast<std::uint8_t>(std::countr_zero(group::large / chosen));
  return band::of_class(random.one_in(8) ? random.any_magnitude(7) : 1 + random.below(5));
}

Move Vocabulary::move(Random& random, Aim chosen_aim, Repeat chosen_repeat, std::uint8_t chosen_band) {
  static constexpr std::array<std::uint8_t, 16> counts{1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 3, 4, 6, 9};
  const std::uint64_t bits = random.next();
  Pick pick{chosen_aim, chosen_band, 0, static_cast<std::uint8_t>(bits >> 8U), bits >> 32U};
  const auto dice = bits >> 16U & 7U;
  pick.nudge = nudges[static_cast<std::size_t>(chosen_aim)][dice];
  pick.amount >>= (bits >> 20U & 1U) * (bits >> 21U & 7U);  // Lean squares waste the most.
  if (chosen_aim == Aim::exact)
    pick.amount = random.below(1 + random.any_magnitude(3));  // Dust, slivers and empty pieces.
  const std::array<std::uint8_t, 2> short_and_long{counts[bits & 15U],
                                                   static_cast<std::uint8_t>(bits >> 24U)};
  return {pick, chosen_repeat, short_and_long[bits >> 24U & (chosen_repeat >= Repeat::rising ? 1U : 0U)]};
}

Move Vocabulary::move(Random& random) const {
  if (!landmarks.empty() && !random.one_in(rectangles || frees ? 2 : 3)) return landmark_move(*this, random);
  if (!landmarks.empty() && !rectangles && !random.one_in(3))
    return random.one_in(3) ? Move{{Aim::beside, band::small, 1}} : Move::just_too_wide();
  const Aim chosen_aim = aim(random);
  const Repeat chosen_repeat = repeat(random);
  Move drawn = move(random, chosen_aim, chosen_repeat, band(random));
  if (!blind) return drawn;
  drawn.act = act(random);
  if (drawn.act == Act::motif) drawn.count = static_cast<std::uint32_t>(random.any_magnitude(6));
  const Aim upward = aim(random);
  if (rectangles) drawn.height = move(random, upward, chosen_repeat, band(random)).side;
  return drawn;
}

Move Vocabulary::intruder(Random& random) const {
  if (!rectangles && random.one_in(5)) return Move::just_too_wide();
  if (openers.empty() || random.one_in(6)) return move(random);
  const Landmark& mark = one_of(openers, *this, random);
  if (mark.size.area() < squared(side) / 512)
    return Move::exactly(mark.size, Repeat::times, mark.run * (random.one_in(3) ? 2 : 1) + 1);
  return Move::exactly(mark.size, Repeat::times, random.one_in(4) ? 1 + random.below(mark.run + 1) : 1);
}

const Filler* Vocabulary::filler(Random& random) const {
  for (int tries = 0; tries < 32 && !fillers.empty(); ++tries) {
    const Filler& drawn = fillers[(random.any_magnitude(5) - 1) % fillers.size()];
    if ((group_of(drawn.leader.longer(), side) & groups) != 0) return &drawn;
  }
  return nullptr;
}

std::uint32_t Vocabulary::some_rounds(Area round, Random& random) const {
  const Int128 most = squared(side).units / 3 / std::max<Int128>(round.units, 1) + 1;
  return static_cast<std::uint32_t>(
      1 + random.below(static_cast<std::uint64_t>(std::min<Int128>(most, longest_run))));
}

}  // namespace squarecheck
