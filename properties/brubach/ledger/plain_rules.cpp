#include "properties/brubach/ledger/plain_rules.hpp"

#include <algorithm>
#include <utility>

namespace squarecheck::brubach {

PlainRules::PlainRules(Int container, const std::vector<Int>& settings)
    : w_(container - container % 8), top_rule_(settings[4]), h_{w_ / 4, w_ / 8} {
  const auto times = [](Int length, Int ratio) {
    __extension__ const __int128 product = static_cast<__int128>(length) * ratio;
    return static_cast<Int>(product / 1'000'000'000'000'000'000);
  };
  while (h_.back() > 0) h_.push_back(times(h_.back(), settings[std::min<std::size_t>(h_.size() - 2, 2)]));
  buffers_.resize(h_.size());
  for (std::size_t k = 1; k < h_.size(); ++k) {
    Int& row = k == 3 ? b0_start_ : p4_start_;
    row += h_[k];
    buffers_[k] = {row, k == 3 ? w_ / 2 : w_ / 4 * 3, 0};
  }
  b0_end_ = b0_start_ + times(w_, settings[3]);
  reset();
}

void PlainRules::reset() {
  at_ = {b0_start_, 0, 0, b0_start_, p4_start_};
  columns_ = buffers_;
  big_squares_.clear();
}

std::optional<PlainRules::Answer> PlainRules::place(Int side) {
  if (side <= w_ / 8) return very_small(side);
  return side <= w_ / 4 ? strip(side) : side <= w_ / 2 ? medium(side) : large(side);
}

std::optional<PlainRules::Answer> PlainRules::very_small(Int side) {
  std::size_t k = 1;
  while (side <= h_[k + 1]) ++k;
  Column& column = columns_[k];
  if (column.used + side <= w_ / 4)
    return Answer{column.right - side, column.floor + std::exchange(column.used, column.used + side)};
  const std::optional<Answer> opened = strip(h_[k]);
  if (!opened) return std::nullopt;
  column = {opened->x + h_[k], opened->y, side};
  return Answer{
      column.right - side, column.floor, {true, opened->closed[1], opened->closed[2], opened->closed[3]}};
}

std::optional<PlainRules::Answer> PlainRules::strip(Int width) {
  if (!at_.b0_closed && at_.b0 + width <= b0_end_) {
    at_.p3 = at_.b0 += width;
    return Answer{at_.b0 - width, w_ / 2};
  }
  const bool to_p1 = at_.p1 <= at_.p2;
  Int& lower = to_p1 ? at_.p1 : at_.p2;
  if (!at_.closed_to_strips && lower + width <= w_ - std::max(at_.bottom_mediums, at_.large)) {
    lower += width;
    return Answer{
        lower - width, to_p1 ? 0 : w_ / 4, {false, !std::exchange(at_.b0_closed, true), false, false}};
  }
  const std::array<Int, 4> p3_counts_from{b0_end_, p4_start_, b0_start_, at_.b0};
  const Int limit = w_ - std::max(at_.top_mediums, at_.large);
  bool to_p3 = at_.p3 - p3_counts_from.at(static_cast<std::size_t>(top_rule_)) <= at_.p4 - p4_start_;
  if ((to_p3 ? at_.p3 : at_.p4) + width > limit) to_p3 = !to_p3;
  Int& upper = to_p3 ? at_.p3 : at_.p4;
  if (upper + width > limit) return std::nullopt;
  upper += width;
  return Answer{upper - width,
                to_p3 ? w_ / 2 : w_ / 4 * 3,
                {false, !std::exchange(at_.b0_closed, true), !std::exchange(at_.closed_to_strips, true),
                 !std::exchange(at_.closed_to_mediums, true)}};
}

std::optional<PlainRules::Answer> PlainRules::medium(Int side) {
  const bool below = !at_.closed_to_mediums && w_ - at_.bottom_mediums - side >= std::max(at_.p1, at_.p2);
  Int& line = below ? at_.bottom_mediums : at_.top_mediums;
  const Square square{w_ - line - side, below ? 0 : w_ - side, side};
  if (meets_a_big_square(square) || (!below && square.x < std::max({b0_end_, at_.p3, at_.p4})))
    return std::nullopt;
  line += side;
  big_squares_.push_back(square);
  return Answer{
      square.x, square.y, {false, false, false, !below && !std::exchange(at_.closed_to_mediums, true)}};
}

std::optional<PlainRules::Answer> PlainRules::large(Int side) {
  const Square square{w_ - side, w_ - side, side};
  if (meets_a_big_square(square) || square.x < std::max({b0_end_, at_.p2, at_.p3, at_.p4}))
    return std::nullopt;
  if (square.y < w_ / 4 && square.x < at_.p1) return std::nullopt;
  at_.large = side;
  big_squares_.push_back(square);
  return Answer{square.x, square.y};
}

bool PlainRules::meets_a_big_square(const Square& a) const {
  return std::any_of(big_squares_.begin(), big_squares_.end(), [&](const Square& b) {
    return a.x < b.x + b.side && b.x < a.x + a.side && a.y < b.y + b.side && b.y < a.y + a.side;
  });
}

}  // namespace squarecheck::brubach
