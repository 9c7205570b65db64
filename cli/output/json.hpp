#pragma once

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "properties/judge/result.hpp"

namespace squarecheck::cli {

using Json = nlohmann::ordered_json;

/// A case as the fields of an object: `sides` in exact decimal strings, or for a wide subject `pieces` and
/// `sheet`.
inline Json case_json(const Case& given, const Subject& subject) {
  const Units& units = subject.units;
  const auto both = [&](Size size) {
    return length_text(size.width, units) + 'x' + length_text(size.height, units);
  };
  Json list = Json::array();
  for (const Event& event : given.events)
    list.push_back(!subject.wide() ? length_text(event.width, units)
                   : event.frees() ? event_text(event, units)
                                   : both(event));
  if (!subject.wide()) return {{"sides", list}};
  return {{"pieces", list}, {"sheet", both(given.sheet.shorter() < eps ? subject.sheet() : given.sheet)}};
}

/// The fields of each in turn.
inline Json joined(std::initializer_list<Json> objects) {
  Json all = Json::object();
  for (const Json& object : objects) all.update(object);
  return all;
}

inline Json misbehaviour_json(const Misbehaviour& seen, const Subject& subject) {
  return joined({{{"kind", seen.kind()}, {"message", seen.what()}}, case_json(seen.sent(), subject)});
}

inline std::string json_text(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

inline void print_json(const Json& json) { fmt::print("{}", json_text(json)); }

/// The fields that say how a run ended.
inline Json ending_json(const RunResult& run) {
  Json json{{"verdict", name(run.ending())}};
  if (run.misbehaviour) json["misbehaviour"] = misbehaviour_json(*run.misbehaviour, run.subject);
  if (!run.error.empty() || !run.cut_short.empty())
    json["cut_short"] = run.error.empty() ? run.cut_short : run.error;
  if (!run.left_out.empty()) json["left_out"] = run.left_out;
  return json;
}

}  // namespace squarecheck::cli
