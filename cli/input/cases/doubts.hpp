// Watches for lists that can be read as they stand, but may well have been meant otherwise.
#pragma once

#include <string>
#include <vector>

#include "cli/input/cases/sequence.hpp"

namespace squarecheck::cli {

class Doubts {
 public:
  /// One line's runs. `bare` says that no header gave them their meaning.
  void see(std::span<const EventRun> line, bool bare, bool has_comma);
  /// Whether a lone, unnamed size here would be the sum of the rows so far.
  [[nodiscard]] bool is_total(Int128 width) const {
    return rows_ >= 2 && single_rows_ == rows_ && width == sum_;
  }
  [[nodiscard]] std::vector<std::string> notes(const std::string& file, const Units& units) const;

 private:
  std::uint64_t rows_ = 0;
  std::uint64_t single_rows_ = 0;
  std::uint64_t bare_pairs_ = 0;
  bool commas_ = false;
  Int128 sum_ = 0;
  bool last_is_total_ = false;
};

}  // namespace squarecheck::cli
