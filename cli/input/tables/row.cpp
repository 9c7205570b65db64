#include "cli/input/tables/row.hpp"

#include <fmt/format.h>

#include <optional>

#include "engine/text/error.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

// A field's own name comes first.
constexpr std::array<std::pair<std::string_view, Field>, 37> headings{{
    {"rotated", Field::rotated},
    {"left", Field::left},
    {"top", Field::top},
    {"rot", Field::rot},
    {"rotate", Field::rotate},
    {"rotation", Field::rotation},
    {"flipped", Field::flipped},
    {"turned", Field::turned},
    {"is_rotated", Field::turned},
    {"isrotated", Field::turned},
    {"flip", Field::flipped},
    {"angle", Field::rotation},
    {"rotated90", Field::turned},
    {"page", Field::page},
    {"bin", Field::page},
    {"sheet", Field::page},
    {"freed", Field::freed},
    {"turn", Field::turned},

    {"x", Field::x},
    {"y", Field::y},
    {"side", Field::side},
    {"sides", Field::side},
    {"size", Field::size},
    {"sizes", Field::size},
    {"width", Field::width},
    {"w", Field::width},
    {"height", Field::height},
    {"h", Field::height},
    {"name", Field::name},
    {"filename", Field::name},
    {"file", Field::name},
    {"label", Field::name},
    {"sprite", Field::name},
    {"id", Field::id},
    {"count", Field::count},
    {"quantity", Field::count},
    {"qty", Field::count},
}};

}  // namespace

Field field_named(std::string_view heading) {
  constexpr std::size_t longest = 40;
  if (heading.size() > longest) return Field::other;
  if (heading.ends_with(')') || heading.ends_with(']'))
    heading = heading.substr(0, heading.find_first_of("(["));
  const std::string word = lower_case(trimmed(heading));
  for (const auto& [known, field] : headings) {
    if (word == known) return field;
  }
  return Field::other;
}

std::string_view name(Field field) {
  for (const auto& [heading, named] : headings) {
    if (named == field) return heading;
  }
  return "";
}

void Row::set(Field field, std::string_view value) {
  if (field == Field::other) return;
  if (fields.has(field)) {
    if (field <= Field::height || field == Field::rotated)
      throw BadValue(fmt::format("'{}' is given twice", cli::name(field)));
    // Of two fields that mean the same, neither may hide what the other says.
    std::string& kept = values.at(static_cast<std::size_t>(field));
    if (field == Field::page) (kept += ' ') += value;
    if (field > Field::rotated && field < Field::page &&
        (kept.empty() || kept == "0" || lower_case(kept) == "false"))
      kept = value;
    return;
  }
  fields.add(field);
  values.at(static_cast<std::size_t>(field)) = value;
}

const std::string& Row::required(Field field) const {
  if (!fields.has(field) || (*this)[field].empty())
    throw BadValue(fmt::format("'{}' is missing", cli::name(field)));
  return (*this)[field];
}

Row::Size Row::size() const {
  const auto given = [&](Field field) { return fields.has(field) && !(*this)[field].empty(); };
  std::optional<Size> found;
  if (given(Field::width) && given(Field::height)) found = {(*this)[Field::width], (*this)[Field::height]};
  for (const Field field : {Field::side, Field::size}) {
    if (!given(field)) continue;
    const std::string& side = (*this)[field];
    if (found && !(same_number(side, found->width) && same_number(side, found->height))) {
      throw BadValue(
          fmt::format("'{}' is {}, but other fields give {} by {}; rename the one that is not meant",
                      cli::name(field), in_quotes(side), in_quotes(found->width), in_quotes(found->height)));
    }
    found = {side, side};
  }
  if (found) return *found;
  if (fields.has(Field::width) || fields.has(Field::height))
    return {required(Field::width), required(Field::height)};
  throw BadValue("'side' is missing");
}

}  // namespace squarecheck::cli
