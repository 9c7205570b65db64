#include "cli/output/svg/canvas.hpp"

namespace squarecheck::cli {

std::string svg_text(std::span<const Scene> pages, Painting painting, bool side_by_side) {
  std::string body;
  double width = 0;
  double height = 0;
  for (const Scene& page : pages) {
    svg::Canvas painted{page, painting == Painting::stepped};
    svg::draw_page(painted);
    svg::draw_notes(painted, painting == Painting::captioned);
    body += height == 0 ? painted.body
                        : fmt::format("<g transform=\"translate({:.0f} {:.0f})\">\n{}</g>\n",
                                      side_by_side ? width : 0, side_by_side ? 0 : height, painted.body);
    width = side_by_side ? width + painted.width : std::max(width, painted.width);
    height = side_by_side ? std::max(height, painted.height) : height + painted.height;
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
