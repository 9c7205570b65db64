#include "properties/recipes/player.hpp"

#include <algorithm>

#include "properties/free_space.hpp"

namespace squarecheck {
namespace {

Length share_of(Length length, std::uint32_t amount) {
  return {static_cast<std::int64_t>(Int128{length.units} * amount >> 32U)};
}

// The gap that the next strip meets, or the other one of its pair.
Length strip_gap(const Ledger& book, bool other) {
  if (!book.closed().b0) return book.gap(Shelf::b0);
  const bool top = book.closed().bottom_to_strips;
  const Length a = book.gap(top ? Shelf::p3 : Shelf::p1);
  const Length b = book.gap(top ? Shelf::p4 : Shelf::p2);
  return other ? std::min(a, b) : std::max(a, b);
}

}  // namespace

Player::Player(Trial& trial, const Limits& limits) : trial_(trial), limits_(limits) { trial.start(); }

Length Player::ceiling(std::size_t band) const {
  if (band >= band::small) return ledger().layout().height(band - band::small);
  return band == band::large ? trial_.side() : trial_.side() / 2;
}

std::size_t Player::band_of(const Move& move) const {
  const std::size_t bands = band::small + ledger().layout().classes();
  return move.band < bands ? move.band : move.band % bands;
}

Length Player::gap(std::size_t band, unsigned variant) const {
  if (!trial_.has_ledger()) return gap_beside(trial_.steps(), trial_.side(), variant);
  const Ledger& book = ledger();
  const bool other = variant % 4 == 3;
  if (band > band::small) return book.column_gap(band - band::small);
  if (band == band::small) return strip_gap(book, other);
  if (band == band::medium)
    return book.gap(book.closed().bottom_to_mediums != other ? Shelf::top : Shelf::bottom);
  return book.free_corner();
}

Length Player::largest() const {
  Length side = std::min(floor_sqrt(area_left()), trial_.side());
  for (std::size_t band = 0; side >= eps && (group_of(side, trial_.side()) & limits_.groups) == 0; ++band) {
    side = band > band::small ? Length{} : std::min(side, floor(band));
  }
  return side;
}

Length Player::earlier_side(unsigned back) const {
  const auto& steps = trial_.steps();
  return steps.empty() ? Length{} : steps[steps.size() - 1 - back % steps.size()].side;
}

Length Player::aim(const Move& move) const {
  const std::size_t band = band_of(move);
  const Length high = ceiling(band);
  const Length low = std::min(floor(band) + eps, high);
  switch (move.aim) {
    case Aim::least: return low;
    case Aim::greatest: return high;
    case Aim::between: return low + share_of(high - low + eps, move.amount);
    case Aim::gap: {
      const Length whole = gap(band, move.variant);
      if (whole <= low) return low;
      const std::int64_t fewest = (whole.units - 1) / high.units + 1;
      const std::int64_t most = std::max(fewest, whole.units / low.units);
      return whole / (most - share_of({most - fewest + 1}, move.amount).units);
    }
    case Aim::remainder: {
      const Length whole = gap(band, move.variant);
      return whole <= low ? low : std::min(low + Length{whole.units % low.units}, high);
    }
    case Aim::level:
      if (!trial_.has_ledger())
        return {std::abs((earlier_side(0) - earlier_side(1U + move.variant % 4U)).units)};
      return strip_gap(ledger(), false) - strip_gap(ledger(), true);
    case Aim::again: return earlier_side(move.variant % 4);
    case Aim::largest: return largest();
    case Aim::refused: break;
  }
  return trial_.has_ledger() ? ledger().cheapest_refused(limits_.groups) : gap(band, move.variant) + eps;
}

void Player::repeat_until_closed(Length side, unsigned closings) {
  while (closings > 0 && send(side)) {
    const Closings& closed = trial_.steps().back().closed;
    if (closed.column) {
      --closings;
    } else if (closed.b0 || closed.bottom_to_strips || closed.bottom_to_mediums) {
      return;
    }
  }
}

void Player::repeat_until_full(Length side) {
  const Groups group = group_of(side, trial_.side());
  std::size_t band = group == group::large ? band::large : band::medium;
  if ((group & group::strips) != 0) band = band::of_class(ledger().layout().size_class(side));
  while (side <= gap(band, 0) && send(side)) {
  }
}

void Player::play(const Move& move) {
  const Length nudge{move.nudge};
  Length side = aim(move) + nudge;
  if (side < eps || side > trial_.side()) return;

  // Dust would use up all the squares allowed without filling its column.
  const auto squares_left = static_cast<std::int64_t>(limits_.squares - trial_.steps().size());
  const bool can_fill = trial_.has_ledger() && Int128{side.units} * squares_left > ledger().quarter().units;
  if (move.repeat == Repeat::until_closed && can_fill) return repeat_until_closed(side, move.count);
  if (move.repeat == Repeat::until_full && can_fill) return repeat_until_full(side);

  const Length stride = std::max(eps, Length{side.units >> (move.variant % 8U)});
  Length partner = move.repeat == Repeat::alternating && !trial_.steps().empty() ? earlier_side(0) : side;
  for (unsigned sent = 1; sent <= move.count && send(side); ++sent) {
    if (move.repeat == Repeat::afresh && sent < move.count) side = aim(move) + nudge;
    if (move.repeat == Repeat::rising) side += stride;
    if (move.repeat == Repeat::falling) side = side - stride;
    if (move.repeat == Repeat::alternating) std::swap(side, partner);
  }
}

void Player::play(std::span<const Move> recipe) {
  for (const Move& move : recipe) {
    if (done()) return;
    play(move);
  }
}

void Player::fill_up() {
  const std::size_t before = trial_.steps().size();
  for (const std::size_t filler : {band::small, band::medium, band::of_class(1), band::large}) {
    while (send(floor(filler) + eps)) {
    }
    if (trial_.steps().size() > before) return;
  }
}

void Player::spend_the_rest() {
  while (!done() && send(largest())) {
  }
}

}  // namespace squarecheck
