// What the JSON files in a run's folder have in common.
#pragma once

#include <fmt/format.h>
#include "properties/subject/case_header.hpp"

#include "adversaries/packers/list.hpp"
#include "cli/output/files.hpp"
#include "cli/output/json.hpp"
#include "engine/text/error.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {

inline std::uint64_t stored_count(const Json& json) {
  if (!json.is_number_unsigned()) throw BadValue("a count is not a whole number");
  return json.get<std::uint64_t>();
}

/// The claim of a stored file. Null if it is about another kind of packer, as files of format 1 list them
/// all.
inline const Claim* stored_claim(const std::string& id, const Subject& subject) {
  choose("claim", id, all_claim_ids(known_packers()));
  return subject.catalog().find(id);
}

inline Json subject_json(const Subject& subject) {
  Json words = Json::array();
  for (const auto& [key, value] : words_of(subject)) words.push_back(Json::array({key, value}));
  return words;
}

inline Subject stored_subject(const Json& json) {
  const auto words = json.get<SubjectWords>();
  for (const auto& word : words) {
    if (subject_key(word.first) == nullptr)
      throw BadValue(in_quotes(word.first) + " does not describe a packer");
  }
  return subject_of(words, known_packers());
}

/// Checks the file's format and hands its contents to `read`. Whatever is wrong becomes an InputError.
template <class Read>
auto load_stored(const fs::path& path, Read read) {
  constexpr std::size_t longest = std::size_t{64} << 20U;
  const std::string name = printable(path.string());
  const auto shallow = [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    return depth < 16 ? true : throw BadValue("it is nested too deep");
  };
  try {
    const Json json = Json::parse(read_bytes(path.string(), longest), shallow);
    const std::uint64_t format = stored_count(json.at("format"));
    if (format == 0 || format > newest_format) {
      throw InputError(fmt::format("{} has format {}, and this version of squarecheck reads up to {}", name,
                                   format, newest_format));
    }
    return read(json);
  } catch (const Json::exception& error) {
    throw InputError(
        fmt::format("{} is damaged: {}", name, printable(std::string_view(error.what()).substr(0, 200))));
  } catch (const BadValue& bad) {
    throw InputError(fmt::format("{} is damaged: {}", name, bad.what()));
  }
}

}  // namespace squarecheck::cli
