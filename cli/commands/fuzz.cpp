#include <fmt/format.h>

#include <algorithm>

#include "cli/command.hpp"
#include "cli/output/json.hpp"
#include "cli/runs/findings.hpp"
#include "cli/runs/fuzzing.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

using fuzz::Target;

constexpr std::chrono::seconds fuzzing_time{60};

// A target that stands twice gets twice the time. The checker and the readers know nothing of claims or
// settings.
std::vector<Target> schedule(const Arguments& arguments, const Subject& subject) {
  if (const auto target = arguments.get(flag::target, parse_target)) {
    if (*target > Target::sides && arguments.has(flag::fuzzed_claim)) {
      throw InputError(fmt::format("--claim: the target {} judges no claims", name(*target)));
    }
    return {*target};
  }
  if (arguments.has(flag::fuzzed_claim) || !words_of(subject).empty()) return {Target::recipes};
  return {Target::recipes, Target::recipes, Target::recipes, Target::sides, Target::checker, Target::readers};
}

// Each subject has a folder of its own, so that the same command always resumes.
fs::path folder_of(const Arguments& arguments, const Subject& subject) {
  if (arguments.has(flag::out)) return arguments.out();
  if (words_of(subject).empty()) return arguments.out() / "fuzz";
  // Earlier versions named the folder otherwise.
  std::error_code absent;
  for (const fs::directory_entry& entry : fs::directory_iterator(arguments.out(), absent)) {
    if (entry.path().filename().string().starts_with("fuzz-") && holds_campaign(entry.path(), subject))
      return entry.path();
  }
  return arguments.out() / ("fuzz-" + fingerprint(fuzz::subject_code(subject)));
}

class Summary final : public Result {
 public:
  Summary(const Campaign& campaign, const fuzz::SessionPlan& plan) {
    add_targets(campaign);
    for (const Claim* claim : plan.subject.catalog().in(plan.subject.claims_with(plan.claim))) {
      const bool asked = plan.claim == nullptr || plan.claim == claim;
      const Campaign::PartTotals& totals = campaign.parts[claim->parts.front()];
      if (asked || totals.violations > 0 || !totals.file.empty()) add_claim(campaign, *claim, plan);
    }
    for (const fs::path& artifact : fuzz::artifacts(plan.folder)) {
      status.failed = true;
      json_["artifacts"].push_back(artifact.string());
      findings_ += fmt::format("A target failed; {} has its report.\n  replay: {}\n",
                               printable((plan.folder / "work" / "libfuzzer.log").string()),
                               replay_line(artifact.string(), subject_flags(plan.subject)));
    }
    const auto runs = [](const Campaign::TargetTotals& totals) { return totals.runs > 0; };
    if (std::none_of(campaign.targets.begin(), campaign.targets.end(), runs))
      status.undecided = "no input was run";
    if (Watch::interrupted()) status.undecided = "the campaign was interrupted; the same command resumes it";
  }

  [[nodiscard]] std::string json() const override { return json_text(joined({json_, status_json(status)})); }
  [[nodiscard]] std::string csv() const override { return csv_; }
  [[nodiscard]] std::string text() const override {
    const std::string claims = claims_.size() > 1 ? '\n' + text_table(claims_, "<>><") : "";
    return '\n' + text_table(targets_, "<>>>") + claims + '\n' +
           (findings_.empty() ? "No new finding.\n" : findings_);
  }

 private:
  void add_targets(const Campaign& campaign) {
    for (std::size_t i = 0; i < campaign.targets.size(); ++i) {
      const Campaign::TargetTotals& totals = campaign.targets.at(i);
      const std::string target(fuzz::target_names.at(i));
      if (totals.milliseconds == 0) continue;
      targets_.push_back({target, grouped(totals.milliseconds / 1000), grouped(totals.runs),
                          totals.squares > 0 ? grouped(totals.squares) : "-"});
      json_["targets"].push_back({{"name", target},
                                  {"runs", totals.runs},
                                  {"squares", totals.squares},
                                  {"milliseconds", totals.milliseconds}});
    }
  }

  void add_claim(const Campaign& campaign, const Claim& claim, const fuzz::SessionPlan& plan) {
    Campaign::PartTotals sum;
    bool unexpected = false;
    for (const std::size_t part : claim.parts) {
      const Campaign::PartTotals& totals = campaign.parts[part];
      sum.exercised += totals.exercised;
      sum.violations += totals.violations;
      const bool violated = totals.violations > 0 || !totals.file.empty();
      unexpected = unexpected || (violated && !plan.subject.documented(part));
      if (totals.file.empty()) continue;
      const std::string path = (plan.folder / "findings" / totals.file).string();
      json_["findings"].push_back({{"claim", claim.id}, {"file", path}, {"violations", totals.violations}});
      findings_ +=
          fmt::format("{} is refuted, by {} in all\n  replay: {}\n", claim.id,
                      counted(std::max<std::uint64_t>(totals.violations, 1), "input"), replay_line(path, ""));
    }
    status.failed = status.failed || unexpected;
    if (plan.claim != nullptr && sum.exercised == 0 && findings_.empty())
      status.undecided = concat(claim.id, " was never exercised");
    json_["claims"].push_back({{"id", claim.id},
                               {"exercised", sum.exercised},
                               {"violations", sum.violations},
                               {"unexpected", unexpected}});
    csv_ += fmt::format("{},{},{},{}\n", claim.id, sum.exercised, sum.violations, unexpected);
    if (campaign.targets[0].runs + campaign.targets[1].runs == 0) return;
    claims_.push_back({std::string(claim.id), grouped(sum.exercised), grouped(sum.violations),
                       unexpected           ? "unexpected"
                       : sum.violations > 0 ? "documented erratum"
                                            : ""});
  }

  std::vector<std::vector<std::string>> targets_{{"target", "seconds", "runs", "squares"}};
  std::vector<std::vector<std::string>> claims_{{"claim", "exercised", "violations", ""}};
  std::string findings_;
  Json json_{{"targets", Json::array()},
             {"claims", Json::array()},
             {"findings", Json::array()},
             {"artifacts", Json::array()}};
  std::string csv_ = "id,exercised,violations,unexpected\n";
};

std::unique_ptr<Result> run_fuzz(const Arguments& arguments) {
  fuzz::SessionPlan plan{arguments.subject()};
  plan.claim = arguments.single_claim(plan.subject);
  plan.jobs = arguments.jobs();
  plan.seed = arguments.count(flag::fuzz_seed, 0, UINT64_MAX);
  const Format format = arguments.format();
  const Watch::Duration time = arguments.duration(flag::seconds).value_or(fuzzing_time);
  const std::vector<Target> targets = schedule(arguments, plan.subject);
  plan.folder = folder_of(arguments, plan.subject);

  Fuzzing fuzzing(plan);
  const auto& totals = fuzzing.campaign().targets;
  const bool resumed =
      std::any_of(totals.begin(), totals.end(), [](const auto& target) { return target.runs > 0; });
  tell(format, fmt::format("{} {}: {}\n", resumed ? "resuming" : "starting", printable(plan.folder.string()),
                           subject_text(plan.subject)));
  std::fflush(stdout);
  {
    Watch watch(time);
    for (std::size_t i = 0; i < targets.size(); ++i) {
      if (i + 1 < targets.size() && targets[i + 1] == targets[i]) continue;
      fuzzing.run(targets[i], watch, time * static_cast<int>(i + 1) / static_cast<int>(targets.size()));
    }
  }

  return std::make_unique<Summary>(fuzzing.campaign(), plan);
}

}  // namespace

Command fuzz_command() {
  using namespace flag;
  return {
      "fuzz",
      "",
      "Run or resume a libFuzzer campaign",
      "Runs for 60 seconds unless --seconds says otherwise, under ASan and UBSan. The folder holds the "
      "corpus, the findings and the statistics, and the same command resumes it. Documented errata are only "
      "counted. With --claim, or another packer or setting, all the time goes to the target recipes.",
      {target, fuzzed_claim, seconds, fuzz_seed, jobs, packer, set, budget, container, pixels, out, format},
      {{"--seconds 600 --out campaign", "Fuzz every target for ten minutes in all."},
       {"--claim lemma-8", "Find Lemma 8's counterexample from an empty corpus."}},
      run_fuzz};
}

}  // namespace squarecheck::cli
