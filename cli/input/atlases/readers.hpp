// One reader for each format. docs/atlases.md says what each takes from its file.
#pragma once

#include "cli/input/atlases/placements.hpp"
#include "cli/input/text/document.hpp"

namespace squarecheck::cli {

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
};

/// `true`, `yes`, `1`, 90 or 270 degrees; or their opposites. Throws BadValue.
bool says_turned(std::string_view field, std::string_view value);

/// These give false, and change nothing, if the tree is not of their format.
bool read_texture_packer(const Node& top, const OpenFile& file);
bool read_starling(const Node& top, const OpenFile& file);
bool read_bmfont_tree(const Node& top, const OpenFile& file);
bool read_plist(const Node& top, const OpenFile& file);
bool read_msdf(const Node& top, const OpenFile& file);

void read_libgdx(const OpenFile& file);
void read_bmfont_text(const OpenFile& file);
void read_bmfont_binary(const OpenFile& file);

}  // namespace squarecheck::cli
