// Says what a file is, when it is of no format that is read. All of these throw InputError.
#pragma once

#include "cli/input/text/document.hpp"

namespace squarecheck::cli {

/// These two return if the file is not of their kind. The first comes before any text is read.
void refuse_binaries(Source& source);
void refuse_cocos_creator(const Source& source, const Node& top);

[[noreturn]] void refuse_text(const Source& source, std::string_view start);
[[noreturn]] void refuse_xml(const Source& source, const Node& top);
[[noreturn]] void refuse_json(const Source& source);

}  // namespace squarecheck::cli
