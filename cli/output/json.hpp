#pragma once

#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <span>

#include "properties/units.hpp"

namespace squarecheck::cli {

using Json = nlohmann::ordered_json;

/// Exact decimal strings.
inline Json sides_json(std::span<const Length> sides, const Units& units) {
  Json list = Json::array();
  for (const Length side : sides) list.push_back(length_text(side, units));
  return list;
}

inline std::string json_text(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

inline void print_json(const Json& json) { fmt::print("{}", json_text(json)); }

}  // namespace squarecheck::cli
