#include "adversaries/search/attack.hpp"

#include <fmt/format.h>

#include "cli/command.hpp"
#include "cli/output/console.hpp"
#include "cli/output/json.hpp"
#include "cli/runs/findings.hpp"
#include "properties/judge/explain.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::chrono::seconds attack_time{10};
constexpr std::size_t result_digits = 12;

Groups groups_of(const Arguments& arguments) {
  const std::vector<std::string> names(group::names.rbegin(), group::names.rend());
  Groups groups = 0;
  for (const std::string& word : arguments.list(flag::classes)) {
    groups |= group::large >> Arguments::naming(flag::classes, [&] { return choose("class", word, names); });
  }
  return groups != 0 ? groups : group::all;
}

const Claim& claim_of(const Arguments& arguments, const Subject& subject) {
  const Claim* chosen = arguments.single_claim(subject);
  if (chosen == nullptr) return packing_claim(subject);
  if (!chosen->has_margin()) {
    throw InputError(fmt::format("--claim: {} has no margin to minimise; `verify` tries it", chosen->id));
  }
  return *chosen;
}

AttackProgress search(const Subject& subject, const Attack& plan, std::optional<Watch::Duration> limit) {
  Watch watch(limit);
  const bool by_area = plan.claim == &packing_claim(subject);
  return attack(subject, plan, [&](const AttackProgress& progress) {
    watch.show([&] {
      if (!progress.best) return counted(progress.steps, "step");
      const Margin& margin = progress.best->margin;
      const Area shown = by_area ? margin.slack + subject.budget().value_or(Area{}) : margin.slack;
      return fmt::format("{}, least {} so far {}", counted(progress.steps, "step"),
                         by_area ? "refused area" : "margin",
                         brief_share_text(shown, margin.scale, result_digits));
    });
    return watch.go_on();
  });
}

// The search's result, as the packer and the checker confirm it.
struct Result {
  Finding finding;
  std::string heading;
  std::optional<Area> area;
  std::optional<Margin> margin;
  bool violation = false;  // One that is not documented.
  bool invalid = false;
};

Result without_area(Finding finding) {
  const bool invalid = finding.misbehaviour.empty();
  return {std::move(finding), "", std::nullopt, std::nullopt, true, invalid};
}

Result confirmed(const Subject& subject, const Attack& plan, const Found& found, CaseFolder& folder) {
  const Claim& claim = *plan.claim;
  const Claim& geometry = claim_named("geometry");
  Trial trial(subject, claim.bit | geometry.bit);
  trial.set_menu(plan.groups);
  trial.keep_readings(Trial::Keep::first_violations);
  trial.run(found.sides);
  if (trial.violates(geometry))
    return without_area(folder.shrink_and_keep(geometry.parts.front(), found.sides));
  const Outcome* outcome = trial.tightest(claim);
  if (found.invalid || outcome == nullptr || found.margin < *outcome->least || outcome->next != Length{}) {
    throw Misbehaviour("unrepeatable", "it answered differently when this sequence was run again",
                       found.sides);
  }

  Result result{{}, "", trial.area(), subject.budget() ? outcome->least : std::nullopt};
  result.finding.claim = &claim;
  result.finding.sides = trial.sides();
  if (trial.refused()) {
    result.heading = fmt::format("least area refused: {}", share_text(trial.area(), subject.whole()));
  }
  if (result.margin) {
    result.heading +=
        fmt::format("{}least margin of {}: {}", trial.refused() ? "\n" : "", claim.id,
                    brief_share_text(result.margin->slack, result.margin->scale, result_digits));
  }
  std::vector<std::string>& lines = result.finding.explanation;
  for (const Reading& violation : violations(trial)) {
    const bool documented = all_parts()[violation.part].documented(subject.settings);
    if (lines.empty()) result.heading += documented ? " (refuted, as documented)" : " (refuted)";
    if (lines.empty()) lines = explain(trial, violation);
    result.violation = result.violation || !documented;
  }
  if (lines.empty()) {
    lines.push_back(what_happened(trial, trial.steps().size() - 1));
    if (trial.refused() && trial.online())
      lines.push_back(free_spot_text(trial.steps(), trial.side(), subject.units));
  }
  folder.keep(result.finding);
  return result;
}

void print(Format format, const Subject& subject, const Attack& plan, const Result& result,
           std::uint64_t steps) {
  const Finding& finding = result.finding;
  std::string text = result.heading + '\n';
  for (const std::string& line : finding_lines(finding, subject)) text += "  " + line + '\n';
  if (finding.claim != nullptr) tell(format, result.area ? text : finding_text(finding, subject));

  const std::string area = result.area ? share_text(*result.area, subject.whole()) : "";
  const std::string margin = result.margin ? share_text(result.margin->slack, result.margin->scale) : "";
  if (format == Format::csv) {
    fmt::print("claim,area,margin,sides\n{},{},{},{}\n", plan.claim->id, area, margin,
               sequence_text(finding.sides, subject.units));
  }
  if (format != Format::json) return;
  Json json{{"area", result.area ? Json(area) : Json()},
            {"sides", sides_json(finding.sides, subject.units)},
            {"claim", plan.claim->id},
            {"margin", result.margin ? Json(margin) : Json()},
            {"invalid", result.invalid},
            {"seed", std::to_string(plan.seed)},
            {"steps", steps}};
  if (!finding.misbehaviour.empty()) json["misbehaviour"] = misbehaviour_json(finding, subject.units);
  print_json(json);
}

ExitCode run_attack(const Arguments& arguments) {
  const Subject subject = arguments.subject();
  const Format format = arguments.format();
  const std::optional<std::uint64_t> steps = arguments.count(flag::steps, 1, INT64_MAX);
  const Attack plan{&claim_of(arguments, subject), groups_of(arguments), arguments.seed(),
                    steps.value_or(INT64_MAX), arguments.jobs()};
  std::optional<Watch::Duration> limit = arguments.duration(flag::seconds);
  if (!limit && !steps) limit = attack_time;
  CaseFolder folder(arguments.out(), subject, arguments.replay_flags());
  tell(format, fmt::format("seed {}: {}\n", plan.seed, subject_text(subject)));
  std::fflush(stdout);
  note_unused_edge(subject);

  AttackProgress progress;
  Result result;
  try {
    progress = search(subject, plan, limit);
    if (Watch::interrupted()) note("interrupted: this is the best so far");
    if (progress.best) result = confirmed(subject, plan, *progress.best, folder);
  } catch (const Misbehaviour& seen) {
    result = without_area(folder.shrink_and_keep(seen));
  }
  print(format, subject, plan, result, progress.steps);
  folder.confirm_saved();
  if (result.finding.claim != nullptr) return result.violation ? exit_violation : exit_ok;
  note(fmt::format("undecided: in {}, no sequence gave {} a margin", counted(progress.steps, "step"),
                   plan.claim->id));
  return exit_undecided;
}

}  // namespace

Command attack_command() {
  using namespace flag;
  return {
      "attack",
      "",
      "Search for the least area that is refused, or a claim's least margin",
      "Runs for 10 seconds, unless --seconds or --steps says otherwise, and keeps its best on Ctrl-C. The "
      "same --seed "
      "and --steps give the same result. That is run through the checker, and saved as a case file.",
      {attacked_claim, classes, steps, seconds, seed, jobs, packer, exec, timeout, set, budget, container,
       pixels, out, format},
      {{"--classes small,very-small", "Find the worst case without medium and large squares."},
       {"--claim lemma-8", "Find by how much Lemma 8 fails."},
       {"--exec ./mine --budget 1/4", "Exit with 1 if your packer refuses within a quarter of its sheet."}},
      run_attack};
}

}  // namespace squarecheck::cli
