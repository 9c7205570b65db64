#include "cli/input/atlases/readers.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/input/tables/row.hpp"
#include "engine/text/limits.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

// By the names that plain tables use, and those of some atlas formats.
bool may_move_a_rectangle(Field field, const std::string& key) {
  return (field >= Field::left && field <= Field::page) ||
         is_one_of(key, {"idx", "pageindex", "textureindex", "texturerotated"});
}

std::string_view side_of(const Node& box, std::string_view letter, std::string_view word) {
  for (const std::string_view key : {letter, word, std::string_view("side"), std::string_view("size")}) {
    if (!box[key].text.empty()) return box[key].text;
  }
  throw BadValue(fmt::format("'{}' or '{}' is missing", letter, word));
}

void append_numbers(const Node& value, std::vector<std::string_view>& numbers) {
  constexpr std::string_view between = "{}, \t\n";
  const std::string_view text = value.text;
  for (std::size_t at = text.find_first_not_of(between); at != std::string_view::npos;
       at = text.find_first_not_of(between, at)) {
    numbers.push_back(text.substr(at, text.find_first_of(between, at) - at));
    at += numbers.back().size();
  }
  for (const Node& item : value.children) append_numbers(item, numbers);
}

}  // namespace

void OpenFile::fail(std::uint64_t line, std::string_view name, std::string_view cause) const {
  throw InputError(source.name(), std::max<std::uint64_t>(line, 1),
                   std::string(cause) + (name.empty() ? "" : " in " + in_quotes(name)));
}

const Node& OpenFile::list(const Node& holder, std::string_view key) const {
  const Node& found = holder[key];
  if (found.kind < Node::Kind::list) fail(holder.line, "", fmt::format("the list '{}' is missing", key));
  for (const Node& member : holder.children) {
    if (&member != &found && lower_case(member.key) == lower_case(key))
      fail(member.line, "", fmt::format("there is a second list '{}'", key));
  }
  return found;
}

void OpenFile::add(const Node& entry, std::string_view name, const EntryFields& fields) const {
  if (entry.kind != Node::Kind::object)
    throw BadValue("each entry must be an object with x, y and two sides");
  const bool nested = !fields.rectangle.empty() && entry[fields.rectangle].kind == Node::Kind::object;
  const Node& box = nested ? entry[fields.rectangle] : entry;
  require_understood(entry, {fields.rotation, fields.page});
  if (nested) require_understood(box, {fields.rotation, fields.page});
  const auto value = [&](std::string_view key) {
    return key.empty() ? "" : entry.text_or(key, box[key].text);
  };

  Entry added{
      name,
      entry.line,
      {box.required("x"), box.required("y"), side_of(box, "w", "width"), side_of(box, "h", "height")}};
  if (says_turned(fields.rotation, value(fields.rotation)) && !same_number(added.box[2], added.box[3])) {
    if (fields.sides == Turned::unknown)
      throw BadValue(
          "this file does not say whether a rotated sprite's sides are from before the rotation or after: "
          "give --turned before or --turned after");
    added.swap_sides = fields.sides == Turned::before;
  }
  const std::size_t pages = placements.pages.size();
  added.page = fields.page.empty()          ? pages - 1
               : value(fields.page).empty() ? 0
                                            : parse_count(value(fields.page), 0, limits::pages);
  if (added.page >= pages)
    throw BadValue(fmt::format("the last page with an image is page {}, but '{}' is {}", pages - 1,
                               fields.page, added.page));
  placements.add(added);
}

void require_understood(const Node& entry, std::initializer_list<std::string_view> understood) {
  if (entry.children.size() > limits::columns)
    throw BadValue(fmt::format("an entry has more than {} fields", limits::columns));
  for (const Node& member : entry.children) {
    const Field field = field_named(member.key);
    const std::string key = lower_case(member.key);
    const bool moves = may_move_a_rectangle(field, key);
    if ((moves || is_length(field) || key == "frame") && &entry[key] != &member)
      throw BadValue(in_quotes(member.key) + " is given twice");
    const auto is_this = [&](std::string_view known) { return lower_case(known) == key; };
    if (!moves || std::any_of(understood.begin(), understood.end(), is_this)) continue;
    if (!is_one_of(lower_case(member.text), {"", "0", "0.0", "false"}))
      throw BadValue(fmt::format("{} may move the rectangle, but this format has no such field; it is {}",
                                 in_quotes(member.key), in_quotes(member.text)));
  }
}

std::optional<std::string_view> next_merged_line(Source& source) {
  const std::optional<std::string_view> line = source.next_line();
  if (line && line->starts_with("<<<<<<< ")) source.fail("a merge conflict begins here");
  return line;
}

bool says_turned(std::string_view field, std::string_view value) {
  std::string word = lower_case(value);
  if (word.ends_with(".0") || word.ends_with(",0")) word.resize(word.size() - 2);
  if (is_one_of(word, {"true", "yes", "y", "1", "90", "-90", "270", "-270"})) return true;
  if (is_one_of(word, {"", "false", "no", "n", "0", "180", "-180", "360"})) return false;
  throw BadValue(fmt::format("'{}' is {}, which is neither true nor false, nor a right angle in degrees",
                             field, in_quotes(value)));
}

std::vector<std::string_view> numbers_in(const Node& value) {
  std::vector<std::string_view> numbers;
  append_numbers(value, numbers);
  return numbers;
}

std::vector<std::string_view> numbers_of(const Node& holder, std::string_view key, std::size_t count) {
  if (!holder[key]) throw BadValue(fmt::format("'{}' is missing", key));
  std::vector<std::string_view> numbers = numbers_in(holder[key]);
  if (numbers.size() != count) throw BadValue(fmt::format("'{}' needs {} numbers", key, count));
  return numbers;
}

}  // namespace squarecheck::cli
