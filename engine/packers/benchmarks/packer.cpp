// The packers against stb_rect_pack, one piece at a time, on a 4096 grid.
#include <benchmark/benchmark.h>

#define STB_RECT_PACK_IMPLEMENTATION
#include <stb/stb_rect_pack.h>

#include <random>
#include <vector>

#include "squarecheck/brubach.hpp"
#include "squarecheck/rectangles.hpp"

namespace {

constexpr int sheet = 4096;

struct Sprite {
  int width, height;
};

enum class Shapes : std::uint8_t { squares, rectangles };

// Sides from 1 to 256, each magnitude as likely as the next, up to the guarantee of our packer of such
// shapes.
std::vector<std::vector<Sprite>> atlases(Shapes shapes) {
  std::mt19937 random(1);
  const auto any_side = [&] {
    const auto bits = 3 + random() % 6;
    return 1 + static_cast<int>(random() % (1U << bits));
  };
  const int budget = sheet * sheet / 1000 * (shapes == Shapes::squares ? 375 : 295);
  std::vector<std::vector<Sprite>> made(64);
  for (std::vector<Sprite>& sprites : made) {
    for (int area = 0; area + 256 * 256 <= budget; area += sprites.back().width * sprites.back().height) {
      const int width = any_side();
      sprites.push_back({width, shapes == Shapes::squares ? width : any_side()});
    }
  }
  return made;
}

template <class Reset, class Place>
void pack_atlases(benchmark::State& state, Shapes shapes, Reset reset, Place place) {
  const std::vector<std::vector<Sprite>> all = atlases(shapes);
  std::int64_t placed = 0;
  while (state.KeepRunning()) {
    for (const std::vector<Sprite>& sprites : all) {
      reset();
      for (const Sprite sprite : sprites) placed += place(sprite) ? 1 : 0;
    }
  }
  state.SetItemsProcessed(placed);
}

void brubach(benchmark::State& state) {
  squarecheck::Brubach packer({sheet});
  pack_atlases(
      state, Shapes::squares, [&] { packer.reset(); },
      [&](Sprite sprite) { return static_cast<bool>(packer.place({sprite.width})); });
}

void rectangles(benchmark::State& state) {
  squarecheck::Rectangles packer({sheet});
  pack_atlases(
      state, Shapes::rectangles, [&] { packer.reset(); },
      [&](Sprite sprite) { return static_cast<bool>(packer.place({sprite.width}, {sprite.height})); });
}

void stb(benchmark::State& state, Shapes shapes) {
  stbrp_context context{};
  std::vector<stbrp_node> nodes(sheet);
  pack_atlases(
      state, shapes, [&] { stbrp_init_target(&context, sheet, sheet, nodes.data(), sheet); },
      [&](Sprite sprite) {
        stbrp_rect rect{0, sprite.width, sprite.height, 0, 0, 0};
        return stbrp_pack_rects(&context, &rect, 1) != 0;
      });
}

BENCHMARK(brubach)->Name("packer/brubach");
BENCHMARK(rectangles)->Name("packer/rectangles");
BENCHMARK_CAPTURE(stb, squares, Shapes::squares)->Name("packer/stb");
BENCHMARK_CAPTURE(stb, rectangles, Shapes::rectangles)->Name("packer/stb-rectangles");

}  // namespace
