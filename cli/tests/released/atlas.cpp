#include <iostream>
#include <squarecheck/brubach.hpp>

int main() {
  squarecheck::Brubach atlas(squarecheck::Length{4096});
  for (const std::int64_t side : {300, 1500, 64, 4000}) {
    const squarecheck::Placement at = atlas.place({side});
    if (at) {
      std::cout << side << " goes to " << at.x.units << ' ' << at.y.units << '\n';
    } else {
      std::cout << side << " is refused: " << describe(at.refusal) << '\n';
    }
  }
}
