// Reads a table with a header, however it is separated, and finds that header below any title.
#pragma once

#include <string_view>

#include "cli/input/tables/row.hpp"
#include "engine/text/decimal_marks.hpp"
#include "engine/text/source.hpp"

namespace squarecheck::cli {

/// Takes rows in two steps, since a line at the top that fails the first may yet turn out to be a title.
class RowSink {
 public:
  RowSink() = default;
  RowSink(const RowSink&) = delete;
  RowSink& operator=(const RowSink&) = delete;
  virtual ~RowSink() = default;

  [[nodiscard]] virtual bool is_header(const FieldSet& fields) const = 0;
  /// These two throw BadValue, and have no effect until `commit`. The second gets the lines of a file without
  /// a header.
  virtual void stage(const Row& row) = 0;
  virtual void stage_line(std::string_view line) = 0;
  /// A comment line. May throw BadValue.
  virtual void comment(std::string_view /*line*/) {}
  /// False to stop reading. May throw BadValue.
  virtual bool commit() = 0;
};

/// `comment` is a comment line that the caller has read already: it may be the header, as NumPy writes it.
/// Gives whether there was a header. Throws InputError.
bool read_table(Source& source, DecimalMarks& marks, RowSink& sink, std::string_view comment = {});

}  // namespace squarecheck::cli
