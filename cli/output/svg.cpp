#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <set>
#include <span>

#include <utility>
#include "cli/output/formats.hpp"
#include "cli/output/scene.hpp"

namespace squarecheck::cli {
namespace {

constexpr double page_span = 560;  // Pixels along the container's longer side.
constexpr double inset_span = 270;
constexpr std::size_t most_insets = 4;
constexpr double margin = 40;
constexpr double ring = 13;
constexpr double line_height = 19;
constexpr std::size_t caption_width = 76;
// The largest tiles are drawn one by one. The rest only shade the pixels that they touch.
constexpr std::size_t most_tiles = 10'000;
constexpr std::size_t most_outlines = 2'000;

// Okabe and Ito's colours, which stay apart for colour-blind readers. Red is kept for faults.
constexpr std::array<std::string_view, 4> palette{"#8fd0b8", "#56b4e9", "#e6b94d", "#cc9fbd"};
constexpr std::string_view red = "#d11a2a";
constexpr std::string_view blue = "#1a56c4";
constexpr std::string_view grey_style = R"(fill="#39424e" font-size="12")";

struct Look {
  std::string_view style;
  std::string_view meaning;
};
// By Outline::Kind.
constexpr std::array<Look, 7> looks{{
    {R"(fill="none" stroke="#6b7480" stroke-width="0.8")", "shelf"},
    {R"(fill="#eef1f4" stroke="#9aa3ad" stroke-width="0.6")", "reserved"},
    {R"(fill="none" stroke="#1d5c4a" stroke-width="0.8" stroke-dasharray="3 2")", "column"},
    {R"(fill="#fbf0cf" stroke="#a8842a" stroke-width="0.7")", "room held for a piece"},
    {R"(fill="none" stroke="#222" stroke-width="1.2" stroke-dasharray="2 4")", "sheet before it grew"},
    {R"(fill="#d11a2a" fill-opacity="0.25" stroke="#d11a2a" stroke-width="2.5")", "fault"},
    {R"(fill="none" stroke="#1a56c4" stroke-width="2" stroke-dasharray="7 4")", "free spot"},
}};

const Look& look_of(Outline::Kind kind) { return looks.at(static_cast<std::size_t>(kind)); }
bool is_mark(const Outline& outline) { return outline.kind >= Outline::Kind::fault; }
std::string_view colour_of(const Outline& mark) { return mark.kind == Outline::Kind::fault ? red : blue; }

bool has_within(const Rect& r, double x, double y) {
  return x >= r.x && x <= r.x + r.width && y >= r.y && y <= r.y + r.height;
}

class Painter {
 public:
  Painter(const Scene& scene, bool stepped, bool inset = false)
      : scene_(scene),
        stepped_(stepped),
        inset_(inset),
        span_(inset ? inset_span : page_span),
        floor_(margin + (inset ? 1 : scene.container.height) * span_) {
    sheet();
    outlines(Outline::Kind::reserve);
    outlines(Outline::Kind::shelf);
    outlines(Outline::Kind::held_room);
    tiles();
    outlines(Outline::Kind::column);
    outlines(Outline::Kind::earlier_sheet);
    outlines(Outline::Kind::free_spot);
    outlines(Outline::Kind::fault);
  }

  // All that stands around the page.
  void annotate(bool captioned) {
    labels();
    origin();
    legend();
    refused_piece();
    insets();
    if (captioned) words();
  }

  std::string body;
  double width = page_span + 2 * margin;
  double height = 0;

 private:
  // Boxes far outside are pulled in to the margin, where they can still be seen. An inset cuts them off.
  [[nodiscard]] double pulled_in(double pixel, double most) const {
    return inset_ ? pixel : std::clamp(pixel, 2.0, most);
  }
  [[nodiscard]] double pixel_x(double x) const {
    return pulled_in(margin + x * span_, span_ + 2 * margin - 2);
  }
  [[nodiscard]] double pixel_y(double y) const {
    return pulled_in(scene_.y_down ? margin + y * span_ : floor_ - y * span_, floor_ + margin / 2);
  }
  [[nodiscard]] double top_of(const Rect& r) const { return std::min(pixel_y(r.y), pixel_y(r.y + r.height)); }
  [[nodiscard]] std::string when(std::size_t step, std::size_t gone = 0) const {
    if (!stepped_ || (step == 0 && gone == 0)) return "";
    return fmt::format(R"( data-step="{}")", step) +
           (gone > 0 ? fmt::format(R"( data-gone="{}")", gone) : "");
  }
  // A still picture shows how things stand at the end.
  [[nodiscard]] bool shows(const Outline& outline) const { return stepped_ || outline.gone == 0; }

  void box(const Rect& r, std::string_view style, std::string_view title = {}) {
    const double left = pixel_x(r.x);
    body += fmt::format(R"(<rect x="{:.2f}" y="{:.2f}" width="{:.2f}" height="{:.2f}" {})", left, top_of(r),
                        std::max(pixel_x(r.x + r.width) - left, 0.4),
                        std::max(std::abs(pixel_y(r.y) - pixel_y(r.y + r.height)), 0.4), style);
    body += title.empty() ? "/>\n" : "><title>" + xml_escaped(title) + "</title></rect>\n";
  }

  void text(double x, double y, std::string_view words, std::string_view style) {
    body += fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" {}>{}</text>\n", x, y, style, xml_escaped(words));
  }

  void sheet() {
    const std::string style = R"(fill="#fff" stroke="#222" stroke-width="1.5")";
    std::size_t since = 0;
    for (const Outline& earlier : scene_.outlines) {
      if (stepped_ && earlier.kind == Outline::Kind::earlier_sheet)
        box(earlier.rect, style + when(std::exchange(since, earlier.step), earlier.step));
    }
    box(scene_.container, style + when(since));
  }

  void outlines(Outline::Kind kind) {
    std::size_t drawn = 0;
    for (const Outline& outline : scene_.outlines) {
      if (outline.kind != kind || !shows(outline) || ++drawn > most_outlines) continue;
      const Rect& r = outline.rect;
      const std::string_view role = kind == Outline::Kind::fault ? R"(class="fault" )" : "";
      const std::string time = when(outline.step, outline.gone);
      box(r, fmt::format("{}{}{}", role, look_of(kind).style, time));
      if (!is_mark(outline) || std::min(r.width, r.height) * span_ > (inset_ ? 2 : 6)) continue;
      // A mark too thin to see gets a ring as well.
      body += fmt::format(
          R"(<circle {}cx="{:.1f}" cy="{:.1f}" r="{}" fill="none" stroke="{}" stroke-width="2.5"{}/>)"
          "\n",
          role, pixel_x(r.x + r.width / 2), pixel_y(r.y + r.height / 2), ring, colour_of(outline), time);
    }
  }

  void tiles() {
    std::vector<std::size_t> order(scene_.tiles.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    if (!stepped_) std::erase_if(order, [&](std::size_t i) { return scene_.tiles[i].gone > 0; });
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
          fmt::format(R"(fill="{}" fill-opacity="0.8" stroke="#223" stroke-width="{:.2f}"{})",
                      palette.at(tile.colour % palette.size()),
                      std::clamp(tile.rect.width * span_ / 12, 0.05, 0.7), when(tile.step, tile.gone)),
          scene_.tile_title(*i));
    }
    for (const auto& t : std::span(scene_.triangles).first(std::min(scene_.triangles.size(), most_tiles))) {
      body += fmt::format(
          R"(<path d="M{:.1f} {:.1f}L{:.1f} {:.1f}L{:.1f} {:.1f}z" fill="#1d5c4a" fill-opacity="0.3"/>)"
          "\n",
          pixel_x(t[0]), pixel_y(t[1]), pixel_x(t[2]), pixel_y(t[3]), pixel_x(t[4]), pixel_y(t[5]));
    }
    std::set<std::pair<std::array<double, 4>, std::size_t>> named;  // Of aliases, the first speaks for all.
    for (auto i = order.begin(); i != last && scene_.tile_name; ++i) {
      const Tile& tile = scene_.tiles[*i];
      if (named.insert({{tile.rect.x, tile.rect.y, tile.rect.width, tile.rect.height}, tile.gone}).second)
        name(tile, scene_.tile_name(*i));
    }
  }

  // A name that is too long loses its start, since names in one atlas differ at their ends. A scrap of it
  // would only be clutter.
  void name(const Tile& tile, std::string words) {
    constexpr double letter = 7;
    constexpr std::size_t least_letters = 9;
    const Rect& r = tile.rect;
    const auto letters_along = [&](double side) {
      return static_cast<std::size_t>(std::clamp((side * span_ - 2) / letter, 0.0, 80.0));
    };
    const bool upright = r.height > r.width && words.size() > letters_along(r.width);
    const std::size_t room = letters_along(upright ? r.height : r.width);
    if (words.empty() || (upright ? r.width : r.height) * span_ < 14 ||
        room < std::min(words.size(), least_letters))
      return;
    if (words.size() > room) {
      std::size_t cut = words.size() - room + 2;
      while (cut < words.size() && (static_cast<unsigned char>(words[cut]) & 0xc0U) == 0x80) ++cut;
      words = "…" + words.substr(cut);
    }
    const double x = pixel_x(r.x + r.width / 2);
    const double y = pixel_y(r.y + r.height / 2);
    text(x, y + 4, words,
         R"(text-anchor="middle" font-size="12" fill="#111" pointer-events="none")" +
             when(tile.step, tile.gone) +
             (upright ? fmt::format(R"svg( transform="rotate(-90 {:.1f} {:.1f})")svg", x, y) : ""));
  }

  void shade(std::span<const std::size_t> which) {
    if (which.empty()) return;
    const auto cells = static_cast<std::size_t>(span_);
    const auto cell = [&](double at) {
      return static_cast<std::size_t>(std::clamp(at * span_, 0.0, span_ - 1));
    };
    std::vector<char> touched(cells * cells);
    for (const std::size_t i : which) {
      const Rect& r = scene_.tiles[i].rect;
      for (std::size_t y = cell(r.y); y <= cell(r.y + r.height); ++y) {
        for (std::size_t x = cell(r.x); x <= cell(r.x + r.width); ++x) touched[y * cells + x] = 1;
      }
    }
    body += fmt::format(R"svg(<path stroke="{}" transform="translate({} {:.1f})" d=")svg", palette[0], margin,
                        scene_.y_down ? margin + 0.5 : floor_ - 0.5);
    for (std::size_t y = 0; y < cells; ++y) {
      for (std::size_t x = 0, end = 0; x < cells; x = end + 1) {
        for (end = x; end < cells && touched[y * cells + end] != 0;) ++end;
        if (end > x) body += fmt::format("M{}{}{}h{}", x, scene_.y_down ? ' ' : '-', y, end - x);
      }
    }
    body += fmt::format("\"><title>{} smaller squares</title></path>\n", grouped(which.size()));
  }

  // The names of regions stand in the margin, beside the edge that the region reaches or else to its left.
  void labels() {
    constexpr double touching = 1e-9;
    std::vector<double> on_the_left;
    for (const Outline& outline : scene_.outlines) {
      const Rect& r = outline.rect;
      if (outline.label.empty() || !shows(outline) || (!is_mark(outline) && r.width < 0.03)) continue;
      if (is_mark(outline)) {
        marked(outline);
      } else if (r.x + r.width > scene_.container.width - touching) {
        text(pixel_x(scene_.container.width) + 5, pixel_y(r.y + r.height / 2) + 4, outline.label, grey_style);
      } else if (top_of(r) < margin + 0.5) {
        text(pixel_x(r.x + r.width / 2), margin - 5, outline.label,
             fmt::format(R"(text-anchor="middle" {})", grey_style));
      } else {
        const auto above = std::count(on_the_left.begin(), on_the_left.end(), r.y);
        on_the_left.push_back(r.y);
        text(margin - 3, pixel_y(r.y + r.height / 2) + 14.0 * static_cast<double>(above),
             outline.label + (r.x > 0 ? "→" : ""), fmt::format(R"(text-anchor="end" {})", grey_style));
      }
    }
  }

  // Above the mark, or else below it. Where both would hide another label, the caption has to do.
  void marked(const Outline& outline) {
    const Rect& r = outline.rect;
    const double half = 4.0 * static_cast<double>(outline.label.size());
    const double x = std::clamp(pixel_x(r.x + r.width / 2), half + 4, std::max(half + 4, width - half - 4));
    const double middle = pixel_y(r.y + r.height / 2);
    const double reach = std::max(middle - top_of(r), ring);
    for (const double y : {std::max(middle - reach - 6, 28.0), middle + reach + 16}) {
      const auto is_in_the_way = [&](const Rect& other) {
        return std::abs(other.x - x) < other.width + half && std::abs(other.y - y) < 15;
      };
      if (std::any_of(labels_.begin(), labels_.end(), is_in_the_way)) continue;
      labels_.push_back({x, y, half});
      return text(
          x, y, outline.label,
          fmt::format(R"(text-anchor="middle" font-weight="bold" fill="{}" stroke="#fff" stroke-width="3" )"
                      R"(stroke-linejoin="round" paint-order="stroke"{})",
                      colour_of(outline), when(outline.step, outline.gone)));
    }
  }

  void origin() {
    const double y = pixel_y(0);
    body += fmt::format("<circle cx=\"{}\" cy=\"{:.1f}\" r=\"3.5\" fill=\"#222\"/>\n", margin, y);
    text(4, scene_.y_down ? y - 22 : y + 17,
         scene_.y_down ? "origin (0, 0): x →, y ↓" : "origin (0, 0): x →, y ↑", grey_style);
    if (!scene_.heading.empty())
      text(margin + span_, 14, scene_.heading, R"(text-anchor="end" font-weight="bold")");
  }

  // A narrow one stands beside the page. A wide one goes below it, or a report would have to shrink the
  // picture.
  void refused_piece() {
    constexpr double narrow = 170;
    if (!scene_.refused || !shows(*scene_.refused)) return;
    const Outline& piece = *scene_.refused;
    const double across = std::clamp(piece.rect.width * span_, 3.0, span_);
    const double up = std::clamp(piece.rect.height * span_, 3.0, span_);
    const bool beside = across <= narrow;
    const double left = beside ? width : margin;
    const double top = !beside ? height + 24 : scene_.y_down ? margin : std::max(floor_ - up, 24.0);
    const std::string time = when(piece.step, piece.gone);
    body += fmt::format(R"(<rect class="fault" x="{}" y="{:.2f}" width="{:.2f}" height="{:.2f}" {}{}/>)"
                        "\n",
                        left, top, across, up, look_of(Outline::Kind::fault).style, time);
    text(left, top - 8, piece.label, fmt::format(R"(font-weight="bold" fill="{}"{})", red, time));
    if (beside) width += std::max(across, 8.0 * static_cast<double>(piece.label.size())) + margin / 2;
    height = std::max(height, top + up + 6);
  }

  // The first few marks that are too small to see, enlarged, two in a row.
  void insets() {
    std::vector<Rect> windows;
    double top = 0;
    for (const Outline& mark : scene_.outlines) {
      if (!is_mark(mark) || mark.label.empty() || !shows(mark) || windows.size() == most_insets) continue;
      const Rect& r = mark.rect;
      const std::optional<Rect> window = window_around(r);
      const auto shows_it = [&](const Rect& other) {
        return has_within(other, r.x + r.width / 2, r.y + r.height / 2);
      };
      if (!window || std::any_of(windows.begin(), windows.end(), shows_it)) continue;
      if (windows.size() % 2 == 0) height = (top = height + line_height + 6) + inset_span + 6;
      const double left = margin + (windows.size() % 2 == 0 ? 0 : page_span - inset_span);
      windows.push_back(*window);
      const Scene part = zoomed(scene_, *window);
      body += fmt::format("<g class=\"inset\"{}>\n", when(mark.step, mark.gone));
      text(left, top - 6, mark.label + ", enlarged",
           fmt::format(R"(font-weight="bold" fill="{}")", colour_of(mark)));
      body += fmt::format(
          R"(<rect x="{0}" y="{1:.0f}" width="{2}" height="{2}" fill="#e4e8ec" stroke="#6b7480" stroke-width="2"/>)"
          R"(<svg x="{0}" y="{1:.0f}" width="{2}" height="{2}" viewBox="{3} {3} {2} {2}">)"
          "\n{4}</svg></g>\n",
          left, top, inset_span, margin, Painter(part, stepped_, true).body);
    }
  }

  void legend() {
    height = floor_ + margin + 8;
    double x = margin;
    const auto entry = [&](std::string_view style, std::string_view meaning) {
      const double length = 34 + 6.5 * static_cast<double>(meaning.size());
      if (x + length > span_ + 2 * margin) {
        x = margin;
        height += line_height;
      }
      body += fmt::format("<rect x=\"{:.1f}\" y=\"{:.1f}\" width=\"12\" height=\"12\" {}/>\n", x, height - 11,
                          style);
      text(x + 17, height, meaning, grey_style);
      x += length;
    };
    for (std::size_t i = scene_.colours.size(); i-- > 0;)
      entry(fmt::format(R"(fill="{}")", palette.at(i % palette.size())), scene_.colours[i]);
    for (std::size_t kind = 0; kind < looks.size(); ++kind) {
      const auto is_shown = [&](const Outline& outline) {
        return static_cast<std::size_t>(outline.kind) == kind && shows(outline);
      };
      if (std::any_of(scene_.outlines.begin(), scene_.outlines.end(), is_shown))
        entry(looks.at(kind).style, looks.at(kind).meaning);
    }
    height += 10;
  }

  void words() {
    for (const std::string& line : wrapped(scene_.title, caption_width - 6))
      text(margin, height += line_height, line, R"(font-weight="bold")");
    for (const std::string& sentence : scene_.caption) {
      for (const std::string& line : wrapped(sentence, caption_width))
        text(margin, height += line_height, line, R"(fill="#222")");
    }
    height += line_height;
  }

  const Scene& scene_;
  bool stepped_;
  bool inset_;
  double span_;
  double floor_;

  std::vector<Rect> labels_;  // Each by its middle and half its width.
};

}  // namespace

std::string svg_text(std::span<const Scene> pages, Painting painting) {
  std::string body;
  double width = 0;
  double height = 0;
  for (const Scene& page : pages) {
    Painter painted(page, painting == Painting::stepped);
    painted.annotate(painting == Painting::captioned);
    body += height == 0
                ? painted.body
                : fmt::format("<g transform=\"translate(0 {:.0f})\">\n{}</g>\n", height, painted.body);
    width = std::max(width, painted.width);
    height += painted.height;
  }
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {0:.0f} {1:.0f}" width="{0:.0f}" height="{1:.0f}" )"
      R"(role="img" font-family="Helvetica, Arial, sans-serif" font-size="14">)"
      "\n<title>{2}</title>\n"
      R"(<rect width="100%" height="100%" fill="#fff"/>)"
      "\n{3}</svg>\n",
      width, height, pages.empty() ? "" : xml_escaped(pages.front().title), body);
}

}  // namespace squarecheck::cli
