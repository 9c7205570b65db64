#include "cli/commands/conclusion.hpp"

#include "cli/output/console.hpp"
#include "cli/output/json.hpp"
#include "cli/output/junit.hpp"
#include "cli/output/report/report.hpp"
#include "cli/runs/findings.hpp"

namespace squarecheck::cli {
namespace {

Json claim_json(const Checkpoint& run, const ClaimVerdict& entry, const std::vector<Finding>& findings) {
  const Units& units = run.subject.units;
  const Record& record = entry.record;
  Json json{{"id", entry.claim->id},
            {"verdict", name(entry.verdict)},
            {"expected", name(entry.expected)},
            {"unexpected", entry.unexpected},
            {"exercised", record.met},
            {"margin", record.least ? Json(share_text(record.least->slack, record.least->scale)) : Json()},
            {"witness", {{"sides", sides_json(entry.witness(), units)}}},
            {"counterexamples", Json::array()}};
  if (record.least)
    json["witness"]["token"] = SeedToken{run.generator, run.seed, record.tightest.case_number}.text();
  for (std::size_t i = 0; i < origin_names.size(); ++i)
    json["violations"][std::string(origin_names.at(i))] = record.violations.at(i);
  for (const Finding& finding : findings) {
    if (finding.claim != entry.claim || !finding.misbehaviour.empty()) continue;
    json["counterexamples"].push_back({{"sides", sides_json(finding.sides, units)}});
  }
  return json;
}

Json run_json(const Checkpoint& run, const std::vector<ClaimVerdict>& verdicts,
              const std::vector<Finding>& findings) {
  Json json{{"seed", std::to_string(run.seed)}, {"cases", run.tally.cases}, {"squares", run.tally.squares}};
  for (const ClaimVerdict& entry : verdicts) json["claims"].push_back(claim_json(run, entry, findings));
  for (const Finding& finding : findings) {
    if (!finding.misbehaviour.empty()) json["misbehaviour"] = misbehaviour_json(finding, run.subject.units);
  }
  return json;
}

std::string size_text(const Tally& tally) {
  return counted(tally.cases, "case") + " with " + counted(tally.squares, "square");
}

std::string last_words(ExitCode code, const Shard& shard) {
  if (code == exit_ok && shard.count > 1)
    return "nothing unexpected in this shard. `merge` gives the verdicts.";
  if (code == exit_ok) return "nothing unexpected. \"holds\" means tested, not proved.";
  return code == exit_violation ? "something unexpected was found."
                                : "undecided, since a claim was never exercised.";
}

// The token names the case as it was generated, and means that only together with the run's flags.
std::string token_line(const Checkpoint& run, const Record& record, std::string flags) {
  for (const auto& [key, value] : words_of(run.subject)) {
    if (key != "packer" || value != outside_name) flags += fmt::format(" --{} {}", key, value);
  }
  return "as generated: " +
         replay_line(SeedToken{run.generator, run.seed, record.first_violation->case_number}.text(), flags);
}

}  // namespace

Conclusion::Conclusion(const Arguments& arguments)
    : format_(arguments.format()),
      out_(arguments.out()),
      report_(arguments.output_file(flag::report)),
      junit_(arguments.output_file(flag::junit)),
      replay_flags_(arguments.replay_flags()) {}

void Conclusion::announce(const Checkpoint& run) const {
  std::string line = fmt::format("seed {}: {}", run.seed, subject_text(run.subject));
  if (run.shard.count > 1) line += fmt::format(", shard {}/{}", run.shard.index, run.shard.count);
  tell(format_, line + '\n');
  std::fflush(stdout);
}

ExitCode Conclusion::conclude(const Checkpoint& run, const std::optional<Misbehaviour>& misbehaviour) const {
  const std::vector<ClaimVerdict> verdicts = verdicts_of(run.subject, run.claims, run.tally);
  CaseFolder folder(out_, run.subject, replay_flags_);
  std::vector<Finding> findings;
  std::string details;
  for (std::size_t part = 0; part < all_parts().size(); ++part) {
    const Record& record = run.tally.parts[part];
    if (!record.first_violation) continue;
    findings.push_back(folder.shrink_and_keep(part, record.first_violation->sides));
    details += fmt::format("\n{}  {}\n", finding_text(findings.back(), run.subject),
                           token_line(run, record, replay_flags_));
  }
  if (misbehaviour) {
    findings.push_back(folder.shrink_and_keep(*misbehaviour));
    details += '\n' + finding_text(findings.back(), run.subject);
  }
  ExitCode code = exit_code(verdicts);
  // One shard need not reach every claim, and a launcher would end the other shards at any code but 0.
  if (code == exit_undecided && run.shard.count > 1) code = exit_ok;
  std::vector<std::string> remarks{size_text(run.tally) + '.'};
  for (const Finding& finding : findings) {
    if (finding.misbehaviour.empty()) continue;
    code = exit_violation;
    remarks.push_back("The packer misbehaved: " + finding.explanation.front());
  }

  tell(format_, details);
  if (format_ == Format::json) print_json(run_json(run, verdicts, findings));
  if (format_ == Format::csv) fmt::print("{}", verdict_csv(verdicts, run.subject.units));
  if (format_ == Format::text)
    fmt::print("\n{}\n{}: {}\n", verdict_table(verdicts), size_text(run.tally), last_words(code, run.shard));
  if (junit_) write_file(*junit_, junit_text(run.subject, verdicts, findings));
  if (report_)
    write_file(*report_,
               report_text({{fmt::format("verify, seed {}", run.seed), remarks, run.subject, verdicts}}));
  folder.confirm_saved();
  return code;
}

}  // namespace squarecheck::cli
