#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace squarecheck {

/// What a packer might count. The first five are kinds of event.
enum class Counted : std::uint8_t {
  puts,
  frees,
  clears,
  repacks,
  grows,
  refusals,
  in_place,
  pages,
  holes,
  repacked
};

inline constexpr std::array<std::string_view, 10> counted_names{
    "puts",     "frees",           "clears", "repacks", "grows",
    "refusals", "pieces in place", "pages",  "holes",   "pieces in one repack"};

/// How far each was driven on one sheet, by Counted.
using Counts = std::array<std::uint64_t, counted_names.size()>;

}  // namespace squarecheck
