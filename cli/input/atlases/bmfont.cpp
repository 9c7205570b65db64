// BMFont's XML and JSON. Its text and binary forms are turned into the same tree first.
#include <fmt/format.h>

#include <algorithm>

#include "cli/input/atlases/readers.hpp"
#include "engine/text/limits.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

void add_font_pages(const Node& top, const OpenFile& file) {
  const Node& common = top["common"];
  std::map<std::uint64_t, std::string> images;
  std::uint64_t listed = 0;
  for (const Node& page : top["pages"].children)
    file.at(page.line, "", [&] {
      images[page["id"] ? parse_count(page["id"].text, 0, limits::pages) : listed++] =
          page.text_or("file", page.text);
    });
  file.at(common.line, "", [&] {
    const std::uint64_t count = images.empty() ? parse_count(common.text_or("pages", "1"), 0, limits::pages)
                                               : images.rbegin()->first + 1;
    for (std::uint64_t page = 0; page < std::max<std::uint64_t>(count, 1); ++page)
      file.placements.add_page(images[page], common["scaleW"].text, common["scaleH"].text, images[page]);
  });
}

void read_font(const Node& top, const OpenFile& file) {
  Placements& placements = file.placements;
  add_font_pages(top, file);
  const bool packed = top["common"]["packed"].text == "1" || top["common"]["packed"].text == "true";
  const Node& glyphs = file.list(top, "chars");
  const Node& count = glyphs["count"];
  for (const Node& glyph : glyphs.children) {
    if (&glyph == &count) continue;
    const std::string name = "glyph " + glyph["id"].text;
    file.at(glyph.line, name, [&] {
      file.add(glyph, name, {.page = "page"});
      if (packed)
        placements.channels.push_back(
            static_cast<std::uint8_t>(parse_count(glyph.text_or("chnl", "15"), 0, 15)));
    });
  }
  file.at(count.line, "", [&] {
    if (!count.text.empty() &&
        parse_on_grid(count.text, 0).floor > static_cast<Int128>(placements.boxes.size()))
      placements.notes.push_back(
          fmt::format("the font declares {} glyphs but holds {}, so it may be cut short", count.text,
                      placements.boxes.size()));
  });
}

// With its members at fixed places: common, pages, chars.
Node empty_font() {
  return {Node::Kind::object,
          "font",
          "",
          0,
          {{Node::Kind::object, "common"}, {Node::Kind::list, "pages"}, {Node::Kind::list, "chars"}}};
}

struct BinaryField {
  const char* key;
  std::size_t offset;
  std::size_t bytes;
};

std::uint64_t little_endian(std::string_view bytes) {
  std::uint64_t value = 0;
  for (auto byte = bytes.rbegin(); byte != bytes.rend(); ++byte)
    value = value << 8U | static_cast<unsigned char>(*byte);
  return value;
}

Node node_of_record(std::string_view record, std::initializer_list<BinaryField> fields) {
  Node node{Node::Kind::object, "common"};
  for (const BinaryField& field : fields) {
    if (field.offset + field.bytes > record.size()) throw BadValue("a block is cut short");
    node.children.push_back({Node::Kind::scalar, field.key,
                             std::to_string(little_endian(record.substr(field.offset, field.bytes)))});
  }
  return node;
}

void add_block(Node& font, char type, std::string_view block) {
  constexpr std::size_t glyph_bytes = 20;
  if (type == 2) {
    font.children[0] =
        node_of_record(block, {{"scaleW", 4, 2}, {"scaleH", 6, 2}, {"pages", 8, 2}, {"bits", 10, 1}});
    // The format's own description counts the bits from the other end than its first writer does.
    if ((static_cast<unsigned char>(block[10]) & 0x81U) != 0)
      font.children[0].children.push_back({Node::Kind::scalar, "packed", "1"});
  } else if (type == 3 && !block.empty()) {
    if (static_cast<std::size_t>(std::count(block.begin(), block.end(), '\0')) > limits::pages)
      throw BadValue("it has too many pages");
    for (const std::string_view name : split(block.substr(0, block.size() - 1), '\0'))
      font.children[1].children.push_back({Node::Kind::scalar, "", as_utf8(name)});
  } else if (type == 4) {
    if (font.children[2].children.size() + block.size() / glyph_bytes > limits::document_values / 8)
      throw BadValue("it has too many glyphs");
    for (std::size_t at = 0; at < block.size(); at += glyph_bytes) {
      font.children[2].children.push_back(node_of_record(block.substr(at, glyph_bytes), {{"id", 0, 4},
                                                                                         {"x", 4, 2},
                                                                                         {"y", 6, 2},
                                                                                         {"width", 8, 2},
                                                                                         {"height", 10, 2},
                                                                                         {"page", 18, 1},
                                                                                         {"chnl", 19, 1}}));
    }
  } else if (type < 1 || type > 5) {
    throw BadValue(fmt::format("it has a block of the unknown type {}", static_cast<int>(type)));
  }
}

}  // namespace

bool read_bmfont_tree(const Node& top, const OpenFile& file) {
  if (!top["common"] || !top["chars"]) return false;
  file.placements.start_atlas(top.key.empty() ? "bmfont-json" : "bmfont-xml");
  read_font(top, file);
  return true;
}

void read_bmfont_text(const OpenFile& file) {
  file.placements.start_atlas("bmfont-text");
  Node font = empty_font();
  Node& common = font.children[0];
  std::vector<Node>& glyphs = font.children[2].children;
  while (const auto line = next_merged_line(file.source)) {
    Node node = read_fields(trimmed(*line), file.source.line());
    if (node.key == "char") {
      glyphs.push_back(std::move(node));
    } else if (node["x"] || node["width"]) {
      file.source.fail("this line has a rectangle, but does not start with 'char'");
    } else if (node.key == "common") {
      if (!common.children.empty()) file.source.fail("a second font starts here; give each its own file");
      common = std::move(node);
    } else if (node.key == "page") {
      font.children[1].children.push_back(std::move(node));
    } else if (node.key == "chars" && node["count"]) {
      glyphs.push_back(node["count"]);
    }
    if (glyphs.size() > limits::document_values / 12) file.source.fail("the font has too many glyphs");
  }
  read_font(font, file);
}

void read_bmfont_binary(const OpenFile& file) {
  file.placements.start_atlas("bmfont-binary");
  const std::string bytes(file.source.first_bytes(limits::document_bytes + 1));
  Node font = empty_font();
  try {
    if (bytes.size() > limits::document_bytes)
      throw BadValue(fmt::format("it is longer than {} MiB", limits::document_bytes >> 20U));
    if (bytes[3] != 3)
      throw BadValue(
          fmt::format("it has version {}, and only version 3 is read", static_cast<int>(bytes[3])));
    for (std::string_view rest = std::string_view(bytes).substr(4); !rest.empty();) {
      const std::uint64_t length = little_endian(rest.substr(1, 4));
      if (rest.size() < 5 || length > rest.size() - 5) throw BadValue("a block is cut short");
      add_block(font, rest.front(), rest.substr(5, length));
      rest.remove_prefix(5 + length);
    }
    if (font.children[0].children.empty()) throw BadValue("it has no common block");
  } catch (const BadValue& bad) {
    throw InputError(fmt::format("{} is a binary BMFont file, but {}", file.source.name(), bad.what()));
  }
  read_font(font, file);
}

}  // namespace squarecheck::cli
