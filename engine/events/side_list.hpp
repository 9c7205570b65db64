// Splits a line of sides into its items, such as `0.25`, `1/4+eps`, `300x200*6` or `free2`.
#pragma once

#include <functional>
#include <string_view>

#include "engine/base/units.hpp"
#include "engine/text/decimal_marks.hpp"

namespace squarecheck {

/// Takes lines one after another. A list may stand in brackets, as Python and NumPy print it, over many
/// lines.
class SideList {
 public:
  SideList(DecimalMarks& seen, const Units& units) : marks_(seen), units_(units) {}

  /// Throws BadValue.
  void split(std::string_view line, const std::function<void(std::string_view item)>& take);
  /// Whether the lines so far have opened a bracket and not closed it.
  [[nodiscard]] bool in_brackets() const { return brackets_ == Brackets::open; }

  [[nodiscard]] bool has_brackets() const { return brackets_ != Brackets::none; }

 private:
  enum class Brackets : std::uint8_t { none, open, closed };

  std::string_view without_brackets(std::string_view line);
  [[nodiscard]] bool has_decimal_comma(std::string_view word) const;
  void split_word(std::string_view word, bool semicolons, bool bracketed,
                  const std::function<void(std::string_view)>& take);

  DecimalMarks& marks_;
  const Units& units_;
  Brackets brackets_ = Brackets::none;
};

}  // namespace squarecheck
