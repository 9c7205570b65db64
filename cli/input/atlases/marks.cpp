#include "cli/input/atlases/marks.hpp"

#include <algorithm>
#include <map>

#include "engine/text/limits.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

bool is_libgdx_line(std::string_view line) {
  const std::size_t colon = line.find(':');
  if (colon == std::string_view::npos || !contains(line, ",")) return false;
  const std::string_view key = trimmed(line.substr(0, colon));
  const std::string_view value = trimmed(line.substr(colon + 1));
  if (key == "filter")
    return value.starts_with("Nearest") || value.starts_with("Linear") || value.starts_with("MipMap");
  return is_one_of(key, {"xy", "bounds"}) &&
         value.find_first_not_of("0123456789-., \t") == std::string_view::npos;
}

bool is_bmfont_line(std::string_view line) {
  return line.starts_with("info face=") || (line.starts_with("common") && contains(line, "lineHeight=")) ||
         (line.starts_with("char") && contains(line, "id=") && contains(line, "width="));
}

// All marks are in ASCII, so whatever the encoding, the other bytes can go. So does one side of a merge
// conflict.
std::string ascii_of(std::string_view bytes) {
  std::string text(bytes);
  std::erase_if(text, [](char c) { return c == '\0' || static_cast<unsigned char>(c) > 127; });
  std::replace(text.begin(), text.end(), '\r', '\n');
  if (!contains(text, "<<<<<<<")) return text;
  std::string ours;
  bool in_theirs = false;
  for (const std::string_view line : split(text, '\n')) {
    in_theirs = in_theirs || line == "=======" || line.starts_with("|||||||");
    if (!in_theirs && !line.starts_with("<<<<<<<")) (ours += line) += '\n';
    in_theirs = in_theirs && !line.starts_with(">>>>>>>");
  }
  return ours;
}

// The keys of something like JSON, each with those around it, as in `frames/hero/frame/x`. Lists add nothing
// to a path, and nothing is refused.
class KeyPaths {
 public:
  using Path = std::span<const std::string_view>;

  template <class Visit>
  static bool is_cut_short(std::string_view text, const Visit& visit) {
    std::vector<std::string_view> path;
    std::vector<bool> keyed;  // For each open bracket.
    std::string_view word;
    bool after_key = false;
    for (std::size_t at = 0; at < text.size() && keyed.size() <= limits::json_depth;) {
      const std::string_view token = token_at(text, at);
      at += token.size();
      const char first = token.front();
      if (first <= ' ' || (first == '/' && token.size() > 1)) continue;
      if (first == ':') {
        path.push_back(word);
        visit(Path(path), text.substr(std::min(text.find_first_not_of(" \t\n", at), text.size()), 1));
        path.pop_back();
      } else if (first == '{' || first == '[') {
        keyed.push_back(after_key);
        if (after_key) path.push_back(word);
      } else if (first != '}' && first != ']') {
        word = first == '"' && token.size() > 1 ? token.substr(1, token.size() - 2) : token;
      } else if (!keyed.empty()) {
        if (keyed.back()) path.pop_back();
        keyed.pop_back();
      }
      after_key = first == ':';
    }
    return !keyed.empty();
  }

 private:
  // A string ends with its line at the latest, so that a lost quote hides little.
  static std::string_view token_at(std::string_view text, std::size_t at) {
    const std::string_view rest = text.substr(at);
    std::size_t end = std::max<std::size_t>(rest.find_first_of("{}[]:,\" \t\n"), 1);
    if (rest.starts_with("//")) end = rest.find('\n');
    if (rest.starts_with("/*")) end = std::min(rest.find("*/"), rest.size()) + 2;
    if (rest.starts_with('"')) {
      for (end = 1; end < rest.size() && rest[end] != '"' && rest[end] != '\n';)
        end += rest[end] == '\\' ? 2U : 1U;
      ++end;
    }
    return rest.substr(0, end);
  }
};

// Each of these is a mark of some format. `*` stands for a name, and a `+` joins paths that must all be
// there.
constexpr std::array json_marks{"frames/frame/x",
                                "frames/*/frame/x",
                                "frames/frame/w",
                                "frames/*/frame/w",
                                "frames/x+frames/w",
                                "frames/*/x+frames/*/w",
                                "frames+meta/image",
                                "frames+meta/size/w",
                                "meta/image+meta/size/w",
                                "frames+images+animations",
                                "textures/frames/frame/x",
                                "textures/frames/*/frame/x",
                                "textures/sprites/region/x",
                                "textures/image+textures/size/w",
                                "SubTexture",
                                "common/scaleW",
                                "common/lineHeight+chars",
                                "chars/id+chars/x",
                                "info/face+info/size",
                                "frame/x+filename",
                                "glyphs/atlasBounds",
                                "variants/glyphs/atlasBounds",
                                "atlas/distanceRange+atlas/width",
                                "*/pixelRatio+*/x",
                                "placements/x+sheet/width"};
constexpr std::array marks_of_rows{"x+w",       "x+width", "x+side",       "placements/x",
                                   "squares/x", "rects/x", "rectangles/x", "sprites/x"};

bool has_json_marks(std::string_view text, bool sheet_is_given) {
  std::vector<std::string_view> marks(json_marks.begin(), json_marks.end());
  if (sheet_is_given) marks.insert(marks.end(), marks_of_rows.begin(), marks_of_rows.end());
  std::map<std::string_view, std::vector<std::string_view>> missing;
  for (const std::string_view mark : marks) {
    for (const std::string_view path : split(mark, '+')) missing[path] = split(path, '/');
  }
  bool kivy = false;
  std::string_view last;
  const bool cut_short = KeyPaths::is_cut_short(text, [&](KeyPaths::Path path, std::string_view value) {
    kivy = kivy || (path.size() == 2 && value == "[" && names_an_image(path[0]));
    last = path.front();
    std::erase_if(missing, [&](const auto& wanted) {
      return std::equal(
          path.begin(), path.end(), wanted.second.begin(), wanted.second.end(),
          [](std::string_view key, std::string_view part) { return part == "*" || key == part; });
    });
  });
  return kivy || (cut_short && last == "frames") ||
         std::any_of(marks.begin(), marks.end(), [&](std::string_view mark) {
           const std::vector<std::string_view> paths = split(mark, '+');
           return std::none_of(paths.begin(), paths.end(),
                               [&](std::string_view path) { return missing.contains(path); });
         });
}

bool has_xml_marks(std::string_view text) {
  const auto has = [&](std::string_view part) { return contains(text, part); };
  return has("<TextureAtlas") || has("<SubTexture ") || (has("<common ") && has("scaleW=")) ||
         (has("<char ") && has("xadvance=")) || has("<info face=") || has("<key>subimages</key>") ||
         (has("<key>frames</key>") &&
          (has("<key>frame</key>") || has("<key>textureRect</key>") || has("<key>width</key>")));
}

bool has_marks_for(void (*reader)(const OpenFile&), std::string_view text) {
  if (reader == read_godot_resource)
    return contains(text, "type=\"AtlasTexture\"") ||
           (contains(text, "\natlas = ") && contains(text, "\nregion = "));
  if (reader == read_unity_meta) return contains(text, "spriteMode: 2");
  if (reader != read_libgdx) return true;
  const std::vector<std::string_view> lines = split(text, '\n');
  return contains(text, "filter:") || contains(text, "rotate:") ||
         std::any_of(lines.begin(), lines.end(),
                     [](auto line) { return !contains(line, ": ") && names_an_image(line); });
}

}  // namespace

bool names_an_image(std::string_view name) {
  return is_one_of(lower_case(name.substr(std::min(name.rfind('.'), name.size()))),
                   {".png", ".jpg", ".jpeg", ".webp", ".dds", ".tga", ".bmp", ".gif", ".ktx", ".pvr"});
}

bool is_lfs_pointer(std::string_view start) { return start.starts_with("version https://git-lfs"); }

auto line_reader_for(std::string_view start) -> void (*)(const OpenFile&) {
  for (const std::string_view line : split(start, '\n')) {
    if (is_one_of(line.substr(0, line.find_first_of(" \t]")),
                  {"[gd_resource", "[gd_scene", "[ext_resource", "[sub_resource"}))
      return read_godot_resource;
    if (line.starts_with("fileFormatVersion:") || line == "TextureImporter:") return read_unity_meta;
    if (line.starts_with(":format=") || line.starts_with(":texture=")) return read_unity_tpsheet;
    if (is_bmfont_line(line)) return read_bmfont_text;
    if (is_libgdx_line(line)) return read_libgdx;
  }
  return nullptr;
}

Marks marks_of(Source& source, bool sheet_is_given) {
  const std::string_view bytes = source.first_bytes(std::size_t{1} << 16U);
  if (bytes.size() > 3 && bytes.starts_with("BMF") && bytes[3] < '\t') return Marks::of_an_atlas;
  if (bytes.starts_with("bplist"))
    return contains(bytes, "Vframes") && (contains(bytes, "sourceSize") || contains(bytes, "textureRect"))
               ? Marks::of_an_atlas
               : Marks::none;
  const std::string start = ascii_of(bytes);
  const auto whole = [&] { return ascii_of(source.first_bytes(limits::document_bytes)); };
  const std::size_t visible = start.find_first_not_of(" \t\n");
  if (visible == std::string::npos) return Marks::none;
  if (start[visible] == '<' || start.starts_with("?xml"))
    return has_xml_marks(whole()) ? Marks::of_a_file : Marks::none;
  if (const auto reader = start[visible] == '{' ? nullptr : line_reader_for(start))
    return has_marks_for(reader, whole()) ? Marks::of_a_file : Marks::none;
  const bool like_json = contains("{[/", start.substr(visible, 1));
  // It may have lost its first bracket.
  if ((like_json || start[visible] == '"') && has_json_marks(whole(), sheet_is_given))
    return Marks::of_an_atlas;
  if (like_json) return Marks::json;
  // A tool may have written a line of its own above it, or it may be cut short before its first region.
  const std::size_t line_end = std::min(start.find('\n', visible), start.size());
  const std::string_view rest =
      std::string_view(start).substr(std::min(start.find_first_not_of(" \t\n", line_end), start.size()));
  const bool marked = (rest.starts_with('{') && has_json_marks(rest, false)) ||
                      (rest.starts_with('<') && has_xml_marks(rest)) ||
                      (rest.starts_with("size:") && names_an_image(trimmed(start.substr(0, line_end))));
  return marked ? Marks::of_an_atlas : Marks::text;
}

}  // namespace squarecheck::cli
