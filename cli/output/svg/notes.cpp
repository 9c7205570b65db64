#include "cli/output/svg/canvas.hpp"

namespace squarecheck::cli::svg {
namespace {

constexpr std::size_t most_insets = 4;
constexpr double line_height = 19;
constexpr std::size_t caption_width = 76;
constexpr std::string_view grey_style = R"(fill="#39424e" font-size="12")";

bool has_within(const Rect& r, double x, double y) {
  return x >= r.x && x <= r.x + r.width && y >= r.y && y <= r.y + r.height;
}

// Above the mark, or else below it. Where both would hide another label, the caption has to do.
void draw_marked(Canvas& canvas, const Outline& outline, std::vector<Rect>& labels) {
  const Rect& r = outline.rect;
  const double half = 4.0 * static_cast<double>(outline.label.size());
  const double x =
      std::clamp(canvas.pixel_x(r.x + r.width / 2), half + 4, std::max(half + 4, canvas.width - half - 4));
  const double middle = canvas.pixel_y(r.y + r.height / 2);
  const double reach = std::max(middle - canvas.top_of(r), ring);
  for (const double y : {std::max(middle - reach - 6, 28.0), middle + reach + 16}) {
    const auto is_in_the_way = [&](const Rect& other) {
      return std::abs(other.x - x) < other.width + half && std::abs(other.y - y) < 15;
    };
    if (std::any_of(labels.begin(), labels.end(), is_in_the_way)) continue;
    labels.push_back({x, y, half});
    return canvas.text(
        x, y, outline.label,
        fmt::format(R"(text-anchor="middle" font-weight="bold" fill="{}" stroke="#fff" stroke-width="3" )"
                    R"(stroke-linejoin="round" paint-order="stroke"{})",
                    colour_of(outline), canvas.when(outline.step, outline.gone)));
  }
}

// The names of regions stand in the margin, beside the edge that the region reaches or else to its left.
void draw_labels(Canvas& canvas) {
  constexpr double touching = 1e-9;
  std::vector<double> on_the_left;
  std::vector<Rect> of_marks;  // Each by its middle and half its width.
  for (const Outline& outline : canvas.scene.outlines) {
    const Rect& r = outline.rect;
    if (outline.label.empty() || !canvas.shows(outline) || (!is_mark(outline) && r.width < 0.03)) continue;
    if (is_mark(outline)) {
      draw_marked(canvas, outline, of_marks);
    } else if (r.x + r.width > canvas.scene.container.width - touching) {
      canvas.text(canvas.pixel_x(canvas.scene.container.width) + 5, canvas.pixel_y(r.y + r.height / 2) + 4,
                  outline.label, grey_style);
    } else if (canvas.top_of(r) < margin + 0.5) {
      canvas.text(canvas.pixel_x(r.x + r.width / 2), margin - 5, outline.label,
                  fmt::format(R"(text-anchor="middle" {})", grey_style));
    } else {
      const auto above = std::count(on_the_left.begin(), on_the_left.end(), r.y);
      on_the_left.push_back(r.y);
      canvas.text(margin - 3, canvas.pixel_y(r.y + r.height / 2) + 14.0 * static_cast<double>(above),
                  outline.label + (r.x > 0 ? "→" : ""), fmt::format(R"(text-anchor="end" {})", grey_style));
    }
  }
}

void draw_origin(Canvas& canvas) {
  const double y = canvas.pixel_y(0);
  canvas.body += fmt::format("<circle cx=\"{}\" cy=\"{:.1f}\" r=\"3.5\" fill=\"#222\"/>\n", margin, y);
  canvas.text(4, canvas.scene.y_down ? y - 22 : y + 17,
              canvas.scene.y_down ? "origin (0, 0): x →, y ↓" : "origin (0, 0): x →, y ↑", grey_style);
  if (!canvas.scene.heading.empty())
    canvas.text(margin + canvas.span, 14, canvas.scene.heading, R"(text-anchor="end" font-weight="bold")");
}

// A narrow one stands beside the page. A wide one goes below it, or a report would have to shrink the
// picture.
void draw_refused_piece(Canvas& canvas) {
  constexpr double narrow = 170;
  if (!canvas.scene.refused || !canvas.shows(*canvas.scene.refused)) return;
  const Outline& piece = *canvas.scene.refused;
  const double across = std::clamp(piece.rect.width * canvas.span, 3.0, canvas.span);
  const double up = std::clamp(piece.rect.height * canvas.span, 3.0, canvas.span);
  const bool beside = across <= narrow;
  const double left = beside ? canvas.width : margin;
  const double top = !beside               ? canvas.height + 24
                     : canvas.scene.y_down ? margin
                                           : std::max(canvas.floor - up, 24.0);
  const std::string time = canvas.when(piece.step, piece.gone);
  canvas.body += fmt::format(R"(<rect class="fault" x="{}" y="{:.2f}" width="{:.2f}" height="{:.2f}" {}{}/>)"
                             "\n",
                             left, top, across, up, look_of(Outline::Kind::fault).style, time);
  canvas.text(left, top - 8, piece.label, fmt::format(R"(font-weight="bold" fill="{}"{})", red, time));
  if (beside) canvas.width += std::max(across, 8.0 * static_cast<double>(piece.label.size())) + margin / 2;
  canvas.height = std::max(canvas.height, top + up + 6);
}

// The first few marks that are too small to see, enlarged, two in a row.
void draw_insets(Canvas& canvas) {
  std::vector<Rect> windows;
  double top = 0;
  for (const Outline& mark : canvas.scene.outlines) {
    if (!is_mark(mark) || mark.label.empty() || !canvas.shows(mark) || windows.size() == most_insets)
      continue;
    const Rect& r = mark.rect;
    const std::optional<Rect> window = window_around(r);
    const auto shows_it = [&](const Rect& other) {
      return has_within(other, r.x + r.width / 2, r.y + r.height / 2);
    };
    if (!window || std::any_of(windows.begin(), windows.end(), shows_it)) continue;
    if (windows.size() % 2 == 0) canvas.height = (top = canvas.height + line_height + 6) + inset_span + 6;
    const double left = margin + (windows.size() % 2 == 0 ? 0 : page_span - inset_span);
    windows.push_back(*window);
    const Scene part = zoomed(canvas.scene, *window);
    Canvas inset{part, canvas.stepped, true};
    draw_page(inset);
    canvas.body += fmt::format("<g class=\"inset\"{}>\n", canvas.when(mark.step, mark.gone));
    canvas.text(left, top - 6, mark.label + ", enlarged",
                fmt::format(R"(font-weight="bold" fill="{}")", colour_of(mark)));
    canvas.body += fmt::format(
        R"(<rect x="{0}" y="{1:.0f}" width="{2}" height="{2}" fill="#e4e8ec" stroke="#6b7480" stroke-width="2"/>)"
        R"(<svg x="{0}" y="{1:.0f}" width="{2}" height="{2}" viewBox="{3} {3} {2} {2}">)"
        "\n{4}</svg></g>\n",
        left, top, inset_span, margin, inset.body);
  }
}

void draw_legend(Canvas& canvas) {
  canvas.height = canvas.floor + margin + 8;
  double x = margin;
  const auto entry = [&](std::string_view style, std::string_view meaning) {
    const double length = 34 + 6.5 * static_cast<double>(meaning.size());
    if (x + length > canvas.span + 2 * margin) {
      x = margin;
      canvas.height += line_height;
    }
    canvas.body += fmt::format("<rect x=\"{:.1f}\" y=\"{:.1f}\" width=\"12\" height=\"12\" {}/>\n", x,
                               canvas.height - 11, style);
    canvas.text(x + 17, canvas.height, meaning, grey_style);
    x += length;
  };
  for (std::size_t i = canvas.scene.colours.size(); i-- > 0;)
    entry(fmt::format(R"(fill="{}")", palette.at(i % palette.size())), canvas.scene.colours[i]);
  for (std::size_t kind = 0; kind < looks.size(); ++kind) {
    const auto is_shown = [&](const Outline& outline) {
      return static_cast<std::size_t>(outline.kind) == kind && canvas.shows(outline);
    };
    if (std::any_of(canvas.scene.outlines.begin(), canvas.scene.outlines.end(), is_shown))
      entry(looks.at(kind).style, looks.at(kind).meaning);
  }
  canvas.height += 10;
}

void draw_words(Canvas& canvas) {
  for (const std::string& line : wrapped(canvas.scene.title, caption_width - 6))
    canvas.text(margin, canvas.height += line_height, line, R"(font-weight="bold")");
  for (const std::string& sentence : canvas.scene.caption) {
    for (const std::string& line : wrapped(sentence, caption_width))
      canvas.text(margin, canvas.height += line_height, line, R"(fill="#222")");
  }
  canvas.height += line_height;
}

}  // namespace

void draw_notes(Canvas& canvas, bool captioned) {
  draw_labels(canvas);
  draw_origin(canvas);
  draw_legend(canvas);
  draw_refused_piece(canvas);
  draw_insets(canvas);
  if (captioned) draw_words(canvas);
}

}  // namespace squarecheck::cli::svg
