#include <numeric>
#include <set>
#include <utility>

#include "cli/output/svg/canvas.hpp"

namespace squarecheck::cli::svg {
namespace {

// The largest tiles are drawn one by one. The rest only shade the pixels that they touch.
constexpr std::size_t most_tiles = 10'000;
constexpr std::size_t most_outlines = 2'000;

void draw_sheet(Canvas& canvas) {
  const std::string style = R"(fill="#fff" stroke="#222" stroke-width="1.5")";
  std::size_t since = 0;
  for (const Outline& earlier : canvas.scene.outlines) {
    if (canvas.stepped && earlier.kind == Outline::Kind::earlier_sheet)
      canvas.box(earlier.rect, style + canvas.when(std::exchange(since, earlier.step), earlier.step));
  }
  canvas.box(canvas.scene.container, style + canvas.when(since));
}

void draw_outlines(Canvas& canvas, Outline::Kind kind) {
  std::size_t drawn = 0;
  for (const Outline& outline : canvas.scene.outlines) {
    if (outline.kind != kind || !canvas.shows(outline) || ++drawn > most_outlines) continue;
    const Rect& r = outline.rect;
    const std::string_view role = kind == Outline::Kind::fault ? R"(class="fault" )" : "";
    const std::string time = canvas.when(outline.step, outline.gone);
    canvas.box(r, fmt::format("{}{}{}", role, look_of(kind).style, time));
    if (!is_mark(outline) || std::min(r.width, r.height) * canvas.span > (canvas.inset ? 2 : 6)) continue;
    // A mark too thin to see gets a ring as well.
    canvas.body += fmt::format(
        R"(<circle {}cx="{:.1f}" cy="{:.1f}" r="{}" fill="none" stroke="{}" stroke-width="2.5"{}/>)"
        "\n",
        role, canvas.pixel_x(r.x + r.width / 2), canvas.pixel_y(r.y + r.height / 2), ring, colour_of(outline),
        time);
  }
}

// A name that is too long loses its start, since names in one atlas differ at their ends. A scrap of it
// would only be clutter.
void draw_name(Canvas& canvas, const Tile& tile, std::string words) {
  constexpr double letter = 7;
  constexpr std::size_t least_letters = 9;
  const Rect& r = tile.rect;
  const auto letters_along = [&](double side) {
    return static_cast<std::size_t>(std::clamp((side * canvas.span - 2) / letter, 0.0, 80.0));
  };
  const bool upright = r.height > r.width && words.size() > letters_along(r.width);
  const std::size_t room = letters_along(upright ? r.height : r.width);
  if (words.empty() || (upright ? r.width : r.height) * canvas.span < 14 ||
      room < std::min(words.size(), least_letters))
    return;
  if (words.size() > room) {
    std::size_t cut = words.size() - room + 2;
    while (cut < words.size() && (static_cast<unsigned char>(words[cut]) & 0xc0U) == 0x80) ++cut;
    words = "…" + words.substr(cut);
  }
  const double x = canvas.pixel_x(r.x + r.width / 2);
  const double y = canvas.pixel_y(r.y + r.height / 2);
  canvas.text(x, y + 4, words,
              R"(text-anchor="middle" font-size="12" fill="#111" pointer-events="none")" +
                  canvas.when(tile.step, tile.gone) +
                  (upright ? fmt::format(R"svg( transform="rotate(-90 {:.1f} {:.1f})")svg", x, y) : ""));
}

void draw_shade(Canvas& canvas, std::span<const std::size_t> which) {
  if (which.empty()) return;
  const auto cells = static_cast<std::size_t>(canvas.span);
  const auto cell = [&](double at) {
    return static_cast<std::size_t>(std::clamp(at * canvas.span, 0.0, canvas.span - 1));
  };
  std::vector<char> touched(cells * cells);
  for (const std::size_t i : which) {
    const Rect& r = canvas.scene.tiles[i].rect;
    for (std::size_t y = cell(r.y); y <= cell(r.y + r.height); ++y) {
      for (std::size_t x = cell(r.x); x <= cell(r.x + r.width); ++x) touched[y * cells + x] = 1;
    }
  }
  canvas.body += fmt::format(R"svg(<path stroke="{}" transform="translate({} {:.1f})" d=")svg", palette[0],
                             margin, canvas.scene.y_down ? margin + 0.5 : canvas.floor - 0.5);
  for (std::size_t y = 0; y < cells; ++y) {
    for (std::size_t x = 0, end = 0; x < cells; x = end + 1) {
      for (end = x; end < cells && touched[y * cells + end] != 0;) ++end;
      if (end > x) canvas.body += fmt::format("M{}{}{}h{}", x, canvas.scene.y_down ? ' ' : '-', y, end - x);
    }
  }
  canvas.body += fmt::format("\"><title>{} smaller squares</title></path>\n", grouped(which.size()));
}

void draw_tiles(Canvas& canvas) {
  std::vector<std::size_t> order(canvas.scene.tiles.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  if (!canvas.stepped) std::erase_if(order, [&](std::size_t i) { return canvas.scene.tiles[i].gone > 0; });
  const auto last = order.begin() + static_cast<std::ptrdiff_t>(std::min(order.size(), most_tiles));
  const auto area = [&](std::size_t i) {
    return canvas.scene.tiles[i].rect.width * canvas.scene.tiles[i].rect.height;
  };
  std::partial_sort(order.begin(), last, order.end(), [&](std::size_t a, std::size_t b) {
    return area(a) != area(b) ? area(a) > area(b) : a < b;
  });
  draw_shade(canvas, {last, order.end()});
  std::sort(order.begin(), last);
  for (auto i = order.begin(); i != last; ++i) {
    const Tile& tile = canvas.scene.tiles[*i];
    canvas.box(tile.rect,
               fmt::format(R"(fill="{}" fill-opacity="0.8" stroke="#223" stroke-width="{:.2f}"{})",
                           palette.at(tile.colour % palette.size()),
                           std::clamp(tile.rect.width * canvas.span / 12, 0.05, 0.7),
                           canvas.when(tile.step, tile.gone)),
               canvas.scene.tile_title(*i));
  }
  for (const auto& t :
       std::span(canvas.scene.triangles).first(std::min(canvas.scene.triangles.size(), most_tiles))) {
    canvas.body += fmt::format(
        R"(<path d="M{:.1f} {:.1f}L{:.1f} {:.1f}L{:.1f} {:.1f}z" fill="#1d5c4a" fill-opacity="0.3"/>)"
        "\n",
        canvas.pixel_x(t[0]), canvas.pixel_y(t[1]), canvas.pixel_x(t[2]), canvas.pixel_y(t[3]),
        canvas.pixel_x(t[4]), canvas.pixel_y(t[5]));
  }
  std::set<std::pair<std::array<double, 4>, std::size_t>> named;  // Of aliases, the first speaks for all.
  for (auto i = order.begin(); i != last && canvas.scene.tile_name; ++i) {
    const Tile& tile = canvas.scene.tiles[*i];
    if (named.insert({{tile.rect.x, tile.rect.y, tile.rect.width, tile.rect.height}, tile.gone}).second)
      draw_name(canvas, tile, canvas.scene.tile_name(*i));
  }
}

}  // namespace

void draw_page(Canvas& canvas) {
  using enum Outline::Kind;
  draw_sheet(canvas);
  for (const Outline::Kind kind : {reserve, shelf, held_room}) draw_outlines(canvas, kind);
  draw_tiles(canvas);
  for (const Outline::Kind kind : {column, earlier_sheet, free_spot, fault}) draw_outlines(canvas, kind);
}

}  // namespace squarecheck::cli::svg
