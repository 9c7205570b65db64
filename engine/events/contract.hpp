// What a packer is sent, in which unit, and on what container.
#pragma once

#include "engine/base/units.hpp"
#include "engine/events/capabilities.hpp"

namespace squarecheck {

struct Contract {
  Units units;
  Capabilities capabilities;
  bool outside = false;  ///< Somebody else's packer. It talks in pixels, and its user says what it can do.
  bool offline = false;  ///< It is built in, and answers a sequence as a whole.

  /// The problem of the papers: squares come one by one into a square sheet, and nothing else happens.
  [[nodiscard]] bool only_squares() const {
    return !capabilities.rectangles && !capabilities.can_more() && units.container.is_square();
  }
  /// Whether it is an atlas packer, which has to cope with any sheet and with pieces that do not fit it.
  [[nodiscard]] bool takes_any_size() const { return outside && !only_squares(); }
  [[nodiscard]] bool online() const { return !offline && !capabilities.batch; }
  /// Whether a case may start on this sheet, if sheets vary.
  [[nodiscard]] bool takes_sheet(Size size) const {
    return capabilities.sheet_sides().holds(size) && (size.is_square() || !only_squares());
  }
  /// Whether it may be sent this piece on that sheet.
  [[nodiscard]] bool takes(Size piece, Size on_sheet) const {
    return capabilities.allows(piece) &&
           (takes_any_size() ? piece.longer() <= longest_outside_side * 2 : on_sheet.holds(piece));
  }
};

}  // namespace squarecheck
