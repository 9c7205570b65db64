#include "engine/events/event_reader.hpp"

#include "engine/events/event_words.hpp"
#include "engine/text/error.hpp"
#include "engine/text/limits.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck {

void EventReader::start_line() {
  staged_.clear();
  motifs_.clear();
  staged_events_ = 0;
  prefix_ = committed_;
}

void EventReader::stage_line(std::string_view line) {
  start_line();
  list_.split(line, [this](std::string_view item) { stage_item(item); });
  if (!motifs_.empty()) throw BadValue("a motif's bracket is not closed on its line");
}

void EventReader::stage_piece(std::string_view width, std::string_view height, std::string_view name) {
  start_line();
  if (width == height) {
    stage_item(width);
  } else {
    bool rounded = false;
    const Size piece = parse_piece(width, height, contract_, rounded);
    stage_run({piece}, width, rounded);
  }
  if (staged_.empty()) throw BadValue(in_quotes(width) + " is not a number");
  staged_.back().name = name;
}

std::span<const EventRun> EventReader::commit() {
  if (staged_events_ > most_ - events_) throw BadValue(concat("there are more than ", most_, " squares"));
  events_ += staged_events_;
  committed_ = prefix_;
  return staged_;
}

std::uint64_t EventReader::count_in(std::string_view text) const {
  try {
    return parse_count(trimmed(text), 1, most_);
  } catch (const BadValue& bad) {
    throw BadValue(std::string("the count of squares ") + bad.what());
  }
}

// An item may open motifs before its size, and close them after it: `(257`, `7*548)*15`.
void EventReader::stage_item(std::string_view item) {
  for (; item.starts_with('('); item.remove_prefix(1)) motifs_.push_back(staged_.size());
  std::string_view closers = motifs_.empty() ? "" : item.substr(std::min(item.find(')'), item.size()));
  item.remove_suffix(closers.size());
  if (!item.empty()) stage_event(item);
  while (!closers.empty()) {
    if (!closers.starts_with(")*") || motifs_.empty()) throw BadValue("a motif is written as (SIDES)*N");
    const std::size_t end = std::min(closers.find(')', 1), closers.size());
    repeat_motif(count_in(closers.substr(2, end - 2)));
    closers.remove_prefix(end);
  }
}

void EventReader::stage_event(std::string_view item) {
  const std::size_t star = item.find('*');
  const std::string_view words = trimmed(item.substr(0, star));
  bool rounded = false;
  EventRun run;
  try {
    run.event = parse_event(words, contract_, prefix_, rounded);
  } catch (const BadValue&) {
    if (on_bad_item) on_bad_item(words);
    throw;
  }
  if (star != std::string_view::npos) run.count = count_in(item.substr(star + 1));
  stage_run(run, words, rounded);
}

void EventReader::stage_run(const EventRun& run, std::string_view words, bool rounded) {
  if (rounded && rounding_.empty()) {
    rounding_ = concat(source_.name(), ":", source_.line(), ": ", in_quotes(words),
                       " is off the grid and was rounded down to ",
                       length_text(run.event.piece().width, contract_.units), ", as is any other such side");
  }
  staged_.push_back(run);
  staged_events_ += run.count;
  run.event.advance(prefix_, run.count);
}

void EventReader::repeat_motif(std::uint64_t times) {
  const std::size_t from = motifs_.back();
  const std::size_t length = staged_.size() - from;
  motifs_.pop_back();
  const std::uint64_t most_runs = std::clamp<std::uint64_t>(most_, 1'000'000, limits::motif_runs);
  if (staged_.size() + length * (times - 1) > most_runs)
    throw BadValue(concat("the motifs of one line stand for more than ", most_runs, " runs"));
  for (std::size_t i = 0; i < length * (times - 1); ++i) stage_run(EventRun(staged_[from + i]), "", false);
}

}  // namespace squarecheck
