// One reader for each format, and what they share. docs/testing/atlases.md says what each takes from its
// file.
//
// A reader accounts for every entry, and for every field that could move a rectangle, or else it refuses the
// file.
#pragma once

#include "cli/input/atlases/placements.hpp"
#include "cli/input/text/document.hpp"

namespace squarecheck::cli {

/// The names of an entry's fields in some format. An empty one stands for a field that the format lacks.
struct EntryFields {
  std::string_view rectangle{};  ///< The member that holds x, y and the sides, unless the entry itself does.
  std::string_view rotation{};
  Turned sides = Turned::after;  ///< What a rotated entry's sides mean.
  std::string_view page{};
};

/// A file that is being read.
struct OpenFile {
  Source& source;
  Placements& placements;

  /// Runs `read`, and turns its BadValue into an InputError about this line and entry.
  template <class Read>
  void at(std::uint64_t line, std::string_view name, Read read) const {
    try {
      read();
    } catch (const BadValue& bad) {
      fail(line, name, bad.what());
    }
  }
  [[noreturn]] void fail(std::uint64_t line, std::string_view name, std::string_view cause) const;

  /// The member that holds the entries. Throws InputError unless there is exactly one.
  [[nodiscard]] const Node& list(const Node& holder, std::string_view key) const;
  /// Adds an entry to the page that it names, or to the last page if the format has no such field. Throws
  /// BadValue.
  void add(const Node& entry, std::string_view name, const EntryFields& fields) const;
};

/// Throws BadValue if the entry contradicts itself, or if a field other than the `understood` ones may rotate
/// it, give it another corner or put it on another page.
void require_understood(const Node& entry, std::initializer_list<std::string_view> understood);

/// The next line, for a reader that would take both sides of a merge conflict. Throws InputError at one.
std::optional<std::string_view> next_merged_line(Source& source);

/// `true`, `yes`, `1`, 90 or 270 degrees; or their opposites. Throws BadValue.
bool says_turned(std::string_view field, std::string_view value);

/// The numbers in a text such as `1, 2` or `{{1,2},{3,4}}`, or in a list, which may hold lists.
std::vector<std::string_view> numbers_in(const Node& value);
/// Those of one member. Throws BadValue unless there are so many.
std::vector<std::string_view> numbers_of(const Node& holder, std::string_view key, std::size_t count);

/// These give false, and change nothing, if the tree is not of their format.
bool read_texture_packer(const Node& top, const OpenFile& file);
bool read_starling(const Node& top, const OpenFile& file);
bool read_bmfont_tree(const Node& top, const OpenFile& file);
bool read_plist(const Node& top, const OpenFile& file);
bool read_msdf(const Node& top, const OpenFile& file);
bool read_kivy(const Node& top, const OpenFile& file);
bool read_maplibre(const Node& top, const OpenFile& file);

void read_libgdx(const OpenFile& file);
void read_bmfont_text(const OpenFile& file);
void read_bmfont_binary(const OpenFile& file);
void read_unity_meta(const OpenFile& file);
void read_unity_tpsheet(const OpenFile& file);
void read_godot_resource(const OpenFile& file);

}  // namespace squarecheck::cli
