// One page's picture while it is being drawn: where things lie in it, and how they look.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "cli/output/formats.hpp"
#include "cli/output/scene.hpp"

namespace squarecheck::cli::svg {

inline constexpr double page_span = 560;  // Pixels along the container's longer side.
inline constexpr double inset_span = 270;
inline constexpr double margin = 40;
inline constexpr double ring = 13;

// Okabe and Ito's colours, which stay apart for colour-blind readers. Red is kept for faults.
inline constexpr std::array<std::string_view, 4> palette{"#8fd0b8", "#56b4e9", "#e6b94d", "#cc9fbd"};
inline constexpr std::string_view red = "#d11a2a";
inline constexpr std::string_view blue = "#1a56c4";

struct Look {
  std::string_view style;
  std::string_view meaning;
};
// By Outline::Kind.
inline constexpr std::array<Look, 7> looks{{
    {R"(fill="none" stroke="#6b7480" stroke-width="0.8")", "shelf"},
    {R"(fill="#eef1f4" stroke="#9aa3ad" stroke-width="0.6")", "reserved"},
    {R"(fill="none" stroke="#1d5c4a" stroke-width="0.8" stroke-dasharray="3 2")", "column"},
    {R"(fill="#fbf0cf" stroke="#a8842a" stroke-width="0.7")", "room held for a piece"},
    {R"(fill="none" stroke="#222" stroke-width="1.2" stroke-dasharray="2 4")", "sheet before it grew"},
    {R"(fill="#d11a2a" fill-opacity="0.25" stroke="#d11a2a" stroke-width="2.5")", "fault"},
    {R"(fill="none" stroke="#1a56c4" stroke-width="2" stroke-dasharray="7 4")", "free spot"},
}};

inline const Look& look_of(Outline::Kind kind) { return looks.at(static_cast<std::size_t>(kind)); }
inline bool is_mark(const Outline& outline) { return outline.kind >= Outline::Kind::fault; }
inline std::string_view colour_of(const Outline& mark) {
  return mark.kind == Outline::Kind::fault ? red : blue;
}

struct Canvas {
  const Scene& scene;
  bool stepped;
  bool inset = false;
  double span = inset ? inset_span : page_span;
  double floor = margin + (inset ? 1 : scene.container.height) * span;
  double width = page_span + 2 * margin;
  double height = 0;
  std::string body{};

  // Boxes far outside are pulled in to the margin, where they can still be seen. An inset cuts them off.
  [[nodiscard]] double pulled_in(double pixel, double most) const {
    return inset ? pixel : std::clamp(pixel, 2.0, most);
  }
  [[nodiscard]] double pixel_x(double x) const { return pulled_in(margin + x * span, span + 2 * margin - 2); }
  [[nodiscard]] double pixel_y(double y) const {
    return pulled_in(scene.y_down ? margin + y * span : floor - y * span, floor + margin / 2);
  }
  [[nodiscard]] double top_of(const Rect& r) const { return std::min(pixel_y(r.y), pixel_y(r.y + r.height)); }
  [[nodiscard]] std::string when(std::size_t step, std::size_t gone = 0) const {
    if (!stepped || (step == 0 && gone == 0)) return "";
    return fmt::format(R"( data-step="{}")", step) +
           (gone > 0 ? fmt::format(R"( data-gone="{}")", gone) : "");
  }
  // A still picture shows how things stand at the end.
  [[nodiscard]] bool shows(const Outline& outline) const { return stepped || outline.gone == 0; }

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
};

/// The sheet and all that lies on it.
void draw_page(Canvas& canvas);

/// All that stands around the page.
void draw_notes(Canvas& canvas, bool captioned);

}  // namespace squarecheck::cli::svg
