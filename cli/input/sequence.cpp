#include "cli/input/sequence.hpp"

#include <fmt/core.h>

#include "cli/input/error.hpp"
#include "cli/input/json_walk.hpp"
#include "cli/input/limits.hpp"
#include "cli/input/number.hpp"
#include "cli/input/side_list.hpp"
#include "cli/input/table.hpp"
#include "cli/input/text.hpp"

namespace squarecheck::cli {
namespace {

class RunSink final : public RowSink {
 public:
  RunSink(Source& source, const Units& units, std::uint64_t most, const std::function<bool(const Run&)>& take)
      : source_(source),
        units_(units),
        most_(most),
        take_(take),
        marks_(units.pixels),
        list_(marks_, units) {}

  std::vector<std::string> read(std::string_view comment) {
    const char first = source_.peek_visible();
    if (first == '{' || first == '/' || (first == '[' && source_.peek_visible(1) == '{')) {
      read_json();
    } else {
      read_table(source_, marks_, *this, comment);
      if (list_.in_brackets() && !stopped_) source_.fail("the list's bracket is never closed");
    }
    std::vector<std::string> notes;
    if (squares_ == 0) notes.push_back(source_.name() + " holds no sides");
    if (!rounded_.empty()) notes.push_back(rounded_);
    if (has_counts_)
      notes.push_back(source_.name() + ": the column of counts is not read; write a repeat as SIDE*N");
    return notes;
  }

  [[nodiscard]] bool is_header(const FieldSet& fields) const override { return fields.has_size(); }

  void stage(const Row& row) override {
    staged_.clear();
    const Row::Size size = row.size();
    if (!same_number(size.width, size.height)) {
      throw BadValue(fmt::format("{} by {} is not a square", in_quotes(size.width), in_quotes(size.height)));
    }
    stage_item(size.width);
    has_counts_ = has_counts_ || row.fields.has(Field::count);
  }

  void stage_line(std::string_view line) override {
    staged_.clear();
    list_.split(line, [this](std::string_view item) { stage_item(item); });
  }

  void comment(std::string_view line) override {
    if (is_header_comment(line)) throw BadValue(in_quotes(line) + " must stand at the top of the file");
  }

  bool commit() override {
    for (const Run& run : staged_) {
      if (run.count > most_ - squares_) throw BadValue(fmt::format("there are more than {} squares", most_));
      squares_ += run.count;
    }
    stopped_ = !std::all_of(staged_.begin(), staged_.end(), std::cref(take_));
    return !stopped_;
  }

 private:
  void stage_item(std::string_view item) {
    const std::size_t star = item.find('*');
    const std::string_view side = trimmed(item.substr(0, star));
    bool rounded = false;
    Run run{parse_side(side, units_, rounded)};
    try {
      if (star != std::string_view::npos) run.count = parse_count(trimmed(item.substr(star + 1)), 1, most_);
    } catch (const BadValue& bad) {
      throw BadValue(std::string("the count of squares ") + bad.what());
    }
    if (rounded && rounded_.empty()) {
      rounded_ =
          fmt::format("{}:{}: {} is off the grid and was rounded down to {}, as is any other such side",
                      source_.name(), source_.line(), in_quotes(side), length_text(run.side, units_));
    }
    staged_.push_back(run);
  }

  // The list is the whole file, or stands under the key `sides`.
  void read_json() {
    std::optional<std::size_t> depth;  // Of the list's items.
    bool inside = false;
    Row row;
    walk_json(source_, [&](JsonEvent event, std::span<const std::string> path, std::string_view text) {
      if (!inside) {
        const auto is_sides = [&] {
          return field_named(path[0]) == Field::side || field_named(path[0]) == Field::size;
        };
        inside = event == JsonEvent::begin_array && (path.empty() || (path.size() == 1 && is_sides()));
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
      return commit();
    });
    if (!depth) source_.fail("the JSON has no list under the key 'sides'");
  }

  Source& source_;
  const Units& units_;
  std::uint64_t most_;
  const std::function<bool(const Run&)>& take_;
  DecimalMarks marks_;
  SideList list_;
  std::vector<Run> staged_;
  std::uint64_t squares_ = 0;
  std::string rounded_;
  bool has_counts_ = false;
  bool stopped_ = false;
};

}  // namespace

std::vector<std::string> read_sequence(Source& source, const CaseHeader& header, const Units& units,
                                       std::uint64_t most_squares,
                                       const std::function<bool(const Run&)>& take) {
  return RunSink(source, units, most_squares, take).read(header.last_comment);
}

Sequence read_whole_sequence(Source& source, const CaseHeader& header, const Units& units) {
  // As runs first, so that a file past the limit is refused before it takes any memory.
  std::vector<Run> runs;
  Sequence sequence;
  sequence.notes = read_sequence(source, header, units, limits::held_squares, [&](const Run& run) {
    runs.push_back(run);
    return true;
  });
  for (const Run& run : runs) sequence.sides.insert(sequence.sides.end(), run.count, run.side);
  return sequence;
}

}  // namespace squarecheck::cli
