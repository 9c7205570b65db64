#include "cli/input/atlases/plain.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::size_t rows_to_guess_from = 1000;

bool is_list_of_boxes(const Node& member) {
  constexpr std::array<std::string_view, 6> keys{"placements", "squares", "rects",
                                                 "rectangles", "boxes",   "sprites"};
  const std::string key = lower_case(member.key);
  return member.kind >= Node::Kind::list &&
         (key == "items" || std::find(keys.begin(), keys.end(), key) != keys.end());
}

bool has_corner_and_size(const Node& item) {
  const Node& box = item["frame"] ? item["frame"] : item;
  const auto is_size = [](const Node& member) {
    const Field field = field_named(member.key);
    return field >= Field::side && field <= Field::height;
  };
  return (box["x"] || box["y"] || box["left"]) &&
         std::any_of(box.children.begin(), box.children.end(), is_size);
}

}  // namespace

bool PlainRows::read_rows() {
  DecimalMarks marks(file_.placements.units.pixels);
  try {
    return read_table(file_.source, marks, *this);
  } catch (const InputError&) {
    if (has_header_ || !saw_bare_line_) throw;
    return false;
  }
}

void PlainRows::stage_line(std::string_view /*line*/) {
  saw_bare_line_ = true;
  throw BadValue("no header names the columns x, y and side (or w and h, or width and height)");
}

std::size_t PlainRows::page_of(const Row& row) {
  Placements& placements = file_.placements;
  if (!row.fields.has(Field::page) && !pages_.empty() && pages_.begin()->first.empty())
    return pages_.begin()->second;
  std::string name = row.fields.has(Field::page) ? row[Field::page] : "";
  // A spreadsheet may write page 1 as 1.0.
  if (name.size() > 2 && (name.ends_with(".0") || name.ends_with(",0"))) name.resize(name.size() - 2);
  const auto [known, added] = pages_.try_emplace(name, pages_.size());
  if (added) placements.add_page(name, "", "");
  return known->second;
}

void PlainRows::stage(const Row& row) {
  has_header_ = true;
  if (row.fields.has(Field::freed) && lower_case(row[Field::freed]) == "true") return;
  const Row::Size size = row.size();
  bool turned = false;
  for (const Field field : turn_fields) {
    if (!row.fields.has(field) || !says_turned(name(field), row[field]) ||
        same_number(size.width, size.height))
      continue;
    turned = true;
    if (turned_ == Turned::unknown) {
      throw BadValue(fmt::format(
          "'{}' is ambiguous in a plain table: give --turned before if the sides are the piece's own, or "
          "--turned after if they are as it lies on the sheet",
          name(field)));
    }
  }
  const auto either = [&](Field first, Field second) -> std::string_view {
    return row.required(!row.fields.has(first) && row.fields.has(second) ? second : first);
  };
  Placements& placements = file_.placements;
  // Rectangles in pixels are an atlas's. Squares, and shares of a container, are drawn as the papers do.
  placements.y_down = !row.fields.has(Field::y) || (placements.units.pixels && !row.fields.has(Field::side));
  placements.add({row.name(),
                  row.line,
                  {either(Field::x, Field::left), either(Field::y, Field::top), size.width, size.height},
                  turned && turned_ == Turned::before,
                  page_of(row)});
  if (placements.boxes.size() == rows_to_guess_from) require_size_for_pixels();
}

void PlainRows::add(const Node& item) {
  if (file_.placements.boxes.empty() && !has_corner_and_size(item))
    throw NoPlacements(
        file_.source.name(), item.line,
        "each placement must be an object with x, y and side (or w and h, or width and height)");
  row_.fields = {};
  row_.line = item.line;
  if (!item.key.empty()) row_.set(Field::name, item.key);
  file_.at(item.line, item.key.empty() ? item["name"].text : item.key, [&] {
    for (const Node* holder : {&item, &item["frame"]}) {
      for (const Node& field : holder->children) {
        if (field.kind == Node::Kind::scalar) row_.set(field_named(field.key), field.text);
      }
    }
    stage(row_);
  });
}

// As `pack` writes it.
void PlainRows::take_sheet(const Node& top) {
  const Node& sheet = top["sheet"];
  Placements& placements = file_.placements;
  if (!sheet["width"] || !placements.boxes.empty()) return;
  if (sheet["turned"].text == "after" && turned_ == Turned::unknown) turned_ = Turned::after;
  if (placements.given.sheet) return;
  file_.at(sheet.line, "sheet", [&] {
    placements.given.sheet = parse_sheet(sheet.required("width") + 'x' + sheet.required("height"),
                                         sheet["pixels"].text != "false");
  });
  placements.units = *placements.given.sheet;
}

void PlainRows::drain(const Node& top, Node& list) {
  if (&list == &top ? list.kind != Node::Kind::list : !is_list_of_boxes(list)) return;
  take_sheet(top);
  file_.placements.format = "json";
  for (const Node& item : list.children) add(item);
  list.children.clear();
}

bool PlainRows::read_tree(Node& top) {
  Node* list = top.kind == Node::Kind::list ? &top : nullptr;
  for (Node& member : top.children) {
    if (list == &top || !is_list_of_boxes(member)) continue;
    if (list != nullptr)
      file_.fail(member.line, "", "there is a second list of placements, " + in_quotes(member.key));
    list = &member;
  }
  if (list != nullptr) {
    drain(top, *list);
    return true;
  }
  std::erase_if(top.children, [](const Node& member) {
    return member.kind == Node::Kind::scalar || member.key == "meta" || member.key == "container";
  });
  if (top.children.empty() || !has_corner_and_size(top.children.front())) return false;
  file_.placements.format = "json";
  for (const Node& member : top.children) add(member);
  return true;
}

void PlainRows::require_size_for_pixels() const {
  const Placements& placements = file_.placements;
  if (placements.given.sheet) return;
  bool past_one = !placements.off_grid.empty();
  for (std::size_t i = 0; i < placements.boxes.size() && i < rows_to_guess_from; ++i) {
    const auto written = placements.off_grid.find(i);
    const checker::Box& box = placements.boxes[i];
    const std::array values{box.x, box.y, box.width, box.height};
    for (std::size_t k = 0; k < values.size(); ++k) {
      if (written == placements.off_grid.end() ? values[k] % unit_side.units != 0
                                               : !parse_on_grid(written->second[k], 0).exact)
        return;
    }
    past_one = past_one || std::max(box.x + box.width, box.y + box.height) > unit_side.units;
  }
  if (past_one)
    throw InputError(
        file_.source.name() +
        " is in whole pixels and does not give the size of its sheet: give it with --pixels WxH");
}

void PlainRows::finish() {
  require_size_for_pixels();
  Placements& placements = file_.placements;
  if (placements.pages.empty()) placements.add_page("", "", "");
  for (Page& page : placements.pages) page.size = page.size.value_or(unit_side);
}

}  // namespace squarecheck::cli
