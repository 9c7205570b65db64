// Valid layouts for timing the checker: the usual one, and those that make other methods slow.
#pragma once

#include <array>
#include <cmath>
#include <string_view>
#include <vector>

#include "checker/checker.hpp"
#include "engine/base/random.hpp"
#include "squarecheck/brubach.hpp"

namespace squarecheck::layouts {

using Boxes = std::vector<checker::Box>;

/// Brubach's packing of random sides that cover about a third of the container.
inline Boxes usual(std::int64_t count, Random& random) {
  const Length longest = floor_sqrt(squared(unit_side) / count);
  Brubach packer;
  Boxes boxes;
  while (std::ssize(boxes) < count) {
    const Length side = random.between(eps, longest);
    if (const Placement at = packer.place(side))
      boxes.push_back({at.x.units, at.y.units, side.units, side.units});
  }
  return boxes;
}

template <class BoxAt>
Boxes shuffled(std::int64_t count, Random& random, BoxAt box_at) {
  Boxes boxes;
  for (std::int64_t i = 0; i < count; ++i) {
    boxes.push_back(box_at(i));
    std::swap(boxes.back(), boxes[random.below(boxes.size())]);
  }
  return boxes;
}

inline checker::Box grid_cell(std::int64_t i, std::int64_t count) {
  const auto across = static_cast<std::int64_t>(std::sqrt(static_cast<double>(count))) + 1;
  return {i % across, i / across, 1, 1};
}

inline Boxes grid(std::int64_t count, Random& random) {
  return shuffled(count, random, [&](std::int64_t i) { return grid_cell(i, count); });
}

inline Boxes big_among_tiny(std::int64_t count, Random& random) {
  const checker::Box big{count, 0, unit_side.units / 2, unit_side.units / 2};
  return shuffled(count, random, [&](std::int64_t i) { return i == 0 ? big : grid_cell(i, count); });
}

inline Boxes one_row(std::int64_t count, Random& random) {
  return shuffled(count, random, [](std::int64_t i) { return checker::Box{i, 0, 1, 1}; });
}

inline Boxes one_column(std::int64_t count, Random& random) {
  return shuffled(count, random, [](std::int64_t i) { return checker::Box{0, i, 1, 1}; });
}

inline Boxes diagonal(std::int64_t count, Random& random) {
  return shuffled(count, random, [](std::int64_t i) { return checker::Box{i, i, 1, 1}; });
}

/// Long thin boxes, lying and standing in turn.
inline Boxes herringbone(std::int64_t count, Random& random) {
  return shuffled(count, random, [&](std::int64_t i) {
    return i % 2 == 0 ? checker::Box{i, i, count, 1} : checker::Box{i, i, 1, count};
  });
}

struct Named {
  std::string_view name;
  Boxes (*make)(std::int64_t count, Random& random);
};
inline constexpr std::array<Named, 6> awkward{{{"grid", grid},
                                               {"big-among-tiny", big_among_tiny},
                                               {"row", one_row},
                                               {"column", one_column},
                                               {"diagonal", diagonal},
                                               {"herringbone", herringbone}}};

}  // namespace squarecheck::layouts
