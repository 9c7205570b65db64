#pragma once

#include "engine/events/operation.hpp"

namespace squarecheck {

/// Takes a piece off the sheet.
struct Free : Operation {
  static constexpr std::string_view word = "free";
  static constexpr bool Capabilities::*capability = &Capabilities::free;
  static constexpr bool has_argument = true;

  /// Of the pieces in place. The number of the oldest or the newest is filled in as the event is sent.
  enum Which : std::uint8_t { numbered, oldest, newest };

  explicit Free(std::size_t number) : piece(number) {}
  explicit Free(Which by_age) : which(by_age) {}
  std::size_t piece = 0;
  Which which = numbered;

  static Free parse(std::string_view argument) {
    if (argument == "oldest" || argument == "newest") return Free(argument == "oldest" ? oldest : newest);
    if (argument.empty()) throw BadValue("the number of a piece must follow, or `oldest` or `newest`");
    return Free(parse_count(argument, 0, INT64_MAX));
  }
  [[nodiscard]] std::string argument() const {
    return which == numbered ? request() : which == oldest ? "oldest" : "newest";
  }
  [[nodiscard]] std::string request() const { return std::to_string(piece); }
  [[nodiscard]] std::pair<std::string, std::string> account() const {
    return {"piece " + request(), "freed"};
  }

  [[nodiscard]] std::string objection(const Prefix& prefix, const Capabilities& /*capabilities*/) const {
    return which != numbered || piece < prefix.pieces
               ? ""
               : concat("piece ", piece, " is freed before it has come; pieces count from 0");
  }
  [[nodiscard]] bool applies_to(const Occupancy& occupancy) const {
    return which == numbered ? occupancy.holds(piece) : occupancy.now().pieces > 0;
  }
  void prepare(Reply& /*reply*/, const Occupancy& occupancy) {
    if (which != numbered && applies_to(occupancy))
      piece = which == oldest ? occupancy.oldest() : occupancy.newest();
  }
  void apply(Occupancy& occupancy, const Reply& /*reply*/) const { occupancy.remove(piece); }
  std::size_t* piece_named() { return which == numbered ? &piece : nullptr; }

  static std::vector<Free> all(const Prefix& prefix, Size /*largest*/) {
    std::vector<Free> found;
    for (std::size_t number = 0; number < prefix.pieces; ++number) found.emplace_back(number);
    return found;
  }
  static Free draw(Random& random, const Occupancy& occupancy, Size /*largest*/) {
    return Free(occupancy.now().pieces > 0 ? random.pick(occupancy.pieces_in_place()) : 0);
  }

  /// As it is written.
  friend std::strong_ordering operator<=>(const Free& a, const Free& b) {
    return a.which == numbered && b.which == numbered ? a.piece <=> b.piece : a.which <=> b.which;
  }
  friend bool operator==(const Free& a, const Free& b) { return (a <=> b) == 0; }
};

}  // namespace squarecheck
