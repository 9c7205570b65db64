// Input past these limits is refused at once. docs/files.md lists them for users.
#pragma once

#include <cstddef>
#include <cstdint>

namespace squarecheck::limits {

inline constexpr std::uint64_t streamed_squares = 100'000'000;
inline constexpr std::uint64_t held_squares = 20'000'000;  // Where all must be in memory at once.
inline constexpr std::size_t line_bytes = std::size_t{32} << 20U;
inline constexpr std::size_t document_bytes = std::size_t{256} << 20U;  // Of a file that is held whole.
inline constexpr std::size_t document_values = 20'000'000;
inline constexpr std::size_t pages = 1'000'000;
inline constexpr std::size_t mesh_triangles = 4'096;  // Of one frame.
inline constexpr std::size_t name_bytes = 200;  // Of a sprite or a page. A longer name is cut, not refused.
inline constexpr std::size_t motif_runs = 10'000'000;
inline constexpr std::size_t columns = 10'000;
inline constexpr std::size_t number_length = 1'100;  // Room for every digit of any double.
inline constexpr int exponent = 400;
inline constexpr std::size_t json_depth = 64;
inline constexpr std::size_t title_lines = 20;

}  // namespace squarecheck::limits
