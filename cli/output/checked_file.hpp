// What `check` says about one file, in each format.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "cli/check/inspection.hpp"
#include "cli/output/scene.hpp"

namespace squarecheck::cli {

struct CheckedFile : JudgedFile {
  [[nodiscard]] bool valid() const { return inspection.faults.empty() && !inspection.more_faults; }
  /// Each fault, with hints.
  [[nodiscard]] std::vector<std::string> fault_lines() const;
  /// The verdict, then each page's fill.
  [[nodiscard]] std::vector<std::string> summary_lines() const;
  [[nodiscard]] nlohmann::ordered_json json() const;
  static constexpr std::string_view csv_header =
      "valid,boxes,fault,box,name,other_box,other_name,page,file\n";
  /// One row for each fault, or one for none.
  [[nodiscard]] std::string csv_rows() const;
  /// The first pages, and those with faults before others. They refer to this object.
  [[nodiscard]] std::vector<Scene> scenes() const;
};

}  // namespace squarecheck::cli
