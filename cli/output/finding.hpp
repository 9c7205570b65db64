// A failure as users see it.
#pragma once

#include <string>
#include <vector>

#include "cli/output/files.hpp"
#include "properties/subject/subject.hpp"
#include "properties/trial/tally.hpp"

namespace squarecheck::cli {

struct Finding {
  const Claim* claim = nullptr;
  std::optional<Misbehaviour> misbehaviour{};  ///< If the packer gave no usable answer.
  bool documented = false;
  std::size_t part = 0;
  TestCase sent{};
  std::vector<std::string> explanation{};
  std::string replay{};  ///< The command; empty if the case could not be saved.
  fs::path path{};
};

struct TraitFinding {
  const Claim* trait = nullptr;
  Verdict verdict = Verdict::unexercised;
  TestCase counterexample{};
};

/// The case and its explanation, then the command that replays it.
std::vector<std::string> finding_lines(const Finding& finding, const Subject& subject);
/// The same under a heading, as text for a terminal.
std::string finding_text(const Finding& finding, const Subject& subject);

/// The end of what a packer wrote to its standard error as it failed, under a heading. Empty if it wrote
/// nothing.
std::vector<std::string> last_words_lines(std::string_view text);

/// The flags that describe the subject, each after a space. The sizes of `--like` have no such form.
std::string subject_flags(const Subject& subject);

/// The start of a command that the user can paste: the program as it was called.
void set_program_name(std::string_view name, std::string_view argv0);
const std::string& called_as();
std::string replay_line(std::string_view what, std::string_view flags);

}  // namespace squarecheck::cli
