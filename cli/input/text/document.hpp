// A JSON, XML or YAML file as a tree, with its numbers still as they were written.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "engine/text/source.hpp"

namespace squarecheck::cli {

/// An XML element is an object whose attributes and child elements are its members.
struct Node {
  enum class Kind : std::uint8_t { absent, scalar, list, object };
  Kind kind = Kind::absent;
  std::string key{};
  std::string text{};
  std::uint64_t line = 0;
  std::vector<Node> children{};

  explicit operator bool() const { return kind != Kind::absent; }
  /// The first member with this key, in any letter case, or an absent node.
  [[nodiscard]] const Node& operator[](std::string_view wanted) const;
  /// Its text. Throws BadValue if it is absent or empty.
  [[nodiscard]] const std::string& required(std::string_view wanted) const;
  [[nodiscard]] std::string_view text_or(std::string_view wanted, std::string_view otherwise) const;
};

/// Gets the top value so far and one of its long lists, or the top value twice if that is the list. It may
/// take the items out of the list, so that they need not all be held.
using ListDrain = std::function<void(const Node& top, Node& list)>;

/// Reads the next JSON value and no further. Throws InputError.
Node read_json(Source& source, const ListDrain& drain);

/// The root element. No entity is loaded or expanded but XML's own five. Throws InputError.
Node read_xml(Source& source);

/// The file's one document. Aliases are refused. Throws InputError.
Node read_yaml(Source& source);

/// A line such as `char id=65 x=0`, as an object whose key is the first word. A value in quotes may hold
/// blanks.
Node read_fields(std::string_view line, std::uint64_t number);

/// For a parser that needs all of its text at once. Throws InputError.
std::string remaining_text(Source& source);

}  // namespace squarecheck::cli
