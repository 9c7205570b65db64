#pragma once

#include <string>
#include <string_view>

namespace squarecheck::cli {

/// A self-contained HTML page that opens with its verdict. `state` is a badge's class, and `body` is HTML.
std::string report_page(std::string_view state, std::string_view verdict, std::string_view body);

}  // namespace squarecheck::cli
