#include "adversaries/generators/distribution.hpp"

#include <array>
#include <bit>

namespace squarecheck {
namespace {

// An entry that stands twice is drawn twice as often.
constexpr std::array aims{Aim::least,   Aim::least,     Aim::least,     Aim::between,
                          Aim::between, Aim::between,   Aim::gap,       Aim::gap,
                          Aim::gap,     Aim::remainder, Aim::level,     Aim::greatest,
                          Aim::again,   Aim::largest,   Aim::remainder, Aim::refused};
constexpr std::array black_box_aims{Aim::least, Aim::between,   Aim::between, Aim::between,
                                    Aim::gap,   Aim::remainder, Aim::level,   Aim::greatest,
                                    Aim::again, Aim::largest,   Aim::power,   Aim::sheet,
                                    Aim::sheet, Aim::beside,    Aim::beside,  Aim::exact};
constexpr std::array repeats{
    Repeat::times,        Repeat::times,        Repeat::times,        Repeat::times,
    Repeat::times,        Repeat::times,        Repeat::afresh,       Repeat::afresh,
    Repeat::until_closed, Repeat::until_closed, Repeat::until_closed, Repeat::until_closed,
    Repeat::until_full,   Repeat::rising,       Repeat::falling,      Repeat::alternating};
constexpr std::array black_box_repeats{
    Repeat::times,      Repeat::times,  Repeat::times,     Repeat::times,      Repeat::times,
    Repeat::times,      Repeat::afresh, Repeat::scattered, Repeat::scattered,  Repeat::until_closed,
    Repeat::until_full, Repeat::rising, Repeat::falling,   Repeat::alternating};

// Missing a gap by one unit is what closes a shelf, so that is the likeliest there.
std::int8_t nudge_for(Aim aim, std::uint64_t one_of_eight) {
  const bool at_a_gap = aim == Aim::gap || aim == Aim::remainder || aim == Aim::level;
  if (one_of_eight < (at_a_gap ? 5U : aim > Aim::exact ? 2U : 0U)) return 1;
  return one_of_eight == 7 && aim != Aim::least ? -1 : 0;
}

// If possible, one that lies in the distribution's groups.
const Threshold& one_of(std::span<const Threshold> marks, const MoveDistribution& mix, Random& random) {
  const Threshold* mark = &random.pick(marks);
  for (int tries = 0; tries < 8 && (group_of(mark->size.longer(), mix.side) & mix.groups) == 0; ++tries)
    mark = &random.pick(marks);
  return *mark;
}

// A learned size, as often as fills its row, opens the next, or opens several.
Move threshold_move(const MoveDistribution& mix, Random& random) {
  const Threshold& mark = one_of(mix.thresholds, mix, random);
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

MoveDistribution MoveDistribution::of(const Trial& trial, Groups groups) {
  const Capabilities& capabilities = trial.subject().capabilities;
  return {.groups = groups,
          .black_box = trial.aims() == nullptr,
          .rectangles = capabilities.rectangles,
          .frees = capabilities.free,
          .side = trial.side(),
          .online = trial.subject().online()};
}

Aim MoveDistribution::aim(Random& random) const {
  if (!black_box) return random.pick(aims);
  return frees && random.one_in(4) ? Aim::hole : random.pick(black_box_aims);
}

Repeat MoveDistribution::repeat(Random& random) const {
  return black_box ? random.pick(black_box_repeats) : random.pick(repeats);
}

Act MoveDistribution::act(Random& random) const {
  if (frees && random.one_in(3)) return Act::free;
  if (random.one_in(12)) return Act::motif;
  if (!rectangles || random.one_in(6)) return Act::square;
  return random.one_in(5) ? random.pick(std::array{Act::same_area, Act::rotated}) : Act::rectangle;
}

std::uint8_t MoveDistribution::band(Random& random) const {
  static constexpr std::array<Groups, 8> odds{group::very_small, group::very_small, group::very_small,
                                              group::small,      group::small,      group::small,
                                              group::medium,     group::large};
  Groups chosen = 0;
  while ((chosen & groups) == 0) chosen = random.pick(odds);
  // Bands count from the top, and the groups' bits from the bottom.
  if (chosen != group::very_small) return static_cast<std::uint8_t>(std::countr_zero(group::large / chosen));
  // A sliver takes a place at almost no cost in area. A black box is sent those by `Aim::exact`.
  const std::uint64_t odds_of_any_class = rectangles && !black_box ? 2 : 8;
  return band::of_class(random.one_in(odds_of_any_class) ? random.any_magnitude(7) : 1 + random.below(5));
}

Move MoveDistribution::move(Random& random, Aim chosen_aim, Repeat chosen_repeat, std::uint8_t chosen_band) {
  static constexpr std::array<std::uint8_t, 16> counts{1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 3, 4, 6, 9};
  const std::uint64_t bits = random.next();
  Pick pick{chosen_aim, chosen_band, 0, static_cast<std::uint8_t>(bits >> 8U), bits >> 32U};
  pick.nudge = nudge_for(chosen_aim, bits >> 16U & 7U);
  if ((bits >> 20U & 1U) != 0) pick.amount >>= bits >> 21U & 7U;  // Lean squares waste the most.
  if (chosen_aim == Aim::exact)
    pick.amount = random.below(1 + random.any_magnitude(3));  // Dust, slivers and empty pieces.
  const bool long_run = chosen_repeat >= Repeat::rising && (bits >> 24U & 1U) != 0;
  return {pick, chosen_repeat, long_run ? static_cast<std::uint8_t>(bits >> 24U) : counts[bits & 15U]};
}

Move MoveDistribution::move(Random& random) const {
  if (!thresholds.empty() && !random.one_in(rectangles || frees ? 2 : 3))
    return threshold_move(*this, random);
  if (!thresholds.empty() && !rectangles && !random.one_in(3))
    return random.one_in(3) ? Move{{Aim::beside, band::small, 1}} : Move::just_too_wide();
  const Aim chosen_aim = aim(random);
  const Repeat chosen_repeat = repeat(random);
  Move drawn = move(random, chosen_aim, chosen_repeat, band(random));
  if (!black_box && !rectangles) return drawn;
  drawn.act = act(random);
  if (drawn.act == Act::motif) drawn.count = static_cast<std::uint32_t>(random.any_magnitude(6));
  const Aim upward = aim(random);
  if (rectangles) drawn.height = move(random, upward, chosen_repeat, band(random)).side;
  return drawn;
}

Move MoveDistribution::intruder(Random& random) const {
  if (!rectangles && random.one_in(5)) return Move::just_too_wide();
  if (openers.empty() || random.one_in(6)) return move(random);
  const Threshold& mark = one_of(openers, *this, random);
  if (mark.size.area() < squared(side) / 512)
    return Move::exactly(mark.size, Repeat::times, mark.run * (random.one_in(3) ? 2 : 1) + 1);
  return Move::exactly(mark.size, Repeat::times, random.one_in(4) ? 1 + random.below(mark.run + 1) : 1);
}

const Filler* MoveDistribution::filler(Random& random) const {
  for (int tries = 0; tries < 32 && !fillers.empty(); ++tries) {
    const Filler& drawn = fillers[(random.any_magnitude(5) - 1) % fillers.size()];
    if ((group_of(drawn.leader.longer(), side) & groups) != 0) return &drawn;
  }
  return nullptr;
}

std::uint32_t MoveDistribution::some_rounds(Area round, Random& random) const {
  const Int128 most = squared(side).units / 3 / std::max<Int128>(round.units, 1) + 1;
  return static_cast<std::uint32_t>(
      1 + random.below(static_cast<std::uint64_t>(std::min<Int128>(most, longest_run))));
}

}  // namespace squarecheck
