#include <fmt/format.h>

#include "cli/command.hpp"
#include "cli/commands/traced.hpp"
#include "cli/output/console.hpp"
#include "cli/runs/comparison.hpp"
#include "cli/runs/findings.hpp"
#include "engine/text/number.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::uint64_t usual_cases = 1300;  // That takes in the longest histories.

// The arguments as they would be for one packer alone.
Arguments for_one_side(Arguments arguments, bool is_new) {
  auto& values = arguments.values;
  if (!is_new) {
    values[flag::exec.name] = arguments.all(flag::against);
    values[flag::packer.name] = arguments.all(flag::against_packer);
  }
  if (arguments.has(flag::exec)) {
    values.erase(flag::set.name);
    return arguments;
  }
  values.erase(flag::can.name);
  if (!arguments.has(flag::pixels)) values[flag::pixels.name] = {"4096"};
  return arguments;
}

// A built-in packer is compared as a black box, on one sheet that it uses whole or not.
Subject as_a_black_box(const Subject& given) {
  if (given.outside) return given;
  Subject subject(outside_descriptor());
  subject.units = given.units;
  subject.capabilities = given.capabilities;
  subject.capabilities.batch = given.offline;
  subject.skipped = subject.catalog()[general::empty_sheet].bit;
  subject.maker = [given](const Subject& /*on*/) { return given.make_packer(); };
  return subject;
}

Pair pair_in(const std::array<Arguments, 2>& arguments, const Subject& given) {
  const Subject other_given = traced(arguments[1]).subject;
  Subject newer = as_a_black_box(given);
  Subject other = as_a_black_box(other_given);
  // Whether it rotates is each one's own affair.
  Capabilities others = other.capabilities;
  others.rotate = newer.capabilities.rotate;
  if (others != newer.capabilities)
    throw InputError(
        "the two packers must take the same pieces and operations, and a built-in one has none of the "
        "latter; see --pieces and --can");
  newer.sheet_varies = other.sheet_varies = newer.sheet_varies && other.sheet_varies;
  newer.supervisor = other.supervisor = (given.outside ? given : other_given).supervisor;
  return pair_of(newer, other);
}

FillPlan fill_plan(const Arguments& arguments, const Subject& subject,
                   const std::shared_ptr<const Events>& trace) {
  FillPlan plan{
      .workloads = {}, .runs = arguments.count(flag::runs, 1, 1'000'000'000), .jobs = arguments.jobs()};
  for (const std::string& name : arguments.list(flag::workloads))
    plan.workloads.push_back(workload_for(subject, name, arguments.seed(), trace));
  if (plan.workloads.empty())
    plan.workloads = trace ? std::vector{workload_for(subject, "", arguments.seed(), trace)}
                           : usual_workloads(subject, arguments.seed());
  // With time to spend, it goes on until the question is settled.
  if (!plan.runs && arguments.has(flag::seconds)) plan.runs = UINT32_MAX;
  const auto parse_margin = [](const std::string& text) {
    return parse_on_grid(text, 9).floor == 0
               ? 0.0
               : static_cast<double>(parse_share(text, {1'000'000'000}).units) / 1e9;
  };
  plan.margin = arguments.get(flag::margin, parse_margin).value_or(plan.margin);
  return plan;
}

void save_cases(Comparison& result, const std::array<Arguments, 2>& arguments) {
  std::array<std::string, 2> flags;
  for (std::size_t side = 0; side < 2; ++side) {
    const Arguments& own = arguments.at(side);
    flags.at(side) = own.has(flag::exec) ? own.replay_flags() : " --packer " + own.subject().kind->name;
    for (const std::string& setting : own.all(flag::set)) flags.at(side) += " --set " + shell_word(setting);
    RunResult& run = result.sides.at(side);
    result.findings.at(side) = CaseFolder(own.out(), run.subject, flags.at(side)).shrink_and_keep(run);
  }
  const auto save = [&](std::string_view name, const TestCase& sent, const std::string& remark) {
    Subject either = result.sides[0].subject;
    either.capabilities.rotate = either.capabilities.rotate || result.sides[1].subject.capabilities.rotate;
    CaseFolder folder(arguments[0].out(), either, "");
    const fs::path path = folder.keep_example(name, sent, remark);
    if (path.empty()) result.status.error = folder.error();
    return SavedCase{path, {replay_line(path.string(), flags[0]), replay_line(path.string(), flags[1])}};
  };
  if (result.answers.first)
    result.saved_difference =
        save("difference", result.answers.first->sent, result.answers.first->explanation);
  if (result.worst)
    result.saved_worst = save("worst", result.worst->sent, "the new packer refuses before the other");
}

void conclude(Comparison& result, double margin, bool tried_too_few) {
  Status& status = result.status;
  if (result.must_be_no_worse)
    status = {no_worse(result.workloads, margin).failed, no_worse(result.workloads, margin).undecided,
              status.error};
  status.failed =
      status.failed || either_is_broken(result.sides) || (result.must_be_same && result.answers.first);
  if (tried_too_few) status.undecided = "the time ran out before the cases were all tried";
  for (const RunResult& run : result.sides) {
    if (!run.cut_short.empty()) status.undecided = run.cut_short;
    if (!run.error.empty()) status.error = run.error;
  }
  if (Watch::interrupted()) status.undecided = "the run was interrupted";
}

std::unique_ptr<Result> run_compare(const Arguments& given) {
  given.forbid_both(flag::against, flag::against_packer);
  if (!given.has(flag::against) && !given.has(flag::against_packer))
    throw InputError("name the packer to compare with, by --against or --against-packer");
  if (given.has(flag::container))
    throw InputError("--container: two packers are compared in whole numbers; use --pixels");
  if (given.has(flag::set) && given.has(flag::exec) && given.has(flag::against))
    throw InputError("--set: an outside packer has no settings");
  const std::array arguments{for_one_side(given, true), for_one_side(given, false)};
  const auto [subject, trace] = traced(arguments[0]);
  auto result = std::make_unique<Comparison>(pair_in(arguments, subject));
  Pair& sides = result->sides;
  result->title = subject_text(subject);
  for (const std::string& word : given.list(flag::require))
    (Arguments::naming(flag::require,
                       [&] {
                         return choose("requirement", word, {"same", "no-worse"});
                       }) == 0
         ? result->must_be_same
         : result->must_be_no_worse) = true;
  const FillPlan plan = fill_plan(given, sides[0].subject, trace);
  const std::optional<std::uint64_t> cases = given.count(flag::compared_cases, 1, UINT32_MAX);
  tell(given.format(), fmt::format("seed {}: {}\n", given.seed(), result->title));
  std::fflush(stdout);

  Watch watch(given.duration(flag::seconds));
  // Each part of the work ends once so many tenths of the time are gone.
  const auto until = [&](int tenths, const char* work) {
    return [&, tenths, work] {
      watch.show([&] { return work; });
      return watch.go_on() && (!watch.limit() || watch.elapsed() < *watch.limit() * tenths / 10);
    };
  };
  result->answers = compare_answers(sides, given.seed(), cases.value_or(usual_cases), plan.jobs,
                                    until(3, "comparing the answers"));
  result->workloads = compare_fills(sides, plan, until(8, "comparing the fills"));
  if (result->answers.first)
    result->worst = worst_case(sides, given.seed(), until(10, "looking for the worst case"));
  watch.clear_line();
  for (RunResult& run : sides) forgive_if_ended_with_us(run.misbehaviour);
  save_cases(*result, arguments);
  conclude(*result, plan.margin, !result->answers.first && result->answers.cases < cases.value_or(1));
  return result;
}

}  // namespace

Command compare_command() {
  using namespace flag;
  return {"compare",
          "",
          "See whether a change made a packer worse",
          "Sends two packers the same cases and workloads. It shrinks the first difference in their answers, "
          "gives each difference in fill with its interval, and looks for the case in which the new one "
          "refuses furthest before the other.",
          with_subject_flags({against, against_packer, require, margin, runs, compared_cases, workloads,
                              trace, seconds, seed, jobs, out, format, report, junit, svg},
                             false),
          {{"--exec ./new --against ./old --pieces rectangles --can free --require no-worse",
            "Fail if the change lost fill."},
           {"--exec ./new --against ./old --pieces rectangles --require same",
            "Fail if a refactoring changed any answer."},
           {"--packer lanes --against-packer brubach --svg worst.svg", "Compare two built-in packers."}},
          run_compare};
}

}  // namespace squarecheck::cli
