#include "cli/input/cases/sequence.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/input/cases/doubts.hpp"
#include "cli/input/cases/event_words.hpp"
#include "cli/input/cases/side_list.hpp"
#include "cli/input/tables/table.hpp"
#include "cli/input/text/error.hpp"
#include "cli/input/text/json_walk.hpp"
#include "cli/input/text/limits.hpp"
#include "cli/input/text/number.hpp"
#include "cli/input/text/text.hpp"

namespace squarecheck::cli {
namespace {

class RunSink final : public RowSink {
 public:
  RunSink(Source& source, const CaseHeader& header, const Subject& subject, std::uint64_t most,
          const std::function<bool(const Run&)>& take)
      : source_(source),
        header_(header),
        subject_(subject),
        most_(most),
        take_(take),
        marks_(subject.units.pixels),
        list_(marks_, subject.units) {}

  std::vector<std::string> read() {
    const char first = source_.peek_visible();
    if (first == '{' || first == '/' || (first == '[' && source_.peek_visible(1) == '{')) {
      read_json();
    } else {
      read_table(source_, marks_, *this, header_.last_comment);
      if (list_.in_brackets() && !stopped_) source_.fail("the list's bracket is never closed");
    }
    // The product's own files, which name a claim, mean what they say.
    std::vector<std::string> notes = events_ == 0            ? std::vector{source_.name() + " holds no sides"}
                                     : header_.claim.empty() ? doubts_.notes(source_.name(), subject_.units)
                                                             : std::vector<std::string>{};
    if (!rounded_.empty()) notes.push_back(rounded_);
    if (has_counts_)
      notes.push_back(source_.name() + ": the column of counts is not read; write a repeat as SIDE*N");
    return notes;
  }

  [[nodiscard]] bool is_header(const FieldSet& fields) const override { return fields.has_size(); }

  void stage(const Row& row) override {
    start_line(false, false);
    const Row::Size size = row.size();
    name_ = row.name();
    if (size.width == size.height) {
      stage_item(size.width);
    } else {
      bool rounded = false;
      stage_run({parse_piece(size.width, size.height, subject_, rounded)}, size.width, rounded);
    }
    staged_.back().name = name_;
    has_counts_ = has_counts_ || row.fields.has(Field::count);
  }

  void stage_line(std::string_view line) override {
    start_line(true, line.find(',') != std::string_view::npos);
    list_.split(line, [this](std::string_view item) { stage_item(item); });
    if (!motifs_.empty()) throw BadValue("a motif's bracket is not closed on its line");
  }

  void comment(std::string_view line) override {
    if (header_.has_key_of(line)) throw BadValue(in_quotes(line) + " must stand at the top of the file");
  }

  bool commit() override {
    if (staged_events_ > most_ - events_)
      throw BadValue(fmt::format("there are more than {} squares", most_));
    events_ += staged_events_;
    pieces_ += staged_pieces_;
    doubts_.see(staged_, bare_ && !list_.has_brackets(), has_comma_);
    stopped_ = !std::all_of(staged_.begin(), staged_.end(), std::cref(take_));
    return !stopped_;
  }

 private:
  void start_line(bool bare, bool has_comma) {
    staged_.clear();
    motifs_.clear();
    name_.clear();
    staged_events_ = staged_pieces_ = 0;
    bare_ = bare;
    has_comma_ = has_comma;
  }

  [[nodiscard]] std::uint64_t count_in(std::string_view text) const {
    try {
      return parse_count(trimmed(text), 1, most_);
    } catch (const BadValue& bad) {
      throw BadValue(std::string("the count of squares ") + bad.what());
    }
  }

  // An item may open motifs before its size, and close them after it: `(257`, `7*548)*15`.
  void stage_item(std::string_view item) {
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

  void stage_event(std::string_view item) {
    const std::size_t star = item.find('*');
    const std::string_view words = trimmed(item.substr(0, star));
    bool rounded = false;
    Run run;
    try {
      run.event = parse_event(words, subject_, pieces_ + staged_pieces_, rounded);
    } catch (const BadValue& bad) {
      const bool number = !words.empty() && words.find_first_not_of("0123456789.") == std::string_view::npos;
      if (!number || !name_.empty() || !doubts_.is_total(parse_on_grid(words, subject_.units.decimals).floor))
        throw;
      throw BadValue(in_quotes(words) +
                     " is the sum of the rows above it, and looks like a row of totals; remove it");
    }
    if (star != std::string_view::npos) run.count = count_in(item.substr(star + 1));
    stage_run(run, words, rounded);
  }

  void stage_run(const Run& run, std::string_view words, bool rounded) {
    if (rounded && rounded_.empty()) {
      rounded_ = fmt::format(
          "{}:{}: {} is off the grid and was rounded down to {}, as is any other such side", source_.name(),
          source_.line(), in_quotes(words), length_text(run.event.width, subject_.units));
    }
    staged_.push_back(run);
    staged_events_ += run.count;
    staged_pieces_ += run.event.frees() ? 0 : run.count;
  }

  void repeat_motif(std::uint64_t times) {
    const std::size_t from = motifs_.back();
    const std::size_t length = staged_.size() - from;
    motifs_.pop_back();
    if (staged_.size() + length * (times - 1) > limits::motif_runs)
      throw BadValue(fmt::format("the motifs of one line stand for more than {} runs", limits::motif_runs));
    for (std::size_t i = 0; i < length * (times - 1); ++i) stage_run(Run(staged_[from + i]), "", false);
  }

  // The list is the whole file, or stands under the key `sides` or `pieces`.
  void read_json() {
    std::optional<std::size_t> depth;  // Of the list's items.
    bool inside = false;
    Row row;
    walk_json(source_, [&](JsonEvent event, std::span<const std::string> path, std::string_view text) {
      if (!inside) {
        const auto is_list = [&] {
          return field_named(path[0]) == Field::side || field_named(path[0]) == Field::size ||
                 path[0] == "pieces";
        };
        inside = event == JsonEvent::begin_array && (path.empty() || (path.size() == 1 && is_list()));
        if (inside && depth) throw BadValue("there are two lists of sides");
        if (inside) depth = path.size() + 1;
        return true;
      }
      inside = path.size() >= depth;
      if (path.size() - 1 == depth && event == JsonEvent::scalar) row.set(field_named(path.back()), text);
      if (path.size() != depth) return true;
      if (event == JsonEvent::begin_array) throw BadValue("a list of sides cannot hold other lists");
      if (event != JsonEvent::end_object) row.fields = {};
      if (event == JsonEvent::begin_object) return true;
      if (event == JsonEvent::scalar) row.set(Field::side, text);
      stage(row);
      doubts_ = {};  // JSON has no rows of totals.
      return commit();
    });
    if (!depth) source_.fail("the JSON has no list under the key 'sides' or 'pieces'");
  }

  Source& source_;
  const CaseHeader& header_;
  const Subject& subject_;
  std::uint64_t most_;
  const std::function<bool(const Run&)>& take_;
  DecimalMarks marks_;
  SideList list_;
  Doubts doubts_;
  std::uint64_t events_ = 0;
  std::uint64_t pieces_ = 0;
  std::string rounded_;
  bool has_counts_ = false;
  bool stopped_ = false;

  // The line that is being read.
  std::vector<Run> staged_;
  std::vector<std::size_t> motifs_;  // Where in it those start that are open.
  std::string name_;
  std::uint64_t staged_events_ = 0;
  std::uint64_t staged_pieces_ = 0;
  bool bare_ = false;
  bool has_comma_ = false;
};

}  // namespace

std::vector<std::string> read_sequence(Source& source, const CaseHeader& header, const Subject& subject,
                                       std::uint64_t most_events,
                                       const std::function<bool(const Run&)>& take) {
  return RunSink(source, header, subject, most_events, take).read();
}

Sequence read_whole_sequence(Source& source, const CaseHeader& header, const Subject& subject) {
  // As runs first, so that a file past the limit is refused before it takes any memory.
  std::vector<std::pair<Event, std::uint64_t>> runs;
  Sequence sequence;
  sequence.notes = read_sequence(source, header, subject, limits::held_squares, [&](const Run& run) {
    runs.emplace_back(run.event, run.count);
    return true;
  });
  for (const auto& [event, count] : runs) sequence.events.insert(sequence.events.end(), count, event);
  return sequence;
}

}  // namespace squarecheck::cli
