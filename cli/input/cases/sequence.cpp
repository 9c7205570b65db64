#include "cli/input/cases/sequence.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/input/cases/doubts.hpp"
#include "cli/input/tables/table.hpp"
#include "cli/input/text/json_walk.hpp"
#include "engine/text/error.hpp"
#include "engine/text/limits.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

class RunSink final : public RowSink {
 public:
  RunSink(Source& source, const CaseHeader& header, const Subject& subject, std::uint64_t most,
          const std::function<bool(const EventRun&)>& take)
      : source_(source), header_(header), subject_(subject), take_(take), reader_(source, subject, most) {
    reader_.on_bad_item = [this](std::string_view item) { refuse_total(item); };
  }

  std::vector<std::string> read() {
    const char first = source_.peek_visible();
    if (first == '{' || first == '/' || (first == '[' && source_.peek_visible(1) == '{')) {
      read_json();
    } else {
      read_table(source_, reader_.marks(), *this, header_.last_comment);
      if (reader_.list().in_brackets() && !stopped_) source_.fail("the list's bracket is never closed");
    }
    // The product's own files, which name a claim, mean what they say.
    std::vector<std::string> notes = reader_.events() == 0 ? std::vector{source_.name() + " holds no sides"}
                                     : header_.claims.empty() ? doubts_.notes(source_.name(), subject_.units)
                                                              : std::vector<std::string>{};
    if (!reader_.rounding().empty()) notes.push_back(reader_.rounding());
    if (has_counts_)
      notes.push_back(source_.name() + ": the column of counts is not read; write a repeat as SIDE*N");
    return notes;
  }

  [[nodiscard]] bool is_header(const FieldSet& fields) const override { return fields.has_size(); }

  void stage(const Row& row) override {
    bare_ = has_comma_ = false;
    name_ = row.name();
    reader_.stage_piece(row.size().width, row.size().height, name_);
    has_counts_ = has_counts_ || row.fields.has(Field::count);
  }

  void stage_line(std::string_view line) override {
    bare_ = true;
    has_comma_ = line.find(',') != std::string_view::npos;
    name_.clear();
    reader_.stage_line(line);
  }

  void comment(std::string_view line) override { header_.refuse_late_key(line); }

  bool commit() override {
    const std::span<const EventRun> runs = reader_.commit();
    doubts_.see(runs, bare_ && !reader_.list().has_brackets(), has_comma_);
    stopped_ = !std::all_of(runs.begin(), runs.end(), std::cref(take_));
    return !stopped_;
  }

 private:
  void refuse_total(std::string_view item) const {
    const bool number = !item.empty() && item.find_first_not_of("0123456789.") == std::string_view::npos;
    if (number && name_.empty() && doubts_.is_total(parse_on_grid(item, subject_.units.decimals).floor))
      throw BadValue(in_quotes(item) +
                     " is the sum of the rows above it, and looks like a row of totals; remove it");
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
  const std::function<bool(const EventRun&)>& take_;
  EventReader reader_;
  Doubts doubts_;
  bool has_counts_ = false;
  bool stopped_ = false;

  // Of the line that is being read.
  std::string name_;
  bool bare_ = false;
  bool has_comma_ = false;
};

}  // namespace

std::vector<std::string> read_sequence(Source& source, const CaseHeader& header, const Subject& subject,
                                       std::uint64_t most_events,
                                       const std::function<bool(const EventRun&)>& take) {
  return RunSink(source, header, subject, most_events, take).read();
}

Sequence read_whole_sequence(Source& source, const CaseHeader& header, const Subject& subject) {
  // As runs first, so that a file past the limit is refused before it takes any memory.
  std::vector<std::pair<Event, std::uint64_t>> runs;
  Sequence sequence;
  sequence.notes = read_sequence(source, header, subject, limits::held_squares, [&](const EventRun& run) {
    runs.emplace_back(run.event, run.count);
    return true;
  });
  for (const auto& [event, count] : runs) sequence.events.insert(sequence.events.end(), count, event);
  return sequence;
}

}  // namespace squarecheck::cli
