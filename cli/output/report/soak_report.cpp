#include "cli/output/report/soak_report.hpp"

#include <fmt/format.h>

#include <cmath>

#include "cli/output/formats.hpp"
#include "cli/output/packing_scene.hpp"

namespace squarecheck::cli {
namespace {

// Age runs along a logarithmic axis, as the windows grow. The other axis starts at zero.
std::string age_plot(const Life& life, std::string_view title,
                     const std::function<std::optional<double>(const Window&)>& value, double top = 0) {
  constexpr double left = 48;
  constexpr double width = 540;
  constexpr double floor = 140;
  constexpr double height = 130;
  const auto age = [](const Window& one) { return std::log10(static_cast<double>(one.begins + one.events)); };
  for (const Window& one : life.windows) top = std::max(top, value(one).value_or(0) * (top == 1 ? 1 : 1.1));
  if (top == 0 || life.windows.size() < 2) return fmt::format("<p>{}: not measured.</p>\n", title);
  const double first = age(life.windows.front());
  const auto x = [&](double at) { return left + width * (at - first) / (age(life.windows.back()) - first); };
  std::string shapes;
  for (const double share : {0.0, 0.5, 1.0})
    shapes += fmt::format(
        R"(<path d="M{0} {1}h{2}" stroke="#d5dae0"/><text x="{3}" y="{1}" dy="4" text-anchor="end">{4:.3g}</text>)",
        left, floor - height * share, width, left - 6, top * share);
  for (int power = static_cast<int>(std::ceil(first)); power <= age(life.windows.back()); ++power)
    shapes += fmt::format(
        R"(<path d="M{0:.1f} {1}v4" stroke="#55606d"/><text x="{0:.1f}" y="{1}" dy="17" text-anchor="middle">{2}</text>)",
        x(power), floor, grouped(static_cast<std::uint64_t>(std::llround(std::pow(10, power)))));
  std::string points;
  for (const Window& one : life.windows) {
    if (value(one)) points += fmt::format("{:.1f},{:.1f} ", x(age(one)), floor - height * *value(one) / top);
  }
  return fmt::format(
      R"(<figure><figcaption>{0}, against the count of events</figcaption><svg viewBox="0 0 630 165" role="img" aria-label="{0}" font-size="11" fill="#55606d">{1}<polyline points="{2}" fill="none" stroke="#1a56c4" stroke-width="2"/></svg></figure>)"
      "\n",
      title, shapes, points);
}

std::string sheet_figure(const Subject& subject, const SheetSteps& picture, std::string_view caption) {
  if (picture.sheet == Size{}) return {};
  std::vector<Scene> scenes = packing_scenes(subject.on(picture.sheet), picture.steps, std::nullopt);
  scenes.front().tile_name = nullptr;
  scenes.front().title = caption;
  return fmt::format("<figure><figcaption>{}: {}</figcaption>{}</figure>\n", caption,
                     counted(picture.steps.size(), "piece"), svg_text(scenes, Painting::still));
}

}  // namespace

std::string life_html(const SoakResult& result) {
  const Life& life = result.life;
  const auto time = [](const Window& one) {
    return one.usage ? std::optional(static_cast<double>(one.usage->time.count()) / 1000 /
                                     static_cast<double>(one.events))
                     : std::nullopt;
  };
  const auto memory = [](const Window& one) {
    return one.usage ? std::optional(static_cast<double>(one.usage->memory) / (1U << 20U)) : std::nullopt;
  };
  return fmt::format(
      "<section>\n<h2>With age</h2>\n{}{}{}</section>\n<section>\n<h2>The sheet when it was full</h2>\n<div "
      "class=\"pair\">{}{}</div></section>\n",
      age_plot(life, "The fill when a piece is refused", &Window::fill, 1),
      age_plot(life, "Microseconds of processor time for an event", time),
      age_plot(life, "MiB of memory", memory), sheet_figure(result.run.subject, result.early, "Early"),
      sheet_figure(result.run.subject, result.late, "Late"));
}

}  // namespace squarecheck::cli
