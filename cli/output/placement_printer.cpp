#include "cli/output/placement_printer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "cli/output/console.hpp"
#include "properties/judge/explain.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::uint64_t most_listed_refusals = 10'000;

}  // namespace

PlacementPrinter::PlacementPrinter(const Subject& subject, Format format)
    : subject_(subject), layout_(subject.side(), subject.settings), format_(format) {}

void PlacementPrinter::open() {
  if (std::exchange(opened_, true)) return;
  if (format_ == Format::csv) fmt::print("side,x,y,shelf\n");
  if (format_ == Format::json) fmt::print("{{\"placements\": [");
}

void PlacementPrinter::placed(const Step& step) {
  open();
  const Units& units = subject_.units;
  const std::string side = length_text(step.side, units);
  const std::string x = length_text(step.at.x, units);
  const std::string y = length_text(step.at.y, units);
  const std::string shelf = shelf_text(step, layout_);
  ++placed_;
  area_ = std::min(area_ + squared(step.side), subject_.whole() * 2);  // A broken packer may take anything.
  if (format_ == Format::csv) {
    fmt::print("{},{},{},{}\n", side, x, y, shelf);
  } else if (format_ == Format::json) {
    fmt::print("{}{{\"side\": \"{}\", \"x\": \"{}\", \"y\": \"{}\", \"shelf\": \"{}\"}}\n",
               placed_ == 1 ? "\n " : ",", side, x, y, shelf);
  } else {
    fmt::print("square {}: side {} at ({}, {}){}{}\n", placed_ + refused_, side, x, y,
               shelf.empty() ? "" : ", shelf ", shelf);
  }
}

void PlacementPrinter::refusal(const Step& step, std::string_view reason) {
  open();
  ++refused_;
  const std::string side = length_text(step.side, subject_.units);
  tell(format_, fmt::format("square {}: side {} refused: {}\n", placed_ + refused_, side, reason));
  if (refused_ > most_listed_refusals) return;
  refusals_json_ += fmt::format("{}\n {{\"square\": {}, \"side\": \"{}\", \"reason\": {}}}",
                                refused_ == 1 ? "" : ",", placed_ + refused_, side, json_string(reason));
}

void PlacementPrinter::close() {
  open();
  if (format_ == Format::text) fmt::print("{}\n", summary());
  if (format_ == Format::json) {
    fmt::print("], \"refusals\": [{}], \"refused\": {}, \"area\": \"{}\"}}\n", refusals_json_, refused_,
               share_text(area_, subject_.whole()));
  }
}

std::string PlacementPrinter::summary() const {
  return fmt::format("{} placed, covering {} of the container{}", counted(placed_, "square"),
                     brief_share_text(area_, subject_.whole(), 8),
                     refused_ == 0 ? "" : fmt::format("; {} refused", grouped(refused_)));
}

}  // namespace squarecheck::cli
