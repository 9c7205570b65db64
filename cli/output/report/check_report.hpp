#pragma once

#include "cli/output/checked_file.hpp"

namespace squarecheck::cli {

/// The page of `check --report`. Files with faults come first.
class CheckReport {
 public:
  void add(const CheckedFile& file);
  void add_unreadable(std::string_view message);
  [[nodiscard]] std::string text() const;

 private:
  std::string faulty_;
  std::string unreadable_;
  std::string valid_;
  std::size_t files_ = 0;
  std::size_t faulty_files_ = 0;
  std::size_t faults_ = 0;
  bool more_faults_ = false;
};

}  // namespace squarecheck::cli
