#pragma once

#include "engine/events/put.hpp"

namespace squarecheck {

/// Makes every page of the sheet this large. The pieces stay where they are.
struct Grow : Operation {
  static constexpr std::string_view word = "grow";
  static constexpr bool Capabilities::*capability = &Capabilities::grow;
  static constexpr bool has_argument = true;

  explicit Grow(Size size) : sheet(size) {}
  Size sheet;

  static Grow parse(std::string_view argument) {
    const auto side = [](std::string_view text) {
      return Length{static_cast<std::int64_t>(parse_count(text, 1, longest_outside_side.units))};
    };
    const auto [width, height] = split_size(argument);
    // In a case file, "grow 16 16" could as well be a growth and a piece.
    if (width.size() == argument.size())
      throw BadValue("write the new size as WIDTHxHEIGHT, such as grow 64x32");
    return Grow({side(width), side(height)});
  }
  [[nodiscard]] std::string argument() const { return concat(sheet.width.units, 'x', sheet.height.units); }
  [[nodiscard]] std::string request() const { return Put(sheet).request(); }
  [[nodiscard]] std::pair<std::string, std::string> account() const {
    return {"the sheet", "grown to " + argument()};
  }

  [[nodiscard]] std::string objection(const Prefix& prefix, const Capabilities& capabilities) const {
    if (!sheet.holds(prefix.sheet))
      return concat("the sheet is ", Grow(prefix.sheet).argument(), " by then, and never becomes smaller");
    return sheet.longer() <= capabilities.sheet_sides().greatest ? "" : "--sheets does not allow that size";
  }
  void advance(Prefix& prefix, std::uint64_t /*times*/) const { prefix.sheet = prefix.sheet.at_least(sheet); }
  [[nodiscard]] bool applies_to(const Occupancy& occupancy) const {
    return sheet.holds(occupancy.now().sheet) && sheet != occupancy.now().sheet;
  }
  void apply(Occupancy& occupancy, const Reply& /*reply*/) const { occupancy.resize(sheet); }
  Size* size_to_shrink() { return &sheet; }

  static std::vector<Grow> all(const Prefix& prefix, Size largest) {
    std::vector<Grow> found;
    for (Length width = prefix.sheet.width; width <= largest.width; width += eps) {
      for (Length height = prefix.sheet.height; height <= largest.height; height += eps) {
        if (Size(width, height) != prefix.sheet) found.emplace_back(Size(width, height));
      }
    }
    return found;
  }
  /// Each side stays, gains one unit, doubles, or grows by some other amount.
  static Grow draw(Random& random, const Occupancy& occupancy, Size largest) {
    const auto longer = [&](Length side) {
      return random.pick(std::array{side, side, side + eps, side * 2, random.between(side, side * 2),
                                    random.between(side, side * 8)});
    };
    return Grow(
        Size{longer(occupancy.now().sheet.width), longer(occupancy.now().sheet.height)}.at_most(largest));
  }

  friend auto operator<=>(const Grow&, const Grow&) = default;
};

}  // namespace squarecheck
