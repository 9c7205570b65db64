#include "cli/output/checked_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/output/formats.hpp"
#include "cli/output/json.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

using checker::FaultKind;

std::string region_text(const ExactBox& box) {
  return fmt::format("{} by {} at ({}, {})", exact_text(box[2]), exact_text(box[3]), exact_text(box[0]),
                     exact_text(box[1]));
}

std::string box_text(const Placements& placements, std::size_t index) {
  const std::string_view name = placements.name(index);
  const bool own = index < placements.own_boxes();
  return fmt::format("{}{} ({}{})",
                     !name.empty() ? '\'' + printable(name) + '\''
                     : own         ? fmt::format("box {}", index + 1)
                                   : "a box",
                     own ? "" : " of " + placements.lenders[index - placements.own_boxes()],
                     placements.lines[index] > 0 ? fmt::format("line {}: ", placements.lines[index]) : "",
                     region_text(exact_box(placements, index)));
}

std::string page_text(const Placements& placements, std::size_t page) {
  const std::string name = printable(placements.pages[page].name);
  if (!placements.is_atlas && !name.empty()) return "page " + name;
  return name.empty() ? fmt::format("page {}", page) : fmt::format("page {} ({})", page, name);
}

std::string extent_text(const Placements& placements, std::size_t page) {
  const std::optional<Size>& size = placements.pages[page].size;
  return size ? length_text(size->width, placements.units) + " by " +
                    length_text(size->height, placements.units)
              : "a sheet of unknown size";
}

std::string fill_text(const CheckedFile& file, std::size_t page) {
  const std::optional<Size>& size = file.placements.pages[page].size;
  const Inspection::PageTotals& totals = file.inspection.pages[page];
  return fmt::format("{}: {}, {}{}", page_text(file.placements, page), extent_text(file.placements, page),
                     counted(totals.boxes, "box", "boxes"),
                     size ? ", fill " + brief_share_text(totals.covered, size->area()) : "");
}

// Single precision loses about one part in 10^7. A whole pixel is never rounding.
std::optional<std::string> suggested_tolerance(const Units& units, Size sheet, const Exact& depth) {
  const BigInt longer = sheet.longer().units;
  if (depth.numerator >= depth.denominator && units.pixels) return std::nullopt;
  if (depth.numerator * power_of_ten(units.decimals + 6) > longer * depth.denominator) return std::nullopt;
  // The next power of ten but one, since the first fault is seldom the deepest.
  const auto digits = [](const BigInt& n) { return static_cast<int>(n.str().size()); };
  return fmt::format("1e{}", std::max(digits(depth.numerator) - digits(depth.denominator) + 2,
                                      digits(longer) - units.decimals - 13));
}

std::string flaw_text(const CheckedFile& file, const Flaw& flaw) {
  const Placements& placements = file.placements;
  const std::size_t page = placements.page(flaw.index);
  const std::string start = (placements.pages.size() > 1 ? page_text(placements, page) + ": " : "") +
                            box_text(placements, flaw.index);
  switch (flaw.kind) {
    case FaultKind::empty: return start + " has a negative side";
    case FaultKind::outside:
      return fmt::format("{} is outside the container, {}, by {}", start, extent_text(placements, page),
                         exact_text(flaw.depth));
    case FaultKind::border:
      return fmt::format("{} is closer than the border of {} to the edge", start,
                         exact_text(file.distances.border));
    case FaultKind::padding:
      return fmt::format("{} is closer than the padding of {} to {}", start,
                         exact_text(file.distances.padding), box_text(placements, *flaw.other));
    case FaultKind::reserved:
    case FaultKind::misaligned:  // `check` asks for no alignment.
    case FaultKind::overlap: break;
  }
  const bool meshes = placements.meshes.contains(flaw.index) || placements.meshes.contains(*flaw.other);
  return fmt::format("{} overlaps {}; {} {}", start, box_text(placements, *flaw.other),
                     meshes ? "their triangles meet within" : "the shared region is",
                     region_text(flaw.shared));
}

Json region_json(const ExactBox& box) {
  return {{"x", exact_text(box[0])},
          {"y", exact_text(box[1])},
          {"width", exact_text(box[2])},
          {"height", exact_text(box[3])}};
}

Json flaw_json(const Placements& placements, const Flaw& flaw) {
  const auto box = [&](std::size_t index) {
    return joined(
        {{{"number", index + 1}, {"line", placements.lines[index]}, {"name", placements.name(index)}},
         region_json(exact_box(placements, index))});
  };
  const std::size_t page = placements.page(flaw.index);
  Json json{{"kind", kind_name(flaw.kind)},
            {"page", page},
            {"page_name", placements.pages[page].name},
            {"box", box(flaw.index)}};
  if (flaw.other) json["other"] = box(*flaw.other);
  if (flaw.other >= placements.own_boxes())
    json["other"]["file"] = placements.lenders[*flaw.other - placements.own_boxes()];
  if (flaw.kind == FaultKind::overlap) json["shared"] = region_json(flaw.shared);
  return json;
}

Scene scene_of_page(const CheckedFile& file, std::size_t page) {
  const Placements& placements = file.placements;
  std::vector<std::size_t> members;
  Size reach = eps;
  for (std::size_t i = 0; i < placements.boxes.size(); ++i) {
    const checker::Box& box = placements.boxes[i];
    if (placements.page(i) != page ||
        (!placements.off_grid.contains(i) && (box.width == 0 || box.height == 0)))
      continue;
    members.push_back(i);
    reach = {std::max(reach.width, Length{box.x + box.width}),
             std::max(reach.height, Length{box.y + box.height})};
  }
  const Size sheet = placements.pages[page].size.value_or(reach);
  const auto share = [&](std::int64_t units) {
    return static_cast<double>(units) / static_cast<double>(sheet.longer().units);
  };
  const auto rect = [&](const checker::Box& box) {
    return Rect{share(box.x), share(box.y), share(box.width), share(box.height)};
  };
  Scene scene;
  scene.container = rect({0, 0, sheet.width.units, sheet.height.units});
  scene.y_down = placements.y_down;
  scene.colours = {placements.is_atlas ? "frame" : "box"};
  for (const std::size_t i : members) scene.tiles.push_back({rect(placements.boxes[i])});
  for (const auto& [index, mesh] : placements.meshes) {
    for (const checker::Triangle& t :
         placements.page(index) == page ? mesh : std::vector<checker::Triangle>())
      scene.triangles.push_back({share(t[0][0]) / 1000, share(t[0][1]) / 1000, share(t[1][0]) / 1000,
                                 share(t[1][1]) / 1000, share(t[2][0]) / 1000, share(t[2][1]) / 1000});
  }
  scene.tile_title = [&placements, members](std::size_t tile) { return box_text(placements, members[tile]); };
  scene.tile_name = [&placements, members](std::size_t tile) {
    const std::string_view name = placements.name(members[tile]);
    return std::string(name.substr(0, name.size() - (name.ends_with(".png") ? 4 : 0)));
  };
  scene.title = file.name + ", " + fill_text(file, page);

  constexpr std::size_t most_in_caption = 12;
  for (std::size_t number = 0; number < file.inspection.faults.size(); ++number) {
    const Flaw& flaw = file.inspection.faults[number];
    if (placements.page(flaw.index) != page) continue;
    Rect marked = rect(placements.boxes[flaw.index]);
    if (flaw.kind == FaultKind::overlap) {
      const Rect other = rect(placements.boxes[*flaw.other]);
      const double x = std::max(marked.x, other.x);
      const double y = std::max(marked.y, other.y);
      marked = {x, y, std::min(marked.x + marked.width, other.x + other.width) - x,
                std::min(marked.y + marked.height, other.y + other.height) - y};
    }
    const bool listed = scene.caption.size() < most_in_caption;
    scene.outlines.push_back({Outline::Kind::fault, marked,
                              listed ? fmt::format("{}: {}", number + 1, kind_name(flaw.kind)) : ""});
    if (listed) scene.caption.push_back(fmt::format("{}: {}", number + 1, flaw_text(file, flaw)));
  }
  if (scene.outlines.size() > most_in_caption)
    scene.caption.push_back(fmt::format("and {} more", scene.outlines.size() - most_in_caption));
  return scene;
}

}  // namespace

std::vector<std::string> CheckedFile::fault_lines() const {
  std::vector<std::string> lines;
  for (const Flaw& flaw : inspection.faults) lines.push_back("invalid: " + flaw_text(*this, flaw));
  if (lines.empty()) return lines;
  const Flaw& first = inspection.faults.front();
  const std::optional<Size>& sheet = placements.pages[placements.page(first.index)].size;
  const bool has_depth = first.kind == FaultKind::overlap || first.kind == FaultKind::outside;
  if (const auto tolerance =
          has_depth && sheet ? suggested_tolerance(placements.units, *sheet, first.depth) : std::nullopt) {
    lines.push_back("the first is the size of a rounding error; --tolerance " + *tolerance +
                    " would forgive it");
  } else if (first.kind == FaultKind::outside && !placements.is_atlas && !placements.given.sheet) {
    lines.emplace_back("--pixels WxH or --container WxH gives the container another size");
  }
  if (!aliases_allowed && !placements.is_atlas && inspection.aliases > 0)
    lines.emplace_back("if identical rectangles are meant to share a place, give --aliases");
  return lines;
}

std::vector<std::string> CheckedFile::summary_lines() const {
  constexpr std::size_t most_pages_listed = 1000;
  const std::string boxes = counted(placements.own_boxes(), "box", "boxes");
  const std::string pages = placements.pages.size() == 1 ? "inside " + extent_text(placements, 0)
                                                         : "on " + counted(placements.pages.size(), "page");
  const std::string aliases = counted(inspection.aliases, "alias", "aliases");
  std::vector<std::string> lines{
      valid()
          ? fmt::format("valid: {} {}, and no {}; {} ({})", boxes, pages,
                        inspection.known == 0 ? "overlap"
                                              : "fault but " + grouped(inspection.known) + " in the baseline",
                        aliases, placements.format)
          : fmt::format("{}{} among {}; {} ({})", inspection.more_faults ? "more than " : "",
                        counted(inspection.faults.size(), inspection.known == 0 ? "fault" : "new fault"),
                        boxes, aliases, placements.format)};
  for (std::size_t page = 0; page < placements.pages.size() && page < most_pages_listed; ++page)
    lines.push_back("  " + fill_text(*this, page));
  return lines;
}

Json CheckedFile::json() const {
  Json faults = Json::array();
  for (const Flaw& flaw : inspection.faults) faults.push_back(flaw_json(placements, flaw));
  Json fills = Json::array();
  for (std::size_t i = 0; i < placements.pages.size(); ++i) {
    const std::optional<Size>& size = placements.pages[i].size;
    fills.push_back({{"name", placements.pages[i].name},
                     {"width", size ? Json(length_text(size->width, placements.units)) : Json()},
                     {"height", size ? Json(length_text(size->height, placements.units)) : Json()},
                     {"boxes", inspection.pages[i].boxes},
                     {"fill", size ? Json(share_text(inspection.pages[i].covered, size->area())) : Json()}});
  }
  return {{"valid", valid()},
          {"boxes", placements.own_boxes()},
          {"fault", faults.empty() ? Json() : faults.front()},
          {"faults", faults},
          {"more_faults", inspection.more_faults},
          {"format", placements.format},
          {"pages", placements.pages.size()},
          {"fills", fills},
          {"aliases", inspection.aliases},
          {"file", name},
          {"notes", notes},
          {"known_faults", inspection.known}};
}

std::string CheckedFile::csv_rows() const {
  const auto cells = [&](std::size_t index) {
    const std::string_view its_name = placements.name(index);
    if (index < placements.own_boxes()) return fmt::format("{},{}", index + 1, csv_text(its_name));
    return ',' + csv_text(concat(placements.lenders[index - placements.own_boxes()], ':', its_name));
  };
  std::string rows = valid() ? fmt::format("true,{},,,,,,,{}\n", placements.own_boxes(), csv_text(name)) : "";
  for (const Flaw& flaw : inspection.faults) {
    rows += fmt::format("false,{},{},{},{},{},{}\n", placements.own_boxes(), kind_name(flaw.kind),
                        cells(flaw.index), flaw.other ? cells(*flaw.other) : ",", placements.page(flaw.index),
                        csv_text(name));
  }
  return rows;
}

std::vector<Scene> CheckedFile::scenes() const {
  constexpr std::size_t most_pages_drawn = 64;
  std::vector<std::size_t> pages;
  const auto add = [&](std::size_t page) {
    if (pages.size() < most_pages_drawn && std::find(pages.begin(), pages.end(), page) == pages.end())
      pages.push_back(page);
  };
  for (const Flaw& flaw : inspection.faults) add(placements.page(flaw.index));
  for (std::size_t page = 0; page < placements.pages.size(); ++page) add(page);
  std::vector<Scene> drawn(pages.size());
  std::transform(pages.begin(), pages.end(), drawn.begin(),
                 [&](std::size_t page) { return scene_of_page(*this, page); });
  return drawn;
}

}  // namespace squarecheck::cli
