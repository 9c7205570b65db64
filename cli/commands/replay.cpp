#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/command.hpp"
#include "cli/commands/replay_cases.hpp"
#include "cli/output/console.hpp"
#include "cli/output/json.hpp"
#include "cli/output/report/case_pictures.hpp"
#include "cli/runs/findings.hpp"
#include "properties/judge/explain.hpp"

namespace squarecheck::cli {
namespace {

// Replays one case after another, and gathers what the formats and the report need.
class Replayer {
 public:
  explicit Replayer(const Arguments& arguments)
      : arguments_(arguments),
        format_(arguments.format()),
        out_(arguments.out()),
        svg_(arguments.output_file(flag::svg)),
        report_(arguments.output_file(flag::report)) {}

  void replay(const ReplayCase& item) {
    results_.push_back({{"name", item.name}, {"violations", Json::array()}});
    if (item.skipped) {
      results_.back()["skipped"] = skipped_ = true;
      return note(item.name + ": skipped, since it is about an outside packer: give its command with --exec");
    }
    if (item.self_check) {
      say(fmt::format("{}: {}\n", item.name,
                      item.self_check->empty() ? "nothing is wrong" : *item.self_check));
      if (!item.self_check->empty()) enter("self-check", {*item.self_check}, {});
      return;
    }
    say(fmt::format("{}: {}\n  {}\n", item.name, subject_text(item.subject),
                    brief_case_text(item.sent, item.subject)));
    note_unused_edge(item.subject);
    CaseFolder folder(out_, item.subject, arguments_.replay_flags());
    try {
      if (item.misbehaviour) throw Misbehaviour(*item.misbehaviour);
      judge(item, folder);
    } catch (Misbehaviour& seen) {
      if (!arguments_.has(flag::shrink)) show_last_words(seen.last_words());
      say(fmt::format("The packer misbehaved ({}): {}\n", seen.kind(), seen.what()));
      enter(seen.kind(), {seen.what()}, {});
      Finding finding{&item.subject.catalog()[general::geometry],
                      seen.kind(),
                      false,
                      general::geometry,
                      seen.sent(),
                      {seen.what()},
                      command_for(item),
                      {}};
      if (arguments_.has(flag::shrink)) say_shrunk(finding = folder.shrink_and_keep(seen), item.subject);
      if (report_) reported_.push_back({item.name, {}, item.subject, {}, {finding}});
    }
    folder.confirm_saved();
  }

  ExitCode finish() {
    if (format_ == Format::json) print_json({{"cases", results_}});
    if (format_ == Format::csv) fmt::print("case,claim,square,margin\n{}", rows_);
    const Ending ending = violated_ ? Ending::failed : skipped_ ? Ending::undecided : Ending::passed;
    if (report_)
      write_file(*report_, report_text(reported_, ending, "a case was skipped for want of --exec"));
    return static_cast<ExitCode>(ending);
  }

 private:
  void say(const std::string& text) const {
    if (format_ == Format::text) fmt::print("{}", text);
    std::fflush(stdout);
  }

  void judge(const ReplayCase& item, CaseFolder& folder) {
    const ClaimSet named = item.claim != nullptr ? item.claim->bit & item.subject.possible_claims() : 0;
    Trial trial(item.subject, item.subject.claims() | named |
                                  (arguments_.has(flag::claims) ? arguments_.claims(item.subject) : 0));
    const std::vector<Reading> found = run_for_violations(trial, item.sent, item.claim);
    results_.back()["area"] = area_text(trial);
    results_.back()["refused"] = trial.refused();
    for (const Reading& violation : found) {
      const Part& part = item.subject.part(violation.part);
      const std::vector<std::string> lines = explain(trial, violation);
      say(fmt::format("{} is violated{}\n  {}\n", part.claim->id,
                      part.documented(item.subject.settings) ? ", as documented" : "",
                      fmt::join(lines, "\n  ")));
      enter(part.claim->id, lines, violation);
    }
    if (found.empty()) say_sound(trial);
    if (item.claim != nullptr && !found.empty() && !trial.violates(*item.claim)) {
      say(fmt::format("{}, which the case names, is not violated\n", item.claim->id));
    }
    if (trial.steps().size() < item.sent.events.size()) {
      note(fmt::format("note: {} of the {} {}s were sent, since {}", trial.steps().size(),
                       item.sent.events.size(), event_word(item.subject),
                       trial.over() ? "the run ended there"
                                    : "the others would change nothing, like freeing a piece that is not in "
                                      "place or growing to the same size"));
    }
    if (!arguments_.has(flag::shrink) || found.empty())
      return illustrate(item, trial, found, command_for(item));

    const Finding shrunk = folder.shrink_and_keep(found.front().part, trial.sent(found.front().after));
    say_shrunk(shrunk, item.subject);
    illustrate(item, trial, run_for_violations(trial, shrunk.sent, shrunk.claim), shrunk.replay);
  }

  void say_sound(const Trial& trial) const {
    say(fmt::format("No claim is violated. The area is {}{}.\n", area_text(trial),
                    trial.current_sheet() == trial.sheet() ? "" : " of the sheet before it grew"));
    for (const std::string& line : refusal_lines(trial)) say("  " + line + '\n');
  }

  // With a last piece that was refused, as `attack` counts it.
  static std::string area_text(const Trial& trial) {
    const bool left_out = trial.goes_on_after_refusals() && trial.subject().online() &&
                          !trial.steps().empty() && trial.steps().back().refused();
    return share_text(trial.area() + (left_out ? trial.steps().back().piece().area() : Area{}),
                      trial.sheet().area());
  }

  // With the flags that were given, since they override a case file's header.
  [[nodiscard]] std::string command_for(const ReplayCase& item) const {
    std::string flags;
    for (const Flag& given : with_subject_flags({flag::claims})) {
      for (const std::string& value : arguments_.all(given))
        flags += fmt::format(" {}{}", given.name, given.value.empty() ? "" : ' ' + shell_word(value));
    }
    return replay_line(item.name.substr(0, item.name.find(", with the square")), flags);
  }

  void say_shrunk(const Finding& finding, const Subject& subject) {
    tell(format_, fmt::format("Shrunk to {}: {}", counted(finding.sent.events.size(), event_word(subject)),
                              finding_text(finding, subject)));
    results_.back()["shrunk"] = joined({{{"claim", finding.claim->id}},
                                        case_json(finding.sent, subject),
                                        {{"file", finding.path.string()}}});
  }

  void enter(std::string_view what, const std::vector<std::string>& explanation, const Reading& reading) {
    violated_ = true;
    const auto& sides = reading.inequality;
    const std::string margin = sides ? share_text(sides->left - sides->right, sides->scale) : "";
    results_.back()["violations"].push_back({{"claim", what},
                                             {"square", reading.after},
                                             {"margin", sides ? Json(margin) : Json()},
                                             {"explanation", explanation}});
    rows_ += fmt::format("{},{},{},{}\n", csv_text(results_.back()["name"].get<std::string>()), what,
                         reading.after, margin);
  }

  void illustrate(const ReplayCase& item, Trial& trial, const std::vector<Reading>& found,
                  const std::string& command) {
    if (svg_) write_file(*svg_, case_svg(trial, found));
    if (report_) reported_.push_back(case_report(item.name, trial, found, command));
  }

  const Arguments& arguments_;
  Format format_;
  fs::path out_;
  std::optional<fs::path> svg_;
  std::optional<fs::path> report_;
  bool violated_ = false;
  bool skipped_ = false;
  Json results_ = Json::array();
  std::string rows_;
  std::vector<ReportedRun> reported_;
};

ExitCode run_replay(const Arguments& arguments) {
  Replayer replayer(arguments);
  std::vector<ReplayCase> cases;
  for (const std::string& operand : arguments.operands) {
    for (ReplayCase& found : replay_cases(operand, arguments)) cases.push_back(std::move(found));
  }
  if (arguments.has(flag::svg) &&
      (arguments.operands.size() > 1 || (cases.size() > 1 && fs::is_directory(arguments.operands[0])))) {
    throw InputError("--svg draws one case; --report shows several");
  }
  for (const ReplayCase& item : cases) {
    if (&item != &cases.front() && arguments.format() == Format::text) fmt::print("\n");
    replayer.replay(item);
  }
  return replayer.finish();
}

}  // namespace

Command replay_command() {
  using namespace flag;
  return {
      "replay",
      "CASE...",
      "Rerun a seed token, a case file, a folder of them or a libFuzzer artifact",
      "Judges every claim and explains each violation. It exits with 1 if there is one, even a documented "
      "erratum. Flags override a case file's header. A case file never starts a command: pass --exec again.",
      with_subject_flags({shrink, svg, report, artifact_target, also_claims, out, format}),
      {{"case.txt --svg case.svg", "Explain a counterexample, and draw it."},
       {"v1-1-500", "Rerun case 500 of seed 1."},
       {"long-case.txt --shrink", "Make a failing sequence short enough to check by hand."}},
      run_replay};
}

}  // namespace squarecheck::cli
