#include "cli/runs/trait_findings.hpp"

#include "adversaries/search/simplify.hpp"
#include "cli/output/console.hpp"
#include "cli/output/formats.hpp"
#include "cli/output/verdicts.hpp"

namespace squarecheck::cli {

std::vector<TraitFinding> trait_findings(const RunResult& run) {
  // Each try of a packer that hangs could take the whole timeout.
  const bool shrinks =
      run.subject.can_run() && !(run.misbehaviour && run.misbehaviour->kind == Misbehaviour::hang);
  std::vector<TraitFinding> findings;
  Watch watch;
  const ShrinkHooks hooks{[&](std::size_t events) {
    watch.show([&] {
      return concat("shrinking the case of ", findings.back().trait->id, ": ", counted(events, "event"));
    });
  }};
  for (const ClaimVerdict& entry : run.verdicts_on(run.traits)) {
    findings.push_back({entry.claim, entry.verdict, entry.witness()});
    if (entry.verdict == Verdict::refuted && shrinks)
      findings.back().counterexample =
          simplify(run.subject, entry.claim->parts.front(), entry.witness(), hooks);
  }
  return findings;
}

std::string trait_words(const TraitFinding& finding, const Subject& subject) {
  if (finding.verdict == Verdict::holds) return "kept";
  if (finding.verdict != Verdict::refuted) return std::string(name(finding.verdict));
  return (subject.shows_rectangles() ? "broken " : "broken by ") +
         brief_case_text(finding.counterexample, subject);
}

std::string trait_table(const std::vector<TraitFinding>& findings, const Subject& subject) {
  if (findings.empty()) return {};
  std::vector<std::vector<std::string>> rows{{"trait", "says", "verdict"}};
  for (const TraitFinding& finding : findings)
    rows.push_back(
        {std::string(finding.trait->id), std::string(finding.trait->summary), trait_words(finding, subject)});
  return text_table(rows, "<<<") +
         "A sound packer may break a trait. One that --claim names is explained, and fails the run.\n\n";
}

Json traits_json(const std::vector<TraitFinding>& findings, const Subject& subject) {
  Json json = Json::array();
  for (const TraitFinding& finding : findings) {
    json.push_back(
        {{"id", finding.trait->id},
         {"verdict", name(finding.verdict)},
         {"counterexample",
          finding.verdict == Verdict::refuted ? case_json(finding.counterexample, subject) : Json()}});
  }
  return json;
}

}  // namespace squarecheck::cli
