#include "properties/rectangles/ledger.hpp"

namespace squarecheck::rectangles {

std::vector<Length> class_lengths(const Subject& subject) {
  constexpr std::array thousandths{480, 750, 618, 547, 512, 496};
  std::vector<Length> lengths{subject.sheet().width / 4};
  for (std::size_t k = 0;; k = std::min(k + 1, thousandths.size() - 1)) {
    const Length next{static_cast<std::int64_t>(Int128{lengths.back().units} * thousandths.at(k) / 1000)};
    if (next < eps) return lengths;
    lengths.push_back(next);
  }
}

Ledger::Ledger(const Subject& subject)
    : side_(subject.sheet().width), quarter_(side_ / 4), lengths_(class_lengths(subject)) {
  reset();
}

void Ledger::reset() {
  columns_.assign(lengths_.size(), {});
  end_.fill(quarter_);
  side_lane_ = strips_ = {};
  right_ = side_;
  small_area_ = medium_area_ = {};
}

std::size_t Ledger::size_class(Size piece) const {
  const auto too_short = std::partition_point(lengths_.begin(), lengths_.end(),
                                              [&](Length most) { return piece.longer() <= most; });
  return static_cast<std::size_t>(too_short - lengths_.begin()) - 1;
}

bool Ledger::is_within(Length lead, int thousandths) const {
  return Int128{lead.units} * 1000 <= Int128{side_.units} * thousandths;
}

std::optional<Ledger::Place> Ledger::due_strip(Length width, Length length) const {
  if (width <= side_lane_gap()) return Place{{}, side_lane_, {length, width}};
  std::array<std::size_t, 2> lanes{end_[3] < end_[2] ? 3U : 2U, end_[1] < end_[0] ? 1U : 0U};
  if (!is_within(upper_lead(), 66)) std::swap(lanes[0], lanes[1]);
  for (const std::size_t lane : lanes) {
    if (end_[lane] + width <= right_)
      return Place{end_[lane], quarter_ * static_cast<std::int64_t>(lane), {width, length}};
  }
  return std::nullopt;
}

std::optional<Ledger::Place> Ledger::due_in_column(Size flat) const {
  const OpenColumn& open = columns_[size_class(flat)];
  std::optional<Place> place = Place{open.x, open.y, {}};
  if (flat.height > open.gap) place = due_strip(strip_width(flat), quarter_);
  if (!place) return std::nullopt;
  return Place{place->x, place->y, place->x < quarter_ ? flat.rotated() : flat, {flat.height > open.gap}};
}

std::optional<Ledger::Place> Ledger::due(Size piece) const {
  const Size upright{piece.shorter(), piece.longer()};
  if (upright.width < eps || upright.height > side_) return std::nullopt;
  if (upright.height <= quarter_)
    return size_class(piece) == 0 ? due_strip(upright.width, upright.height)
                                  : due_in_column(upright.rotated());
  if (upright.height > quarter_ * 2)
    return upright.width <= room_for_large() ? std::optional(Place{right_ - upright.width, {}, upright})
                                             : std::nullopt;
  if (upright.width > room_for_medium()) return std::nullopt;
  const auto has_room = [&](std::size_t lane) { return half_end(lane) + upright.width <= right_; };
  const bool goes_low = has_room(0) && (is_within(half_end(0) - half_end(2), 54) || !has_room(2));
  return goes_low ? Place{half_end(0), {}, upright} : Place{half_end(2), quarter_ * 2, upright};
}

void Ledger::record_strip(const Step& step) {
  const std::size_t k = size_class(step.piece());
  const Length width = strip_width(step.piece());
  const Length x = step.at.x;
  const Length y = step.at.y;
  const Length right = x + step.covers().width;
  const Length top = y + step.covers().height;
  const std::int64_t lane = y.units / quarter_.units;
  small_area_ += step.piece().area();
  // A column's first piece lies at its very start. The sum is cut, since overlapping strips could overflow
  // it.
  if (k == 0 || (x < quarter_ ? x == Length{} : y == quarter_ * lane))
    strips_ = std::min(strips_ + width, side_ * 4);
  if (x < quarter_) {
    side_lane_ = std::max(side_lane_, y + width);
    columns_[k] = {right, y, quarter_ - right};
  } else {
    Length& end = end_.at(static_cast<std::size_t>(lane));
    end = std::max(end, x + width);
    columns_[k] = {x, top, quarter_ * (lane + 1) - top};
  }
}

void Ledger::record(const Step& step) {
  const Length length = step.piece().longer();
  if (length <= quarter_) return record_strip(step);
  if (length > quarter_ * 2) {
    right_ = std::min(right_, step.at.x);
    return;
  }
  medium_area_ += step.piece().area();
  const std::size_t lane = step.at.y < quarter_ * 2 ? 0 : 2;
  end_[lane] = end_[lane + 1] = std::max(half_end(lane), step.at.x + step.covers().width);
}

Size Ledger::cheapest_refused(Groups groups) const {
  Size cheapest;
  // Of the pieces longer than `above` and up to `most`, the least that is thicker than `room`.
  const auto consider = [&](Length room, Length above, Length most) {
    const Length thickness = std::max(room, Length{}) + eps;
    const Size piece{thickness, std::max(thickness, above + eps)};
    if (piece.height > most || (group_of(piece.height, side_) & groups) == 0) return;
    if (cheapest == Size{} || piece.area() < cheapest.area()) cheapest = piece;
  };
  const auto class_length = [&](std::size_t k) { return k < lengths_.size() ? lengths_[k] : Length{}; };
  const Length widest_strip = std::max({side_lane_gap(), lane_gap(), Length{}});
  consider(room_for_large(), quarter_ * 2, side_);
  consider(room_for_medium(), quarter_, quarter_ * 2);
  consider(widest_strip, class_length(1), quarter_);
  for (std::size_t k = 1; class_length(k) > widest_strip; ++k)
    consider(columns_[k].gap, class_length(k + 1), lengths_[k]);
  return cheapest;
}

}  // namespace squarecheck::rectangles
