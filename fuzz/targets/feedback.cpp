#include "fuzz/targets/feedback.hpp"

#include <array>
#include <bit>

namespace squarecheck::fuzz {
namespace {

constexpr std::size_t shelf_states = 1U << 12U;
constexpr std::size_t most_parts = 64;
constexpr std::size_t margin_levels = 128;

// libFuzzer clears these before each run, and keeps an input that sets a new one.
[[gnu::used,
  gnu::section(
      "__libfuzzer_extra_counters")]] std::array<std::uint8_t, shelf_states + most_parts * margin_levels>
    features;

std::size_t shelf_state(const Ledger& book) {
  const auto quarters = [&](Length length) {
    return static_cast<std::size_t>(std::clamp<std::int64_t>(length.units / book.quarter().units, 0, 3));
  };
  std::size_t state = 0;
  for (const bool bit :
       {book.closed().b0, book.closed().bottom_to_strips, book.closed().bottom_to_mediums,
        book.shelf(Shelf::b0).column_widths > Length{}, book.edge(Shelf::p1) < book.edge(Shelf::p2),
        book.free_corner() > book.quarter() * 2}) {
    state = state * 2 + (bit ? 1 : 0);
  }
  for (const Length length :
       {book.bottom_used(), book.bottom_mediums(), book.top_used() + book.top_mediums()}) {
    state = state * 4 + quarters(length);
  }
  return state;
}

// Two levels for each halving of a positive margin, down to 2^-48; negative ones follow, by their size.
std::size_t margin_level(const Margin& margin) {
  const double share = margin.approximate();
  const auto scaled = static_cast<std::uint64_t>(std::min(share < 0 ? -share : share, 1.0) * 0x1p48);
  const auto bits = static_cast<std::size_t>(std::bit_width(scaled));
  if (share < 0) return 100 + bits / 2;
  return bits * 2 + (bits >= 2 ? scaled >> (bits - 2) & 1U : 0);
}

}  // namespace

void report_features(const Trial& trial) {
  if (trial.has_ledger()) features.at(shelf_state(trial.ledger())) = 1;
  for (std::size_t part = 0; part < trial.outcomes().size(); ++part) {
    const auto& least = trial.outcomes()[part].least;
    if (least) features.at(shelf_states + part * margin_levels + margin_level(*least)) = 1;
  }
}

}  // namespace squarecheck::fuzz
