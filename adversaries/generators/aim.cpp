// Which size a move stands for, as things are now.
#include <algorithm>
#include <bit>

#include "adversaries/generators/player.hpp"
#include "engine/events/free_space.hpp"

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
  Event event = steps[steps.size() - 1 - back % steps.size()].event;
  const std::size_t* named = event.piece_named();
  return named != nullptr ? trial_.occupancy().stay_of(*named)->size : event.piece();
}

Length Player::gap(std::size_t band, const Pick& pick, bool upward) const {
  if (trial_.aims() != nullptr) return trial_.aims()->gap(band, pick.choices().gap);
  const Capabilities& capabilities = trial_.subject().capabilities;
  // Most of the time along the side's own direction; otherwise it fits, or misses, only when it is turned.
  const bool across = capabilities.rectangles ? pick.choices().crosswise : pick.choices().often_crosswise;
  const Length gap = gap_beside(trial().steps(), trial_.current_sheet().grown(capabilities.border * -1),
                                upward != across, pick.choices().beside, limits_.rooms);
  return gap - capabilities.padding * pick.choices().paddings;
}

Length Player::part_of_sheet(const Pick& pick, bool upward) const {
  const Capabilities& capabilities = trial_.subject().capabilities;
  const Length whole = trial_.current_sheet().along(upward != pick.choices().crosswise);
  if (pick.choices().oversize) return whole + share_of(whole, pick.amount);
  const std::array insets{Length{}, capabilities.border * 2, capabilities.border * 2 + capabilities.padding,
                          (capabilities.border + capabilities.padding) * 2};
  const std::int64_t count = pick.choices().parts;
  return (whole - insets[pick.amount % 4] - capabilities.padding * (count - 1)) / count;
}

Length Player::aim(const Pick& pick, bool upward) const {
  const std::size_t bands =
      bands_.empty()
          ? static_cast<std::size_t>(64 - std::countl_zero(static_cast<std::uint64_t>(trial_.side().units)))
          : bands_.size();
  const std::size_t band = pick.band < bands ? pick.band : pick.band % bands;
  const Length high = ceiling(band);
  const Length low = std::min(floor(band) + eps, high);
  const Aims* known = trial_.aims();
  switch (pick.aim) {
    case Aim::least: return low;
    case Aim::greatest: return high;
    case Aim::between: return low + share_of(high - low + eps, pick.amount);
    case Aim::gap: {
      const Length whole = gap(band, pick, upward);
      if (whole <= low) return low;
      const std::int64_t fewest = (whole.units - 1) / high.units + 1;
      const std::int64_t most = std::max(fewest, whole.units / low.units);
      return whole / (most - share_of({most - fewest + 1}, pick.amount).units);
    }
    case Aim::remainder: {
      const Length whole = gap(band, pick, upward);
      return whole <= low ? low : std::min(low + Length{whole.units % low.units}, high);
    }
    case Aim::level:
      if (known != nullptr) return known->level();
      return {std::abs((earlier(0).along(upward) - earlier(1U + pick.choices().back).along(upward)).units)};
    case Aim::again: return earlier(pick.choices().back).along(upward);
    case Aim::largest: return largest();
    case Aim::refused:
      return known != nullptr ? known->cheapest_refused(limits_.groups).along(upward)
                              : gap(band, pick, upward) + eps;
    case Aim::exact:
      return {
          static_cast<std::int64_t>(pick.amount % static_cast<std::uint64_t>(2 * trial_.side().units + 1))};
    case Aim::power:
      return {static_cast<std::int64_t>(std::bit_floor(static_cast<std::uint64_t>(high.units)))};
    case Aim::sheet: return part_of_sheet(pick, upward);
    case Aim::beside: return gap(band, pick, upward);
    case Aim::widest:
      return widest_gap(trial().steps(),
                        trial_.current_sheet().grown(trial_.subject().capabilities.border * -1), upward,
                        limits_.rooms);
    case Aim::hole: break;
  }
  return hole_.along(upward != pick.choices().rarely_crosswise);
}

Size Player::aim(const Move& move) const {
  const Length width = aim(move.side, false) + Length{move.side.nudge};
  if (move.act == Act::square || !trial_.subject().capabilities.rectangles) return width;
  if (move.act == Act::rotated) return earlier(0).rotated();
  if (move.act == Act::rectangle || width < eps)
    return {width, aim(move.height, true) + Length{move.height.nudge}};
  const Int128 height = std::min<Int128>(earlier(0).area().units / width.units, trial_.side().units);
  return {width, Length{static_cast<std::int64_t>(height)}};
}

}  // namespace squarecheck
