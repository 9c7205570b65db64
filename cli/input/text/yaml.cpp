#include <fmt/format.h>
#include <yaml.h>

#include "cli/input/text/document.hpp"
#include "engine/text/error.hpp"
#include "engine/text/limits.hpp"

namespace squarecheck::cli {
namespace {

// Builds the tree from libyaml's events.
class YamlReader {
 public:
  explicit YamlReader(Source& source) : source_(source), text_(remaining_text(source)) {
    if (yaml_parser_initialize(&parser_) == 0) throw std::bad_alloc();
    yaml_parser_set_input_string(&parser_, reinterpret_cast<const unsigned char*>(text_.data()),
                                 text_.size());
  }
  YamlReader(const YamlReader&) = delete;
  YamlReader& operator=(const YamlReader&) = delete;
  ~YamlReader() {
    yaml_event_delete(&event_);
    yaml_parser_delete(&parser_);
  }

  Node document() {
    next();
    if (next() != YAML_DOCUMENT_START_EVENT) return {};
    next();
    Node top = value(0);
    next();
    if (next() != YAML_STREAM_END_EVENT) fail("the YAML has a second document");
    return top;
  }

 private:
  [[noreturn]] void fail(std::string_view cause) const {
    throw InputError(source_.name(), event_.start_mark.line + 1, cause);
  }

  yaml_event_type_t next() {
    yaml_event_delete(&event_);
    if (yaml_parser_parse(&parser_, &event_) == 0)
      throw InputError(
          source_.name(), parser_.problem_mark.line + 1,
          fmt::format("this is not valid YAML: {}", parser_.problem != nullptr ? parser_.problem : ""));
    return event_.type;
  }

  // The value that starts with the current event.
  Node value(std::size_t depth) {
    if (depth == limits::json_depth) fail(fmt::format("the YAML is nested more than {} deep", depth));
    if (++values_ > limits::document_values)
      fail(fmt::format("the file holds more than {} values", limits::document_values));
    Node node{Node::Kind::scalar, "", "", event_.start_mark.line + 1};
    if (event_.type == YAML_SCALAR_EVENT) {
      node.text.assign(reinterpret_cast<const char*>(event_.data.scalar.value), event_.data.scalar.length);
    } else if (event_.type == YAML_SEQUENCE_START_EVENT) {
      node.kind = Node::Kind::list;
      while (next() != YAML_SEQUENCE_END_EVENT) node.children.push_back(value(depth + 1));
    } else if (event_.type == YAML_MAPPING_START_EVENT) {
      node.kind = Node::Kind::object;
      while (next() != YAML_MAPPING_END_EVENT) {
        std::string key = value(depth + 1).text;
        next();
        node.children.push_back(value(depth + 1));
        node.children.back().key = std::move(key);
      }
    } else {
      fail("an alias in YAML is not read");
    }
    return node;
  }

  const Source& source_;
  std::string text_;
  yaml_parser_t parser_{};
  yaml_event_t event_{};
  std::size_t values_ = 0;
};

}  // namespace

Node read_yaml(Source& source) { return YamlReader(source).document(); }

}  // namespace squarecheck::cli
