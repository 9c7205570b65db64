// What is sent to a packer, and what comes back.
#pragma once

#include <array>
#include <span>
#include <string>
#include <vector>

#include "properties/support/units.hpp"
#include "squarecheck/placement.hpp"

namespace squarecheck {

/// Offers a piece of this size, or frees one. Pieces are numbered from 0, refused ones too.
struct Event : Size {
  using Size::Size;
  constexpr Event(Size piece) : Size(piece) {}

  static constexpr Event freeing(std::size_t piece) {
    return {Length{-1}, Length{static_cast<std::int64_t>(piece)}};
  }
  [[nodiscard]] constexpr bool frees() const { return width < Length{}; }
  [[nodiscard]] constexpr std::size_t freed() const { return static_cast<std::size_t>(height.units); }
};

using Events = std::vector<Event>;

struct Case {
  Size sheet;
  Events events;

  friend bool operator==(const Case&, const Case&) = default;
};

/// One event of a trace, with its answer.
struct Step {
  Event event;
  Placement at{};
  /// What the packer says that the piece closed. The first is the open column of the piece's own size class;
  /// the rest are for the packer's descriptor to name.
  std::array<bool, 4> closed{};
  std::uint32_t page = 0;
  bool turned = false;
  bool resized = false;  ///< The packer accounts for another size than the one that was sent.
  bool unasked = false;  ///< It counts as refused, since the packer ended at an earlier refusal.

  void leave_unasked() {
    at = Placement::refused(Refusal::full);
    unasked = true;
  }

  [[nodiscard]] bool placed() const { return !event.frees() && at; }
  [[nodiscard]] bool refused() const { return !at; }
  [[nodiscard]] Size covers() const { return turned ? event.turned() : Size(event); }
  [[nodiscard]] bool same_answer(const Step& other) const {
    return at == other.at && page == other.page && turned == other.turned;
  }
};

/// The events for which `keep` is true. Frees are numbered anew, and go with their pieces.
Events kept_events(std::span<const Event> events, const std::vector<bool>& keep);

/// `0.25+eps`, `300x200` or `free 3`.
std::string event_text(const Event& event, const Units& units);

/// Events in the notation of case files, such as `0.042*6 0.193`.
std::string sequence_text(std::span<const Event> events, const Units& units, char separator = ' ');

/// The same on one line, with repeated stretches folded: `(257 7*548)*15 257`.
std::string folded_text(std::span<const Event> events, const Units& units);

}  // namespace squarecheck
