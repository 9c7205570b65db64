#include "cli/input/text/document.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <pugixml.hpp>

#include "cli/input/text/json_walk.hpp"
#include "engine/text/error.hpp"
#include "engine/text/limits.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

std::string too_many_values() {
  return fmt::format("the file holds more than {} values", limits::document_values);
}

std::size_t values_in(const Node& node) {
  std::size_t count = 1;
  for (const Node& child : node.children) count += values_in(child);
  return count;
}

class XmlConverter {
 public:
  XmlConverter(const Source& source, std::string_view text) : source_(source), text_(text) {}

  // Offsets must not fall from one call to the next.
  std::uint64_t line_at(std::ptrdiff_t offset) {
    const std::size_t end =
        std::clamp(static_cast<std::size_t>(std::max<std::ptrdiff_t>(offset, 0)), counted_, text_.size());
    line_ += static_cast<std::uint64_t>(std::count(text_.begin() + counted_, text_.begin() + end, '\n'));
    counted_ = end;
    return line_;
  }

  Node convert(const pugi::xml_node& element, std::size_t depth) {
    Node node{Node::Kind::object, element.name(), as_utf8(trimmed(element.child_value())),
              line_at(element.offset_debug())};
    if (depth == limits::json_depth)
      throw InputError(source_.name(), node.line,
                       fmt::format("the XML is nested more than {} deep", limits::json_depth));
    for (const pugi::xml_attribute& attribute : element.attributes())
      node.children.push_back(
          {Node::Kind::scalar, attribute.name(), as_utf8(trimmed(attribute.value())), node.line});
    if ((values_ += 1 + node.children.size()) > limits::document_values)
      throw InputError(source_.name(), node.line, too_many_values());
    for (const pugi::xml_node& child : element.children()) {
      if (child.type() == pugi::node_element) node.children.push_back(convert(child, depth + 1));
    }
    return node;
  }

 private:
  const Source& source_;
  std::string_view text_;
  std::size_t counted_ = 0;
  std::uint64_t line_ = 1;
  std::size_t values_ = 0;
};

}  // namespace

const Node& Node::operator[](std::string_view wanted) const {
  static const Node nothing;
  const auto found = std::find_if(children.begin(), children.end(), [&](const Node& child) {
    return child.key.size() == wanted.size() &&
           (child.key == wanted || lower_case(child.key) == lower_case(wanted));
  });
  return found == children.end() ? nothing : *found;
}

const std::string& Node::required(std::string_view wanted) const {
  const std::string& found = (*this)[wanted].text;
  if (found.empty()) throw BadValue(fmt::format("'{}' is missing", wanted));
  return found;
}

std::string_view Node::text_or(std::string_view wanted, std::string_view otherwise) const {
  const std::string& found = (*this)[wanted].text;
  return found.empty() ? otherwise : found;
}

Node read_json(Source& source, const ListDrain& drain) {
  constexpr std::size_t long_list = 65'536;
  Node holder;
  std::vector<Node*> open{&holder};
  std::size_t values = 0;
  walk_json(
      source,
      [&](JsonEvent event, std::span<const std::string> path, std::string_view text) {
        if (event == JsonEvent::end_array || event == JsonEvent::end_object) {
          open.pop_back();
          if (open.size() < 2 || open.size() > 3 || open.back()->children.size() % long_list != 0)
            return true;
          drain(*open[1], *open.back());
          if (open.back()->children.empty()) values = values_in(holder);
          return true;
        }
        if (++values > limits::document_values) throw BadValue(too_many_values());
        const Node::Kind kind = event == JsonEvent::scalar        ? Node::Kind::scalar
                                : event == JsonEvent::begin_array ? Node::Kind::list
                                                                  : Node::Kind::object;
        open.back()->children.push_back(
            {kind, path.empty() ? "" : path.back(), std::string(text), source.line()});
        if (event != JsonEvent::scalar) open.push_back(&open.back()->children.back());
        return true;
      },
      false);
  return std::move(holder.children.front());
}

std::string remaining_text(Source& source) {
  std::string text;
  while (const auto line = source.next_line()) {
    if (((text += *line) += '\n').size() > limits::document_bytes)
      source.fail(fmt::format("the file is longer than {} MiB", limits::document_bytes >> 20U));
  }
  return text;
}

Node read_fields(std::string_view line, std::uint64_t number) {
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

Node read_xml(Source& source) {
  const std::string text = remaining_text(source);
  pugi::xml_document document;
  const pugi::xml_parse_result parsed =
      document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
  XmlConverter converter(source, text);
  if (!parsed)
    throw InputError(source.name(), converter.line_at(parsed.offset),
                     "this is not valid XML: " + lower_case(parsed.description()));
  Node root = converter.convert(document.document_element(), 0);
  for (auto next = document.document_element().next_sibling(); !next.empty(); next = next.next_sibling()) {
    if (next.type() == pugi::node_element)
      throw InputError(source.name(), converter.line_at(next.offset_debug()), "the XML has a second root");
  }
  return root;
}

}  // namespace squarecheck::cli
