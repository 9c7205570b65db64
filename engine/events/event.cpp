#include "engine/events/event.hpp"

namespace squarecheck {
namespace {

using Words = std::vector<std::string>;

Words run_words(std::span<const Event> events, const Units& units) {
  Words words;
  for (std::size_t i = 0, end = 0; i < events.size(); i = end) {
    while (end < events.size() && events[end] == events[i]) ++end;
    words.push_back(event_text(events[i], units) + (end - i > 1 ? '*' + std::to_string(end - i) : ""));
  }
  return words;
}

// Folds each stretch of `period` words that comes three times or more in a row.
Words folded(const Words& words, std::size_t period) {
  Words result;
  for (std::size_t i = 0; i < words.size();) {
    std::size_t end = i + period;
    while (end < words.size() && words[end] == words[end - period]) ++end;
    const std::size_t times = (end - i) / period;
    if (times < 3) {
      result.push_back(words[i++]);
      continue;
    }
    result.push_back(concat('(', joined_words(std::span(words).subspan(i, period), " "), ")*", times));
    i += period * times;
  }
  return result;
}

}  // namespace

std::pair<std::string, std::string> Event::account() const {
  return visit([]<class Op>(const Op& op) -> std::pair<std::string, std::string> {
    if constexpr (requires { op.account(); }) return op.account();
    return {};
  });
}

bool has_operations(const Capabilities& capabilities) {
  bool found = false;
  Operations::for_each_optional([&]<class Op>() { found = found || capabilities.*Op::capability; });
  return found;
}

Size TestCase::last_sheet() const {
  Prefix prefix{sheet};
  for (const Event& event : events) event.advance(prefix);
  return prefix.sheet;
}

TestCase SheetSteps::sent(std::size_t count) const {
  TestCase given{sheet, Events(std::min(count, steps.size()))};
  for (std::size_t i = 0; i < given.events.size(); ++i) given.events[i] = steps[i].event;
  return given;
}

Occupancy occupancy_after(Size sheet, std::span<const Step> steps) {
  Occupancy occupancy(sheet);
  for (const Step& step : steps) step.enter_into(occupancy);
  return occupancy;
}

Events kept_events(std::span<const Event> events, const std::vector<bool>& keep) {
  Events kept;
  std::vector<std::optional<std::size_t>> new_number;
  std::size_t pieces = 0;
  for (std::size_t i = 0; i < events.size(); ++i) {
    Event event = events[i];
    if (event.is<Put>()) new_number.push_back(keep[i] ? std::optional(pieces++) : std::nullopt);
    if (std::size_t* piece = event.piece_named()) {
      if (*piece >= new_number.size() || !new_number[*piece]) continue;
      *piece = *new_number[*piece];
    }
    if (keep[i]) kept.push_back(event);
  }
  return kept;
}

std::string event_text(const Event& event, const Units& units) {
  if (event.is<Put>()) return size_text(event.piece(), units);
  return event.visit([](const auto& op) {
    const std::string argument = op.argument();
    return std::string(op.word) + (argument.empty() ? "" : ' ' + argument);
  });
}

std::string sequence_text(std::span<const Event> events, const Units& units, char separator) {
  return joined_words(run_words(events, units), {&separator, 1});
}

std::string folded_text(std::span<const Event> events, const Units& units, char separator) {
  constexpr std::size_t longest_period = 16;
  Words words = run_words(events, units);
  for (std::size_t before = 0; before != words.size();) {
    before = words.size();
    for (std::size_t period = 2; period <= longest_period; ++period) words = folded(words, period);
  }
  return joined_words(words, {&separator, 1});
}

}  // namespace squarecheck
