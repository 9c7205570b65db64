// The packers against stb_rect_pack, one piece at a time, on a 4096 grid unless they say otherwise.
#include <benchmark/benchmark.h>

#define STB_RECT_PACK_IMPLEMENTATION
#include <stb/stb_rect_pack.h>

#include <algorithm>
#include <random>
#include <vector>

#include "squarecheck/brubach.hpp"
#include "squarecheck/hybrid.hpp"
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

// Sides from 8 to 64, on a sheet that they fill to three quarters.
template <class Pack>
void fill_densely(benchmark::State& state, Pack pack) {
  std::mt19937 random(1);
  std::vector<Sprite> sprites(static_cast<std::size_t>(state.range()));
  for (Sprite& sprite : sprites)
    sprite = {8 + static_cast<int>(random() % 57), 8 + static_cast<int>(random() % 57)};
  const auto side = static_cast<int>(squarecheck::floor_sqrt({state.range() * 36 * 36 * 4 / 3}).units);
  std::int64_t placed = 0;
  while (state.KeepRunning()) placed += pack(side, sprites);
  state.SetItemsProcessed(placed);
}

void dense_hybrid(benchmark::State& state) {
  fill_densely(state, [](int side, const std::vector<Sprite>& sprites) {
    squarecheck::Hybrid packer(side);
    return std::count_if(sprites.begin(), sprites.end(),
                         [&](Sprite one) { return packer.place(one.width, one.height).has_value(); });
  });
}

void dense_stb(benchmark::State& state) {
  fill_densely(state, [](int side, const std::vector<Sprite>& sprites) {
    stbrp_context context{};
    std::vector<stbrp_node> nodes(static_cast<std::size_t>(side));
    stbrp_init_target(&context, side, side, nodes.data(), side);
    return std::count_if(sprites.begin(), sprites.end(), [&](Sprite one) {
      stbrp_rect rect{0, one.width, one.height, 0, 0, 0};
      return stbrp_pack_rects(&context, &rect, 1) != 0;
    });
  });
}

BENCHMARK(dense_hybrid)->Name("dense/hybrid")->Arg(10'000)->Arg(100'000);
BENCHMARK(dense_stb)->Name("dense/stb")->Arg(10'000)->Arg(100'000);
BENCHMARK(brubach)->Name("packer/brubach");
BENCHMARK(rectangles)->Name("packer/rectangles");
BENCHMARK_CAPTURE(stb, squares, Shapes::squares)->Name("packer/stb");
BENCHMARK_CAPTURE(stb, rectangles, Shapes::rectangles)->Name("packer/stb-rectangles");

}  // namespace
