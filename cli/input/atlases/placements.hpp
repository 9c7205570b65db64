// Anybody's placements, as pages of boxes. Every reader fills in the same structure.
#pragma once

#include <array>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "checker/checker.hpp"
#include "engine/base/units.hpp"
#include "engine/text/error.hpp"
#include "engine/text/source.hpp"

namespace squarecheck::cli {

/// Whether the sides of a turned entry are the piece's own, or those that it covers on the sheet.
enum class Turned : std::uint8_t { unknown, before, after };

/// What the user has said about a file.
struct ReadOptions {
  std::optional<Units> sheet{};  ///< For every page, whatever the file says.
  Turned turned = Turned::unknown;
  std::filesystem::path path{};  ///< Where the file lies, so that its images can be found. May be empty.
};

struct Page {
  std::string name;
  std::optional<Size> size{};
  std::string image{};           ///< The file of its picture, if the atlas names one.
  bool only_that_image = false;  ///< A PNG that is named like the atlas may be some other picture.
  std::string shared_as{};  ///< If other files may cut from its picture too: the one path that they all mean.
};

/// One rectangle, with its numbers as they were written.
struct Entry {
  std::string_view name;
  std::uint64_t line = 0;
  std::array<std::string_view, 4> box;  ///< x, y, width and height.
  bool swap_sides = false;
  std::size_t page = 0;
};

/// The corners of a mesh's triangles count in thousandths of a pixel.
inline constexpr int mesh_decimals = 3;

struct Placements {
  ReadOptions given;
  std::string format = "table";
  bool is_atlas = false;
  bool y_down = false;
  Units units;  ///< The grid. Its container means nothing.
  std::vector<Page> pages;
  std::vector<checker::Box> boxes;  ///< Rounded down to the grid, and clamped.
  /// The x, y, width and height, as written, of each box that this changed.
  std::map<std::size_t, std::array<std::string, 4>> off_grid;
  std::vector<std::uint32_t> lines;
  /// These three may be shorter than `boxes`.
  std::vector<std::string> names;
  std::vector<std::uint32_t> page_numbers;
  std::vector<std::uint8_t> channels;  ///< Boxes meet only if they share a bit. Zero stands for all.
  std::map<std::size_t, std::vector<checker::Triangle>> meshes;
  /// The last boxes may be borrowed from these other files, to show a fault that they are part of.
  std::vector<std::string> lenders;
  std::vector<std::string> notes;
  std::string overlap_note;  ///< Why overlapping rectangles may be sound in this file, if they may.

  /// Says that the file is an atlas, which counts pixels from its top left corner.
  void start_atlas(std::string format_name);
  /// Sizes that are empty or zero are unknown. These throw BadValue.
  std::size_t add_page(std::string_view name, std::string_view width, std::string_view height,
                       std::string image = {});
  void add(const Entry& entry);
  /// Gives the last box the shape of these triangles: x and y of each point in turn, and indices in threes.
  /// The points count from `origin`.
  void add_mesh(const std::vector<std::string_view>& points, const std::vector<std::string_view>& corners,
                std::array<std::string_view, 2> origin = {"0", "0"});

  [[nodiscard]] std::size_t own_boxes() const { return boxes.size() - lenders.size(); }
  [[nodiscard]] std::string_view name(std::size_t index) const {
    return index < names.size() ? std::string_view(names[index]) : "";
  }
  [[nodiscard]] std::size_t page(std::size_t index) const {
    return index < page_numbers.size() ? page_numbers[index] : 0;
  }
  [[nodiscard]] unsigned channel(std::size_t index) const {
    return index < channels.size() && channels[index] != 0 ? channels[index] : 15U;
  }
  /// Nothing if the box's size is not on the grid of these units.
  [[nodiscard]] std::optional<Size> size_on(const Units& other, std::size_t index) const;
};

/// Judgement failed before the format was known. The file may be a damaged atlas, or something else.
class Unrecognised : public InputError {
 public:
  using InputError::InputError;
};

/// The file is plainly something else, such as an image.
class NotAnAtlas : public Unrecognised {
 public:
  using Unrecognised::Unrecognised;
};

/// The file holds no placements, though it may be a list of sizes.
class NoPlacements : public NotAnAtlas {
 public:
  using NotAnAtlas::NotAnAtlas;
};

/// Recognises the format by the content. Throws InputError.
Placements read_placements(Source& source, const ReadOptions& given);

}  // namespace squarecheck::cli
