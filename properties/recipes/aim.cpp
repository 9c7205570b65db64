// Which size a move stands for, as things are now.
#include <algorithm>
#include <bit>

#include "properties/recipes/player.hpp"
#include "properties/subject/free_space.hpp"

namespace squarecheck {
namespace {

Length share_of(Length length, std::uint64_t amount) {
  return {static_cast<std::int64_t>(Int128{length.units} * static_cast<std::uint32_t>(amount) >> 32U)};
}

}  // namespace

Length Player::largest() const {
  Length side = std::min(floor_sqrt(area_left()), trial_.sheet().shorter());
  for (std::size_t band = 0; side >= eps && (group_of(side, trial_.side()) & limits_.groups) == 0; ++band) {
    side = band > band::small ? Length{} : std::min(side, floor(band));
  }
  return side;
}

Size Player::earlier(unsigned back) const {
  const auto& steps = trial_.steps();
  if (steps.empty()) return {};
  const Event& event = steps[steps.size() - 1 - back % steps.size()].event;
  return event.frees() ? trial_.step_of(event.freed()).event : event;
}

Length Player::gap(std::size_t band, unsigned variant, bool upward) const {
  if (trial_.aims() != nullptr) return trial_.aims()->gap(band, variant);
  const Terms& terms = trial_.subject().terms;
  // Most of the time along the side's own direction; otherwise it fits, or misses, only when it is turned.
  const bool across = terms.rectangles ? variant % 4 == 3 : variant % 2 == 1;
  const Length gap = gap_beside(trial().steps(), trial_.sheet().grown(terms.border * -1), upward != across,
                                variant / 4 % 4, limits_.rooms);
  return gap - terms.padding * (variant / 16 % 3);
}

Length Player::part_of_sheet(const Pick& pick, bool upward) const {
  static constexpr std::array<std::int64_t, 8> parts{1, 1, 1, 1, 2, 2, 3, 4};
  const Terms& terms = trial_.subject().terms;
  const Length whole = trial_.sheet().along(upward != (pick.variant % 4 == 3));
  if (pick.variant >= 240) return whole + share_of(whole, pick.amount);
  const std::array margins{Length{}, terms.border * 2, terms.border * 2 + terms.padding,
                           (terms.border + terms.padding) * 2};
  const std::int64_t count = parts[pick.variant / 4 % 8];
  return (whole - margins[pick.amount % 4] - terms.padding * (count - 1)) / count;
}

Length Player::aim(const Pick& pick, bool upward) const {
  const std::size_t bands = trial_.bands().size();
  const std::size_t band = pick.band < bands ? pick.band : pick.band % bands;
  const Length high = ceiling(band);
  const Length low = std::min(floor(band) + eps, high);
  const Aims* known = trial_.aims();
  switch (pick.aim) {
    case Aim::least: return low;
    case Aim::greatest: return high;
    case Aim::between: return low + share_of(high - low + eps, pick.amount);
    case Aim::gap: {
      const Length whole = gap(band, pick.variant, upward);
      if (whole <= low) return low;
      const std::int64_t fewest = (whole.units - 1) / high.units + 1;
      const std::int64_t most = std::max(fewest, whole.units / low.units);
      return whole / (most - share_of({most - fewest + 1}, pick.amount).units);
    }
    case Aim::remainder: {
      const Length whole = gap(band, pick.variant, upward);
      return whole <= low ? low : std::min(low + Length{whole.units % low.units}, high);
    }
    case Aim::level:
      if (known != nullptr) return known->level();
      return {std::abs((earlier(0).along(upward) - earlier(1U + pick.variant % 4U).along(upward)).units)};
    case Aim::again: return earlier(pick.variant % 4).along(upward);
    case Aim::largest: return largest();
    case Aim::refused:
      return known != nullptr ? known->cheapest_refused(limits_.groups)
                              : gap(band, pick.variant, upward) + eps;
    case Aim::exact:
      return {
          static_cast<std::int64_t>(pick.amount % static_cast<std::uint64_t>(2 * trial_.side().units + 1))};
    case Aim::power:
      return {static_cast<std::int64_t>(std::bit_floor(static_cast<std::uint64_t>(high.units)))};
    case Aim::sheet: return part_of_sheet(pick, upward);
    case Aim::beside: return gap(band, pick.variant, upward);
    case Aim::widest:
      return widest_gap(trial().steps(), trial_.sheet().grown(trial_.subject().terms.border * -1), upward,
                        limits_.rooms);
    case Aim::hole: break;
  }
  return hole_.along(upward != (pick.variant % 8 == 7));
}

Size Player::aim(const Move& move) const {
  const Length width = aim(move.side, false) + Length{move.side.nudge};
  if (move.act == Act::square || !trial_.subject().terms.rectangles) return width;
  if (move.act == Act::turned) return earlier(0).turned();
  if (move.act == Act::rectangle || width < eps)
    return {width, aim(move.height, true) + Length{move.height.nudge}};
  const Int128 height = std::min<Int128>(earlier(0).area().units / width.units, trial_.side().units);
  return {width, Length{static_cast<std::int64_t>(height)}};
}

}  // namespace squarecheck
