#include "cli/commands/conclusion.hpp"

#include <fmt/format.h>

#include "cli/output/console.hpp"
#include "cli/output/json.hpp"
#include "cli/output/report/report.hpp"
#include "cli/runs/findings.hpp"

namespace squarecheck::cli {
namespace {

Json claim_json(const Checkpoint& run, const ClaimVerdict& entry, const std::vector<Finding>& findings) {
  const Record& record = entry.record;
  Json json{{"id", entry.claim->id},
            {"verdict", name(entry.verdict)},
            {"expected", name(entry.expected)},
            {"unexpected", entry.unexpected},
            {"exercised", record.met},
            {"margin", record.least ? Json(share_text(record.least->slack, record.least->scale)) : Json()},
            {"witness", case_json(entry.witness(), run.subject)},
            {"counterexamples", Json::array()}};
  if (record.least && record.tightest.generator != 0)
    json["witness"]["token"] =
        SeedToken{record.tightest.generator, run.seed, record.tightest.case_number}.text();
  for (std::size_t i = 0; i < origin_names.size(); ++i)
    json["violations"][std::string(origin_names.at(i))] = record.violations.at(i);
  for (const Finding& finding : findings) {
    if (finding.claim != entry.claim || finding.misbehaviour) continue;
    json["counterexamples"].push_back(case_json(finding.sent, run.subject));
  }
  return json;
}

Json run_json(const Checkpoint& run, const std::vector<Finding>& findings,
              const std::vector<TraitFinding>& traits) {
  Json json{{"seed", std::to_string(run.seed)}, {"cases", run.tally.cases}, {"squares", run.tally.squares}};
  for (const ClaimVerdict& entry : run.verdicts()) json["claims"].push_back(claim_json(run, entry, findings));
  json["traits"] = traits_json(traits, run.subject);
  for (std::size_t i = 0; i < counted_names.size(); ++i) {
    if (run.tally.longest.at(i) > 0)
      json["histories"][std::string(counted_names.at(i))] = run.tally.longest.at(i);
  }
  if (const std::optional<Reach> reach = exhaustive_reach(run))
    json["exhaustive"] = {{"events", reach->events}, {"statement", reach->statement}};
  return joined({json, ending_json(run, run.status())});
}

std::string extent_text(const Checkpoint& run) {
  return counted(run.tally.cases, "case") + " with " + counted(run.tally.squares, event_word(run.subject));
}

// What was left out, and last how far it got in trying everything.
std::vector<std::string> remarks_on(const RunResult& run) {
  std::vector<std::string> remarks(run.left_out.begin(), run.left_out.end());
  if (run.sheet_limits)
    remarks.emplace_back("The run went on without the sheets that the packer could not take.");
  std::vector<std::string> counts;
  for (std::size_t i = 0; i < counted_names.size(); ++i) {
    if (run.tally.longest.at(i) > 1)
      counts.push_back(concat(grouped(run.tally.longest.at(i)), ' ', counted_names.at(i)));
  }
  if (!counts.empty()) remarks.push_back("The long histories reached " + joined_words(counts, ", ") + '.');
  if (const std::optional<Reach> reach = exhaustive_reach(run))
    remarks.push_back((run.exhaustive > 0 ? "It tried " : "Among the cases was ") + reach->statement + '.');
  return remarks;
}

std::string closing_words(const RunResult& run) {
  switch (run.ending()) {
    case Ending::error: return "a file could not be written, so the run is not complete.";
    case Ending::failed: return "something unexpected was found.";
    case Ending::undecided: return "undecided, since " + run.status().reason() + '.';
    case Ending::passed: break;
  }
  return run.partial ? "nothing unexpected in this shard. `merge` gives the verdicts."
                     : "nothing unexpected. \"holds\" means tested, not proved.";
}

}  // namespace

void announce(const Checkpoint& run, Format format) {
  std::string line = fmt::format("seed {}: {}", run.seed, subject_text(run.subject));
  if (run.shard.count > 1) line += fmt::format(", shard {}/{}", run.shard.index, run.shard.count);
  if (run.exhaustive > 0) {
    line += fmt::format("\n{} to try: {}", counted(run.cases.value_or(0), "sequence"),
                        exhaustive_list(run.subject, run.exhaustive)->statement(run.exhaustive));
  }
  tell(format, line + '\n');
  std::fflush(stdout);
}

Conclusion::Conclusion(Checkpoint& run, const Arguments& arguments, Supervisor::Clock::time_point end)
    : supervisor_(run.subject.supervisor),
      deadline_(*supervisor_, end),
      findings_(CaseFolder(arguments.out(), run.subject, arguments.replay_flags()).shrink_and_keep(run)),
      traits_(trait_findings(run)),
      run_(run) {
  status = run.status();
  const bool like = arguments.has(flag::like);
  if (run.subject.can_run() && like != run.subject.capabilities.like.empty() &&
      (!like || arguments.all(flag::like).back() != "-"))
    token_flags_ = arguments.replay_flags() +
                   (like ? " --like " + shell_word(arguments.all(flag::like).back()) : "") +
                   subject_flags(run.subject);
}

Checkpoint Conclusion::run() const {
  Checkpoint now = run_;
  now.error = status.error;
  return now;
}

std::string Conclusion::findings_text() const {
  std::string text;
  for (const Finding& finding : findings_) {
    text += '\n' + finding_text(finding, run_.subject);
    const std::optional<Witness>& first = run_.tally.parts[finding.part].first_violation;
    if (finding.misbehaviour || !token_flags_ || first->generator != run_.subject.kind->generator_version)
      continue;
    const bool usual = (finding.claim->bit & run_.subject.claims()) != 0;
    text += fmt::format("  as generated: {}\n",
                        replay_line(SeedToken{first->generator, run_.seed, first->case_number}.text(),
                                    *token_flags_ + (usual ? "" : concat(" --claim ", finding.claim->id))));
  }
  return text;
}

std::string Conclusion::remarks_text() const {
  std::string text = status.ending() == Ending::passed ? not_tried_text(run_.subject) : "";
  for (const std::string& sentence : remarks_on(run_)) text += sentence + '\n';
  return text;
}

std::string Conclusion::text() const {
  return fmt::format("{}\n{}\n{}{}: {}\n{}", findings_text(), verdict_table(run().verdicts()),
                     trait_table(traits_, run_.subject), extent_text(run_), closing_words(run()),
                     remarks_text());
}

std::string Conclusion::json() const { return json_text(run_json(run(), findings_, traits_)); }

std::string Conclusion::report() const {
  ReportedRun page{fmt::format("verify, seed {}", run_.seed), remarks_on(run_), run_.subject,
                   run().verdicts(), findings_};
  page.remarks.insert(page.remarks.begin(), extent_text(run_) + '.');
  page.traits = traits_;
  return report_text({page}, status);
}

}  // namespace squarecheck::cli
