#include "cli/input/row.hpp"

#include <fmt/core.h>

#include <optional>

#include "cli/input/error.hpp"
#include "cli/input/exact.hpp"
#include "cli/input/text.hpp"

namespace squarecheck::cli {
namespace {

// A field's own name comes first.
constexpr std::array<std::pair<std::string_view, Field>, 20> headings{{
    {"x", Field::x},           {"y", Field::y},         {"side", Field::side},       {"sides", Field::side},
    {"size", Field::size},     {"sizes", Field::size},  {"width", Field::width},     {"w", Field::width},
    {"height", Field::height}, {"h", Field::height},    {"rotated", Field::rotated}, {"name", Field::name},
    {"filename", Field::name}, {"file", Field::name},   {"label", Field::name},      {"sprite", Field::name},
    {"id", Field::id},         {"count", Field::count}, {"quantity", Field::count},  {"qty", Field::count},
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
    if (field <= Field::rotated) throw BadValue(fmt::format("'{}' is given twice", name(field)));
    return;
  }
  fields.add(field);
  values.at(static_cast<std::size_t>(field)) = value;
}

const std::string& Row::required(Field field) const {
  if (!fields.has(field) || (*this)[field].empty())
    throw BadValue(fmt::format("'{}' is missing", name(field)));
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
                      name(field), in_quotes(side), in_quotes(found->width), in_quotes(found->height)));
    }
    found = {side, side};
  }
  if (found) return *found;
  if (fields.has(Field::width) || fields.has(Field::height))
    return {required(Field::width), required(Field::height)};
  throw BadValue("'side' is missing");
}

bool same_number(std::string_view a, std::string_view b) {
  if (a == b) return true;
  const Exact first = parse_exact(a);
  const Exact second = parse_exact(b);
  return first.numerator * second.denominator == second.numerator * first.denominator;
}

}  // namespace squarecheck::cli
