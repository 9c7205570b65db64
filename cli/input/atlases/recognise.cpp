// Tells a file's format by its content, and hands it to its reader.
#include <fmt/format.h>

#include <algorithm>

#include "cli/input/atlases/plain.hpp"
#include "properties/text/text.hpp"

namespace squarecheck::cli {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view what_is_read =
    "check reads tables and JSON with x, y and side (or w and h), JSON Lines, and the atlases of "
    "TexturePacker, Aseprite, Phaser, "
    "Starling, libGDX, Spine, BMFont, cocos2d, DragonBones and msdf-atlas-gen";

constexpr std::array tree_readers{read_plist, read_starling, read_bmfont_tree, read_msdf,
                                  read_texture_packer};

struct Signature {
  std::string_view start;
  std::string_view what;
};
constexpr std::string_view describing_file = "give the file that describes its frames";
constexpr std::array<Signature, 12> unread_binaries{{{"\x89PNG", "a PNG image"},
                                                     {"\xff\xd8\xff", "a JPEG image"},
                                                     {"GIF8", "a GIF image"},
                                                     {"RIFF", "a WebP image, or other RIFF file"},
                                                     {"DDS |", "a DDS image"},
                                                     {"\xabKTX", "a KTX image"},
                                                     {"PVR\x03", "a PVR image"},
                                                     {"II*\0"sv, "a TIFF image"},
                                                     {"MM\0*"sv, "a TIFF image"},
                                                     {"PK\x03\x04", "a ZIP archive or a spreadsheet"},
                                                     {"\x1f\x8b", "a gzip archive"},
                                                     {"bplist", "a binary plist"}}};

void refuse_binaries(Source& source) {
  const std::string_view start = source.first_bytes(12);
  const auto refuse = [&](std::string_view what) {
    const bool image = what.find("image") != std::string_view::npos;
    throw InputError(fmt::format("{} is {}, which is not read: {}", source.name(), what,
                                 image ? describing_file
                                 : what.ends_with("plist")
                                     ? "convert it to XML, as `plutil -convert xml1` does"
                                     : "unpack it, or save it as CSV"));
  };
  for (const Signature& signature : unread_binaries) {
    if (start.starts_with(signature.start)) refuse(signature.what);
  }
  if (start.size() >= 10 && start.starts_with("BM") && !start.starts_with("BMF\3") &&
      start.substr(6, 4) == "\0\0\0\0"sv)
    refuse("a BMP image");
}

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

bool looks_like_css(std::string_view start, char first) {
  if (first == '{' || first == '[' || first == '<') return false;
  const bool rules = contains(start, "{") && contains(start, "}") && !contains(start, "\":");
  return (rules && (contains(start, "background") || contains(start, "px"))) ||
         (first == '$' && contains(start, "px;"));
}

bool looks_like_libgdx(std::string_view start) {
  for (const std::string_view line : split(start, '\n')) {
    const std::string_view key = trimmed(line.substr(0, line.find(':')));
    const bool pair = contains(line, ":") && contains(line, ",");
    if (pair && (key == "xy" || key == "bounds" || key == "filter")) return true;
  }
  return false;
}

bool looks_like_bmfont(std::string_view start) {
  const std::vector<std::string_view> lines = split(start, '\n');
  return std::any_of(lines.begin(), lines.end(), [](std::string_view line) {
    return (line.starts_with("common") && contains(line, "lineHeight=")) ||
           (line.starts_with("char") && contains(line, "id=") && contains(line, "width="));
  });
}

bool read_atlas_tree(const Node& top, const OpenFile& file) {
  return std::any_of(tree_readers.begin(), tree_readers.end(),
                     [&](const auto reader) { return reader(top, file); });
}

void read_xml_file(const OpenFile& file) {
  const Node top = read_xml(file.source);
  if (read_atlas_tree(top, file)) return;
  const std::string what = top.key == "svg" ? "an SVG image" : "XML with the root " + in_quotes(top.key);
  throw InputError(fmt::format("{} is {}, which is not read; {}", file.source.name(), what, what_is_read));
}

void read_json_file(const OpenFile& file) {
  PlainRows rows(file);
  const ListDrain drain = [&](const Node& top, Node& list) { rows.drain(top, list); };
  Node top = read_json(file.source, drain);
  if (top["x"].kind == Node::Kind::scalar || top["left"].kind == Node::Kind::scalar || top["frame"]["x"]) {
    file.placements.format = "json-lines";
    rows.add(top);
    while (file.source.peek_visible() != '\0') rows.add(read_json(file.source, drain));
    return rows.finish();
  }
  const bool atlas = file.placements.boxes.empty() && read_atlas_tree(top, file);
  if (!atlas && !rows.read_tree(top))
    throw NoPlacements(fmt::format("{} is JSON, but has no list such as 'frames' or 'placements'; {}",
                                   file.source.name(), what_is_read));
  const char next = file.source.peek_visible();
  if (next != '\0' && next != '/') file.source.fail("this is not valid JSON: there is more after its end");
  while (file.source.next_line()) {
  }
  if (!atlas) rows.finish();
}

void read_text_file(const OpenFile& file) {
  Source& source = file.source;
  const char first = source.peek_visible();
  const std::string start(source.peek_text(std::size_t{1} << 14U));
  if (first == '\0') throw NoPlacements(source.name() + " is empty");
  if (looks_like_css(start, first))
    throw InputError(source.name() +
                     " is a CSS style sheet, which is not read: export the sprite sheet as JSON or XML");
  if (first == '<') return read_xml_file(file);
  if (first == '{' || first == '/' ||
      (first == '[' && contains("{[]", std::string(1, source.peek_visible(1)))))
    return read_json_file(file);
  if (looks_like_bmfont(start)) return read_bmfont_text(file);
  if (looks_like_libgdx(start)) return read_libgdx(file);
  PlainRows rows(file);
  if (!rows.read_rows())
    throw NoPlacements(
        fmt::format("{} is of no known format, and has no header that names x, y and a size; {}",
                    source.name(), what_is_read));
  rows.finish();
}

}  // namespace

void OpenFile::fail(std::uint64_t line, std::string_view name, std::string_view cause) const {
  throw InputError(source.name(), std::max<std::uint64_t>(line, 1),
                   std::string(cause) + (name.empty() ? "" : " in " + in_quotes(name)));
}

bool says_turned(std::string_view field, std::string_view value) {
  std::string word = lower_case(value);
  if (word.ends_with(".0") || word.ends_with(",0")) word.resize(word.size() - 2);
  for (const std::string_view yes : {"true", "yes", "y", "1", "90", "-90", "270", "-270"}) {
    if (word == yes) return true;
  }
  for (const std::string_view no : {"", "false", "no", "n", "0", "180", "-180", "360"}) {
    if (word == no) return false;
  }
  throw BadValue(fmt::format("'{}' is {}, which is neither true nor false, nor a right angle in degrees",
                             field, in_quotes(value)));
}

Placements read_placements(Source& source, const ReadOptions& given) {
  Placements placements;
  placements.given = given;
  placements.units = given.sheet.value_or(Units{});
  const OpenFile file{source, placements};
  refuse_binaries(source);
  const std::string_view start = source.first_bytes(4);
  if (start.size() >= 4 && start.starts_with("BMF") && start[3] < '\t') {
    read_bmfont_binary(file);
  } else {
    read_text_file(file);
  }
  return placements;
}

}  // namespace squarecheck::cli
