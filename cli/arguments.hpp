// A command's arguments as they were typed, and what the shared flags mean.
#pragma once

#include <atomic>
#include <chrono>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cli/flags.hpp"
#include "cli/output/files.hpp"
#include "cli/output/formats.hpp"
#include "engine/text/error.hpp"
#include "fuzz/inputs.hpp"
#include "properties/claims/catalog.hpp"
#include "properties/subject/subject_words.hpp"

namespace squarecheck::cli {

/// Every function here throws InputError, naming the flag.
struct Arguments {
  std::vector<std::string> operands;
  std::map<std::string_view, std::vector<std::string>> values;

  [[nodiscard]] bool has(const Flag& flag) const { return !all(flag).empty(); }
  [[nodiscard]] const std::vector<std::string>& all(const Flag& flag) const;
  void forbid_both(const Flag& a, const Flag& b) const;

  /// The flag's value as `parse` reads it, which may throw BadValue. Nothing if the flag is absent.
  template <class Parse>
  [[nodiscard]] auto get(const Flag& flag, Parse parse) const
      -> std::optional<decltype(parse(std::string()))> {
    if (!has(flag)) return std::nullopt;
    return naming(flag, [&] { return parse(all(flag).back()); });
  }

  template <class Work>
  static auto naming(const Flag& flag, Work work) {
    try {
      return work();
    } catch (const BadValue& bad) {
      throw InputError(std::string(flag.name) + ": " + bad.what());
    }
  }

  [[nodiscard]] std::optional<std::uint64_t> count(const Flag& flag, std::uint64_t least,
                                                   std::uint64_t most) const;
  [[nodiscard]] std::optional<std::chrono::milliseconds> duration(const Flag& flag) const;
  /// A file to write. It is known to be writable, and is none of the operands.
  [[nodiscard]] std::optional<fs::path> output_file(const Flag& flag) const;
  /// The words of a list with commas, over all uses of the flag.
  [[nodiscard]] std::vector<std::string> list(const Flag& flag) const;

  [[nodiscard]] Format format() const;
  [[nodiscard]] std::uint64_t seed() const;
  [[nodiscard]] unsigned jobs() const;
  [[nodiscard]] std::chrono::milliseconds timeout() const;
  [[nodiscard]] fs::path out() const;

  /// The flags override the words from a file.
  [[nodiscard]] Subject subject(SubjectWords from_file = {}) const;
  /// Those named by `--claim`, or else all that are made about the subject.
  [[nodiscard]] ClaimSet claims(const Subject& subject) const;
  /// For a command that takes one claim. Null if it was not given.
  [[nodiscard]] const Claim* single_claim(const Subject& subject) const;
  /// The deadline of a run that starts now and is to take this long: one timeout later, all of it has ended.
  [[nodiscard]] Supervisor::Clock::time_point deadline(std::optional<std::chrono::milliseconds> limit) const;

  /// The flags that a replay needs beside a case file, each after a space.
  [[nodiscard]] std::string replay_flags() const;

 private:
  void add_like(SubjectWords& words) const;
};

/// Throws BadValue.
fuzz::Target parse_target(const std::string& name);

/// Forgets a crash or a hang that only came of the whole job being ended, and tells the user.
void forgive_if_ended_with_us(std::optional<Misbehaviour>& seen);

/// Tells the user if the packer does not use the whole container.
void note_unused_edge(const Subject& subject);

}  // namespace squarecheck::cli
