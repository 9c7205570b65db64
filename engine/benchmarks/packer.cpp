// The packer against stb_rect_pack, one square at a time, on a 4096 grid.
#include <benchmark/benchmark.h>

#define STB_RECT_PACK_IMPLEMENTATION
#include <stb/stb_rect_pack.h>

#include <random>
#include <vector>

#include "squarecheck/brubach.hpp"

namespace {

constexpr int sheet = 4096;

// Sides from 1 to 256, each magnitude as likely as the next, up to 3/8 of the sheet: both packers take them
// all.
const std::vector<std::vector<int>>& atlases() {
  static const auto all = [] {
    std::mt19937 random(1);
    std::vector<std::vector<int>> made(64);
    for (std::vector<int>& sides : made) {
      for (int area = 0; area + 256 * 256 <= sheet * sheet / 8 * 3; area += sides.back() * sides.back()) {
        const auto bits = 3 + random() % 6;
        sides.push_back(1 + static_cast<int>(random() % (1U << bits)));
      }
    }
    return made;
  }();
  return all;
}

template <class Reset, class Place>
void pack_atlases(benchmark::State& state, Reset reset, Place place) {
  std::int64_t placed = 0;
  while (state.KeepRunning()) {
    for (const std::vector<int>& sides : atlases()) {
      reset();
      for (const int side : sides) placed += place(side) ? 1 : 0;
    }
  }
  state.SetItemsProcessed(placed);
}

void brubach(benchmark::State& state) {
  squarecheck::Brubach packer({sheet});
  pack_atlases(
      state, [&] { packer.reset(); }, [&](int side) { return static_cast<bool>(packer.place({side})); });
}

void stb(benchmark::State& state) {
  stbrp_context context{};
  std::vector<stbrp_node> nodes(sheet);
  pack_atlases(
      state, [&] { stbrp_init_target(&context, sheet, sheet, nodes.data(), sheet); },
      [&](int side) {
        stbrp_rect square{0, side, side, 0, 0, 0};
        return stbrp_pack_rects(&context, &square, 1) != 0;
      });
}

BENCHMARK(brubach)->Name("packer/brubach");
BENCHMARK(stb)->Name("packer/stb");

}  // namespace
