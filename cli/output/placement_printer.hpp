#pragma once

#include <cstdint>
#include <string>

#include "cli/output/formats.hpp"
#include "properties/subject/subject.hpp"

namespace squarecheck::cli {

/// Prints each answer of a packer as it comes, and holds no placement.
class PlacementPrinter {
 public:
  PlacementPrinter(const Subject& subject, Format format);

  /// Whether the input has names. It counts until something is printed.
  void expect_names() { named_ = named_ || !opened_; }
  /// As it has grown. This too counts until something is printed.
  void set_sheet(Size sheet) { grown_ = sheet; }
  /// `freed` says that the piece leaves the sheet later on.
  void placed(const Step& step, std::string_view name, bool freed);
  void refusal(const Step& step, std::string_view name, std::string_view reason);
  void operation(const Event& event) const;
  void moved(std::size_t piece, const Answer& answer) const;
  /// After an operation, which may have taken pieces away.
  void set_in_place(const Occupancy::State& state);
  /// What is left to print of JSON or CSV, but for the brace that closes the JSON.
  [[nodiscard]] std::string closing() const;

  [[nodiscard]] std::uint64_t refused() const { return refused_; }
  [[nodiscard]] std::string summary() const;

 private:
  void open();
  [[nodiscard]] std::string opening() const;
  [[nodiscard]] std::string heading(const Step& step, std::string_view name) const;

  const Subject& subject_;
  std::unique_ptr<Narrator> narrator_;
  Format format_;
  bool rectangles_;
  bool some_leave_;
  Size grown_;
  bool named_ = false;
  bool opened_ = false;
  std::uint64_t placed_ = 0;
  std::uint64_t refused_ = 0;
  std::uint64_t in_place_ = 0;
  Area area_;  // Of those.
  std::string refusals_json_;
};

}  // namespace squarecheck::cli
