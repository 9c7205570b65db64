// Text for each kind of reader. Whatever a user wrote stays text in all of them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace squarecheck::cli {

enum class Format : std::uint8_t { text, json, csv };

/// For XML and HTML, in text or in a quoted attribute.
std::string xml_escaped(std::string_view text);

/// A JSON string with its quotes.
std::string json_string(std::string_view text);

/// For a cell that holds words: a spreadsheet will not take it for a formula.
std::string csv_text(std::string_view text);

/// With commas between the thousands.
std::string grouped(std::uint64_t count);

/// `1 square`, `2,000 squares`.
std::string counted(std::uint64_t count, std::string_view singular, std::string_view plural = {});

/// Aligned columns, each `<` or `>` in `alignment`.
std::string text_table(const std::vector<std::vector<std::string>>& rows, std::string_view alignment);

/// Breaks at spaces.
std::vector<std::string> wrapped(std::string_view text, std::size_t width);

}  // namespace squarecheck::cli
