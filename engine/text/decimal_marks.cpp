#include "engine/text/decimal_marks.hpp"

#include <algorithm>

#include "engine/text/error.hpp"
#include "engine/text/text.hpp"

namespace squarecheck {
namespace {

bool could_be_thousands(std::string_view number, std::size_t mark) {
  return mark >= 1 && mark <= 3 && number.front() != '0' && number.size() == mark + 4 &&
         static_cast<std::size_t>(std::count_if(number.begin(), number.end(), is_digit)) == mark + 3;
}

[[noreturn]] void refuse(std::string_view number) {
  throw BadValue(in_quotes(number) +
                 " is ambiguous: its mark may separate thousands or decimals. "
                 "Write numbers with a decimal point and without thousands separators.");
}

}  // namespace

std::string_view DecimalMarks::with_point(std::string_view number, bool semicolons) {
  const auto* found = std::find_if(number.begin(), number.end(), [](char c) { return c == '.' || c == ','; });
  if (found == number.end()) return number;
  const auto mark = static_cast<std::size_t>(found - number.begin());
  const bool comma = *found == ',';
  const bool doubtful = could_be_thousands(number, mark);
  if (doubtful && (whole_numbers_ ? comma || semicolons : comma && !semicolons && !saw_comma_))
    refuse(number);

  std::string& first_doubt = comma ? comma_or_thousands_ : point_or_thousands_;
  if (doubtful && first_doubt.empty()) first_doubt = number;
  (comma ? saw_comma_ : saw_point_) = true;
  if (saw_comma_ && !point_or_thousands_.empty()) refuse(point_or_thousands_);
  if (saw_point_ && !comma_or_thousands_.empty()) refuse(comma_or_thousands_);
  if (!comma || number.find_first_of(".,", mark + 1) != std::string_view::npos) return number;
  converted_ = number;
  converted_[mark] = '.';
  return converted_;
}

}  // namespace squarecheck
