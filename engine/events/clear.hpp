#pragma once

#include "engine/events/operation.hpp"

namespace squarecheck {

/// Takes every piece off the sheet, which keeps its size. The pieces' numbers go on.
struct Clear : WordAlone<Clear> {
  static constexpr std::string_view word = "clear";
  static constexpr bool Capabilities::*capability = &Capabilities::clear;

  static std::pair<std::string, std::string> account() { return {"the sheet", "cleared"}; }
  static void apply(Occupancy& occupancy, const Reply& /*reply*/) {
    for (const std::size_t piece : occupancy.pieces_in_place()) occupancy.remove(piece);
  }

  friend auto operator<=>(const Clear&, const Clear&) = default;
};

}  // namespace squarecheck
