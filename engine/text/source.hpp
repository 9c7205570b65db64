// A user's file as UTF-8 with plain newlines, however it was saved.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace squarecheck {

/// Fills the buffer with the bytes that are there now, waiting for at least one. Zero at the end.
using ReadBytes = std::function<std::size_t(char* buffer, std::size_t size)>;

/// Opens a file, or standard input for `-`. Throws InputError.
ReadBytes open_bytes(const std::string& path);
/// A whole file. Throws InputError, also if it is longer than `most` bytes.
std::string read_bytes(const std::string& path, std::size_t most);
/// The bytes must outlive the result.
ReadBytes bytes_in_memory(std::string_view bytes);

/// Reads no further than it is asked to, so that a stream can be answered line by line. Throws InputError.
class Source {
 public:
  Source(std::string_view name, ReadBytes read);
  explicit Source(const std::string& path)
      : Source(path == "-" ? "standard input" : path, open_bytes(path)) {}

  /// The next line without its end, valid until the next call.
  std::optional<std::string_view> next_line();
  std::optional<char> next_char();
  /// The `n`th coming character that is not white space, from 0; or NUL if there is none soon.
  char peek_visible(std::size_t n = 0);

  /// The coming text, up to this many bytes of it.
  std::string_view peek_text(std::size_t count);
  /// Before any text is read: the file's first bytes as they are, up to this many.
  std::string_view first_bytes(std::size_t count);
  /// Some of the text as valid UTF-8, valid until the next call.
  const std::string& repaired(std::string_view bytes);

  [[nodiscard]] const std::string& name() const { return name_; }
  /// The line that was read from last.
  [[nodiscard]] std::uint64_t line() const { return line_; }
  /// Whether a line was not UTF-8, and was taken as Windows-1252.
  [[nodiscard]] bool guessed_code_page() const { return guessed_code_page_; }
  [[noreturn]] void fail(std::string_view cause) const;

 private:
  bool fill();
  bool read_more();
  void detect_encoding();
  void decode_bytes();
  void decode_wide();
  void append(char32_t code_point);

  std::string name_;
  ReadBytes read_;
  bool ended_ = false;
  std::string raw_;
  std::size_t unit_bytes_ = 0;  // 1, 2 or 4, once it is known.
  bool big_endian_ = false;
  char32_t high_surrogate_ = 0;
  bool after_carriage_return_ = false;

  std::string text_;
  std::size_t at_ = 0;
  std::string repaired_line_;
  bool guessed_code_page_ = false;
  std::uint64_t line_ = 0;
  bool at_line_start_ = true;
};

}  // namespace squarecheck
