#include "adversaries/search/attack.hpp"

#include <fmt/format.h>

#include "adversaries/search/median_fill.hpp"
#include "adversaries/search/simplify.hpp"
#include "cli/command.hpp"
#include "cli/output/console.hpp"
#include "cli/output/json.hpp"
#include "cli/output/report/case_pictures.hpp"
#include "cli/runs/attack_clock.hpp"
#include "cli/runs/findings.hpp"
#include "properties/judge/explain.hpp"
#include "properties/text/text.hpp"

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

// The search's best case, and what is known about it.
struct Worst {
  Finding finding;
  std::string heading{};
  std::optional<Area> area{};
  std::optional<Margin> margin{};
  std::optional<MedianFill> median{};
  std::uint64_t steps = 0;
};

std::vector<std::string> explanation_of(const Trial& trial) {
  const std::vector<Reading> found = violations(trial);
  if (!found.empty()) return explain(trial, found.front());
  return trial.refused() || !trial.subject().online()
             ? refusal_lines(trial)
             : std::vector{what_happened(trial, trial.steps().size() - 1)};
}

void enter_violation(RunResult& run, std::size_t part, const TestCase& sent) {
  run.tally.parts[part].first_violation = {0, sent};
}

void describe(Worst& worst, const RunResult& run, const Attack& plan, const Found& found, Area area) {
  const Subject& subject = run.subject;
  const bool by_area = subject.part(plan.claim->searchable_parts.front()).about_refusals;
  worst.area = by_area ? found.margin.slack + subject.budget().value_or(Area{}) : area;
  worst.finding.claim = plan.claim;
  worst.finding.sent = found.sent;
  if (by_area) worst.heading = "least area refused: " + share_text(*worst.area, subject.whole());
  if (!subject.budget()) return;
  worst.margin = found.margin;
  worst.heading += fmt::format("{}least margin of {}: {}", by_area ? "\n" : "", plan.claim->id,
                               brief_share_text(found.margin.slack, found.margin.scale, result_digits));
  if (run.tally.verdict(*plan.claim) == Verdict::refuted)
    worst.heading += run.tally.unexpected(*plan.claim, subject) ? " (refuted)" : " (refuted, as documented)";
}

// Has the packer and the checker confirm the search's result, one piece at a time.
void confirm(Worst& worst, RunResult& run, const Attack& plan, const Found& found) {
  Trial trial(run.subject, run.judged());
  trial.set_foreseen(plan.groups);
  trial.keep_readings(Keep::first_violations);
  try {
    trial.run(found.sent);
  } catch (const Abandoned&) {
    if (found.invalid) return enter_violation(run, general::geometry, found.sent);
    if (found.margin.slack <= Area{}) enter_violation(run, general::guarantee, found.sent);
    worst.finding.explanation = {"there was no time left to send this case again; `replay` explains it"};
    return describe(worst, run, plan, found, {});
  }
  if (trial.outcomes()[general::geometry].violated_after)
    return enter_violation(run, general::geometry, found.sent);

  const Outcome* outcome = trial.tightest(*plan.claim);
  if (found.invalid || outcome == nullptr || found.margin < *outcome->least || outcome->next != Size{})
    throw Misbehaviour("unrepeatable",
                       "it answered differently when this sequence was sent again, one piece at a time",
                       found.sent);
  for (const Reading& violation : violations(trial)) enter_violation(run, violation.part, found.sent);
  worst.finding.explanation = explanation_of(trial);
  describe(worst, run, plan, {*outcome->least, trial.sent()}, trial.area());
}

std::string context_text(const Subject& subject, const Worst& worst) {
  const Capabilities& capabilities = subject.capabilities;
  std::string text;
  if (const std::optional<MedianFill>& median = worst.median) {
    const std::string sizes =
        capabilities.like.empty() ? "sides " + range_text(median->sides, subject.units) : "the given sizes";
    text +=
        fmt::format("median fill of random orders: {} ({} with {}, up to the first refusal)\n",
                    brief_share_text(median->area, subject.whole()), counted(median->orders, "order"), sizes);
  }
  if (capabilities.rectangles && !capabilities.rotate && !capabilities.limits_sizes()) {
    text +=
        "With free sizes the least area refused means little: a flat sliver and a tall one beat any packer "
        "that cannot rotate. --sides MIN..MAX or --like FILE keeps to the sizes that you pack.\n";
  }
  return text;
}

void print(Format format, const RunResult& run, const Attack& plan, const Worst& worst) {
  const Subject& subject = run.subject;
  const Finding& finding = worst.finding;
  std::string text = worst.heading + '\n';
  for (const std::string& line : finding_lines(finding, subject)) text += "  " + line + '\n';
  if (finding.claim != nullptr)
    tell(format, worst.area ? text + context_text(subject, worst) : finding_text(finding, subject));
  for (const std::string& sentence : run.left_out) tell(format, sentence + '\n');
  if (run.ending() == Ending::passed) tell(format, not_tried_text(subject));
  if (run.ending() == Ending::undecided) note("undecided: " + run.reason());

  const std::string area = worst.area ? share_text(*worst.area, subject.whole()) : "";
  const std::string margin = worst.margin ? share_text(worst.margin->slack, worst.margin->scale) : "";
  const std::string median = worst.median ? share_text(worst.median->area, subject.whole()) : "";
  if (format == Format::csv) {
    fmt::print("claim,area,margin,sides{},verdict\n{},{},{},{}{},{}\n",
               subject.shows_rectangles() ? ",median" : "", plan.claim->id, area, margin,
               sequence_text(finding.sent.events, subject.units),
               subject.shows_rectangles() ? ',' + median : "", name(run.ending()));
  }
  if (format != Format::json) return;
  print_json(joined({{{"area", worst.area ? Json(area) : Json()}},
                     case_json(finding.sent, subject),
                     {{"claim", plan.claim->id},
                      {"margin", worst.margin ? Json(margin) : Json()},
                      {"invalid", run.tally.parts[general::geometry].first_violation.has_value()},
                      {"seed", std::to_string(plan.seed)},
                      {"steps", worst.steps},
                      {"median", worst.median ? Json(median) : Json()}},
                     ending_json(run)}));
}

// An allocator's case is mostly churn that does not matter. It is shrunk with its own area as the budget, so
// that area cannot rise.
Found without_churn(const Subject& subject, const Attack& plan, Found found) {
  const Events& events = found.sent.events;
  if (found.invalid || plan.claim != &subject.packing_claim() || Watch::interrupted() ||
      std::all_of(events.begin(), events.end(), std::mem_fn(&Event::is<Put>)))
    return found;
  Subject held = subject.on(subject.sheet());
  held.budget_override = found.margin.slack + subject.budget().value_or(Area{});
  found.sent = simplify(held, general::guarantee, found.sent, nullptr, true);
  return found;
}

void search(Worst& worst, RunResult& run, const Attack& plan, const Arguments& arguments) {
  const Subject& subject = run.subject;
  std::optional<Watch::Duration> limit = arguments.duration(flag::seconds);
  if (!limit && !arguments.has(flag::steps)) limit = attack_time;
  Watch watch(limit);
  set_deadline(subject, limit, arguments.timeout());
  if (subject.kind->outside || subject.capabilities.limits_sizes())
    worst.median = median_fill(
        subject, plan.seed, [&] { return Watch::interrupted() || (limit && watch.elapsed() > *limit / 5); });

  Attack informed = plan;
  if (worst.median) informed.to_beat = worst.median->worst;
  AttackClock pace(subject, informed, watch);
  const AttackProgress progress = attack(subject, informed, std::ref(pace));
  subject.supervisor->overdue = false;
  watch.clear_line();
  worst.steps = progress.steps;
  if (limit || Watch::interrupted())
    note(fmt::format("{}{}{}", Watch::interrupted() ? "interrupted after " : "",
                     counted(progress.steps, "step"), pace.best_text()));
  if (progress.best) confirm(worst, run, plan, without_churn(subject, plan, *progress.best));
}

// Why the search vouches for nothing, if that is so. Without a budget or a count of steps it only measures.
std::string shortcoming(const Worst& worst, const Attack& plan, const Arguments& arguments) {
  const bool gate = arguments.has(flag::budget);
  if (gate && Watch::interrupted()) return "the search was interrupted, so it does not vouch for the budget";
  if (gate && worst.steps == 0)
    return "the search made no step, so it does not vouch for the budget; give it more --seconds";
  if (arguments.has(flag::steps) && worst.steps < plan.steps)
    return "the search ended before --steps was reached";
  if (worst.area) return {};
  return fmt::format("in {}, no sequence gave {} a margin", counted(worst.steps, "step"), plan.claim->id);
}

// Sends the case once more, however long that takes, since its pictures were asked for.
void illustrate(const RunResult& run, const Attack& plan, const Worst& worst,
                const std::optional<fs::path>& svg, const std::optional<fs::path>& report) {
  const Finding& finding = worst.finding;
  const std::string title = fmt::format("attack, seed {}", plan.seed);
  ReportedRun page{title, {}, run.subject, {}, {}};
  run.subject.supervisor->deadline = Supervisor::Clock::time_point::max();
  if (finding.claim != nullptr && finding.misbehaviour.empty()) {
    Trial trial(run.subject, run.judged());
    const std::vector<Reading> found = run_for_violations(trial, finding.sent, finding.claim);
    if (svg) write_file(*svg, case_svg(trial, found, worst.heading));
    if (report) page = case_report(title, trial, found, finding.replay);
  } else {
    if (svg) note("note: there is no packing to draw, so --svg wrote nothing");
    if (finding.claim != nullptr) page.findings = {finding};
  }
  page.lead = worst.heading + '\n' + (worst.area ? context_text(run.subject, worst) : "");
  if (report) write_file(*report, report_text({page}, run.ending(), run.reason()));
}

ExitCode run_attack(const Arguments& arguments) {
  const Subject subject = arguments.subject();
  const Format format = arguments.format();
  const Attack plan{&claim_of(arguments, subject), groups_of(arguments), arguments.seed(),
                    arguments.count(flag::steps, 1, INT64_MAX).value_or(INT64_MAX), arguments.jobs()};
  static_cast<void>(arguments.duration(flag::seconds));
  const std::optional<fs::path> svg = arguments.output_file(flag::svg);
  const std::optional<fs::path> report = arguments.output_file(flag::report);
  CaseFolder folder(arguments.out(), subject, arguments.replay_flags());
  tell(format, fmt::format("seed {}: {}\n", plan.seed, subject_text(subject)));
  std::fflush(stdout);
  note_unused_edge(subject);

  RunResult run(subject, plan.claim->bit);
  run.partial = true;
  Worst worst;
  try {
    search(worst, run, plan, arguments);
  } catch (const Misbehaviour& seen) {
    run.misbehaviour = seen;
  } catch (const Abandoned&) {
    run.cut_short = "the time ran out before the search began";
  }
  subject.supervisor->overdue = false;
  forgive_if_ended_with_us(run.misbehaviour);
  run.take_notes();

  if (worst.area) {
    folder.keep(worst.finding);  // Shrinking would give up the area or the margin that was searched for.
    run.error = folder.error();
  } else if (const std::vector<Finding> faults = folder.shrink_and_keep(run); !faults.empty()) {
    worst.finding = faults.front();
    if (faults.size() > 1) tell(format, finding_text(faults.back(), subject));
  }
  if (run.ending() == Ending::passed) run.cut_short = shortcoming(worst, plan, arguments);
  try {
    if (svg || report) illustrate(run, plan, worst, svg, report);
  } catch (const std::runtime_error& failure) {
    if (run.error.empty()) run.error = failure.what();
  }
  print(format, run, plan, worst);
  if (!run.error.empty()) note("squarecheck: " + run.error);
  return exit_code(run);
}

}  // namespace

Command attack_command() {
  using namespace flag;
  return {
      "attack",
      "",
      "Search for the least area that is refused, or a claim's least margin",
      "Runs for 10 seconds, unless --seconds or --steps says otherwise, and keeps its best on Ctrl-C. The "
      "same --seed and --steps give the same result. That is run through the checker, and saved as a case "
      "file.",
      with_subject_flags({attacked_claim, classes, steps, seconds, seed, jobs, svg, report, out, format}),
      {{"--classes small,very-small", "Find the worst case without medium and large squares."},
       {"--claim lemma-8", "Find by how much Lemma 8 fails."},
       {"--exec ./mine --budget 1/4", "Exit with 1 if your packer refuses within a quarter of its sheet."},
       {"--exec ./mine --like atlas.json --pixels 2048 --svg worst.svg",
        "Find the worst order of your own sprites' sizes, and draw it."}},
      run_attack};
}

}  // namespace squarecheck::cli
