// The .atlas files of libGDX and Spine, old and new. A line without a colon is a name, and its fields follow.
#include <fmt/format.h>

#include <algorithm>

#include "cli/input/atlases/readers.hpp"
#include "properties/text/text.hpp"

namespace squarecheck::cli {
namespace {

std::vector<std::string_view> numbers_of(const Node& item, std::string_view key, std::size_t count) {
  std::vector<std::string_view> numbers = split(item.required(key), ',');
  if (numbers.size() != count) throw BadValue(fmt::format("'{}' needs {} numbers", key, count));
  return numbers;
}

void add_item(const Node& item, bool is_page, Placements& placements) {
  if (is_page) {
    const auto size = item["size"] ? numbers_of(item, "size", 2) : std::vector<std::string_view>(2);
    placements.add_page(item.key, size[0], size[1], item.key);
    return;
  }
  std::vector<std::string_view> box =
      item["bounds"] ? numbers_of(item, "bounds", 4) : numbers_of(item, "xy", 2);
  for (const std::string_view side :
       item["bounds"] ? std::vector<std::string_view>() : numbers_of(item, "size", 2))
    box.push_back(side);
  const std::string_view index = item.text_or("index", "-1");
  const std::string name = index == "-1" ? item.key : fmt::format("{}[{}]", item.key, index);
  placements.add({name,
                  item.line,
                  {box[0], box[1], box[2], box[3]},
                  says_turned("rotate", item["rotate"].text),
                  placements.pages.size() - 1});
}

}  // namespace

void read_libgdx(const OpenFile& file) {
  constexpr std::size_t most_fields = 1000;
  file.placements.start_atlas("libgdx");
  Node item;
  bool is_page = true;
  bool after_blank = true;
  const auto finish_item = [&] {
    // A blank line may have crept in before a region.
    const bool region = !is_page || (!file.placements.pages.empty() && (item["xy"] || item["bounds"]));
    if (item) file.at(item.line, item.key, [&] { add_item(item, !region, file.placements); });
  };
  while (const auto whole_line = file.source.next_line()) {
    const std::string_view line = trimmed(*whole_line);
    const std::size_t colon = line.find(':');
    const std::string_view value = colon == std::string_view::npos ? "" : trimmed(line.substr(colon + 1));
    const bool blank_before =
        std::exchange(after_blank, line.empty() || (!item && colon != std::string_view::npos));
    if (line.empty()) continue;
    if (colon != std::string_view::npos) {
      if (item.children.size() == most_fields)
        file.source.fail(fmt::format("an entry has more than {} fields", most_fields));
      item.children.push_back(
          {Node::Kind::scalar, std::string(trimmed(line.substr(0, colon))), std::string(value)});
      continue;
    }
    finish_item();
    item = {Node::Kind::object, std::string(line), "", file.source.line()};
    is_page = blank_before;
  }
  finish_item();
}

}  // namespace squarecheck::cli
