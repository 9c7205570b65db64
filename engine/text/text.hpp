// Small helpers for users' text.
#pragma once

#include <concepts>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "engine/base/units.hpp"

namespace squarecheck {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_blank(char c) { return c == ' ' || c == '\t'; }

/// Without blanks at either end, no-break spaces included.
std::string_view trimmed(std::string_view text);

/// The trimmed stretches between separators.
std::vector<std::string_view> split(std::string_view text, char separator);

/// The place of `word` among `choices`. Throws BadValue, listing them.
std::size_t choose(std::string_view what, std::string_view word, const std::vector<std::string>& choices);

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> choices);

/// ASCII letters only.
std::string lower_case(std::string_view text);

void append_utf8(std::string& text, char32_t code_point);

/// Valid UTF-8 as it is. In anything else, the bytes above 127 are taken as Windows-1252.
std::string as_utf8(std::string_view bytes);

/// Safe for a terminal: valid UTF-8, with control characters as \xNN.
std::string printable(std::string_view bytes);

/// The same in quotes, cut short if it is long.
std::string in_quotes(std::string_view bytes);

/// A control character or a stray byte, as \xNN.
std::string hex_escape(unsigned code);

void append(std::string& text, std::string_view part);
void append(std::string& text, char part);
void append(std::string& text, std::floating_point auto number) = delete;
void append(std::string& text, std::integral auto number) { append(text, decimal_text(number, 0)); }

/// Texts and whole numbers, one after another. Users link this library without any other.
template <class... Parts>
std::string concat(const Parts&... parts) {
  std::string text;
  (append(text, parts), ...);
  return text;
}

std::string joined_words(std::span<const std::string> words, std::string_view separator);

/// A measured figure, to so many places.
std::string fixed_text(double value, int places);

}  // namespace squarecheck
