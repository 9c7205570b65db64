// The words of the line protocol in docs/testing/other-packers.md.
#pragma once

#include <string>

#include "engine/events/capabilities.hpp"
#include "engine/events/event.hpp"
#include "engine/text/source.hpp"

namespace squarecheck {

struct Protocol {
  bool squares = true;  ///< The square protocol has one number for a size, and the rectangle protocol two.
  Capabilities capabilities;

  /// Each of these appends a line.
  void start(std::string& text, Size sheet) const;
  void request(std::string& text, const Event& event) const;

  /// Reads such a line back into one case for each sheet. Comments and empty lines are passed over. Throws
  /// BadValue.
  void read_request(std::string_view line, std::vector<TestCase>& cases) const;
  /// The same for all the lines of a file. Throws InputError.
  [[nodiscard]] std::vector<TestCase> read_requests(Source& source) const;

  /// Fills in the answer for a piece, whose size is empty if it is not known. If the line is none, gives what
  /// is wrong with it, as a clause.
  [[nodiscard]] const char* read_answer(std::string_view line, Size piece, Answer& answer) const;

  /// Whether the line begins as a notice does.
  static bool is_notice(std::string_view line);
  /// As `read_answer`.
  [[nodiscard]] const char* read_notice(std::string_view line, Notice& notice) const;

  /// As they would stand on the line, in quotes.
  [[nodiscard]] std::string quoted_request(const Event& event) const;
};

/// Whether the file goes on with `new`, as a log of protocol lines does.
inline bool starts_a_conversation(Source& source) {
  return source.peek_visible() == 'n' && source.peek_visible(1) == 'e' && source.peek_visible(2) == 'w';
}

/// Somebody else's text, made safe to print: in quotes, cut short, with odd bytes as \xNN.
std::string quoted_line(std::string_view line);

}  // namespace squarecheck
