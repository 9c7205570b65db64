#pragma once

#include "engine/events/operation.hpp"

namespace squarecheck {

/// Takes a piece off the sheet.
struct Free : Operation {
  static constexpr std::string_view word = "free";
  static constexpr bool Capabilities::*capability = &Capabilities::free;

  static constexpr bool has_argument = true;

  explicit Free(std::size_t number) : piece(number) {}
  std::size_t piece;

  static Free parse(std::string_view argument) {
    if (argument.empty()) throw BadValue("the number of a piece must follow");
    return Free(parse_count(argument, 0, INT64_MAX));
  }
  [[nodiscard]] std::string argument() const { return std::to_string(piece); }
  [[nodiscard]] std::string request() const { return argument(); }
  [[nodiscard]] std::pair<std::string, std::string> account() const {
    return {"piece " + argument(), "freed"};
  }

  [[nodiscard]] std::string objection(const Prefix& prefix, const Capabilities& /*capabilities*/) const {
    return piece < prefix.pieces
               ? ""
               : concat("piece ", piece, " is freed before it has come; pieces count from 0");
  }
  [[nodiscard]] bool applies_to(const Occupancy& occupancy) const { return occupancy.holds(piece); }
  void apply(Occupancy& occupancy, const Reply& /*reply*/) const { occupancy.remove(piece); }
  std::size_t* piece_named() { return &piece; }

  static std::vector<Free> all(const Prefix& prefix, Size /*largest*/) {
    std::vector<Free> found;
    for (std::size_t number = 0; number < prefix.pieces; ++number) found.emplace_back(number);
    return found;
  }
  static Free draw(Random& random, const Occupancy& occupancy, Size /*largest*/) {
    return Free(occupancy.now().pieces > 0 ? random.pick(occupancy.pieces_in_place()) : 0);
  }

  friend auto operator<=>(const Free&, const Free&) = default;
};

}  // namespace squarecheck
