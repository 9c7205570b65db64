#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "cli/output/formats.hpp"
#include "properties/subject.hpp"

namespace squarecheck::cli {

/// Prints each answer of a packer as it comes, and holds no placement.
class PlacementPrinter {
 public:
  PlacementPrinter(const Subject& subject, Format format);

  void placed(const Step& step);
  void refusal(const Step& step, std::string_view reason);
  void close();

  [[nodiscard]] std::uint64_t refused() const { return refused_; }
  [[nodiscard]] std::string summary() const;

 private:
  void open();

  const Subject& subject_;
  Layout layout_;
  Format format_;
  bool opened_ = false;
  std::uint64_t placed_ = 0;
  std::uint64_t refused_ = 0;
  Area area_;
  std::string refusals_json_;
};

}  // namespace squarecheck::cli
