#include "fuzz/targets/feedback.hpp"

#include <array>
#include <bit>

namespace squarecheck::fuzz {
namespace {

constexpr std::size_t packing_states = 1U << 12U;

constexpr std::size_t margin_levels = 128;

// libFuzzer clears these before each run, and keeps an input that sets a new one.
[[gnu::used,
  gnu::section(
      "__libfuzzer_extra_counters")]] std::array<std::uint8_t, packing_states + most_parts * margin_levels>
    features;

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
  if (trial.observer() != nullptr) features.at(trial.observer()->state()) = 1;
  for (std::size_t part = 0; part < trial.outcomes().size(); ++part) {
    const auto& least = trial.outcomes()[part].least;
    if (least) features.at(packing_states + part * margin_levels + margin_level(*least)) = 1;
  }
}

}  // namespace squarecheck::fuzz
