#pragma once

#include "cli/output/checked_file.hpp"

namespace squarecheck::cli {

/// The page of `check --report`: a table of all the files, and pictures of the first few. Faults come first.
class CheckReport {
 public:
  void add(const CheckedFile& file);
  void add_unreadable(std::string_view name, std::string_view message);
  /// `summary` says how many files there were.
  [[nodiscard]] std::string text(std::string_view summary) const;

 private:
  struct Group {
    std::size_t files = 0;
    std::size_t drawn = 0;
    std::string rows;
    std::string sections;
  };
  Group faulty_;
  Group unreadable_;
  Group valid_;
  std::size_t faults_ = 0;
  bool more_faults_ = false;
};

}  // namespace squarecheck::cli
