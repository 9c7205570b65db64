#include "adversaries/search/attack.hpp"

#include <fmt/format.h>

#include "adversaries/search/median_fill.hpp"
#include "cli/command.hpp"
#include "properties/text/text.hpp"
#include "cli/output/console.hpp"
#include "cli/output/json.hpp"
#include "cli/runs/findings.hpp"
#include "cli/runs/pacemaker.hpp"
#include "properties/judge/explain.hpp"

namespace squarecheck::cli {
namespace {

using namespace std::chrono_literals;

constexpr auto attack_time = 10s;
constexpr std::size_t result_digits = 12;

Groups groups_of(const Arguments& arguments) {
  const std::vector<std::string> names(group::names.rbegin(), group::names.rend());
  Groups groups = 0;
  for (const std::string& word : arguments.list(flag::classes))
    groups |= group::large >> Arguments::naming(flag::classes, [&] { return choose("class", word, names); });
  return groups != 0 ? groups : group::all;
}

const Claim& claim_of(const Arguments& arguments, const Subject& subject) {
  const Claim* chosen = arguments.single_claim(subject);
  if (chosen == nullptr) return subject.packing_claim();
  if (!chosen->has_margin())
    throw InputError(fmt::format("--claim: {} has no margin to minimise; `verify` tries it", chosen->id));
  return *chosen;
}

// The search's result, as the packer and the checker confirm it.
struct Result {
  Finding finding;
  std::string heading{};
  std::optional<Area> area{};
  std::optional<Margin> margin{};
  bool violation = false;  // One that is not documented.
  bool invalid = false;
  std::optional<MedianFill> median{};
  std::uint64_t steps = 0;
};

void enter_fault(Result& result, Finding finding) {
  result.invalid = finding.misbehaviour.empty();
  result.violation = true;
  result.finding = std::move(finding);
}

void confirm(Result& result, const Subject& subject, const Attack& plan, const Found& found,
             CaseFolder& folder) {
  const Claim& claim = *plan.claim;
  const Claim& geometry = subject.catalog()[general::geometry];
  Trial trial(subject, claim.bit | geometry.bit);
  trial.set_menu(plan.groups);
  trial.keep_readings(Keep::first_violations);
  trial.run(found.sent);
  if (trial.violates(geometry))
    return enter_fault(result, folder.shrink_and_keep(general::geometry, found.sent));
  const Outcome* outcome = trial.tightest(claim);
  if (found.invalid || outcome == nullptr || found.margin < *outcome->least || outcome->next != Length{})
    throw Misbehaviour("unrepeatable",
                       "it answered differently when this sequence was sent again, one piece at a time",
                       found.sent);

  const bool by_area =
      subject.part(static_cast<std::size_t>(outcome - trial.outcomes().data())).about_refusals;
  result.area = by_area ? outcome->least->slack + subject.budget().value_or(Area{}) : trial.area();
  if (subject.budget()) result.margin = outcome->least;
  result.finding.claim = &claim;
  result.finding.sent = trial.sent();
  if (by_area)
    result.heading = fmt::format("least area refused: {}{}", share_text(*result.area, subject.whole()),
                                 result.margin ? "\n" : "");
  if (result.margin)
    result.heading +=
        fmt::format("least margin of {}: {}", claim.id,
                    brief_share_text(result.margin->slack, result.margin->scale, result_digits));
  std::vector<std::string>& lines = result.finding.explanation;
  for (const Reading& violation : violations(trial)) {
    const bool documented = subject.documented(violation.part);
    if (lines.empty()) result.heading += documented ? " (refuted, as documented)" : " (refuted)";
    if (lines.empty()) lines = explain(trial, violation);
    result.violation = result.violation || !documented;
  }
  if (lines.empty()) {
    const auto& steps = trial.steps();
    const auto left_out = std::find_if(steps.begin(), steps.end(),
                                       [](const Step& step) { return step.refused() || step.page > 0; });
    lines.push_back(what_happened(trial, subject.online() || left_out == steps.end()
                                             ? steps.size() - 1
                                             : static_cast<std::size_t>(left_out - steps.begin())));
    if (trial.refused() && subject.online()) lines.push_back(free_spot_text(subject, steps));
  }
  folder.keep(result.finding);
}

std::string context_text(const Subject& subject, const Result& result) {
  const Terms& terms = subject.terms;
  std::string text;
  if (const std::optional<MedianFill>& median = result.median) {
    const std::string sizes =
        terms.like.empty() ? fmt::format("sides {}..{}", length_text(median->sides.first, subject.units),
                                         length_text(median->sides.second, subject.units))
                           : "the given sizes";
    text +=
        fmt::format("median fill of random orders: {} ({} with {}, up to the first refusal)\n",
                    brief_share_text(median->area, subject.whole()), counted(median->orders, "order"), sizes);
  }
  if (terms.rectangles && !terms.limits_sizes()) {
    text +=
        "With free sizes the least area refused means little: a flat sliver and a tall one beat any packer. "
        "--sides MIN..MAX or --like FILE keeps to the sizes that you pack.\n";
  }
  return text + (result.violation ? "" : not_tried_text(subject));
}

void print(Format format, const Subject& subject, const Attack& plan, const Result& result) {
  const Finding& finding = result.finding;
  std::string text = result.heading + '\n';
  for (const std::string& line : finding_lines(finding, subject)) text += "  " + line + '\n';
  if (finding.claim != nullptr)
    tell(format, result.area ? text + context_text(subject, result) : finding_text(finding, subject));

  const std::string area = result.area ? share_text(*result.area, subject.whole()) : "";
  const std::string margin = result.margin ? share_text(result.margin->slack, result.margin->scale) : "";
  const std::string median = result.median ? share_text(result.median->area, subject.whole()) : "";
  if (format == Format::csv) {
    fmt::print("claim,area,margin,sides{}\n{},{},{},{}{}\n", subject.wide() ? ",median" : "", plan.claim->id,
               area, margin, sequence_text(finding.sent.events, subject.units),
               subject.wide() ? ',' + median : "");
  }
  if (format != Format::json) return;
  Json json = joined({{{"area", result.area ? Json(area) : Json()}},
                      case_json(finding.sent, subject),
                      {{"claim", plan.claim->id},
                       {"margin", result.margin ? Json(margin) : Json()},
                       {"invalid", result.invalid},
                       {"seed", std::to_string(plan.seed)},
                       {"steps", result.steps},
                       {"median", result.median ? Json(median) : Json()}}});
  if (!finding.misbehaviour.empty()) json["misbehaviour"] = misbehaviour_json(finding, subject);
  print_json(json);
}

void search(Result& result, const Subject& subject, const Attack& plan, const Arguments& arguments,
            CaseFolder& folder) {
  std::optional<Watch::Duration> limit = arguments.duration(flag::seconds);
  if (!limit && !arguments.has(flag::steps)) limit = attack_time;
  Watch watch(limit);
  if (subject.kind->outside || subject.terms.limits_sizes())
    result.median = median_fill(
        subject, plan.seed, [&] { return Watch::interrupted() || (limit && watch.elapsed() > *limit / 5); });
  Attack informed = plan;
  if (result.median) informed.to_beat = result.median->worst;
  Pacemaker pace(subject, informed, watch, *arguments.overdue);
  const AttackProgress progress = attack(subject, informed, std::ref(pace));
  *arguments.overdue = false;
  watch.clear_line();
  result.steps = progress.steps;
  if (limit || Watch::interrupted())
    note(fmt::format("{}{}{}", Watch::interrupted() ? "interrupted after " : "",
                     counted(progress.steps, "step"), pace.best_text()));
  if (progress.best) confirm(result, subject, plan, *progress.best, folder);
}

ExitCode run_attack(const Arguments& arguments) {
  const Subject subject = arguments.subject();
  const Format format = arguments.format();
  const Attack plan{&claim_of(arguments, subject), groups_of(arguments), arguments.seed(),
                    arguments.count(flag::steps, 1, INT64_MAX).value_or(INT64_MAX), arguments.jobs()};
  static_cast<void>(arguments.duration(flag::seconds));
  CaseFolder folder(arguments.out(), subject, arguments.replay_flags());
  tell(format, fmt::format("seed {}: {}\n", plan.seed, subject_text(subject)));
  std::fflush(stdout);
  note_unused_edge(subject);

  Result result;
  try {
    search(result, subject, plan, arguments, folder);
  } catch (const Misbehaviour& seen) {
    *arguments.overdue = false;
    if (!ended_with_us(seen)) enter_fault(result, folder.shrink_and_keep(seen));
  }
  print(format, subject, plan, result);
  folder.confirm_saved();
  if (result.violation) return exit_violation;
  if (Watch::interrupted() && arguments.has(flag::budget)) {
    note("undecided: the search was interrupted, so it does not vouch for the budget");
    return exit_undecided;
  }
  if (result.finding.claim != nullptr) return exit_ok;
  note(fmt::format("undecided: in {}, no sequence gave {} a margin", counted(result.steps, "step"),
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
      "same --seed and "
      "--steps give the same result. That is run through the checker, and saved as a case file.",
      with_subject_flags({attacked_claim, classes, steps, seconds, seed, jobs, out, format}),
      {{"--classes small,very-small", "Find the worst case without medium and large squares."},
       {"--claim lemma-8", "Find by how much Lemma 8 fails."},
       {"--exec ./mine --budget 1/4", "Exit with 1 if your packer refuses within a quarter of its sheet."},
       {"--exec ./mine --like atlas.json --pixels 2048", "Find the worst order of your own sprites' sizes."}},
      run_attack};
}

}  // namespace squarecheck::cli
