#pragma once

#include "engine/events/notices.hpp"
#include "engine/events/operation.hpp"

namespace squarecheck {

/// Offers a piece. Every packer takes this, and a case file writes it as the size alone. Its sizes are the
/// whole subject of the generators and of event_words.cpp, so it is not drawn or parsed here.
struct Put : Operation {
  static constexpr std::string_view word = "put";

  explicit Put(Size piece = {}) : size(piece) {}
  Size size;

  [[nodiscard]] std::string request() const { return concat(size.width.units, ' ', size.height.units); }
  static std::span<Answer> answers(Reply& reply) { return {static_cast<Answer*>(&reply), 1}; }
  static void advance(Prefix& prefix, std::uint64_t times) { prefix.pieces += times; }
  void apply(Occupancy& occupancy, const Reply& reply) const {
    if (!reply.notices.empty()) apply_notices(reply.notices, occupancy);
    occupancy.add(size, reply);
  }
  Size* size_to_shrink() { return &size; }

  friend auto operator<=>(const Put&, const Put&) = default;
};

}  // namespace squarecheck
