// BMFont's XML and JSON. Its text and binary forms are turned into the same tree first.
#include <fmt/format.h>

#include <algorithm>

#include "cli/input/atlases/readers.hpp"
#include "properties/text/limits.hpp"
#include "properties/text/number.hpp"
#include "properties/text/text.hpp"

namespace squarecheck::cli {
namespace {

void read_font(const Node& top, const OpenFile& file) {
  Placements& placements = file.placements;
  const Node& common = top["common"];
  std::map<std::uint64_t, std::string> images;
  std::uint64_t listed = 0;
  for (const Node& page : top["pages"].children)
    file.at(page.line, "", [&] {
      images[page["id"] ? parse_count(page["id"].text, 0, limits::pages) : listed++] =
          page.text_or("file", page.text);
    });
  const auto reach_page = [&](std::uint64_t number) {
    for (std::size_t next = placements.pages.size(); next <= number; ++next)
      placements.add_page(images[next], common["scaleW"].text, common["scaleH"].text, images[next]);
  };
  file.at(common.line, "", [&] { reach_page(images.empty() ? 0 : images.rbegin()->first); });

  const bool packed = common["packed"].text == "1" || common["packed"].text == "true";
  for (const Node& glyph : top["chars"].children) {
    if (glyph.kind != Node::Kind::object) continue;
    const std::string name = "glyph " + glyph["id"].text;
    file.at(glyph.line, name, [&] {
      const std::uint64_t page = parse_count(glyph.text_or("page", "0"), 0, limits::pages - 1);
      reach_page(page);
      placements.add(
          {name,
           glyph.line,
           {glyph.required("x"), glyph.required("y"), glyph.required("width"), glyph.required("height")},
           false,
           page});
      if (packed)
        placements.channels.push_back(
            static_cast<std::uint8_t>(parse_count(glyph.text_or("chnl", "15"), 0, 15)));
    });
  }
}

// `char id=65 x=0`, where a value in quotes may hold blanks.
Node node_of_line(std::string_view line, std::uint64_t number) {
  const auto take_until = [&](std::size_t end) {
    const std::string_view word = line.substr(0, end);
    line = trimmed(line.substr(std::min(word.size() + 1, line.size())));
    return std::string(word);
  };
  Node node{Node::Kind::object, take_until(line.find_first_of(" \t")), "", number};
  while (!line.empty() && node.children.size() < limits::columns) {
    Node field{Node::Kind::scalar, take_until(line.find('=')), "", number};
    field.key = trimmed(field.key);
    // The quote mark is a letter too, so only one before a blank closes the value.
    const bool quoted = line.starts_with('"');
    const std::size_t close = std::min(line.find("\" ", 1), line.find("\"\t", 1));
    field.text = take_until(!quoted                           ? line.find_first_of(" \t")
                            : close == std::string_view::npos ? close
                                                              : close + 1);
    if (quoted) field.text = field.text.substr(1, std::max<std::size_t>(field.text.size(), 2) - 2);
    node.children.push_back(std::move(field));
  }
  return node;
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
    font.children[0] = node_of_record(block, {{"scaleW", 4, 2}, {"scaleH", 6, 2}, {"bits", 10, 1}});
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
  Node font = empty_font();
  std::size_t values = 0;
  while (const auto line = file.source.next_line()) {
    Node node = node_of_line(trimmed(*line), file.source.line());
    const std::string key = node.key;
    if (key == "common")
      font.children[0] = std::move(node);
    else if (key == "page" || key == "char")
      font.children[key == "page" ? 1 : 2].children.push_back(std::move(node));
    if (key == "char" && (values += 12) > limits::document_values)
      file.source.fail("the font has too many glyphs");
  }
  file.placements.start_atlas("bmfont-text");
  read_font(font, file);
}

void read_bmfont_binary(const OpenFile& file) {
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
  file.placements.start_atlas("bmfont-binary");
  read_font(font, file);
}

}  // namespace squarecheck::cli
