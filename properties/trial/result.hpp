// The one value that says how a run went. The exit code and every output are derived from it.
#pragma once

#include <set>

#include "properties/trial/tally.hpp"

namespace squarecheck {

/// The values are the program's exit codes.
enum class Ending : std::uint8_t { passed, failed, error, undecided };
std::string_view name(Ending ending);

/// How any command went.
struct Status {
  bool failed = false;
  std::string undecided{};  ///< Why, as a clause.
  std::string error{};      ///< What could not be read or written.

  /// An error outranks a failure, which outranks being undecided.
  [[nodiscard]] Ending ending() const;
  /// Why it is undecided or an error. Otherwise empty.
  [[nodiscard]] std::string reason() const { return ending() == Ending::undecided ? undecided : error; }
};

struct ClaimVerdict {
  const Claim* claim = nullptr;
  Verdict verdict = Verdict::unexercised;
  Verdict expected = Verdict::holds;
  bool unexpected = false;  ///< Something was violated that is not a documented erratum.
  Record record;

  /// `holds`, `refuted (erratum)`, ...
  [[nodiscard]] std::string words() const;
  /// A few digits, or a dash.
  [[nodiscard]] std::string brief_margin() const;
  /// The sequence with the least margin; without margins, the first violation.
  [[nodiscard]] const TestCase& witness() const;
};

struct RunResult {
  RunResult(Subject about, ClaimSet asked) : subject(std::move(about)), claims(asked), tally(subject) {}

  Subject subject;
  ClaimSet claims;      ///< Those that were asked for. `geometry` is judged in any case.
  ClaimSet traits = 0;  ///< Those that are judged besides, and do not change how it ends.
  std::size_t exhaustive =
      0;  ///< If it is not zero, its cases are all the sequences of up to so many events.
  Tally tally;
  std::optional<Misbehaviour> misbehaviour;  ///< It ended the run.
  /// Those on a very small and on a very large sheet. After each, the run went on within narrower limits.
  std::array<std::optional<Misbehaviour>, 2> set_aside;
  std::optional<Range> sheet_limits;
  std::optional<Misbehaviour> unconfirmed;  ///< It did not repeat, which leaves the run undecided.
  std::string cut_short;                    ///< Why it did less than it was asked, if it did.
  std::string error;                        ///< What could not be written, if anything.
  std::set<std::string> left_out;           ///< What the packer kept it from trying, in sentences.
  bool partial = false;                     ///< It is one shard, say, and need not exercise every claim.

  [[nodiscard]] ClaimSet judged() const;
  /// Those that have a verdict. Of a built-in packer, `geometry` has one only if it was asked for or refuted.
  [[nodiscard]] ClaimSet reported() const;
  [[nodiscard]] std::vector<ClaimVerdict> verdicts() const { return verdicts_on(reported()); }
  [[nodiscard]] std::vector<ClaimVerdict> verdicts_on(ClaimSet which) const;
  /// The one that ended the run, or else one that was set aside, or null.
  [[nodiscard]] const Misbehaviour* any_misbehaviour() const;

  [[nodiscard]] Status status() const;
  [[nodiscard]] Ending ending() const { return status().ending(); }

  /// Takes in what the subject's supervisor has noted.
  void take_notes();
  /// Adds another shard's result.
  void merge(const RunResult& other);
  /// A violation did not stand when its case was sent again, since the packer misbehaved.
  void retract(std::size_t part, const Misbehaviour& seen);
};

}  // namespace squarecheck
