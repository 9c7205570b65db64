// Whether a file is meant as an atlas. That is told by its marks, so a damaged one is recognised too.
#pragma once

#include <cstdint>
#include <string_view>

#include "cli/input/atlases/readers.hpp"

namespace squarecheck::cli {

enum class Marks : std::uint8_t {
  none,
  json,       ///< JSON with no marks. It may still be a list of rectangles.
  text,       ///< Any other text with no marks. It may have the header of a table.
  of_a_file,  ///< Its reader may find that this file of the format holds no atlas.
  of_an_atlas,
};

/// Nothing may have been read from the source. Plain rows of JSON are marks only if `sheet_is_given`, since
/// games keep many other rectangles so. Throws InputError if the file cannot be opened.
Marks marks_of(Source& source, bool sheet_is_given);

/// The reader for the first line that only one format has, or null.
auto line_reader_for(std::string_view start) -> void (*)(const OpenFile&);

/// By its ending.
bool names_an_image(std::string_view name);
bool is_lfs_pointer(std::string_view start);

}  // namespace squarecheck::cli
