#include "cli/output/report/case_pictures.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/output/formats.hpp"
#include "cli/output/packing_scene.hpp"
#include "engine/text/text.hpp"
#include "properties/trial/explain.hpp"

namespace squarecheck::cli {

std::vector<std::string> refusal_lines(const Trial& trial) {
  const Subject subject = trial.subject().on(trial.sheet());
  const std::span<const Step> steps = trial.steps();
  const std::optional<std::size_t> index = step_turned_away(subject, steps);
  if (!index) return {};
  std::vector<std::string> lines{what_happened(trial, *index)};
  if (subject.online() && steps[*index].event.is<Put>())
    lines.push_back(free_spot_text(subject, steps.first(*index + 1)));
  if (const std::size_t count = steps_turned_away(steps).size(); count > 1 && !subject.offline)
    lines.push_back(
        concat("that is the ", subject.online() ? "last" : "first", " of ", counted(count, "refusal")));
  return lines;
}

std::vector<Judgement> run_for_violations(Trial& trial, const TestCase& sent, const Claim* named) {
  trial.keep_judgements(Keep::first_violations);
  trial.wait_for_each_answer();
  trial.run(sent);
  std::vector<Judgement> found = violations(trial);
  const auto rank = [&](const Judgement& judgement) {
    const Part& part = trial.subject().part(judgement.part);
    return std::pair(part.claim != named, part.documented(trial.subject().settings));
  };
  std::stable_sort(found.begin(), found.end(),
                   [&](const Judgement& a, const Judgement& b) { return rank(a) < rank(b); });
  return found;
}

std::string case_svg(const Trial& trial, const std::vector<Judgement>& found, std::string_view lead) {
  const Subject& subject = trial.subject();
  const Judgement* violation = found.empty() ? nullptr : &found.front();
  std::vector<Scene> scenes = trial_scenes(trial, violation);
  Scene& first = scenes.front();
  if (violation != nullptr)
    first.title = fmt::format("{} is violated {}", subject.part(violation->part).claim->id,
                              subject.shows_rectangles() ? "" : "by ");
  first.title += brief_case_text(trial.sent(steps_drawn(trial, violation)), subject);
  if (!lead.empty()) {
    for (const std::string_view line : split(lead, '\n')) first.caption.emplace_back(line);
  }
  for (const std::string& line : found.empty() ? refusal_lines(trial) : explain(trial, found.front()))
    first.caption.push_back(line);
  return svg_text(scenes);
}

ReportedRun case_report(const std::string& title, Trial& trial, const std::vector<Judgement>& found,
                        const std::string& command) {
  const Subject& subject = trial.subject();
  ReportedRun page{title,
                   {"Only the claims that this case exercises are shown."},
                   subject,
                   {},
                   {},
                   trial.sent(),
                   refusal_lines(trial)};
  for (const Judgement& violation : found) {
    page.findings.push_back({subject.part(violation.part).claim,
                             {},
                             subject.documented(violation.part),
                             violation.part,
                             trial.sent(violation.after),
                             explain(trial, violation),
                             command,
                             {}});
  }
  RunResult result(subject, trial.claims());
  result.tally.add(trial, 0, Origin::hand_built);
  page.verdicts = result.verdicts();
  std::erase_if(page.verdicts, [](const ClaimVerdict& entry) { return entry.record.met == 0; });
  for (ClaimVerdict& entry : page.verdicts) {
    if (entry.verdict == Verdict::unexercised)
      entry.verdict = Verdict::holds;  // One case need not reach every part.
  }
  return page;
}

}  // namespace squarecheck::cli
