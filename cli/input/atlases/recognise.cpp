// Tells a file's format by its content, and hands it to its reader.
#include <algorithm>

#include "cli/input/atlases/marks.hpp"
#include "cli/input/atlases/plain.hpp"
#include "cli/input/atlases/refusals.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

// The first two have names of the user's choice as their keys, which the others could take for their own.
constexpr std::array tree_readers{read_maplibre,    read_kivy, read_plist,         read_starling,
                                  read_bmfont_tree, read_msdf, read_texture_packer};

// Style sheets and programs may start with the same comments as JSON.
bool starts_as_json(Source& source, std::string_view start) {
  const char first = source.peek_visible();
  if (first != '/')
    return first == '{' ||
           (first == '[' && std::string_view("{[]").find(source.peek_visible(1)) != std::string_view::npos);
  for (std::size_t at = start.find('/'); at != std::string_view::npos;
       at = start.find_first_not_of(" \t\n", at + 1)) {
    if (start[at] != '/') return start[at] == '{' || start[at] == '[';
    const bool block = start.substr(at).starts_with("/*");
    at = start.find(block ? "*/" : "\n", at + 1);
    if (at == std::string_view::npos) break;
    at += block ? 1 : 0;
  }
  return true;
}

bool read_atlas_tree(const Node& top, const OpenFile& file) {
  return std::any_of(tree_readers.begin(), tree_readers.end(),
                     [&](const auto reader) { return reader(top, file); });
}

void read_json_file(const OpenFile& file) {
  PlainRows rows(file);
  const ListDrain drain = [&](const Node& top, Node& list) { rows.drain(top, list); };
  Node top = read_json(file.source, drain);
  const bool atlas = file.placements.boxes.empty() && read_atlas_tree(top, file);
  if (!atlas) refuse_cocos_creator(file.source, top);
  // A map of rows may have one that is called `frame`.
  const bool one_row =
      top["x"].kind == Node::Kind::scalar || top["left"].kind == Node::Kind::scalar ||
      (top["frame"]["x"] && std::none_of(top.children.begin(), top.children.end(), [](const Node& member) {
         return member["x"] && !is_one_of(member.key, {"frame", "spriteSourceSize", "pivot", "anchor"});
       }));
  if (!atlas && one_row) {
    file.placements.format = "json-lines";
    rows.add(top);
    while (file.source.peek_visible() != '\0') rows.add(read_json(file.source, drain));
    return rows.finish();
  }
  if (!atlas && !rows.read_tree(top)) refuse_json(file.source);
  const char next = file.source.peek_visible();
  if (next != '\0' && next != '/') file.source.fail("this is not valid JSON: there is more after its end");
  while (file.source.next_line()) {
  }
  if (!atlas) rows.finish();
}

void read_any_file(const OpenFile& file) {
  Source& source = file.source;
  refuse_binaries(source);
  if (const std::string_view bytes = source.first_bytes(4);
      bytes.size() == 4 && bytes.starts_with("BMF") && bytes[3] < '\t')
    return read_bmfont_binary(file);
  const char first = source.peek_visible();
  const std::string start(source.peek_text(std::size_t{1} << 14U));
  if (first == '\0') throw NoPlacements(source.name() + " is empty");
  if (is_lfs_pointer(start))
    throw NotAnAtlas(source.name() + " is a Git LFS pointer: `git lfs pull` fetches the file");
  if (start.starts_with("<<<<<<<")) source.fail("a merge conflict begins here");
  if (first == '<') {
    const Node top = read_xml(source);
    if (!read_atlas_tree(top, file)) refuse_xml(source, top);
    return;
  }
  if (starts_as_json(source, start)) return read_json_file(file);
  if (const auto reader = line_reader_for(start)) return reader(file);
  PlainRows rows(file);
  if (!rows.read_rows()) refuse_text(source, start);
  rows.finish();
}

}  // namespace

Placements read_placements(Source& source, const ReadOptions& given) {
  Placements placements;
  placements.given = given;
  placements.units = given.sheet.value_or(Units{});
  try {
    read_any_file({source, placements});
  } catch (const Unrecognised&) {
    throw;
  } catch (const InputError& error) {
    if (placements.is_atlas || !placements.pages.empty()) throw;
    throw Unrecognised(error.what());
  }
  return placements;
}

}  // namespace squarecheck::cli
