// Walks through JSON without holding it, and hands numbers over as the text that was written.
#pragma once

#include <functional>
#include <span>
#include <string>

#include "engine/text/source.hpp"

namespace squarecheck::cli {

enum class JsonEvent : std::uint8_t { begin_object, end_object, begin_array, end_array, scalar };

/// `path` holds the keys that lead to the value, with an empty one for each array on the way.
/// `text` is a scalar's: a number as written, a string's contents, `true`, `false`, or nothing for null.
/// May throw BadValue, and gives false to stop.
using JsonVisitor =
    std::function<bool(JsonEvent event, std::span<const std::string> path, std::string_view text)>;

/// With `to_the_end`, nothing may follow the first value. Throws InputError.
void walk_json(Source& source, const JsonVisitor& visit, bool to_the_end = true);

}  // namespace squarecheck::cli
