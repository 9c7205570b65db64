#pragma once

#include "engine/events/operation.hpp"

namespace squarecheck {

/// Lets the packer move all the pieces in place at once. One that it refuses is dropped.
struct Repack : WordAlone<Repack> {
  static constexpr std::string_view word = "repack";
  static constexpr bool Capabilities::*capability = &Capabilities::repack;

  static std::pair<std::string, std::string> account() { return {"the sheet", "repacked"}; }
  static std::span<Answer> answers(Reply& reply) { return reply.moved; }
  static void prepare(Reply& reply, const Occupancy& occupancy) {
    reply.moved.resize(occupancy.now().pieces);
  }
  static void apply(Occupancy& occupancy, const Reply& reply) {
    auto answer = reply.moved.begin();
    for (const std::size_t piece : occupancy.pieces_in_place()) occupancy.move(piece, *answer++);
  }

  friend auto operator<=>(const Repack&, const Repack&) = default;
};

}  // namespace squarecheck
