#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <numeric>
#include <span>

#include "cli/output/formats.hpp"
#include "cli/output/scene.hpp"

namespace squarecheck::cli {
namespace {

constexpr double span = 560;  // Pixels along the container's longer side.
constexpr double margin = 30;
constexpr double line_height = 19;
constexpr std::size_t caption_width = 76;
// The largest tiles are drawn one by one. The rest only shade the pixels that they touch.
constexpr std::size_t most_tiles = 10'000;
constexpr std::size_t most_columns = 2'000;

// Okabe and Ito's colours, which stay apart for colour-blind readers. Red is kept for faults.
constexpr std::array<std::string_view, 4> group_colours{"#5fbf9f", "#56b4e9", "#e6b94d", "#cc9fbd"};
constexpr std::array<std::string_view, 3> class_colours{"#5fbf9f", "#a6d9a0", "#2f9a7c"};
constexpr std::string_view red = "#d11a2a";

std::string_view colour(const Tile& tile) {
  if (tile.size_class > 0) return class_colours.at((tile.size_class - 1) % class_colours.size());
  return group_colours.at(static_cast<std::size_t>(std::countr_zero(tile.group)));
}

class Painter {
 public:
  Painter(const Scene& scene, bool stepped)
      : scene_(scene), stepped_(stepped), floor_(margin + scene.container.height * span) {}

  std::string paint() {
    box(scene_.container, R"(fill="#fff" stroke="#222" stroke-width="1.5")");
    outlines(Outline::Kind::buffer, R"(fill="#eef1f4" stroke="#9aa3ad" stroke-width="0.6")");
    outlines(Outline::Kind::shelf, R"(fill="none" stroke="#6b7480" stroke-width="0.8")");
    tiles();
    outlines(Outline::Kind::column,
             R"(fill="none" stroke="#1d5c4a" stroke-width="0.8" stroke-dasharray="3 2")");
    outlines(Outline::Kind::free_spot,
             R"(fill="none" stroke="#1a56c4" stroke-width="2" stroke-dasharray="7 4")");
    faults();
    for (const Outline& outline : scene_.outlines) label(outline);
    const double right = refused_square();
    const double height = stepped_ ? floor_ + margin : words();
    return fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {0:.0f} {1:.0f}" width="{0:.0f}" height="{1:.0f}" )"
        R"(role="img" font-family="Helvetica, Arial, sans-serif" font-size="14">)"
        "\n<title>{2}</title>\n"
        R"(<rect width="100%" height="100%" fill="#fff"/>)"
        "\n{3}</svg>\n",
        right + margin, height, xml_escaped(scene_.title), body_);
  }

 private:
  // Boxes far outside are pulled in to the margin, where they can still be seen.
  static double pixel_x(double x) { return std::clamp(margin + x * span, 2.0, span + 2 * margin - 2); }
  [[nodiscard]] double pixel_y(double y) const {
    return std::clamp(floor_ - y * span, 2.0, floor_ + margin - 2);
  }
  [[nodiscard]] std::string when(std::size_t step) const {
    return stepped_ && step > 0 ? fmt::format(R"( data-step="{}")", step) : "";
  }

  void box(const Rect& r, std::string_view style, std::string_view title = {}) {
    const double left = pixel_x(r.x);
    const double top = pixel_y(r.y + r.height);
    body_ +=
        fmt::format(R"(<rect x="{:.2f}" y="{:.2f}" width="{:.2f}" height="{:.2f}" {})", left, top,
                    std::max(pixel_x(r.x + r.width) - left, 0.4), std::max(pixel_y(r.y) - top, 0.4), style);
    body_ += title.empty() ? "/>\n" : "><title>" + xml_escaped(title) + "</title></rect>\n";
  }

  void text(double x, double y, std::string_view words, std::string_view style) {
    body_ += fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" {}>{}</text>\n", x, y, style, xml_escaped(words));
  }

  void outlines(Outline::Kind kind, std::string_view style) {
    std::size_t drawn = 0;
    for (const Outline& outline : scene_.outlines) {
      if (outline.kind == kind && ++drawn <= most_columns)
        box(outline.rect, std::string(style) + when(outline.step));
    }
  }

  void tiles() {
    std::vector<std::size_t> order(scene_.tiles.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    const auto last = order.begin() + static_cast<std::ptrdiff_t>(std::min(order.size(), most_tiles));
    const auto area = [&](std::size_t i) { return scene_.tiles[i].rect.width * scene_.tiles[i].rect.height; };
    std::partial_sort(order.begin(), last, order.end(), [&](std::size_t a, std::size_t b) {
      return area(a) != area(b) ? area(a) > area(b) : a < b;
    });
    shade({last, order.end()});
    std::sort(order.begin(), last);
    for (auto i = order.begin(); i != last; ++i) {
      const Tile& tile = scene_.tiles[*i];
      box(tile.rect,
          fmt::format(R"(fill="{}" fill-opacity="0.85" stroke="#223" stroke-width="{:.2f}"{})", colour(tile),
                      std::clamp(tile.rect.width * span / 12, 0.05, 0.7), when(*i + 1)),
          scene_.tile_title(*i));
    }
  }

  void shade(std::span<const std::size_t> which) {
    if (which.empty()) return;
    constexpr auto cells = static_cast<std::size_t>(span);
    const auto cell = [](double at) {
      return static_cast<std::size_t>(std::clamp(at * span, 0.0, span - 1));
    };
    std::vector<char> touched(cells * cells);
    for (const std::size_t i : which) {
      const Rect& r = scene_.tiles[i].rect;
      for (std::size_t y = cell(r.y); y <= cell(r.y + r.height); ++y) {
        for (std::size_t x = cell(r.x); x <= cell(r.x + r.width); ++x) touched[y * cells + x] = 1;
      }
    }
    body_ += fmt::format(R"svg(<path stroke="{}" transform="translate({} {:.1f})" d=")svg", group_colours[0],
                         margin, floor_ - 0.5);
    for (std::size_t y = 0; y < cells; ++y) {
      for (std::size_t x = 0, end = 0; x < cells; x = end + 1) {
        for (end = x; end < cells && touched[y * cells + end] != 0;) ++end;
        if (end > x) body_ += fmt::format("M{}-{}h{}", x, y, end - x);
      }
    }
    body_ += fmt::format("\"><title>{} smaller squares</title></path>\n", grouped(which.size()));
  }

  // A fault too thin to see gets a ring as well.
  void faults() {
    for (const Outline& fault : scene_.outlines) {
      if (fault.kind != Outline::Kind::fault) continue;
      const Rect& r = fault.rect;
      box(r, fmt::format(R"(class="fault" fill="{0}" fill-opacity="0.16" stroke="{0}" stroke-width="2.5"{1})",
                         red, when(fault.step)));
      if (std::min(r.width, r.height) * span > 6) continue;
      body_ += fmt::format(
          R"(<circle class="fault" cx="{:.1f}" cy="{:.1f}" r="13" fill="none" stroke="{}" stroke-width="2.5"{}/>)"
          "\n",
          pixel_x(r.x + r.width / 2), pixel_y(r.y + r.height / 2), red, when(fault.step));
    }
  }

  void label(const Outline& outline) {
    if (outline.label.empty()) return;
    const Rect& r = outline.rect;
    const std::string halo =
        R"( stroke="#fff" stroke-width="3" stroke-linejoin="round" paint-order="stroke")" +
        when(outline.step);
    const double middle = pixel_x(r.x + r.width / 2);
    if (outline.kind == Outline::Kind::shelf) {
      text(pixel_x(r.x + r.width) - 6, pixel_y(r.y + r.height) + 17, outline.label,
           R"(text-anchor="end" fill="#39424e")" + halo);
    } else if (outline.kind == Outline::Kind::buffer) {
      text(middle, pixel_y(r.y + r.height) + 14, outline.label,
           R"(text-anchor="middle" font-size="12" fill="#39424e")" + halo);
    } else {
      const double half = 4.0 * static_cast<double>(outline.label.size());
      text(std::clamp(middle, half + 4, std::max(half + 4, span + 2 * margin - half - 4)),
           std::max(pixel_y(r.y + r.height) - 8, 16.0), outline.label,
           fmt::format(R"(text-anchor="middle" font-weight="bold" fill="{}"{})",
                       outline.kind == Outline::Kind::fault ? red : "#1a56c4", halo));
    }
  }

  // It stands beside the container. Gives the right edge of the picture.
  double refused_square() {
    if (!scene_.refused_side) return margin + span;
    const double left = span + 2 * margin;
    const double side = std::max(*scene_.refused_side * span, 3.0);
    const std::string last = when(scene_.tiles.size() + 1);
    body_ +=
        fmt::format(R"(<rect class="fault" x="{0}" y="{1:.2f}" width="{2:.2f}" height="{2:.2f}" fill="{3}" )"
                    R"(fill-opacity="0.2" stroke="{3}" stroke-width="2.5"{4}/>)"
                    "\n",
                    left, floor_ - side, side, red, last);
    text(left, floor_ - side - 8, "refused", fmt::format(R"(font-weight="bold" fill="{}"{})", red, last));
    return left + std::max(side, 50.0);
  }

  // The legend, the title and the caption. Gives the height of the picture.
  double words() {
    double y = floor_ + margin + 8;
    for (std::size_t i = 0; i < group::names.size(); ++i) {
      const double x = margin + 110.0 * static_cast<double>(group::names.size() - 1 - i);
      body_ += fmt::format("<rect x=\"{}\" y=\"{:.1f}\" width=\"12\" height=\"12\" fill=\"{}\"/>\n", x,
                           y - 11, group_colours.at(i));
      text(x + 17, y, group::names.at(i), R"(fill="#39424e")");
    }
    y += 10;
    for (const std::string& line : wrapped(scene_.title, caption_width - 6))
      text(margin, y += line_height, line, R"(font-weight="bold")");
    for (const std::string& sentence : scene_.caption) {
      for (const std::string& line : wrapped(sentence, caption_width))
        text(margin, y += line_height, line, R"(fill="#222")");
    }
    return y + line_height;
  }

  const Scene& scene_;
  bool stepped_;
  double floor_;
  std::string body_;
};

}  // namespace

std::string svg_text(const Scene& scene, bool stepped) { return Painter(scene, stepped).paint(); }

}  // namespace squarecheck::cli
