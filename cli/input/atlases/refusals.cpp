#include "cli/input/atlases/refusals.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/input/atlases/placements.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view what_is_read =
    "check reads tables and JSON with x, y and side (or w and h), and the atlases that `check --help` lists";

struct Signature {
  std::string_view start;
  std::string_view what;
};
constexpr std::array<Signature, 11> unread_binaries{{{"\x89PNG", "a PNG image"},
                                                     {"\xff\xd8\xff", "a JPEG image"},
                                                     {"GIF8", "a GIF image"},
                                                     {"RIFF", "a WebP image, or other RIFF file"},
                                                     {"DDS |", "a DDS image"},
                                                     {"\xabKTX", "a KTX image"},
                                                     {"PVR\x03", "a PVR image"},
                                                     {"II*\0"sv, "a TIFF image"},
                                                     {"MM\0*"sv, "a TIFF image"},
                                                     {"PK\x03\x04", "a ZIP archive or a spreadsheet"},
                                                     {"\x1f\x8b", "a gzip archive"}}};

// These are guesses, so they only ever choose the words of a refusal.
std::string_view kind_of_text(std::string_view start) {
  const auto has = [&](std::string_view part) { return start.find(part) != std::string_view::npos; };
  const auto has_line = [&](std::string_view part) {
    return start.starts_with(part) || has(concat('\n', part));
  };
  if (has_line("images {") || has_line("animations {") || has_line("pages {") || has_line("tile_width:"))
    return "a Defold atlas";
  if (has("{") && (has_line("return") || has_line("local ") || start.starts_with("--"))) return "a Lua table";
  if ((has("{") && has("}") && (has("background") || has("px"))) || (has_line("$") && has("px;")))
    return "a CSS style sheet";
  return "";
}

}  // namespace

void refuse_binaries(Source& source) {
  const std::string_view start = source.first_bytes(12);
  const auto refuse = [&](std::string_view what) {
    const bool image = what.find("image") != std::string_view::npos;
    throw NotAnAtlas(
        fmt::format("{} is {}, which is not read: {}", source.name(), what,
                    image ? "give the file that describes its frames" : "unpack it, or save it as CSV"));
  };
  for (const Signature& signature : unread_binaries) {
    if (start.starts_with(signature.start)) refuse(signature.what);
  }
  if (start.size() >= 10 && start.starts_with("BM") && !start.starts_with("BMF\3") &&
      start.substr(6, 4) == "\0\0\0\0"sv)
    refuse("a BMP image");
  if (start.starts_with("bplist"))
    throw InputError(source.name() +
                     " is a binary plist, which is not read: convert a cocos2d atlas to XML, as "
                     "`plutil -convert xml1` does, and export a SpriteKit atlas in another format");
  if (start.starts_with("RSRC") || start.starts_with("RSCC"))
    throw NotAnAtlas(source.name() + " is a binary Godot resource, which is not read: save it as .tres");
}

void refuse_text(const Source& source, std::string_view start) {
  if (const std::string_view kind = kind_of_text(start); !kind.empty())
    throw NotAnAtlas(fmt::format("{} is {}, which is not read: export the sprite sheet as JSON or XML",
                                 source.name(), kind));
  throw NoPlacements(fmt::format("{} is of no known format, and has no header that names x, y and a size; {}",
                                 source.name(), what_is_read));
}

void refuse_xml(const Source& source, const Node& top) {
  const std::string what = top.key == "svg" ? "an SVG image" : "XML with the root " + in_quotes(top.key);
  throw NotAnAtlas(fmt::format("{} is {}, which is not read; {}", source.name(), what, what_is_read));
}

void refuse_cocos_creator(const Source& source, const Node& top) {
  const Node& first = top.kind == Node::Kind::list && !top.children.empty() ? top.children.front() : top;
  if (first["subMetas"] || first["__type__"].text.starts_with("cc."))
    throw NotAnAtlas(source.name() +
                     " is a file of Cocos Creator, which is not read: give the atlas's own .plist");
}

void refuse_json(const Source& source) {
  throw NoPlacements(
      fmt::format("{} is JSON, but has no list such as 'frames' or 'placements' with rectangles; {}",
                  source.name(), what_is_read));
}

}  // namespace squarecheck::cli
