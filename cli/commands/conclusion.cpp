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
  if (record.least && record.tightest.generator != 0)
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

Json run_json(const Checkpoint& run, const std::vector<Finding>& findings,
              const std::vector<TraitFinding>& traits) {
  Json json{{"seed", std::to_string(run.seed)}, {"cases", run.tally.cases}, {"squares", run.tally.squares}};
  for (const ClaimVerdict& entry : run.verdicts()) json["claims"].push_back(claim_json(run, entry, findings));
  json["traits"] = traits_json(traits, run.subject);
  if (const std::optional<Reach> reach = exhaustive_reach(run))
    json["exhaustive"] = {{"events", reach->events}, {"statement", reach->statement}};
  return joined({json, ending_json(run)});
}

std::string extent_text(const Checkpoint& run) {
  return counted(run.tally.cases, "case") + " with " + counted(run.tally.squares, event_word(run.subject));
}

// What was left out, and last how far it got in trying everything.
std::vector<std::string> remarks_on(const RunResult& run) {
  std::vector<std::string> remarks(run.left_out.begin(), run.left_out.end());
  if (run.sheet_limits)
    remarks.emplace_back("The run went on without the sheets that the packer could not take.");
  if (const std::optional<Reach> reach = exhaustive_reach(run))
    remarks.push_back((run.exhaustive > 0 ? "It tried " : "Among the cases was ") + reach->statement + '.');
  return remarks;
}

std::string closing_words(const RunResult& run) {
  switch (run.ending()) {
    case Ending::error: return "a file could not be written, so the run is not complete.";
    case Ending::failed: return "something unexpected was found.";
    case Ending::undecided: return "undecided, since " + run.reason() + '.';
    case Ending::passed: break;
  }
  return run.partial ? "nothing unexpected in this shard. `merge` gives the verdicts."
                     : "nothing unexpected. \"holds\" means tested, not proved.";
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
  if (run.exhaustive > 0) {
    line += fmt::format("\n{} to try: {}", counted(run.cases.value_or(0), "sequence"),
                        exhaustive_list(run.subject, run.exhaustive)->statement(run.exhaustive));
  }
  tell(format_, line + '\n');
  std::fflush(stdout);
}

std::vector<Finding> Conclusion::shrink(Checkpoint& run) const {
  return CaseFolder(out_, run.subject, replay_flags_).shrink_and_keep(run);
}

void Conclusion::write_reports(Checkpoint& run, const std::vector<Finding>& findings,
                               const std::vector<TraitFinding>& traits) const {
  const auto time =
      std::chrono::duration_cast<std::chrono::milliseconds>(std::chrono::steady_clock::now() - start_);
  const auto write = [&](const std::optional<fs::path>& path, const auto& text) {
    try {
      if (path) write_file(*path, text());
    } catch (const std::runtime_error& failure) {
      if (run.error.empty()) run.error = failure.what();
    }
  };
  std::vector<std::string> remarks{extent_text(run) + '.'};
  for (const std::string& remark : remarks_on(run)) remarks.push_back(remark);
  write(report_, [&] {
    return report_text({{fmt::format("verify, seed {}", run.seed),
                         remarks,
                         run.subject,
                         run.verdicts(),
                         findings,
                         {},
                         {},
                         traits}},
                       run.ending(), run.reason());
  });
  write(junit_, [&] { return junit_text(run, findings, time); });
}

ExitCode Conclusion::tell_result(Checkpoint& run, const std::vector<Finding>& findings) const {
  const std::vector<TraitFinding> traits = trait_findings(run);
  const Ending before = run.ending();
  write_reports(run, findings, traits);
  if (run.ending() != before) write_reports(run, findings, traits);  // One tells of the other's failure.

  for (const Finding& finding : findings) {
    tell(format_, '\n' + finding_text(finding, run.subject));
    const Record& record = run.tally.parts[finding.part];
    if (finding.misbehaviour.empty() &&
        record.first_violation->generator == run.subject.kind->generator_version &&
        run.subject.capabilities.like.empty() == like_flag_.empty())
      tell(format_, "  " + token_line(run, record, replay_flags_ + like_flag_) + '\n');
  }
  if (format_ == Format::json) print_json(run_json(run, findings, traits));
  if (format_ == Format::csv) fmt::print("{}", verdict_csv(run));
  if (format_ == Format::text)
    fmt::print("\n{}\n{}{}: {}\n", verdict_table(run.verdicts()), trait_table(traits, run.subject),
               extent_text(run), closing_words(run));
  if (run.ending() == Ending::passed) tell(format_, not_tried_text(run.subject));
  for (const std::string& sentence : remarks_on(run)) tell(format_, sentence + '\n');
  if (run.ending() == Ending::undecided && format_ != Format::text) note(closing_words(run));
  if (!run.error.empty()) note("squarecheck: " + run.error);
  return exit_code(run);
}

}  // namespace squarecheck::cli
