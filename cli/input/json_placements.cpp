#include "cli/input/json_placements.hpp"

#include <algorithm>

#include "cli/input/error.hpp"
#include "cli/input/json_walk.hpp"
#include "cli/input/number.hpp"
#include "cli/input/text.hpp"

namespace squarecheck::cli {
namespace {

using Path = std::span<const std::string>;

bool is_one_of(const std::string& key, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), lower_case(key)) != words.end();
}

bool is_list_key(const std::string& key) {
  return is_one_of(key,
                   {"frames", "placements", "squares", "rects", "rectangles", "boxes", "sprites", "items"});
}

// Gathers the items of one list. `path` starts at an item's own key.
class Gatherer {
 public:
  Gatherer(const Source& source, Placements blank) : placements(std::move(blank)), source_(source) {}

  void visit(JsonEvent event, Path path, std::string_view text) {
    if (path.size() > 1) {
      const bool in_frame = path.size() == 3 && is_one_of(path[1], {"frame"});
      if (event == JsonEvent::scalar && (path.size() == 2 || in_frame))
        row_.set(field_named(path.back()), text);
    } else if (event == JsonEvent::begin_object) {
      row_.fields = {};
      row_.line = source_.line();
      if (!path[0].empty()) row_.set(Field::name, path[0]);
    } else if (event == JsonEvent::end_object) {
      add();
    } else {
      throw BadValue("each placement must be an object with x, y and side (or w and h, or width and height)");
    }
  }

  Placements placements;

 private:
  void add() {
    try {
      placements.add(row_);
    } catch (const BadValue& bad) {
      const std::string name = row_.fields.has(Field::name) ? " in " + in_quotes(row_[Field::name]) : "";
      throw InputError(source_.name(), row_.line, bad.what() + name);
    }
  }

  const Source& source_;
  Row row_;
};

class JsonReader {
 public:
  JsonReader(Source& source, const Placements& blank)
      : source_(source), blank_(blank), members_(source, blank) {}

  Placements read() {
    walk_json(source_, [this](JsonEvent event, Path path, std::string_view text) {
      if (!path.empty()) visit(event, path, text);
      if (path.empty() && event == JsonEvent::begin_array) list_.emplace(source_, blank_);
      is_array_ = is_array_ || (path.empty() && event == JsonEvent::begin_array);
      return true;
    });
    if (!list_ && member_error_) throw InputError(*member_error_);
    if (!list_ && members_.placements.boxes.empty())
      source_.fail("the JSON has no list such as 'frames' or 'placements'");
    Placements placements = std::move(list_ ? list_->placements : members_.placements);
    if (!blank_.sheet_is_known && placements.is_sprite_sheet) take_sheet_size(placements);
    return placements;
  }

 private:
  void visit(JsonEvent event, Path path, std::string_view text) {
    const bool begins = event == JsonEvent::begin_array || event == JsonEvent::begin_object;
    if (is_array_ && list_) {
      list_->visit(event, path, text);
    } else if (path.size() == 1 && begins && is_list_key(path[0])) {
      begin_list(path[0]);
    } else if (list_ && is_list_key(path[0])) {
      if (path.size() > 1) list_->visit(event, path.subspan(1), text);
    } else if (is_one_of(path[0], {"meta", "container"})) {
      if (event == JsonEvent::scalar && path.size() == 3 && path[1] == "size")
        size_.set(field_named(path[2]), text);
    } else if (!list_ && !member_error_ && (path.size() > 1 || event != JsonEvent::scalar)) {
      visit_member(event, path, text);
    }
  }

  void begin_list(const std::string& key) {
    if (list_) throw BadValue("there is a second list of placements, " + in_quotes(key));
    list_.emplace(source_, blank_);
    Placements& placements = list_->placements;
    placements.is_sprite_sheet = is_one_of(key, {"frames"});
    if (placements.is_sprite_sheet && !blank_.sheet_is_known) placements.sheet.units = Units::of_pixels(1);
  }

  // Its errors count only if no list comes after it.
  void visit_member(JsonEvent event, Path path, std::string_view text) {
    try {
      members_.visit(event, path, text);
    } catch (const BadValue& bad) {
      member_error_.emplace(source_.name(), source_.line(), in_quotes(path[0]) + ": " + bad.what());
    } catch (const InputError& error) {
      member_error_ = error;
    }
  }

  void take_sheet_size(Placements& placements) const {
    if (!size_.fields.has_size())
      source_.fail("the sprite sheet has no meta.size: give its size with --pixels WxH");
    try {
      placements.sheet =
          parse_sheet(std::string(size_.size().width) + 'x' + std::string(size_.size().height), true);
      placements.sheet_is_known = true;
    } catch (const BadValue& bad) {
      source_.fail(std::string("meta.size: ") + bad.what());
    }
  }

  Source& source_;
  const Placements& blank_;
  std::optional<Gatherer> list_;
  Gatherer members_;
  std::optional<InputError> member_error_;
  Row size_;
  bool is_array_ = false;
};

}  // namespace

Placements read_json_placements(Source& source, const Placements& blank) {
  return JsonReader(source, blank).read();
}

}  // namespace squarecheck::cli
