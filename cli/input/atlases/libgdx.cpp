// The .atlas files of libGDX and Spine, old and new. A line without a colon is a name, and its fields follow.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "cli/input/atlases/readers.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

bool is_page_field(std::string_view key) { return is_one_of(key, {"format", "filter", "repeat", "pma"}); }
bool is_region_field(std::string_view key) {
  return is_one_of(key, {"xy", "bounds", "rotate", "index", "orig", "offset", "offsets", "split", "pad"});
}

// A name may hold a colon too. It then passes for an unknown field, until a field comes that cannot belong to
// the page or region before it.
class LibgdxReader {
 public:
  explicit LibgdxReader(const OpenFile& file) : file_(file) {}

  void read() {
    bool after_blank = false;
    while (const auto whole_line = next_merged_line(file_.source)) {
      const std::string_view line = trimmed(*whole_line);
      const bool blank_before = std::exchange(after_blank, line.empty());
      if (line.empty()) continue;
      const std::size_t colon = line.find(':');
      const Name name{std::string(line), file_.source.line(), blank_before, item_.children.size()};
      if (colon == std::string_view::npos) {
        start_item(name);
        continue;
      }
      const std::string key = lower_case(trimmed(line.substr(0, colon)));
      if (is_page_field(key) || is_region_field(key) || is_one_of(key, {"size", "scale"})) {
        add_field(key, trimmed(line.substr(colon + 1)));
      } else if (!is_blank(whole_line->front()) && possible_names_.size() < 2) {
        possible_names_.push_back(name);
      }
    }
    finish_item();
  }

 private:
  struct Name {
    std::string text;
    std::uint64_t line = 0;
    bool after_blank = false;
    std::size_t fields_before = 0;
  };

  [[nodiscard]] bool has_field(bool (*is_wanted)(std::string_view)) const {
    return std::any_of(item_.children.begin(), item_.children.end(),
                       [&](const Node& field) { return is_wanted(field.key); });
  }

  [[nodiscard]] bool contradicts_item(std::string_view key) const {
    return item_[key] || (is_page_field(key) && has_field(is_region_field)) ||
           (is_region_field(key) && has_field(is_page_field)) ||
           (is_one_of(key, {"xy", "size"}) && item_["bounds"]) ||
           (key == "bounds" && (item_["xy"] || item_["size"]));
  }

  void add_field(const std::string& key, std::string_view value) {
    const bool needs_name = !item_ || (may_be_page_ && is_region_field(key) && !has_field(is_region_field));
    if (possible_names_.size() == 1 && (needs_name || contradicts_item(key)))
      start_item(Name(possible_names_.front()));
    if (contradicts_item(key) || (!item_ && is_region_field(key)))
      file_.source.fail(in_quotes(key) +
                        " belongs to no page or region above it; a name is missing, or is unclear");
    item_.children.push_back({Node::Kind::scalar, key, std::string(value)});
  }

  // The fields that came after the name are its own.
  void start_item(const Name& name) {
    const auto first_own = item_.children.begin() + static_cast<std::ptrdiff_t>(name.fields_before);
    Node next{Node::Kind::object, name.text, "", name.line, {first_own, item_.children.end()}};
    item_.children.erase(first_own, item_.children.end());
    finish_item();
    may_be_page_ = name.after_blank || !item_;
    item_ = std::move(next);
    possible_names_.clear();
  }

  void finish_item() const {
    if (!item_) return;
    // A blank line may have crept in before a region.
    file_.at(item_.line, item_.key,
             [&] { may_be_page_ && !has_field(is_region_field) ? add_page() : add_region(); });
  }

  void add_page() const {
    const auto size = item_["size"] ? numbers_of(item_, "size", 2) : std::vector<std::string_view>(2);
    file_.placements.add_page(item_.key, size[0], size[1], item_.key);
  }

  void add_region() const {
    Placements& placements = file_.placements;
    if (placements.pages.empty()) throw BadValue("a region comes before the first page");
    const auto corner = item_["bounds"] ? numbers_of(item_, "bounds", 4) : numbers_of(item_, "xy", 2);
    const auto size = item_["bounds"] ? std::vector{corner[2], corner[3]} : numbers_of(item_, "size", 2);
    const std::string_view index = item_.text_or("index", "-1");
    placements.add({index == "-1" ? item_.key : fmt::format("{}[{}]", item_.key, index),
                    item_.line,
                    {corner[0], corner[1], size[0], size[1]},
                    says_turned("rotate", item_["rotate"].text),
                    placements.pages.size() - 1});
    if (is_one_of(item_["rotate"].text, {"180", "270"}))
      placements.overlap_note =
          "Spine rotates by 180 or 270 degrees when it packs polygons, whose rectangles may overlap; the "
          "polygons are not in this file";
  }

  const OpenFile& file_;
  Node item_;  // Absent for the fields ahead of the first page, which mean nothing.
  bool may_be_page_ = true;
  std::vector<Name> possible_names_;
};

}  // namespace

void read_libgdx(const OpenFile& file) {
  file.placements.start_atlas("libgdx");
  LibgdxReader(file).read();
}

}  // namespace squarecheck::cli
