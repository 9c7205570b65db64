#include "properties/brubach/ledger/plain_rules.hpp"

#include <algorithm>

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
  columns_ = buffers_;
  reset();
}

void PlainRules::reset() {
  at_ = {b0_start_, 0, 0, b0_start_, p4_start_};
  std::copy_n(buffers_.begin(), deepest_class_ + 1, columns_.begin());
  deepest_class_ = 0;
  big_squares_.clear();
}

const PlainRules::Answer* PlainRules::new_column(std::size_t k, Int side) {
  Column& column = columns_[k];
  const Answer* opened = strip(h_[k]);
  if (opened == nullptr) return nullptr;
  column = {opened->x + h_[k], opened->y, side};
  return answer(column.right - side, column.floor,
                {true, opened->closed[1], opened->closed[2], opened->closed[3]});
}

const PlainRules::Answer* PlainRules::strip(Int width) {
  if (!at_.b0_closed && at_.b0 + width <= b0_end_) {
    at_.p3 = at_.b0 += width;
    return answer(at_.b0 - width, w_ / 2);
  }
  const bool to_p1 = at_.p1 <= at_.p2;
  Int& lower = to_p1 ? at_.p1 : at_.p2;
  if (!at_.closed_to_strips && lower + width <= w_ - std::max(at_.bottom_mediums, at_.large)) {
    lower += width;
    return answer(lower - width, to_p1 ? 0 : w_ / 4,
                  {false, !std::exchange(at_.b0_closed, true), false, false});
  }
  const std::array<Int, 4> p3_counts_from{b0_end_, p4_start_, b0_start_, at_.b0};
  const Int limit = w_ - std::max(at_.top_mediums, at_.large);
  bool to_p3 = at_.p3 - p3_counts_from.at(static_cast<std::size_t>(top_rule_)) <= at_.p4 - p4_start_;
  if ((to_p3 ? at_.p3 : at_.p4) + width > limit) to_p3 = !to_p3;
  Int& upper = to_p3 ? at_.p3 : at_.p4;
  if (upper + width > limit) return nullptr;
  upper += width;
  return answer(upper - width, to_p3 ? w_ / 2 : w_ / 4 * 3,
                {false, !std::exchange(at_.b0_closed, true), !std::exchange(at_.closed_to_strips, true),
                 !std::exchange(at_.closed_to_mediums, true)});
}

const PlainRules::Answer* PlainRules::medium(Int side) {
  const bool below = !at_.closed_to_mediums && w_ - at_.bottom_mediums - side >= std::max(at_.p1, at_.p2);
  Int& line = below ? at_.bottom_mediums : at_.top_mediums;
  const Square square{w_ - line - side, below ? 0 : w_ - side, side};
  if (meets_a_big_square(square) || (!below && square.x < std::max({b0_end_, at_.p3, at_.p4})))
    return nullptr;
  line += side;
  big_squares_.push_back(square);
  return answer(square.x, square.y,
                {false, false, false, !below && !std::exchange(at_.closed_to_mediums, true)});
}

const PlainRules::Answer* PlainRules::large(Int side) {
  const Square square{w_ - side, w_ - side, side};
  if (meets_a_big_square(square) || square.x < std::max({b0_end_, at_.p2, at_.p3, at_.p4})) return nullptr;
  if (square.y < w_ / 4 && square.x < at_.p1) return nullptr;
  at_.large = side;
  big_squares_.push_back(square);
  return answer(square.x, square.y);
}

bool PlainRules::meets_a_big_square(const Square& a) const {
  return std::any_of(big_squares_.begin(), big_squares_.end(), [&](const Square& b) {
    return a.x < b.x + b.side && b.x < a.x + a.side && a.y < b.y + b.side && b.y < a.y + a.side;
  });
}

}  // namespace squarecheck::brubach
