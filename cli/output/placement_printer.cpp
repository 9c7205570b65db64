#include "cli/output/placement_printer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "cli/output/console.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::uint64_t most_listed_refusals = 10'000;

std::string name_field(std::string_view name) {
  return name.empty() ? "" : ", \"name\": " + json_string(name);
}

}  // namespace

PlacementPrinter::PlacementPrinter(const Subject& subject, Format format)
    : subject_(subject),
      narrator_(subject.make_narrator()),
      format_(format),
      rectangles_(subject.shows_rectangles()),
      some_leave_(subject.capabilities.free || subject.capabilities.clear || subject.capabilities.repack) {}

void PlacementPrinter::open() {
  if (!std::exchange(opened_, true)) fmt::print("{}", opening());
}

std::string PlacementPrinter::opening() const {
  const Capabilities& capabilities = subject_.capabilities;
  if (format_ == Format::csv) {
    return fmt::format("{}{}{}{}\n", rectangles_ ? "x,y,width,height,page" : "side,x,y,shelf",
                       capabilities.rotate ? ",turned" : "", some_leave_ ? ",freed" : "",
                       named_ ? ",name" : "");
  }
  if (format_ != Format::json) return {};
  const Units& units = subject_.units;
  const Size sheet = units.container.at_least(grown_);
  return fmt::format(R"({{"sheet": {{"width": "{}", "height": "{}", "pixels": {}{}}}, "placements": [)",
                     length_text(sheet.width, units), length_text(sheet.height, units), units.pixels,
                     capabilities.rotate ? R"(, "turned": "after")" : "");
}

std::string PlacementPrinter::heading(const Step& step, std::string_view name) const {
  const Units& units = subject_.units;
  const std::string called = name.empty() ? "" : " '" + printable(name) + '\'';
  if (!rectangles_)
    return fmt::format("square {}{}: side {}", placed_ + refused_, called,
                       length_text(step.piece().width, units));
  return fmt::format("piece {}{}: {}", placed_ + refused_ - 1, called, both_sides(step.piece(), units));
}

void PlacementPrinter::placed(const Step& step, std::string_view name, bool freed) {
  open();
  const Units& units = subject_.units;
  const Capabilities& capabilities = subject_.capabilities;
  const std::string width = length_text(step.covers().width, units);
  const std::string height = rectangles_ ? length_text(step.covers().height, units) : "";
  const std::string x = length_text(step.at.x, units);
  const std::string y = length_text(step.at.y, units);
  const std::string shelf = narrator_->shelf(step);
  const auto cell = [](bool shown, bool value) { return !shown ? "" : value ? ",true" : ",false"; };
  ++placed_;
  ++in_place_;
  area_ += step.piece().area();
  if (!rectangles_) area_ = std::min(area_, subject_.whole() * 2);  // A broken packer may take anything.
  if (format_ == Format::text) {
    fmt::print("{} at ({}, {}){}{}{}{}\n", heading(step, name), x, y, shelf.empty() ? "" : ", shelf ", shelf,
               step.rotated ? ", turned" : "", capabilities.pages ? fmt::format(", page {}", step.page) : "");
  } else if (format_ == Format::csv) {
    const std::string last = named_ ? ',' + csv_text(name) : "";
    rectangles_ ? fmt::print("{},{},{},{},{}{}{}{}\n", x, y, width, height, step.page,
                             cell(capabilities.rotate, step.rotated), cell(some_leave_, freed), last)
                : fmt::print("{},{},{},{}{}\n", width, x, y, shelf, last);
  } else if (rectangles_) {
    fmt::print(
        R"({}{{"piece": {}, "x": "{}", "y": "{}", "width": "{}", "height": "{}", "page": {}, "turned": {}, "freed": {}{}}})"
        "\n",
        placed_ == 1 ? "\n " : ",", placed_ + refused_ - 1, x, y, width, height, step.page, step.rotated,
        freed, name_field(name));
  } else {
    fmt::print(R"({}{{"side": "{}", "x": "{}", "y": "{}", "shelf": "{}"{}}})"
               "\n",
               placed_ == 1 ? "\n " : ",", width, x, y, shelf, name_field(name));
  }
}

void PlacementPrinter::refusal(const Step& step, std::string_view name, std::string_view reason) {
  open();
  ++refused_;
  tell(format_, fmt::format("{} refused: {}\n", heading(step, name), reason));
  if (refused_ > most_listed_refusals) return;
  const Units& units = subject_.units;
  const std::string width = length_text(step.piece().width, units);
  const std::string what =
      rectangles_ ? fmt::format(R"("piece": {}, "width": "{}", "height": "{}")", placed_ + refused_ - 1,
                                width, length_text(step.piece().height, units))
                  : fmt::format(R"("square": {}, "side": "{}")", placed_ + refused_, width);
  refusals_json_ += fmt::format("{}\n {{{}, \"reason\": {}{}}}", refused_ == 1 ? "" : ",", what,
                                json_string(reason), name_field(name));
}

void PlacementPrinter::operation(const Event& event) const {
  if (format_ == Format::text) fmt::print("{} {}\n", event.account().first, event.account().second);
}

void PlacementPrinter::moved(std::size_t piece, const Answer& answer) const {
  if (answer.refused()) return tell(format_, fmt::format("piece {} dropped\n", piece));
  if (format_ != Format::text) return;
  fmt::print("piece {} now at {}{}{}\n", piece, point_text(answer.at.x, answer.at.y, subject_.units),
             answer.rotated ? ", rotated" : "",
             subject_.capabilities.pages ? fmt::format(", page {}", answer.page) : "");
}

void PlacementPrinter::set_in_place(const Occupancy::State& state) {
  in_place_ = state.pieces;
  area_ = state.area;
}

std::string PlacementPrinter::closing() const {
  std::string text = opened_ ? "" : opening();
  if (format_ != Format::json) return text;
  return text + fmt::format(R"(], "refusals": [{}], "refused": {}, "area": "{}")", refusals_json_, refused_,
                            share_text(area_, subject_.sheet().at_least(grown_).area()));
}

std::string PlacementPrinter::summary() const {
  return fmt::format("{} placed, {}covering {} of {}{}", counted(placed_, rectangles_ ? "piece" : "square"),
                     in_place_ == placed_ ? "" : grouped(in_place_) + " still in place and ",
                     brief_share_text(area_, subject_.sheet().at_least(grown_).area(), 8),
                     subject_.capabilities.pages ? "a page" : "the container",
                     refused_ == 0 ? "" : fmt::format("; {} refused", grouped(refused_)));
}

}  // namespace squarecheck::cli
