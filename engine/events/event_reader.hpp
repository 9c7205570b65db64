// The one reader of events in the notation of case files. cli/ puts tables and JSON in front of it.
#pragma once

#include <functional>

#include "engine/events/event_words.hpp"
#include "engine/events/side_list.hpp"
#include "engine/text/source.hpp"

namespace squarecheck {

/// An event, and how often it comes in a row.
struct EventRun {
  Event event;
  std::uint64_t count = 1;
  std::string_view name{};  ///< Valid while the run is being taken.
};

/// Reads a line or a row at a time. Its events count only once they are committed, since a line that fails
/// may be a title. These functions throw BadValue, also for an event that the contract does not take.
class EventReader {
 public:
  EventReader(const Source& source, const Contract& contract, std::uint64_t most_events)
      : source_(source),
        contract_(contract),
        most_(most_events),
        marks_(contract.units.pixels),
        list_(marks_, contract.units) {}

  /// Gets each item that is no event before its error is thrown, and may throw a better one.
  std::function<void(std::string_view item)> on_bad_item;

  /// Each of these replaces what was staged.
  void stage_line(std::string_view line);
  void stage_piece(std::string_view width, std::string_view height, std::string_view name);
  std::span<const EventRun> commit();

  [[nodiscard]] std::uint64_t events() const { return events_; }
  [[nodiscard]] DecimalMarks& marks() { return marks_; }
  [[nodiscard]] const SideList& list() const { return list_; }
  /// A note on the first side that was off the grid, or nothing.
  [[nodiscard]] const std::string& rounding() const { return rounding_; }

 private:
  void start_line();
  void stage_item(std::string_view item);
  void stage_event(std::string_view item);
  void stage_run(const EventRun& run, std::string_view words, bool rounded);
  void repeat_motif(std::uint64_t times);
  [[nodiscard]] std::uint64_t count_in(std::string_view text) const;

  const Source& source_;
  const Contract& contract_;
  std::uint64_t most_;
  DecimalMarks marks_;
  SideList list_;
  std::uint64_t events_ = 0;
  Prefix committed_{contract_.units.container};
  std::string rounding_;

  std::vector<EventRun> staged_;
  std::vector<std::size_t> motifs_;  // Where the open ones start among the staged runs.
  std::uint64_t staged_events_ = 0;
  Prefix prefix_;  // With the staged events.
};

}  // namespace squarecheck
