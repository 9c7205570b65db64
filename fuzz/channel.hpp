// How a campaign and the libFuzzer processes that it starts talk: the environment one way, and files the
// other. Both ends are always of the same build, so none of this is a stored format.
#pragma once

#include <array>
#include <atomic>
#include <filesystem>
#include <memory>
#include <string>

#include "properties/subject/subject.hpp"

namespace squarecheck::fuzz {

/// Documented for users of the plain binaries: the one claim to judge, whose every violation then stops the
/// run.
inline constexpr const char* claim_variable = "SQUARECHECK_CLAIM";
inline constexpr const char* subject_variable = "SQUARECHECK_CAMPAIGN_SUBJECT";
/// In the working directory of a campaign's processes.
inline constexpr const char* inbox_folder = "inbox";
inline constexpr const char* counters_file = "counters";

/// Its words, as `key:value;`.
std::string subject_code(const Subject& subject);

/// Shared by all processes of a campaign.
struct Counters {
  using Count = std::atomic<std::uint64_t>;
  Count runs;
  Count squares;
  std::array<Count, most_parts> met;  ///< By part.
  std::array<Count, most_parts> violations;
};

/// Maps a file of `sizeof(Counters)` bytes. Throws std::system_error.
std::shared_ptr<Counters> map_counters(const std::filesystem::path& path);

}  // namespace squarecheck::fuzz
