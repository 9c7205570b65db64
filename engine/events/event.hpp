// What is sent to a packer, and what comes back.
#pragma once

#include <algorithm>
#include <array>
#include <functional>
#include <variant>

#include "engine/events/clear.hpp"
#include "engine/events/free.hpp"
#include "engine/events/grow.hpp"
#include "engine/events/put.hpp"
#include "engine/events/repack.hpp"

namespace squarecheck {

template <class... Optional>
struct OperationList {
  using Any = std::variant<Put, Optional...>;

  /// Calls `visit.operator()<Op>()` for each operation that a packer may or may not have.
  template <class Visit>
  static void for_each_optional(Visit visit) {
    (visit.template operator()<Optional>(), ...);
  }
};

/// The one list of operations. operation.hpp says what each has.
using Operations = OperationList<Free, Grow, Clear, Repack>;

/// Whether it takes any event but a piece.
bool has_operations(const Capabilities& capabilities);
/// Whether a piece that is placed may yet move or leave, or the sheet grow.
inline bool sheet_changes(const Capabilities& capabilities) {
  return capabilities.announce || has_operations(capabilities);
}

class Event {
 public:
  Event() = default;
  Event(Size piece) : operation_(Put(piece)) {}
  Event(Length side) : Event(Size(side)) {}
  template <std::derived_from<Operation> Op>
  Event(Op operation) : operation_(operation) {}

  template <class Op>
  [[nodiscard]] bool is() const {
    return std::holds_alternative<Op>(operation_);
  }
  template <class Op>
  [[nodiscard]] const Op& as() const {
    return std::get<Op>(operation_);
  }
  template <class Visit>
  decltype(auto) visit(Visit visitor) const {
    return std::visit(visitor, operation_);
  }

  void prepare(Reply& reply, const Occupancy& occupancy) {
    std::visit([&](auto& op) { op.prepare(reply, occupancy); }, operation_);
  }
  /// Whether it is `free oldest` or `free newest`.
  [[nodiscard]] bool goes_by_age() const { return is<Free>() && as<Free>().which != Free::numbered; }
  /// The piece that it offers, or else an empty one.
  [[nodiscard]] Size piece() const { return is<Put>() ? as<Put>().size : Size{}; }

  // The rest is as in Operation.
  [[nodiscard]] bool applies_to(const Occupancy& occupancy) const {
    return visit([&](const auto& op) { return op.applies_to(occupancy); });
  }
  [[nodiscard]] std::string objection(const Prefix& prefix, const Capabilities& capabilities) const {
    return visit([&](const auto& op) { return op.objection(prefix, capabilities); });
  }
  void advance(Prefix& prefix, std::uint64_t times = 1) const {
    visit([&](const auto& op) { op.advance(prefix, times); });
  }
  Size* size_to_shrink() {
    return std::visit([](auto& op) { return op.size_to_shrink(); }, operation_);
  }
  std::size_t* piece_named() {
    return std::visit([](auto& op) { return op.piece_named(); }, operation_);
  }
  /// Empty for a piece, of which there is more to say.
  [[nodiscard]] std::pair<std::string, std::string> account() const;

  friend auto operator<=>(const Event&, const Event&) = default;

 private:
  Operations::Any operation_;
};

using Events = std::vector<Event>;

struct TestCase {
  Size sheet;
  Events events;

  /// After all its events.
  [[nodiscard]] Size last_sheet() const;
  [[nodiscard]] bool has_sheets_within(Range sides) const {
    return sides.holds(sheet) && sides.holds(last_sheet());
  }

  friend auto operator<=>(const TestCase&, const TestCase&) = default;
};

/// One event of a trace, with the packer's reply.
struct Step : Reply {
  Step(const Event& sent = {}, const Placement& place = {}) : event(sent) { at = place; }

  Event event;
  /// What the packer says that the piece closed. The first is the open column of the piece's own size class;
  /// the rest are for the packer's descriptor to name.
  std::array<bool, 4> closed{};
  bool resized = false;  ///< The packer accounts for another size than the one that was sent.
  bool unasked = false;  ///< It was not sent, since the packer is done or too slow. It ends the trace.

  /// Before it is sent.
  void prepare(const Occupancy& occupancy) { event.prepare(*this, occupancy); }
  void leave_unasked() {
    at = Placement::refused(Refusal::full);
    unasked = true;
  }
  [[nodiscard]] std::span<Answer> answers() {
    return event.visit([&](const auto& op) { return op.answers(*this); });
  }
  void enter_into(Occupancy& occupancy) const {
    event.visit([&](const auto& op) { op.apply(occupancy, *this); });
    occupancy.end_step();
  }

  [[nodiscard]] Size piece() const { return event.piece(); }
  [[nodiscard]] bool placed() const { return event.is<Put>() && at; }
  [[nodiscard]] bool drops_a_piece() const {
    return std::any_of(moved.begin(), moved.end(), std::mem_fn(&Answer::refused));
  }
  [[nodiscard]] Size covers() const { return room_for(piece()); }
  [[nodiscard]] bool same_answer(const Reply& other) const { return *this == other; }
};

/// The steps on one sheet.
struct SheetSteps {
  Size sheet;
  std::vector<Step> steps;

  /// The first `count` events, or all.
  [[nodiscard]] TestCase sent(std::size_t count = ~std::size_t{0}) const;
};

Occupancy occupancy_after(Size sheet, std::span<const Step> steps);

/// The events for which `keep` is true. Those that name a piece go with it, and get its new number.
Events kept_events(std::span<const Event> events, const std::vector<bool>& keep);

/// `0.25+eps`, `300x200` or `free 3`.
std::string event_text(const Event& event, const Units& units);

/// Events in the notation of case files, such as `0.042*6 0.193`.
std::string sequence_text(std::span<const Event> events, const Units& units, char separator = ' ');

/// The same, with repeated stretches folded: `(257 7*548)*15 257`.
std::string folded_text(std::span<const Event> events, const Units& units, char separator = ' ');

}  // namespace squarecheck
