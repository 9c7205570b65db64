#include "cli/runs/comparison.hpp"

#include <fmt/format.h>

#include "cli/output/formats.hpp"
#include "cli/output/json.hpp"
#include "cli/output/packing_scene.hpp"
#include "cli/output/report/page.hpp"
#include "cli/output/verdicts.hpp"

namespace squarecheck::cli {
namespace {

std::string replay_lines(const SavedCase& saved) {
  return saved.path.empty() ? ""
                            : fmt::format("  replay: {}\n  replay: {}\n", saved.replays[0], saved.replays[1]);
}

std::vector<std::string> row_of(const FillsCompared& one) {
  const auto figure = [&](const std::string& text) { return one.runs > 0 ? text : "-"; };
  return {std::string(one.name),
          figure(fixed_text(one.fills[1], 4)),
          figure(fixed_text(one.fills[0], 4)),
          figure(fmt::format(
              "{:+.4f} ± {:.4f}", one.difference.mean,
              std::max(one.difference.high - one.difference.mean, one.difference.mean - one.difference.low))),
          std::string(FillsCompared::verdicts.at(one.verdict)),
          grouped(one.runs),
          one.time_ratio ? fmt::format("{:.2f}x", *one.time_ratio) : "-"};
}

}  // namespace

std::string Comparison::notes() const {
  std::string text;
  for (std::size_t side = 0; side < 2; ++side) {
    for (const Finding& finding : findings.at(side))
      text += fmt::format("\nOf {}: {}", side_names.at(side), finding_text(finding, sides.at(side).subject));
    for (const std::string& sentence : sides.at(side).left_out) text += side == 0 ? sentence + '\n' : "";
  }
  return text;
}

std::string Comparison::answers_text() const {
  if (!answers.first)
    return fmt::format("The answers are the same on {}. That is tested, not proved.\n",
                       counted(answers.cases, "case"));
  return fmt::format("The answers differ\n  {}\n  {}\n{}",
                     brief_case_text(answers.first->sent, sides[0].subject), answers.first->explanation,
                     replay_lines(saved_difference));
}

std::string Comparison::worst_text() const {
  if (!worst) return {};
  const auto share = [&](Area area) { return brief_share_text(area, worst->sent.sheet.area()); };
  return fmt::format(
      "\nIn the worst case found, the new packer refuses at a fill of {}, and the other goes on to {}. Any "
      "two heuristics have such a case.\n  {}\n{}",
      share(worst->taken[0]), share(worst->taken[1]), brief_case_text(worst->sent, sides[0].subject),
      replay_lines(saved_worst));
}

std::string Comparison::text() const {
  std::vector<std::vector<std::string>> rows{
      {"workload", "other's fill", "new fill", "difference", "verdict", "runs", "time"}};
  for (const FillsCompared& one : workloads) rows.push_back(row_of(one));
  return fmt::format(
      "{}\n{}\n{}With a chance of 99 in 100, every difference lies within its interval. The time is the new "
      "packer's over the other's.\n{}",
      notes(), answers_text(), text_table(rows, "<>>><>>"), worst_text());
}

std::string Comparison::json() const {
  const Subject& subject = sides[0].subject;
  Json json = joined({status_json(status),
                      {{"same_answers", !answers.first},
                       {"cases", answers.cases},
                       {"first_difference", nullptr},
                       {"worst_case", nullptr},
                       {"workloads", Json::array()},
                       {"findings", Json::array()}}});
  if (answers.first)
    json["first_difference"] =
        joined({case_json(answers.first->sent, subject),
                {{"explanation", answers.first->explanation}, {"file", saved_difference.path.string()}}});
  if (worst)
    json["worst_case"] = joined({case_json(worst->sent, subject),
                                 {{"fill", share_text(worst->taken[0], subject.whole())},
                                  {"against", share_text(worst->taken[1], subject.whole())},
                                  {"file", saved_worst.path.string()}}});
  for (const FillsCompared& one : workloads) {
    const auto figure = [&](double value) { return one.runs > 0 ? Json(value) : Json(); };
    json["workloads"].push_back({{"name", one.name},
                                 {"fill", figure(one.fills[0])},
                                 {"against", figure(one.fills[1])},
                                 {"difference", figure(one.difference.mean)},
                                 {"low", figure(one.difference.low)},
                                 {"high", figure(one.difference.high)},
                                 {"verdict", FillsCompared::verdicts.at(one.verdict)},
                                 {"runs", one.runs},
                                 {"time_ratio", one.time_ratio ? Json(*one.time_ratio) : Json()}});
  }
  for (std::size_t side = 0; side < 2; ++side) {
    for (const Finding& finding : findings.at(side))
      json["findings"].push_back(joined(
          {{{"packer", side == 0 ? "new" : "against"},
            {"claim", finding.misbehaviour ? finding.misbehaviour->name() : std::string(finding.claim->id)},
            {"file", finding.path.string()}},
           case_json(finding.sent, subject)}));
  }
  return json_text(json);
}

std::string Comparison::csv() const {
  std::string rows = "name,fill,against,difference,low,high,verdict,time_ratio\n";
  for (const FillsCompared& one : workloads) {
    rows += fmt::format(
        "{},{},{},{}\n", one.name,
        one.runs == 0 ? ",,,,"
                      : fmt::format("{},{},{},{},{}", one.fills[0], one.fills[1], one.difference.mean,
                                    one.difference.low, one.difference.high),
        FillsCompared::verdicts.at(one.verdict), one.time_ratio ? fmt::format("{}", *one.time_ratio) : "");
  }
  return rows;
}

JunitSuite Comparison::junit() const {
  using enum JunitSuite::Result;
  JunitSuite suite(title);
  suite.add("same-answers", must_be_same && answers.first ? failed : passed, answers_text());
  for (const FillsCompared& one : workloads) {
    const std::vector<std::string> row = row_of(one);
    suite.add(row[0],
              must_be_no_worse && one.verdict == FillsCompared::worse ? failed
              : one.verdict == FillsCompared::undecided               ? skipped
                                                                      : passed,
              fmt::format("{}: the fill went from {} to {}, by {}", row[4], row[1], row[2], row[3]));
  }
  for (std::size_t side = 0; side < 2; ++side) {
    for (const Finding& finding : findings.at(side))
      suite.add(std::string(side_names.at(side)), failed, finding_text(finding, sides.at(side).subject));
  }
  return suite;
}

// The worst case, or else the first difference.
std::string Comparison::svg() const {
  if (!worst && !answers.first) return {};
  BothTrials both(sides);
  std::vector<Scene> scenes;
  try {
    for (Trial& trial : both.trials)
      trial.set_after_refusal(worst ? AfterRefusal::stop : trial.after_refusal());
    both.run(worst ? worst->sent : answers.first->sent);
  } catch (const SideMisbehaved&) {
    return {};
  } catch (const Abandoned&) {
    return {};
  }
  for (std::size_t side = 0; side < 2; ++side) {
    const Trial& trial = both.trials.at(side);
    scenes.push_back(trial_scenes(trial, nullptr, trial.steps().size()).front());
    scenes.back().title =
        concat(worst ? "The worst case, for " : "The first difference, for ", side_names.at(side));
  }
  return svg_text(scenes, Painting::captioned, true);
}

std::string Comparison::report() const {
  return report_page(status, title + '\n' + text(), "<figure>" + svg() + "</figure>\n");
}

}  // namespace squarecheck::cli
