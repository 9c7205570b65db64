#include "engine/text/text.hpp"

#include <algorithm>
#include <array>
#include <boost/locale/utf.hpp>
#include <cstdio>
#include <iterator>

#include "engine/text/error.hpp"

namespace squarecheck {
namespace {

using Utf8 = boost::locale::utf::utf_traits<char>;

constexpr std::string_view no_break_space = "\xc2\xa0";

// Windows-1252 differs from Latin-1 in the bytes 0x80 to 0x9f.
constexpr std::u32string_view windows_1252 = U"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
static_assert(windows_1252.size() == 32);

bool is_utf8(std::string_view bytes) {
  for (const auto* at = bytes.begin(); at != bytes.end();) {
    if (!boost::locale::utf::is_valid_codepoint(Utf8::decode(at, bytes.end()))) return false;
  }
  return true;
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  const auto is_visible_ascii = [](char c) { return c > ' ' && c < '\x7f'; };
  if (text.empty() || (is_visible_ascii(text.front()) && is_visible_ascii(text.back()))) return text;
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
    while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
    if (text.starts_with(no_break_space)) text.remove_prefix(no_break_space.size());
    if (text.ends_with(no_break_space)) text.remove_suffix(no_break_space.size());
  }
  return text;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t from = 0, end = 0; end != std::string_view::npos; from = end + 1) {
    end = text.find(separator, from);
    parts.push_back(trimmed(text.substr(from, end - from)));
  }
  return parts;
}

std::size_t choose(std::string_view what, std::string_view word, const std::vector<std::string>& choices) {
  const auto found = std::find(choices.begin(), choices.end(), word);
  if (found != choices.end()) return static_cast<std::size_t>(found - choices.begin());
  throw BadValue(
      concat("there is no ", what, " ", in_quotes(word), "; the choices are ", joined_words(choices, ", ")));
}

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> choices) {
  return std::find(choices.begin(), choices.end(), word) != choices.end();
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

void append_utf8(std::string& text, char32_t code_point) {
  Utf8::encode(boost::locale::utf::is_valid_codepoint(code_point) ? code_point : U'\ufffd',
               std::back_inserter(text));
}

std::string as_utf8(std::string_view bytes) {
  if (is_utf8(bytes)) return std::string(bytes);
  std::string text;
  for (const char c : bytes) {
    const auto byte = static_cast<unsigned char>(c);
    append_utf8(text, byte >= 0x80 && byte < 0xa0 ? windows_1252[byte - 0x80U] : byte);
  }
  return text;
}

std::string printable(std::string_view bytes) {
  const std::string valid = as_utf8(bytes);
  std::string text;
  for (auto at = valid.begin(); at != valid.end();) {
    const char32_t c = Utf8::decode(at, valid.end());
    if (c < 0x20 || (c >= 0x7f && c < 0xa0) || c == 0xfffe || c == 0xffff) {
      text += hex_escape(c);
    } else {
      append_utf8(text, c);
    }
  }
  return text;
}

std::string in_quotes(std::string_view bytes) {
  constexpr std::size_t longest = 60;
  std::size_t cut = std::min(bytes.size(), longest);
  while (cut > 0 && cut < bytes.size() && (static_cast<unsigned char>(bytes[cut]) & 0xc0U) == 0x80) --cut;
  return '\'' + printable(bytes.substr(0, cut)) + (cut < bytes.size() ? "...'" : "'");
}

std::string hex_escape(unsigned code) {
  std::array<char, 16> text{};
  std::snprintf(text.data(), text.size(), "\\x%02x", code);
  return text.data();
}

void append(std::string& text, std::string_view part) { text += part; }
void append(std::string& text, char part) { text += part; }

std::string joined_words(std::span<const std::string> words, std::string_view separator) {
  std::string text;
  for (const std::string& word : words) (text += &word == words.data() ? "" : separator) += word;
  return text;
}

std::string fixed_text(double value, int places) {
  std::array<char, 64> text{};
  std::snprintf(text.data(), text.size(), "%.*f", places, value);
  return text.data();
}

}  // namespace squarecheck
