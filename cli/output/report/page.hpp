#pragma once

#include <string>
#include <string_view>

#include "properties/trial/result.hpp"

namespace squarecheck::cli {

/// A self-contained HTML page that opens with its verdict. `state` is a badge's class, and `body` is HTML.
std::string report_page(std::string_view state, std::string_view verdict, std::string_view body);

/// The same for a command whose verdict is its status. The text stands first, as it is. A `caveat` follows
/// the verdict of a run that passed.
std::string report_page(const Status& status, std::string_view text, std::string_view body,
                        std::string_view caveat = {});

}  // namespace squarecheck::cli
