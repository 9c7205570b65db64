#include <fmt/core.h>

#include "cli/command.hpp"
#include "cli/input/judgement.hpp"
#include "cli/input/text.hpp"
#include "cli/output/console.hpp"
#include "cli/output/json.hpp"
#include "cli/output/scene.hpp"

namespace squarecheck::cli {
namespace {

using checker::FaultKind;

std::string_view kind_name(FaultKind kind) {
  if (kind == FaultKind::overlap) return "overlap";
  return kind == FaultKind::outside ? "outside" : "empty";
}

std::string region_text(const ExactBox& box) {
  return fmt::format("{} by {} at ({}, {})", exact_text(box[2]), exact_text(box[3]), exact_text(box[0]),
                     exact_text(box[1]));
}

std::string box_text(const Placements& placements, std::size_t index) {
  const std::string_view name = placements.name(index);
  return fmt::format("{} (line {}: {})",
                     name.empty() ? fmt::format("box {}", index + 1) : '\'' + printable(name) + '\'',
                     placements.lines[index], region_text(exact_box(placements, index)));
}

std::string sheet_text(const Sheet& sheet) {
  return length_text(sheet.width, sheet.units) + " by " + length_text(sheet.height, sheet.units);
}

// Single precision loses about one part in 10^7. A whole pixel is never rounding.
std::optional<std::string> suggested_tolerance(const Sheet& sheet, const Exact& depth) {
  const BigInt longer = std::max(sheet.width, sheet.height).units;
  if (depth.numerator >= depth.denominator && sheet.units.pixels) return std::nullopt;
  if (depth.numerator * power_of_ten(sheet.units.decimals + 6) > longer * depth.denominator)
    return std::nullopt;
  // The next power of ten but one, since the first fault is seldom the deepest.
  const auto digits = [](const BigInt& n) { return static_cast<int>(n.str().size()); };
  const int of_doubles = digits(longer) - sheet.units.decimals - 13;
  return fmt::format("1e{}", std::max(digits(depth.numerator) - digits(depth.denominator) + 2, of_doubles));
}

std::vector<std::string> verdict_lines(const Placements& placements, const std::optional<Judgement>& fault) {
  const std::string sheet = sheet_text(placements.sheet);
  if (!fault) {
    return {fmt::format("valid: {} inside {}, and no overlap",
                        counted(placements.boxes.size(), "box", "boxes"), sheet)};
  }
  const std::string start = "invalid: " + box_text(placements, fault->index);
  if (fault->kind == FaultKind::empty) return {start + " has a side that is not positive"};
  std::vector<std::string> lines;
  if (fault->kind == FaultKind::overlap) {
    lines = {start + " overlaps " + box_text(placements, fault->other),
             "the shared region is " + region_text(fault->shared)};
  } else {
    lines = {fmt::format("{} is outside the container, {}, by {}", start, sheet, exact_text(fault->depth))};
  }
  if (const auto tolerance = suggested_tolerance(placements.sheet, fault->depth)) {
    lines.push_back("that is the size of a rounding error; --tolerance " + *tolerance + " would forgive it");
  } else if (fault->kind == FaultKind::outside && !placements.sheet_is_known) {
    lines.emplace_back("--pixels WxH or --container WxH gives the container another size");
  }
  return lines;
}

Json region_json(const ExactBox& box) {
  return {{"x", exact_text(box[0])},
          {"y", exact_text(box[1])},
          {"width", exact_text(box[2])},
          {"height", exact_text(box[3])}};
}

Json box_json(const Placements& placements, std::size_t index) {
  Json json{{"number", index + 1}, {"line", placements.lines[index]}, {"name", placements.name(index)}};
  json.update(region_json(exact_box(placements, index)));
  return json;
}

Json verdict_json(const Placements& placements, const std::optional<Judgement>& fault) {
  Json json{{"valid", !fault}, {"boxes", placements.boxes.size()}, {"fault", nullptr}};
  if (!fault) return json;
  json["fault"] = {{"kind", kind_name(fault->kind)}, {"box", box_json(placements, fault->index)}};
  if (fault->kind == FaultKind::overlap) {
    json["fault"]["other"] = box_json(placements, fault->other);
    json["fault"]["shared"] = region_json(fault->shared);
  }
  return json;
}

std::string verdict_row(const Placements& placements, const std::optional<Judgement>& fault) {
  const auto cells = [&](std::size_t index) {
    return fmt::format("{},{}", index + 1, csv_text(placements.name(index)));
  };
  return fmt::format("valid,boxes,fault,box,name,other_box,other_name\n{},{},{},{},{}\n", !fault,
                     placements.boxes.size(), fault ? kind_name(fault->kind) : "",
                     fault ? cells(fault->index) : ",",
                     fault && fault->kind == FaultKind::overlap ? cells(fault->other) : ",");
}

Scene scene_of(const Placements& placements, const std::optional<Judgement>& fault) {
  const Sheet& sheet = placements.sheet;
  const Length longer = std::max(sheet.width, sheet.height);
  const auto rect = [&](const checker::Box& box) {
    const auto share = [&](std::int64_t units) {
      return static_cast<double>(units) / static_cast<double>(longer.units);
    };
    return Rect{share(box.x), share(box.y), share(box.width), share(box.height)};
  };
  Scene scene;
  scene.container = rect({0, 0, sheet.width.units, sheet.height.units});
  for (const checker::Box& box : placements.boxes) {
    scene.tiles.push_back({rect(box), group_of({std::max(box.width, box.height)}, longer)});
  }
  scene.tile_title = [&placements](std::size_t index) { return box_text(placements, index); };
  if (!fault) return scene;
  Rect marked = scene.tiles[fault->index].rect;
  if (fault->kind == FaultKind::overlap) {
    const Rect& other = scene.tiles[fault->other].rect;
    const double x = std::max(marked.x, other.x);
    const double y = std::max(marked.y, other.y);
    marked = {x, y, std::min(marked.x + marked.width, other.x + other.width) - x,
              std::min(marked.y + marked.height, other.y + other.height) - y};
  }
  scene.outlines.push_back({Outline::Kind::fault, marked, std::string(kind_name(fault->kind))});
  return scene;
}

Exact parse_tolerance(const std::string& text) {
  Exact tolerance = parse_exact(text);
  if (tolerance.numerator < 0) throw BadValue(in_quotes(text) + " is negative");
  return tolerance;
}

ExitCode run_check(const Arguments& arguments) {
  const Format format = arguments.format();
  const std::optional<fs::path> svg = arguments.output_file(flag::svg);
  const Exact tolerance = arguments.get(flag::tolerance, parse_tolerance).value_or(Exact{});
  arguments.forbid_both(flag::sheet_container, flag::sheet_pixels);
  const bool pixels = arguments.has(flag::sheet_pixels);
  const std::optional<Sheet> sheet =
      arguments.get(pixels ? flag::sheet_pixels : flag::sheet_container,
                    [&](const std::string& text) { return parse_sheet(text, pixels); });
  Source source(arguments.operands.front());
  const Placements placements = read_placements(source, sheet);
  const std::optional<Judgement> fault = judge(placements, tolerance);

  if (placements.boxes.empty()) note("note: " + source.name() + " holds no placements");
  if (fault && source.guessed_code_page())
    note("note: the file is not Unicode, so names are shown as Windows-1252; go by the line numbers");
  const std::vector<std::string> lines = verdict_lines(placements, fault);
  if (format == Format::text || fault) {
    for (const std::string& line : lines) tell(format, line + '\n');
  }
  if (format == Format::json) print_json(verdict_json(placements, fault));
  if (format == Format::csv) fmt::print("{}", verdict_row(placements, fault));
  if (svg) {
    Scene scene = scene_of(placements, fault);
    scene.title = source.name();
    scene.caption = lines;
    write_file(*svg, svg_text(scene));
  }
  return fault ? exit_violation : exit_ok;
}

}  // namespace

Command check_command() {
  using namespace flag;
  return {"check",
          "FILE",
          "Judge anybody's placements, rectangles too",
          "FILE is CSV or JSON with x, y and side (or w and h, or width and height), or a sprite sheet's "
          "JSON; - reads "
          "standard input. Numbers are judged exactly as written. Boxes may touch.",
          {tolerance, svg, sheet_container, sheet_pixels, format},
          {{"atlas.json --svg atlas.svg", "Check a sprite sheet, and draw its first fault."},
           {"glyphs.csv --pixels 2048x1024", "Check a table of pixels."},
           {"uv.csv --tolerance 1e-9", "Forgive floating-point rounding."}},
          run_check};
}

}  // namespace squarecheck::cli
