#include "engine/text/source.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <memory>
#include <numeric>
#include <system_error>
#include <utility>

#include "engine/base/system.hpp"
#include "engine/text/error.hpp"
#include "engine/text/limits.hpp"
#include "engine/text/text.hpp"

namespace squarecheck {
namespace {

using namespace std::string_view_literals;

struct Mark {
  std::string_view bytes;
  std::size_t unit_bytes;
  bool big_endian;
};
constexpr std::string_view utf8_mark = "\xef\xbb\xbf";
constexpr std::array<Mark, 5> byte_order_marks{{{"\xff\xfe\0\0"sv, 4, false},
                                                {"\0\0\xfe\xff"sv, 4, true},
                                                {"\xff\xfe", 2, false},
                                                {"\xfe\xff", 2, true},
                                                {utf8_mark, 1, false}}};

InputError unreadable(const std::string& path) {
  return InputError{concat("cannot read ", printable(path), ": ", std::generic_category().message(errno))};
}

}  // namespace

ReadBytes open_bytes(const std::string& path) {
  auto file = std::make_shared<FileHandle>();
  file->reset(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (file->get() < 0) throw unreadable(path);
  return [file, path](char* buffer, std::size_t size) {
    std::fflush(stdout);  // Whoever writes to us may be waiting for our last answer.
    const ssize_t count = read(file->get(), buffer, size);
    if (count < 0) throw unreadable(path);
    return static_cast<std::size_t>(count);
  };
}

std::string read_bytes(const std::string& path, std::size_t most) {
  const ReadBytes read = open_bytes(path);
  std::string contents;
  std::array<char, 1U << 16U> chunk;
  while (const std::size_t count = read(chunk.data(), chunk.size())) {
    if (contents.append(chunk.data(), count).size() > most)
      throw InputError(concat(printable(path), " is longer than ", most, " bytes"));
  }
  return contents;
}

ReadBytes bytes_in_memory(std::string_view bytes) {
  return [bytes](char* buffer, std::size_t size) mutable {
    const std::size_t count = bytes.copy(buffer, size);
    bytes.remove_prefix(count);
    return count;
  };
}

Source::Source(std::string_view name, ReadBytes read) : name_(printable(name)), read_(std::move(read)) {}

void Source::fail(std::string_view cause) const {
  throw InputError(name_, std::max<std::uint64_t>(line_, 1), cause);
}

bool Source::read_more() {
  std::array<char, 1U << 16U> chunk;
  const std::size_t count = ended_ ? 0 : read_(chunk.data(), chunk.size());
  raw_.append(chunk.data(), count);
  ended_ = count == 0;
  return !ended_;
}

void Source::detect_encoding() {
  const auto could_become = [&](const Mark& mark) {
    return raw_.size() < mark.bytes.size() && mark.bytes.starts_with(raw_);
  };
  while ((raw_.size() < 2 || std::any_of(byte_order_marks.begin(), byte_order_marks.end(), could_become)) &&
         read_more()) {
  }
  for (const Mark& mark : byte_order_marks) {
    if (!raw_.starts_with(mark.bytes)) continue;
    raw_.erase(0, mark.bytes.size());
    unit_bytes_ = mark.unit_bytes;
    big_endian_ = mark.big_endian;
    return;
  }
  // UTF-16 without a mark: half of the first character is zero.
  unit_bytes_ = raw_.size() >= 2 && (raw_[0] == 0) != (raw_[1] == 0) ? 2 : 1;
  big_endian_ = unit_bytes_ == 2 && raw_[0] == 0;
}

void Source::append(char32_t code_point) {
  constexpr char32_t dos_end_of_file = 0x1a;
  if (code_point == 0) {
    throw InputError(name_ + " is not a text file: it holds zero bytes. Save it as CSV, JSON or plain text.");
  }
  const bool second_half = std::exchange(after_carriage_return_, code_point == '\r') && code_point == '\n';
  if (second_half) return;
  if (code_point == '\r' || code_point == '\f' || code_point == dos_end_of_file) code_point = '\n';
  if (unit_bytes_ == 1) {
    text_ += static_cast<char>(code_point);
  } else {
    append_utf8(text_, code_point);
  }
}

void Source::decode_bytes() {
  unsigned char controls = 0;  // Without an early exit, the compiler looks at many bytes at once.
  for (const char c : raw_)
    controls |= static_cast<unsigned char>(c != '\n' && c != '\t' && static_cast<unsigned char>(c) < ' ');
  if (controls == 0 && !after_carriage_return_) {
    text_ += raw_;
  } else {
    for (const char c : raw_) append(static_cast<unsigned char>(c));
  }
  raw_.clear();
}

void Source::decode_wide() {
  std::size_t at = 0;
  for (; at + unit_bytes_ <= raw_.size(); at += unit_bytes_) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < unit_bytes_; ++i) {
      unit = unit << 8U | static_cast<unsigned char>(raw_[at + (big_endian_ ? i : unit_bytes_ - 1 - i)]);
    }
    const char32_t high = std::exchange(high_surrogate_, 0);
    if (high != 0 && unit >= 0xdc00 && unit < 0xe000) {
      append(0x10000 + ((high - 0xd800) << 10U) + (unit - 0xdc00));
      continue;
    }
    if (high != 0) append(U'\ufffd');
    if (unit >= 0xd800 && unit < 0xdc00) {
      high_surrogate_ = unit;
    } else {
      append(unit);
    }
  }
  raw_.erase(0, at);
}

// Makes more text available, keeping what is not yet taken. False at the end.
bool Source::fill() {
  text_.erase(0, std::exchange(at_, 0));
  if (unit_bytes_ == 0) detect_encoding();
  const std::size_t before = text_.size();
  do {
    unit_bytes_ == 1 ? decode_bytes() : decode_wide();
  } while (text_.size() == before && read_more());
  if (ended_ && !raw_.empty()) fail("the file ends in the middle of a character");
  return text_.size() > before;
}

std::optional<std::string_view> Source::next_line() {
  std::size_t length = 0;
  for (bool more = true; more;) {
    const std::size_t end = text_.find('\n', at_ + length);
    length = std::min(end, text_.size()) - at_;
    if (length > limits::line_bytes) {
      throw InputError(name_, line_ + 1,
                       concat("the line is longer than ", limits::line_bytes >> 20U, " MiB"));
    }
    more = end == std::string::npos && fill();
  }
  if (at_ == text_.size()) return std::nullopt;
  if (std::exchange(at_line_start_, true)) ++line_;
  std::string_view line = std::string_view(text_).substr(at_, length);
  at_ = std::min(at_ + length + 1, text_.size());
  if (std::accumulate(line.begin(), line.end(), 0U,
                      [](unsigned bits, char c) { return bits | static_cast<unsigned char>(c); }) < 0x80)
    return line;
  if (line.starts_with(utf8_mark)) line.remove_prefix(utf8_mark.size());  // Files that were joined.
  return repaired(line);
}

const std::string& Source::repaired(std::string_view bytes) {
  repaired_line_ = as_utf8(bytes);
  guessed_code_page_ = guessed_code_page_ || repaired_line_ != bytes;
  return repaired_line_;
}

std::string_view Source::peek_text(std::size_t count) {
  while (text_.size() - at_ < count && fill()) {
  }
  return std::string_view(text_).substr(at_, count);
}

std::string_view Source::first_bytes(std::size_t count) {
  while (raw_.size() < count && read_more()) {
  }
  return std::string_view(raw_).substr(0, count);
}

std::optional<char> Source::next_char() {
  if (at_ == text_.size() && !fill()) return std::nullopt;
  if (std::exchange(at_line_start_, text_[at_] == '\n')) ++line_;
  return text_[at_++];
}

char Source::peek_visible(std::size_t n) {
  for (std::size_t ahead = 0; ahead < limits::line_bytes && (at_ + ahead < text_.size() || fill()); ++ahead) {
    const char c = text_[at_ + ahead];
    if (!is_blank(c) && c != '\n' && n-- == 0) return c;
  }
  return '\0';
}

}  // namespace squarecheck
