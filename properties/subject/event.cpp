#include "properties/subject/event.hpp"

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

std::string joined(std::span<const std::string> words, char separator) {
  std::string text;
  for (const std::string& word : words) (text += word) += separator;
  if (!text.empty()) text.pop_back();
  return text;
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
    result.push_back('(' + joined(std::span(words).subspan(i, period), ' ') + ")*" + std::to_string(times));
    i += period * times;
  }
  return result;
}

}  // namespace

Events kept_events(std::span<const Event> events, const std::vector<bool>& keep) {
  constexpr std::size_t dropped = ~std::size_t{0};
  Events kept;
  std::vector<std::size_t> new_number;
  std::size_t pieces = 0;
  for (std::size_t i = 0; i < events.size(); ++i) {
    const Event& event = events[i];
    if (!event.frees()) {
      new_number.push_back(keep[i] ? pieces++ : dropped);
      if (keep[i]) kept.push_back(event);
    } else if (keep[i] && event.freed() < new_number.size() && new_number[event.freed()] != dropped) {
      kept.push_back(Event::freeing(new_number[event.freed()]));
    }
  }
  return kept;
}

std::string event_text(const Event& event, const Units& units) {
  if (event.frees()) return "free " + std::to_string(event.freed());
  return size_text(event, units);
}

std::string sequence_text(std::span<const Event> events, const Units& units, char separator) {
  return joined(run_words(events, units), separator);
}

std::string folded_text(std::span<const Event> events, const Units& units) {
  constexpr std::size_t longest_period = 16;
  Words words = run_words(events, units);
  for (std::size_t before = 0; before != words.size();) {
    before = words.size();
    for (std::size_t period = 2; period <= longest_period; ++period) words = folded(words, period);
  }
  return joined(words, ' ');
}

}  // namespace squarecheck
