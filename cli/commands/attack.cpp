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
#include "engine/text/text.hpp"
#include "properties/trial/explain.hpp"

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
  std::vector<Finding> faults{};  // What the search ran into instead. The first is the `finding`.
};

std::vector<std::string> explanation_of(const Trial& trial) {
  const std::vector<Judgement> found = violations(trial);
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
  trial.keep_judgements(Keep::first_violations);
  trial.wait_for_each_answer();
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
    throw Misbehaviour(Misbehaviour::unrepeatable,
                       "it answered differently when this sequence was sent again, one piece at a time",
                       found.sent);
  for (const Judgement& violation : violations(trial)) enter_violation(run, violation.part, found.sent);
  worst.finding.explanation = explanation_of(trial);
  describe(worst, run, plan, {*outcome->least, trial.sent()}, trial.area());
}

std::string context_text(const Subject& subject, const Worst& worst) {
  const Capabilities& capabilities = subject.capabilities;
  std::string text;
  if (const std::optional<MedianFill>& median = worst.median) {
    const std::string sizes =
        capabilities.like.empty() ? "sides " + range_text(median->sides, subject.units) : "the given sizes";
    text += fmt::format(
        "median fill of random orders: {} ({} with {}, up to the first refusal and with the refused piece)\n",
        brief_share_text(median->area, subject.whole()), counted(median->orders, "order"), sizes);
  }
  if (capabilities.rectangles && !capabilities.rotate && !capabilities.limits_sizes()) {
    text +=
        "With free sizes the least area refused means little: a flat sliver and a tall one beat any packer "
        "that cannot rotate. --sides MIN..MAX or --like FILE keeps to the sizes that you pack.\n";
  }
  return text;
}

class AttackResult final : public Result {
 public:
  AttackResult(RunResult run, Attack plan, Worst worst)
      : run_(std::move(run)), plan_(std::move(plan)), worst_(std::move(worst)) {
    status = run_.status();
  }

  [[nodiscard]] std::string text() const override {
    const Subject& subject = run_.subject;
    std::string text;
    for (const Finding& fault : worst_.faults) text += finding_text(fault, subject);
    if (worst_.area) {
      text += worst_.heading + '\n';
      for (const std::string& line : finding_lines(worst_.finding, subject)) text += "  " + line + '\n';
      text += context_text(subject, worst_);
    }
    for (const std::string& sentence : run_.left_out) text += sentence + '\n';
    return status.ending() == Ending::passed ? text + not_tried_text(subject) : text;
  }

  [[nodiscard]] std::string csv() const override {
    const bool rectangles = run_.subject.shows_rectangles();
    return fmt::format("claim,area,margin,sides{},verdict\n{},{},{},{}{},{}\n", rectangles ? ",median" : "",
                       plan_.claim->id, area(), inset(),
                       sequence_text(worst_.finding.sent.events, run_.subject.units),
                       rectangles ? ',' + median() : "", name(status.ending()));
  }

  [[nodiscard]] std::string json() const override {
    const auto or_null = [](const std::string& value) { return value.empty() ? Json() : Json(value); };
    return json_text(joined({{{"area", or_null(area())}},
                             case_json(worst_.finding.sent, run_.subject),
                             {{"claim", plan_.claim->id},
                              {"margin", or_null(inset())},
                              {"invalid", run_.tally.parts[general::geometry].first_violation.has_value()},
                              {"seed", std::to_string(plan_.seed)},
                              {"steps", worst_.steps},
                              {"median", or_null(median())}},
                             ending_json(run_, status)}));
  }

  [[nodiscard]] std::string svg() const override {
    return drawn([&](Trial& trial, const std::vector<Judgement>& found) {
             return case_svg(trial, found, worst_.heading);
           })
        .value_or("");
  }

  [[nodiscard]] std::string report() const override {
    const std::string title = fmt::format("attack, seed {}", plan_.seed);
    ReportedRun page = drawn([&](Trial& trial, const std::vector<Judgement>& found) {
                         return case_report(title, trial, found, worst_.finding.replay);
                       }).value_or(ReportedRun{title, {}, run_.subject, {}, worst_.faults});
    page.lead = worst_.heading + '\n' + (worst_.area ? context_text(run_.subject, worst_) : "");
    return report_text({page}, status);
  }

 private:
  [[nodiscard]] std::string area() const {
    return worst_.area ? share_text(*worst_.area, run_.subject.whole()) : "";
  }
  [[nodiscard]] std::string inset() const {
    return worst_.margin ? share_text(worst_.margin->slack, worst_.margin->scale) : "";
  }
  [[nodiscard]] std::string median() const {
    return worst_.median ? share_text(worst_.median->area, run_.subject.whole()) : "";
  }

  // Sends the case once more, however long that takes, since its pictures were asked for.
  template <class Draw, class Picture = std::invoke_result_t<Draw, Trial&, const std::vector<Judgement>&>>
  [[nodiscard]] std::optional<Picture> drawn(Draw draw) const {
    const Finding& finding = worst_.finding;
    if (finding.claim == nullptr || finding.misbehaviour) return std::nullopt;
    try {
      Trial trial(run_.subject, run_.judged());
      return draw(trial, run_for_violations(trial, finding.sent, finding.claim));
    } catch (const Abandoned&) {
      return std::nullopt;
    }
  }

  RunResult run_;
  Attack plan_;
  Worst worst_;
};

// An allocator's case is mostly churn that does not matter. It is shrunk with its own area as the budget, so
// that area cannot rise.
Found without_churn(const Subject& subject, const Attack& plan, Found found) {
  const Events& events = found.sent.events;
  if (found.invalid || plan.claim != &subject.packing_claim() || Watch::interrupted() ||
      std::all_of(events.begin(), events.end(), std::mem_fn(&Event::is<Put>)))
    return found;
  Subject held = subject.on(subject.sheet());
  held.budget_override = found.margin.slack + subject.budget().value_or(Area{});
  found.sent = simplify(held, general::guarantee, found.sent, {}, true);
  return found;
}

void search(Worst& worst, RunResult& run, const Attack& plan, std::optional<Watch::Duration> limit) {
  const Subject& subject = run.subject;
  Watch watch(limit);
  if (subject.outside || subject.capabilities.limits_sizes())
    worst.median = median_fill(
        subject, plan.seed, [&] { return Watch::interrupted() || (limit && watch.elapsed() > *limit / 5); });

  Attack informed = plan;
  if (worst.median) informed.to_beat = worst.median->worst;
  AttackClock pace(subject, informed, watch);
  const AttackProgress progress = attack(subject, informed, std::ref(pace));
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

std::unique_ptr<Result> run_attack(const Arguments& arguments) {
  const Subject subject = arguments.subject();
  const Format format = arguments.format();
  const Attack plan{&claim_of(arguments, subject), groups_of(arguments), arguments.seed(),
                    arguments.count(flag::steps, 1, INT64_MAX).value_or(INT64_MAX), arguments.jobs()};
  std::optional<Watch::Duration> limit = arguments.duration(flag::seconds);
  if (!limit && !arguments.has(flag::steps)) limit = attack_time;
  const Supervisor::Deadline deadline(*subject.supervisor, arguments.deadline(limit));
  CaseFolder folder(arguments.out(), subject, arguments.replay_flags());
  tell(format, fmt::format("seed {}: {}\n", plan.seed, subject_text(subject)));
  std::fflush(stdout);
  note_unused_edge(subject);

  RunResult run(subject, plan.claim->bit);
  run.partial = true;
  Worst worst;
  try {
    search(worst, run, plan, limit);
  } catch (const Misbehaviour& seen) {
    run.misbehaviour = seen;
  } catch (const Abandoned&) {
    run.cut_short = "the time ran out before the search began";
  }
  forgive_if_ended_with_us(run.misbehaviour);
  if (worst.area) {
    folder.keep(worst.finding);  // Shrinking would give up the area or the margin that was searched for.
    folder.keep_unconfirmed(run);
  } else if (worst.faults = folder.shrink_and_keep(run); !worst.faults.empty()) {
    worst.finding = worst.faults.front();
  }
  if (run.ending() == Ending::passed) run.cut_short = shortcoming(worst, plan, arguments);
  return std::make_unique<AttackResult>(std::move(run), plan, std::move(worst));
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
