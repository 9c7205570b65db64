#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/command.hpp"
#include "cli/commands/replay_cases.hpp"
#include "cli/output/console.hpp"
#include "cli/output/json.hpp"
#include "cli/output/packing_scene.hpp"
#include "cli/output/report/case_pictures.hpp"
#include "cli/runs/findings.hpp"
#include "properties/trial/explain.hpp"

namespace squarecheck::cli {
namespace {

// Replays one case after another, and gathers what the formats and the report need.
class Replayer final : public Result {
 public:
  explicit Replayer(const Arguments& arguments) : arguments_(arguments), out_(arguments.out()) {}

  void replay(const ReplayCase& item) {
    if (!results_.empty()) text_ += '\n';
    results_.push_back({{"name", item.name}, {"violations", Json::array()}});
    if (item.skipped) {
      results_.back()["skipped"] = true;
      status.undecided = "a case was skipped for want of --exec";
      return note(item.name + ": skipped, since it is about an outside packer: give its command with --exec");
    }
    if (item.self_check) {
      const char* fine = item.is_conversation ? "the packer answered it all; its places were not judged"
                                              : "nothing is wrong";
      text_ += fmt::format("{}: {}\n", item.name, item.self_check->empty() ? fine : *item.self_check);
      if (!item.self_check->empty()) enter("self-check", {*item.self_check}, {});
      return;
    }
    text_ += fmt::format("{}: {}\n  {}\n", item.name, subject_text(item.subject),
                         brief_case_text(item.sent, item.subject));
    note_unused_edge(item.subject);
    CaseFolder folder(out_, item.subject, arguments_.replay_flags());
    try {
      if (item.misbehaviour) throw Misbehaviour(*item.misbehaviour);
      judge(item, folder);
    } catch (Misbehaviour& seen) {
      enter_misbehaviour(item, seen, folder);
    } catch (const Abandoned&) {
      status.undecided = "the run was interrupted";
    }
    folder.keep_unconfirmed(status);
  }

  [[nodiscard]] std::string text() const override { return text_; }
  [[nodiscard]] std::string notes() const override { return notes_; }
  [[nodiscard]] std::string json() const override {
    return json_text(joined({{{"cases", results_}}, status_json(status)}));
  }
  [[nodiscard]] std::string csv() const override { return "case,claim,square,margin\n" + rows_; }
  [[nodiscard]] std::string report() const override { return report_text(reported_, status); }
  [[nodiscard]] std::string svg() const override { return picture_; }

 private:
  void enter_misbehaviour(const ReplayCase& item, Misbehaviour& seen, CaseFolder& folder) {
    text_ += fmt::format("The packer misbehaved ({}): {}\n", seen.name(), seen.what());
    enter(seen.name(), {seen.what()}, {});
    Finding finding{&item.subject.catalog()[general::geometry],
                    seen,
                    false,
                    general::geometry,
                    seen.sent,
                    {seen.what()},
                    command_for(item)};
    if (arguments_.has(flag::shrink) && !item.is_conversation) {
      say_shrunk(finding = folder.shrink_and_keep(seen), item.subject);
    } else {
      for (const std::string& line : last_words_lines(seen.last_words)) note(line);
    }
    reported_.push_back({item.name, {}, item.subject, {}, {finding}});
  }

  void judge(const ReplayCase& item, CaseFolder& folder) {
    const Subject& subject = item.subject;
    const std::vector<const Claim*> named = subject.catalog().in(item.claims);
    Trial trial(subject, subject.claims() | item.claims |
                             (arguments_.has(flag::claims) ? arguments_.claims(subject) : 0));
    const std::vector<Judgement> found =
        run_for_violations(trial, item.sent, named.empty() ? nullptr : named.back());
    results_.back()["area"] = share_text(trial.area() + last_refused(trial), trial.sheet().area());
    results_.back()["refused"] = !steps_turned_away(trial.steps()).empty();
    for (const Judgement& violation : found) {
      const Part& part = subject.part(violation.part);
      const std::vector<std::string> lines = explain(trial, violation);
      text_ +=
          fmt::format("{} is violated{}\n  {}\n", part.claim->id,
                      part.documented(subject.settings) ? ", as documented" : "", fmt::join(lines, "\n  "));
      enter(part.claim->id, lines, violation);
    }
    if (found.empty()) say_sound(trial);
    for (const Claim* claim : named) {
      if (!found.empty() && !trial.violates(*claim))
        text_ += fmt::format("{}, which the case names, is not violated\n", claim->id);
    }
    if (trial.steps().size() < item.sent.events.size()) {
      note(fmt::format("note: {} of the {} {}s were sent, since {}", trial.steps().size(),
                       item.sent.events.size(), event_word(subject),
                       trial.over() ? "the run ended there"
                                    : "the others would change nothing, like freeing a piece that is not in "
                                      "place or growing to the same size"));
    }
    if (!arguments_.has(flag::shrink) || found.empty())
      return illustrate(item, trial, found, command_for(item));
    const Finding shrunk = folder.shrink_and_keep(found.front().part, trial.sent(found.front().after));
    say_shrunk(shrunk, subject);
    illustrate(item, trial, run_for_violations(trial, shrunk.sent, shrunk.claim), shrunk.replay);
  }

  void say_sound(const Trial& trial) {
    text_ +=
        fmt::format("No claim is violated. The area is {}{}{}.\n", results_.back()["area"].get<std::string>(),
                    trial.current_sheet() == trial.sheet() ? "" : " of the sheet before it grew",
                    trial.subject().online() && !trial.steps().empty() && trial.steps().back().refused()
                        ? ", with the refused piece"
                        : "");
    for (const std::string& line : refusal_lines(trial)) text_ += "  " + line + '\n';
  }

  // A last piece that was refused counts, as it does for `attack`. A trial that goes on has left it out.
  static Area last_refused(const Trial& trial) {
    const bool left_out = trial.goes_on_after_refusals() && trial.subject().online() &&
                          !trial.steps().empty() && trial.steps().back().refused();
    return left_out ? trial.steps().back().piece().area() : Area{};
  }

  // With the flags that were given, since they override a case file's header.
  [[nodiscard]] std::string command_for(const ReplayCase& item) const {
    if (item.name == "standard input") return {};
    std::string flags;
    for (const Flag& given : with_subject_flags({flag::claims, flag::artifact_target})) {
      for (const std::string& value : arguments_.all(given))
        flags += fmt::format(" {}{}", given.name, given.value.empty() ? "" : ' ' + shell_word(value));
    }
    return replay_line(item.name.substr(0, item.name.find(", with the square")), flags);
  }

  void say_shrunk(const Finding& finding, const Subject& subject) {
    const std::string words =
        fmt::format("Shrunk to {}: {}", counted(finding.sent.events.size(), event_word(subject)),
                    finding_text(finding, subject));
    text_ += words;
    notes_ += words;
    results_.back()["shrunk"] = joined({{{"claim", finding.claim->id}},
                                        case_json(finding.sent, subject),
                                        {{"file", finding.path.string()}}});
  }

  void enter(std::string_view what, const std::vector<std::string>& explanation, const Judgement& judgement) {
    status.failed = true;
    const auto& sides = judgement.inequality;
    const std::string margin = sides ? share_text(sides->left - sides->right, sides->scale) : "";
    results_.back()["violations"].push_back({{"claim", what},
                                             {"square", judgement.after},
                                             {"margin", sides ? Json(margin) : Json()},
                                             {"explanation", explanation}});
    rows_ += fmt::format("{},{},{},{}\n", csv_text(results_.back()["name"].get<std::string>()), what,
                         judgement.after, margin);
  }

  void illustrate(const ReplayCase& item, Trial& trial, const std::vector<Judgement>& found,
                  const std::string& command) {
    if (arguments_.has(flag::svg)) picture_ = case_svg(trial, found);
    if (arguments_.has(flag::report)) reported_.push_back(case_report(item.name, trial, found, command));
  }

  const Arguments& arguments_;
  fs::path out_;
  std::string text_;
  std::string notes_;
  std::string picture_;
  Json results_ = Json::array();
  std::string rows_;
  std::vector<ReportedRun> reported_;
};

std::unique_ptr<Result> run_replay(const Arguments& arguments) {
  auto replayer = std::make_unique<Replayer>(arguments);
  std::vector<ReplayCase> cases;
  for (const std::string& operand : arguments.operands) {
    for (ReplayCase& found : replay_cases(operand, arguments)) cases.push_back(std::move(found));
  }
  if (arguments.has(flag::svg) &&
      (arguments.operands.size() > 1 || (cases.size() > 1 && fs::is_directory(arguments.operands[0])))) {
    throw InputError("--svg draws one case; --report shows several");
  }
  const Watch watch;
  for (const ReplayCase& item : cases) {
    if (Watch::interrupted()) replayer->status.undecided = "the run was interrupted";
    if (!Watch::interrupted()) replayer->replay(item);
  }
  return replayer;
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
