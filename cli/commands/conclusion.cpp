#include "cli/commands/conclusion.hpp"

#include <fmt/format.h>

#include "cli/output/console.hpp"
#include "cli/output/json.hpp"
#include "cli/output/junit.hpp"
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
  if (record.least)
    json["witness"]["token"] =
        SeedToken{record.tightest.generator, run.seed, record.tightest.case_number}.text();
  for (std::size_t i = 0; i < origin_names.size(); ++i)
    json["violations"][std::string(origin_names.at(i))] = record.violations.at(i);
  for (const Finding& finding : findings) {
    if (finding.claim != entry.claim || !finding.misbehaviour.empty()) continue;
    json["counterexamples"].push_back(case_json(finding.sent, run.subject));
  }
  return json;
}

Json run_json(const Checkpoint& run, const std::vector<ClaimVerdict>& verdicts,
              const std::vector<Finding>& findings) {
  Json json{{"seed", std::to_string(run.seed)}, {"cases", run.tally.cases}, {"squares", run.tally.squares}};
  for (const ClaimVerdict& entry : verdicts) json["claims"].push_back(claim_json(run, entry, findings));
  for (const Finding& finding : findings) {
    if (!finding.misbehaviour.empty()) json["misbehaviour"] = misbehaviour_json(finding, run.subject);
  }
  return json;
}

std::string extent_text(const Checkpoint& run) {
  return counted(run.tally.cases, "case") + " with " + counted(run.tally.squares, event_word(run.subject));
}

std::string last_words(ExitCode code, const Shard& shard) {
  if (code == exit_bad_input) return "the checkpoint failed, so the run is not complete.";
  if (code == exit_ok && shard.count > 1)
    return "nothing unexpected in this shard. `merge` gives the verdicts.";
  if (code == exit_ok) return "nothing unexpected. \"holds\" means tested, not proved.";
  return code == exit_violation ? "something unexpected was found."
                                : "undecided, since a claim was never exercised.";
}

// The token names the case as it was generated, and means that only together with the run's flags.
std::string token_line(const Checkpoint& run, const Record& record, std::string flags) {
  for (const auto& [key, value] : words_of(run.subject)) {
    if (key == "aliases")
      flags += " --aliases";
    else if (key != "like" && (key != "packer" || !run.subject.kind->outside))
      flags += fmt::format(" --{} {}", key, value);
  }
  return "as generated: " + replay_line(SeedToken{record.first_violation->generator, run.seed,
                                                  record.first_violation->case_number}
                                            .text(),
                                        flags);
}

}  // namespace

Conclusion::Conclusion(const Arguments& arguments)
    : format_(arguments.format()),
      out_(arguments.out()),
      report_(arguments.output_file(flag::report)),
      junit_(arguments.output_file(flag::junit)),
      replay_flags_(arguments.replay_flags()),
      like_flag_(arguments.has(flag::like) ? " --like " + shell_word(arguments.all(flag::like).back()) : "") {
}

void Conclusion::announce(const Checkpoint& run) const {
  std::string line = fmt::format("seed {}: {}", run.seed, subject_text(run.subject));
  if (run.shard.count > 1) line += fmt::format(", shard {}/{}", run.shard.index, run.shard.count);
  tell(format_, line + '\n');
  std::fflush(stdout);
}

ExitCode Conclusion::conclude(const Checkpoint& run, const std::optional<Misbehaviour>& misbehaviour,
                              const std::string& cut_short) const {
  const std::vector<ClaimVerdict> verdicts = verdicts_of(run.subject, run.claims, run.tally);
  CaseFolder folder(out_, run.subject, replay_flags_);
  std::vector<Finding> findings;
  std::string details;
  for (std::size_t part = 0; part < run.tally.parts.size(); ++part) {
    const Record& record = run.tally.parts[part];
    if (!record.first_violation) continue;
    findings.push_back(folder.shrink_and_keep(part, record.first_violation->sent));
    details += '\n' + finding_text(findings.back(), run.subject);
    const bool repeatable = record.first_violation->generator == run.subject.kind->generator_version &&
                            run.subject.terms.like.empty() == like_flag_.empty();
    if (repeatable) details += "  " + token_line(run, record, replay_flags_ + like_flag_) + '\n';
  }
  if (misbehaviour) {
    findings.push_back(folder.shrink_and_keep(*misbehaviour));
    details += '\n' + finding_text(findings.back(), run.subject);
  }
  ExitCode code = exit_code(verdicts);
  // One shard need not reach every claim, and a launcher would end the other shards at any code but 0.
  if (code == exit_undecided && run.shard.count > 1) code = exit_ok;
  std::vector<std::string> remarks{extent_text(run) + '.'};
  for (const Finding& finding : findings) {
    if (!finding.misbehaviour.empty()) code = exit_violation;
  }
  if (!cut_short.empty()) {
    code = exit_bad_input;
    remarks.push_back(cut_short);
  }

  tell(format_, details);
  if (format_ == Format::json)
    print_json(joined({run_json(run, verdicts, findings),
                       cut_short.empty() ? Json::object() : Json{{"cut_short", cut_short}}}));
  if (format_ == Format::csv) fmt::print("{}", verdict_csv(verdicts, run.subject.units));
  if (format_ == Format::text)
    fmt::print("\n{}\n{}: {}\n", verdict_table(verdicts), extent_text(run), last_words(code, run.shard));
  if (code == exit_ok) tell(format_, not_tried_text(run.subject));
  if (!cut_short.empty()) note("squarecheck: " + cut_short);
  const auto time =
      std::chrono::duration_cast<std::chrono::milliseconds>(std::chrono::steady_clock::now() - start_);
  if (junit_) write_file(*junit_, junit_text(run.subject, verdicts, findings, time));
  if (report_)
    write_file(
        *report_,
        report_text({{fmt::format("verify, seed {}", run.seed), remarks, run.subject, verdicts, findings}}));
  folder.confirm_saved();
  return code;
}

}  // namespace squarecheck::cli
