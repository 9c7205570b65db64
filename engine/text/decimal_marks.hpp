#pragma once

#include <string>
#include <string_view>

namespace squarecheck {

/// Turns decimal commas into points, throughout one file. `1,024` and `1.024` may each be a thousand or about
/// one; where the file leaves that open, this throws BadValue rather than guess.
class DecimalMarks {
 public:
  explicit DecimalMarks(bool whole_numbers) : whole_numbers_(whole_numbers) {}

  /// The same number with a point, valid until the next call. `semicolons` says that the file separates by
  /// them.
  std::string_view with_point(std::string_view number, bool semicolons);
  [[nodiscard]] bool saw_comma() const { return saw_comma_; }

 private:
  bool whole_numbers_;
  bool saw_comma_ = false;
  bool saw_point_ = false;
  std::string comma_or_thousands_;  // The first number of each doubtful kind.
  std::string point_or_thousands_;
  std::string converted_;
};

}  // namespace squarecheck
