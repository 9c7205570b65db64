// stb_rect_pack 1.01: the room under a wide piece is not used again. This exits with 0 if that is so.
#define STB_RECT_PACK_IMPLEMENTATION
#include <stb/stb_rect_pack.h>

#include <array>

int main() {
  stbrp_context context{};
  std::array<stbrp_node, 2> nodes{};
  stbrp_init_target(&context, 2, 2, nodes.data(), 2);
  const auto places = [&](int width, int height) {
    stbrp_rect piece{0, width, height, 0, 0, 0};
    return stbrp_pack_rects(&context, &piece, 1) != 0;
  };
  return places(1, 1) && places(2, 1) && !places(1, 1) ? 0 : 1;  // One of the four pixels is free.
}
