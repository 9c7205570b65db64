#pragma once

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "properties/trial/result.hpp"

namespace squarecheck::cli {

using Json = nlohmann::ordered_json;

/// A case as the fields of an object: `sides` in exact decimal strings, or for a subject that shows
/// rectangles `pieces` and `sheet`.
inline Json case_json(const TestCase& given, const Subject& subject) {
  const Units& units = subject.units;
  Json list = Json::array();
  for (const Event& event : given.events) {
    if (!event.is<Put>()) {
      list.push_back(event_text(event, units));
    } else {
      list.push_back(subject.shows_rectangles() ? both_sides(event.piece(), units)
                                                : length_text(event.piece().width, units));
    }
  }
  if (!subject.shows_rectangles()) return {{"sides", list}};
  return {{"pieces", list},
          {"sheet", both_sides(given.sheet.shorter() < eps ? subject.sheet() : given.sheet, units)}};
}

/// The fields of each in turn.
inline Json joined(std::initializer_list<Json> objects) {
  Json all = Json::object();
  for (const Json& object : objects) all.update(object);
  return all;
}

inline Json misbehaviour_json(const Misbehaviour& seen, const Subject& subject) {
  return joined({{{"kind", seen.name()}, {"message", seen.what()}}, case_json(seen.sent, subject)});
}

inline std::string json_text(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

/// The fields that say how a command ended.
inline Json status_json(const Status& status) {
  Json json{{"verdict", name(status.ending())}};
  if (!status.reason().empty()) json["cut_short"] = status.reason();
  return json;
}

inline Json ending_json(const RunResult& run, const Status& status) {
  Json json{{"verdict", name(status.ending())}};
  if (const Misbehaviour* seen = run.any_misbehaviour())
    json["misbehaviour"] = misbehaviour_json(*seen, run.subject);
  if (!status.error.empty() || !run.cut_short.empty())
    json["cut_short"] = status.error.empty() ? run.cut_short : status.error;
  if (!run.left_out.empty()) json["left_out"] = run.left_out;
  return json;
}

}  // namespace squarecheck::cli
