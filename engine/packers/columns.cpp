#include "squarecheck/detail/columns.hpp"

#include <algorithm>

namespace squarecheck::detail {

SizeClasses::SizeClasses(Length first_height, std::span<const Ratio> ratios) {
  for (Length h = first_height; h >= eps; h = ratios[std::min(count_++, ratios.size() - 1)].of(h))
    heights_.at(count_) = h;

  // Deepest class first, so that a bucket with a border in it is left with the class of its larger sides.
  for (std::size_t k = count_; k-- > 0;) {
    const std::size_t first = bucket(heights_[k + 1] + eps);
    std::fill_n(&first_class_[first], bucket(heights_[k]) - first + 1, static_cast<std::uint8_t>(k));
  }
}

}  // namespace squarecheck::detail
