#include "cli/input/tables/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "cli/input/tables/cells.hpp"
#include "engine/text/error.hpp"
#include "engine/text/limits.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

struct Header {
  std::string line;
  char delimiter = ',';
  std::vector<Field> columns;
};

bool is_empty_row(std::string_view line) {
  return (line.empty() || !is_digit(line.front())) &&
         trimmed(line).find_first_not_of(" \t,;\"") == std::string_view::npos;
}

class TableReader {
 public:
  TableReader(Source& source, DecimalMarks& marks, RowSink& sink)
      : source_(source), marks_(marks), sink_(sink) {}

  bool read(std::string_view comment) {
    header_ = as_header(comment);
    while (const auto line = source_.next_line()) {
      if (is_empty_row(*line) || take_header(*line) || !stage(*line)) continue;
      if (held_error_) break;
      started_ = true;
      try {
        if (!sink_.commit()) break;
      } catch (const BadValue& bad) {
        source_.fail(bad.what());
      }
    }
    if (held_error_) throw InputError(*held_error_);
    return header_.has_value();
  }

 private:
  // The last header above the first row counts, and what stood above it was a title.
  bool take_header(std::string_view line) {
    if (header_ && line == header_->line) return true;
    if (started_) return false;
    std::optional<Header> found = as_header(line);
    if (!found) return false;
    header_ = std::move(found);
    held_error_.reset();
    return true;
  }

  std::optional<Header> as_header(std::string_view line) {
    const bool commented = line.starts_with('#') && line.find_first_of(",;\t") != 1;
    const std::string_view words = commented ? line.substr(1) : line;
    if (words.size() > limits::columns * 8) return std::nullopt;
    for (const char delimiter : {'\t', ';', ',', '|', ' '}) {
      if (delimiter != ' ' && words.find(delimiter) == std::string_view::npos) continue;
      Header header{std::string(line), delimiter, {}};
      if (delimiter == ' ' && !commented && field_named(words) != Field::other) {
        header.columns = {field_named(words)};
      } else if (!name_columns(header, words, commented)) {
        continue;
      }
      FieldSet fields;
      for (const Field field : header.columns) {
        if (field != Field::other) fields.add(field);
      }
      if (sink_.is_header(fields)) return header;
    }
    return std::nullopt;
  }

  // A comment is a header only if it cannot be a sentence.
  bool name_columns(Header& header, std::string_view words, bool commented) {
    const auto delimiters = std::count(words.begin(), words.end(), header.delimiter) +
                            (header.delimiter == ' ' ? std::count(words.begin(), words.end(), '\t') : 0);
    if (static_cast<std::size_t>(delimiters) >= limits::columns || !cells_.split(words, header.delimiter))
      return false;
    for (std::size_t i = 0; i < cells_.size(); ++i) {
      const Field field = field_named(cells_[i]);
      const bool in_prose = header.delimiter == ' ' || cells_[i].find(' ') != std::string::npos;
      if (field == Field::other && in_prose && commented) return false;
      if (header.delimiter == ' ' && cells_[i].find_first_of("0123456789.=") == 0) return false;
      header.columns.push_back(field);
    }
    return !commented || cells_.size() > 1;
  }

  // Whether the line is a row. A row may start with `#` too, if its first cell is a name such as `#12`.
  bool stage(std::string_view line) {
    const std::string_view text = trimmed(line);
    const bool hash = text.starts_with('#');
    const bool comment = hash && (!header_ || text.size() == 1 || is_blank(text[1]));
    const std::uint64_t number = source_.line();
    try {
      if (comment) {
        sink_.comment(text);
        return false;
      }
      header_ ? sink_.stage(row_of(line, *header_, !hash)) : sink_.stage_line(text);
      return true;
    } catch (const BadValue& bad) {
      if (comment) source_.fail(bad.what());
      if (hash && (row_.line != number || is_length(header_->columns.front()))) return false;
      if (!held_error_) held_error_.emplace(source_.name(), number, bad.what());
      if (started_ || ++titles_ > limits::title_lines) throw InputError(*held_error_);
      return false;
    }
  }

  const Row& row_of(std::string_view line, const Header& header, bool may_continue) {
    const std::uint64_t number = source_.line();
    if (!cells_.split(line, header.delimiter)) {
      if (!may_continue) throw BadValue("a quote is never closed");
      split_continued(line, header.delimiter);
    }
    std::size_t used = cells_.size();
    while (used > header.columns.size() && cells_[used - 1].empty()) --used;
    if (used > header.columns.size() || (used < header.columns.size() && !may_be_short(header, used))) {
      throw BadValue(fmt::format("the row has {} fields, but the header has {}{}", used,
                                 header.columns.size(),
                                 used > header.columns.size() && header.delimiter == ','
                                     ? " (a decimal comma needs quotes, or semicolons between the fields)"
                                     : ""));
    }
    row_.fields = {};
    row_.line = number;
    for (std::size_t i = 0; i < used; ++i) {
      const Field field = header.columns[i];
      row_.set(field, is_length(field) ? marks_.with_point(cells_[i], header.delimiter == ';') : cells_[i]);
    }
    refuse_total(header);
    return row_;
  }

  // A spreadsheet's sums would read as one more square.
  void refuse_total(const Header& header) const {
    if (!started_ || is_length(header.columns.front()) || cells_[0].size() > 12) return;
    const std::string first = lower_case(cells_[0]);
    for (const std::string_view word : {"total", "total:", "totals", "grand total", "sum", "summe"}) {
      if (first == word)
        throw BadValue(in_quotes(cells_[0]) + " looks like a row of totals; remove it, or rename it");
    }
  }

  // Spreadsheets leave out empty cells at a row's end.
  static bool may_be_short(const Header& header, std::size_t used) {
    return header.delimiter != ' ' && std::none_of(header.columns.begin() + static_cast<std::ptrdiff_t>(used),
                                                   header.columns.end(), is_length);
  }

  // A quoted cell holds line breaks.
  void split_continued(std::string_view start, char delimiter) {
    std::string& row = continued_ = start;
    constexpr int most_lines = 100;
    for (int lines = 1; !cells_.split(row, delimiter); ++lines) {
      const auto more = source_.next_line();
      if (!more || lines == most_lines || row.size() > limits::line_bytes)
        throw BadValue("a quote is never closed");
      (row += '\n') += *more;
    }
  }

  Source& source_;
  DecimalMarks& marks_;
  RowSink& sink_;
  std::optional<Header> header_;
  std::optional<InputError> held_error_;  // From the first line that was neither a header nor a row.
  std::size_t titles_ = 0;
  bool started_ = false;
  Cells cells_;
  std::string continued_;
  Row row_;
};

}  // namespace

bool read_table(Source& source, DecimalMarks& marks, RowSink& sink, std::string_view comment) {
  return TableReader(source, marks, sink).read(comment);
}

}  // namespace squarecheck::cli
