#include "cli/input/text/json_walk.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <nlohmann/json.hpp>

#include "engine/text/error.hpp"
#include "engine/text/limits.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

// Feeds the parser, which insists on UTF-8 and would buffer a string of any length.
class Feed {
 public:
  explicit Feed(Source& source) : source_(source) {}

  bool empty() {
    if (at_ < pending_.size()) return false;
    pending_.clear();
    at_ = 0;
    while (const auto c = source_.next_char()) {
      pending_ += *c;
      if (++since_value_ > limits::line_bytes) {
        source_.fail(fmt::format("a value is longer than {} MiB", limits::line_bytes >> 20U));
      }
      if (static_cast<unsigned char>(*c) < 0x80) break;
    }
    if (pending_.size() > 1) pending_ = source_.repaired(pending_);
    return pending_.empty();
  }
  [[nodiscard]] char front() const { return pending_[at_]; }
  void pop() { ++at_; }
  void value_ended() { since_value_ = 0; }

 private:
  Source& source_;
  std::string pending_;
  std::size_t at_ = 0;
  std::size_t since_value_ = 0;
};

struct FeedIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = char;

  Feed* feed;

  char operator*() const { return feed->front(); }
  FeedIterator& operator++() {
    feed->pop();
    return *this;
  }
  bool operator!=(const FeedIterator& /*end*/) const { return !feed->empty(); }
};

class Walker final : public nlohmann::json_sax<nlohmann::json> {
 public:
  Walker(Feed& feed, const JsonVisitor& visit) : feed_(feed), visit_(visit) {}

  bool null() override { return tell(JsonEvent::scalar); }
  bool boolean(bool value) override { return tell(JsonEvent::scalar, value ? "true" : "false"); }
  bool number_integer(std::int64_t value) override { return tell(JsonEvent::scalar, std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) override {
    return tell(JsonEvent::scalar, std::to_string(value));
  }
  bool number_float(double /*rounded*/, const std::string& text) override {
    return tell(JsonEvent::scalar, text);
  }
  bool string(std::string& text) override { return tell(JsonEvent::scalar, text); }
  bool binary(binary_t& /*bytes*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return enter(JsonEvent::begin_object); }
  bool start_array(std::size_t /*size*/) override { return enter(JsonEvent::begin_array); }
  bool end_object() override { return leave(JsonEvent::end_object); }
  bool end_array() override { return leave(JsonEvent::end_array); }
  bool key(std::string& text) override {
    path_.back() = text;
    return true;
  }

  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const nlohmann::json::exception& error) override {
    constexpr std::size_t longest = 160;
    std::string_view words = error.what();
    const std::size_t cause = words.find(" - ");
    words.remove_prefix(cause != std::string_view::npos ? cause + 3 : words.find(']') + 2);
    throw BadValue("this is not valid JSON: " + printable(words.substr(0, longest)));
  }

 private:
  bool tell(JsonEvent event, std::string_view text = {}) {
    feed_.value_ended();
    return visit_(event, path_, text);
  }

  bool enter(JsonEvent event) {
    if (path_.size() == limits::json_depth) {
      throw BadValue(fmt::format("the JSON is nested more than {} deep", limits::json_depth));
    }
    const bool go_on = tell(event);
    path_.emplace_back();
    return go_on;
  }

  bool leave(JsonEvent event) {
    path_.pop_back();
    return tell(event);
  }

  Feed& feed_;
  const JsonVisitor& visit_;
  std::vector<std::string> path_;
};

}  // namespace

void walk_json(Source& source, const JsonVisitor& visit, bool to_the_end) {
  Feed feed(source);
  Walker walker(feed, visit);
  try {
    nlohmann::json::sax_parse(FeedIterator{&feed}, FeedIterator{&feed}, &walker,
                              nlohmann::json::input_format_t::json,
                              /*strict=*/to_the_end, /*ignore_comments=*/true);
  } catch (const BadValue& bad) {
    source.fail(bad.what());
  }
}

}  // namespace squarecheck::cli
