#include "cli/input/placements.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/input/error.hpp"
#include "cli/input/json_placements.hpp"
#include "cli/input/limits.hpp"
#include "cli/input/number.hpp"
#include "cli/input/table.hpp"
#include "cli/input/text.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::string_view no_header =
    "no header names the columns x, y and side (or w and h, or width and height)";

bool is_rotated(const Row& row) {
  if (!row.fields.has(Field::rotated)) return false;
  const std::string word = lower_case(row[Field::rotated]);
  if (word == "true" || word == "yes" || word == "1") return true;
  if (word == "false" || word == "no" || word == "0" || word.empty()) return false;
  throw BadValue("'rotated' is " + in_quotes(word) + ", which is neither true nor false");
}

class BoxSink final : public RowSink {
 public:
  explicit BoxSink(Placements& placements) : placements_(placements) {}

  [[nodiscard]] bool is_header(const FieldSet& fields) const override {
    return fields.has(Field::x) && fields.has(Field::y) && fields.has_size();
  }
  // If a row is staged and not committed, reading fails, so it can be entered at once.
  void stage(const Row& row) override { placements_.add(row); }
  void stage_line(std::string_view /*line*/) override { throw BadValue(std::string(no_header)); }
  bool commit() override { return true; }

 private:
  Placements& placements_;
};

}  // namespace

Sheet parse_sheet(std::string_view text, bool pixels) {
  const std::size_t cross = text.find_first_of("xX");
  const std::array sides{trimmed(text.substr(0, cross)), trimmed(text.substr(cross + 1))};
  std::array<Units, 2> units;
  for (std::size_t i = 0; i < 2; ++i) {
    units.at(i) =
        pixels ? Units::of_pixels(static_cast<std::int64_t>(parse_count(sides.at(i), 1, unit_side.units)))
               : parse_container(sides.at(i));
  }
  const Units& coarser = units[0].decimals <= units[1].decimals ? units[0] : units[1];
  const auto length = [&](std::string_view side) {
    std::string digits(side);
    std::erase(digits, '_');
    const OnGrid value = parse_on_grid(digits, coarser.decimals);
    if (!value.exact) throw BadValue("the sides of " + in_quotes(text) + " span more than 18 digits");
    return Length{static_cast<std::int64_t>(value.floor)};
  };
  return {coarser, length(sides[0]), length(sides[1])};
}

void Placements::add(const Row& row) {
  if (boxes.size() == limits::held_squares)
    throw BadValue(fmt::format("there are more than {} boxes", limits::held_squares));
  Row::Size size = row.size();
  if (is_rotated(row)) {
    if (!is_sprite_sheet && !same_number(size.width, size.height))
      throw BadValue(
          "'rotated' is ambiguous outside a sprite sheet's frames: give the sizes as placed, and remove that "
          "field");
    std::swap(size.width, size.height);
  }
  const std::array<std::string_view, 4> texts{row.required(Field::x), row.required(Field::y), size.width,
                                              size.height};

  constexpr Int128 farthest = Int128{unit_side.units} * 4;
  std::array<std::int64_t, 4> values{};
  bool exact = true;
  for (std::size_t i = 0; i < texts.size(); ++i) {
    const OnGrid value = parse_on_grid(texts.at(i), sheet.units.decimals);
    values.at(i) = static_cast<std::int64_t>(std::clamp(value.floor, -farthest, farthest));
    exact = exact && value.exact && values.at(i) == value.floor;
  }
  if (!exact) std::copy(texts.begin(), texts.end(), off_grid[boxes.size()].begin());
  const Field naming = row.fields.has(Field::name) ? Field::name : Field::id;
  if (row.fields.has(naming)) {
    names.resize(boxes.size());
    names.push_back(row[naming]);
  }
  boxes.push_back({values[0], values[1], values[2], values[3]});
  lines.push_back(row.line);
}

Placements read_placements(Source& source, const std::optional<Sheet>& sheet) {
  Placements placements;
  placements.sheet = sheet.value_or(Sheet{});
  placements.sheet_is_known = sheet.has_value();
  const char first = source.peek_visible();
  if (first == '{' || first == '/' ||
      (first == '[' && std::string_view("{[]").find(source.peek_visible(1)) != std::string_view::npos)) {
    return read_json_placements(source, placements);
  }
  DecimalMarks marks(placements.sheet.units.pixels);
  BoxSink sink(placements);
  if (!read_table(source, marks, sink)) source.fail(no_header);
  return placements;
}

}  // namespace squarecheck::cli
