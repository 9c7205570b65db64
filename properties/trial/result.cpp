#include "properties/trial/result.hpp"

#include <algorithm>

namespace squarecheck {

std::string_view name(Ending ending) {
  constexpr std::array names{"passed", "failed", "error", "undecided"};
  return names.at(static_cast<std::size_t>(ending));
}

Ending Status::ending() const {
  if (!error.empty()) return Ending::error;
  return failed ? Ending::failed : undecided.empty() ? Ending::passed : Ending::undecided;
}

std::string ClaimVerdict::words() const {
  if (verdict != Verdict::refuted) return std::string(name(verdict));
  return unexpected ? "refuted (unexpected)" : "refuted (erratum)";
}

std::string ClaimVerdict::brief_margin() const {
  return record.least ? brief_share_text(record.least->slack, record.least->scale) : "-";
}

const TestCase& ClaimVerdict::witness() const {
  const bool by_margin = record.least && (!record.first_violation || record.least->slack <= Area{});
  return by_margin || !record.first_violation ? record.tightest.sent : record.first_violation->sent;
}

ClaimSet RunResult::judged() const { return claims | subject.catalog()[general::geometry].bit; }

ClaimSet RunResult::reported() const {
  return subject.outside || tally.parts[general::geometry].first_violation ? judged() : claims;
}

const Misbehaviour* RunResult::any_misbehaviour() const {
  for (const auto* seen : {&misbehaviour, &set_aside.front(), &set_aside.back()}) {
    if (*seen) return &**seen;
  }
  return nullptr;
}

std::vector<ClaimVerdict> RunResult::verdicts_on(ClaimSet which) const {
  const bool finished = cut_short.empty() && error.empty() && !misbehaviour;
  std::vector<ClaimVerdict> all;
  for (const Claim* claim : subject.catalog().in(which)) {
    ClaimVerdict entry{claim, tally.verdict(*claim), Verdict::holds, tally.unexpected(*claim, subject),
                       tally.record(*claim)};
    const bool known_false = std::any_of(claim->parts.begin(), claim->parts.end(), [&](std::size_t part) {
      return subject.part(part).erratum == always_an_erratum;
    });
    if (known_false || (entry.verdict == Verdict::refuted && !entry.unexpected))
      entry.expected = Verdict::refuted;
    if (entry.verdict == Verdict::holds && !finished) entry.verdict = Verdict::undecided;
    all.push_back(std::move(entry));
  }
  return all;
}

Status RunResult::status() const {
  // Short sequences cannot be expected to meet every premise, unless the user has named the claims.
  const ClaimSet due = partial ? 0
                       : exhaustive > 0 && claims == subject.claims()
                           ? subject.catalog()[general::geometry].bit
                           : reported();
  Status status{any_misbehaviour() != nullptr, cut_short, error};
  for (const Claim* claim : subject.catalog().in(reported())) {
    status.failed = status.failed || tally.unexpected(*claim, subject);
    if (cut_short.empty() && (claim->bit & due) != 0 && tally.verdict(*claim) == Verdict::unexercised)
      status.undecided = "a claim was never exercised";
  }
  return status;
}

void RunResult::take_notes() {
  const Supervisor::Notes notes = subject.supervisor->notes();
  for (const std::string& sentence : notes.left_out()) left_out.insert(sentence);
  if (!unconfirmed && !Supervisor::interrupted()) unconfirmed = notes.unconfirmed;
  if (cut_short.empty() && unconfirmed)
    cut_short = concat("the packer failed, but not when all was sent again: ", unconfirmed->what());
  if (cut_short.empty() && !notes.silence.empty()) cut_short = "the time ran out, and " + notes.silence;
}

void RunResult::merge(const RunResult& other) {
  if (!unconfirmed) unconfirmed = other.unconfirmed;
  tally.merge(other.tally);
  claims &= other.claims;
  traits &= other.traits;
  for (std::size_t i = 0; i < set_aside.size(); ++i) {
    if (!set_aside.at(i)) set_aside.at(i) = other.set_aside.at(i);
  }
  if (other.sheet_limits)
    sheet_limits = other.sheet_limits->within(sheet_limits.value_or(*other.sheet_limits));
  if (!misbehaviour) misbehaviour = other.misbehaviour;
  if (cut_short.empty()) cut_short = other.cut_short;
  left_out.insert(other.left_out.begin(), other.left_out.end());
}

void RunResult::retract(std::size_t part, const Misbehaviour& seen) {
  tally.parts[part] = {};
  if (!misbehaviour) misbehaviour = seen;
}

}  // namespace squarecheck
