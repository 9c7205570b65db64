#include "cli/input/cases/doubts.hpp"

#include <fmt/format.h>

namespace squarecheck::cli {

void Doubts::see(std::span<const EventRun> line, bool bare, bool has_comma) {
  if (line.empty()) return;
  const auto lone = [](const EventRun& run) { return run.count == 1 && run.event.is<Put>(); };
  const auto lone_square = [&](const EventRun& run) { return lone(run) && run.event.piece().is_square(); };
  const bool single = line.size() == 1 && lone(line[0]);
  last_is_total_ = single && line[0].name.empty() && is_total(line[0].event.piece().width.units);
  ++rows_;
  single_rows_ += single ? 1 : 0;
  bare_pairs_ += bare && line.size() == 2 && lone_square(line[0]) && lone_square(line[1]) ? 1U : 0U;
  commas_ = commas_ || has_comma;
  sum_ += line[0].event.piece().width.units;
}

std::vector<std::string> Doubts::notes(const std::string& file, const Units& units) const {
  std::vector<std::string> said;
  if (bare_pairs_ == rows_ && (rows_ > 1 || (commas_ && units.pixels))) {
    said.push_back(
        fmt::format("{} has two numbers on each row and no header, so it was read as {} squares. If a row is "
                    "one piece's width and height, put the header w,h above them",
                    file, 2 * rows_));
  }
  if (last_is_total_) {
    said.push_back(
        fmt::format("the last row of {}, {}, is the sum of those above it and was read as one more piece. If "
                    "it is a row of totals, remove it",
                    file, decimal_text(sum_ / 2, units.decimals)));
  }
  return said;
}

}  // namespace squarecheck::cli
