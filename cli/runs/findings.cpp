#include "cli/runs/findings.hpp"

#include <fmt/format.h>

#include "adversaries/search/advice.hpp"
#include "adversaries/search/simplify.hpp"
#include "cli/output/console.hpp"
#include "cli/output/verdicts.hpp"
#include "engine/text/text.hpp"
#include "properties/subject/words.hpp"
#include "properties/trial/explain.hpp"

namespace squarecheck::cli {

namespace {

// Shrinking may take minutes, so the failure is shown first, and then how far it has got.
class ShrinkWatch {
 public:
  explicit ShrinkWatch(const Subject& subject) : subject_(subject) {
    hooks.on_try = [this](std::size_t events) {
      ++tries_;
      watch_.show([&] {
        return concat("shrinking: ", counted(events, event_word(subject_)), " after ",
                      counted(tries_, "try", "tries"));
      });
    };
  }

  void announce(std::string_view what, const TestCase& sent, const fs::path& saved) {
    if (std::exchange(announced_, true)) return;
    watch_.clear_line();
    note(concat("found in ", counted(sent.events.size(), event_word(subject_)), ": ", what, "\nshrinking it",
                saved.empty() ? "" : "; it is saved as " + printable(saved.string())));
  }

  ShrinkHooks hooks;

 private:
  const Subject& subject_;
  Watch watch_;
  std::uint64_t tries_ = 0;
  bool announced_ = false;
};

bool misbehaves_again(const Subject& subject, const TestCase& given) {
  const Supervisor::Shrinking quietly(*subject.supervisor);
  try {
    Trial trial(subject);
    trial.wait_for_each_answer();
    trial.run(given);
    return false;
  } catch (const Misbehaviour&) {
    return true;
  } catch (const Abandoned&) {
    return true;
  }
}

void add_advice(Finding& finding, const std::string& sentence) {
  if (!sentence.empty()) finding.explanation.push_back(sentence);
}

}  // namespace

fs::path CaseFolder::save(std::string_view name, const std::string& text, std::string_view suffix) {
  fs::path path = folder_ / fmt::format("{}-{}{}.txt", name, fingerprint(text), suffix);
  try {
    write_file(path, text);
    return path;
  } catch (const std::runtime_error& failure) {
    error_ = failure.what();
    return {};
  }
}

fs::path CaseFolder::save_conversation(const Misbehaviour& seen) {
  return save("conversation", header_text(subject_, 0, printable(seen.what())) + seen.conversation, "");
}

fs::path CaseFolder::keep_original(const Claim& claim, const TestCase& sent, const std::string& remark) {
  return save(claim.id, case_text(subject_, claim.bit, sent, printable(remark)), "-original");
}

void CaseFolder::keep(Finding& finding) {
  const std::optional<Misbehaviour>& seen = finding.misbehaviour;
  finding.path =
      seen && !seen->conversation.empty()
          ? save_conversation(*seen)
          : save(finding.claim->id,
                 case_text(subject_, finding.claim->bit, finding.sent, seen ? printable(seen->what()) : ""),
                 "");
  if (!finding.path.empty()) finding.replay = replay_line(finding.path.string(), replay_flags_);
}

Finding CaseFolder::shrink_and_keep(std::size_t part, const TestCase& original,
                                    std::optional<Misbehaviour>* met) {
  Finding finding{subject_.part(part).claim, {}, subject_.documented(part), part, original};
  const fs::path saved = keep_original(*finding.claim, original);
  try {
    // Merging an outside packer's shards works without the packer.
    if (subject_.can_run()) {
      finding.sent = [&] {
        ShrinkWatch watch(subject_);
        watch.hooks.on_misbehaviour = [&](const Misbehaviour& seen) {
          if (met != nullptr && !*met) *met = seen;
        };
        const auto on_violation = [&](const Trial& trial) {
          finding.explanation = explain(trial, violations(trial).front());
          watch.announce(concat(finding.claim->id, " fails, since ", joined_words(finding.explanation, "; ")),
                         original, saved);
        };
        if (subject_.outside) watch.hooks.on_violation = on_violation;
        return simplify(subject_, part, original, watch.hooks);
      }();
      finding.explanation = explain_again(subject_, part, finding.sent);
      add_advice(finding, advice(subject_, part, finding.sent));
    }
  } catch (const Abandoned&) {
    if (finding.explanation.empty())
      finding.explanation = {"there was no time left to send this case again; `replay` explains it"};
  }
  keep(finding);
  return finding;
}

Finding CaseFolder::shrink_and_keep(Misbehaviour& seen) {
  const Claim& geometry = subject_.catalog()[general::geometry];
  const bool shrinks = subject_.can_run() && seen.conversation.empty();
  const fs::path saved = seen.conversation.empty() ? keep_original(geometry, seen.sent, seen.what()) : "";
  if (shrinks && seen.kind != Misbehaviour::hang) {
    ShrinkWatch watch(subject_);
    watch.announce(seen.what(), seen.sent, saved);
    seen = simplify(subject_, seen, watch.hooks);
  }
  for (const std::string& line : last_words_lines(seen.last_words)) note(line);
  Finding finding{&geometry, seen, false, general::geometry, seen.sent, {seen.what()}};
  if (shrinks) add_advice(finding, advice(subject_, seen));
  keep(finding);
  if (shrinks && seen.kind == Misbehaviour::unrepeatable && !misbehaves_again(subject_, seen.sent)) {
    finding.explanation.push_back("a new process does not show that on this case alone, which is saved as " +
                                  printable(finding.path.string()));
    finding.replay.clear();
  }
  return finding;
}

void CaseFolder::keep_unconfirmed(RunResult& run) {
  run.take_notes();
  const fs::path path = run.unconfirmed ? save_conversation(*run.unconfirmed) : "";
  if (!path.empty() && run.cut_short.find(path.filename().string()) == std::string::npos)
    run.cut_short += "; the conversation is saved as " + printable(path.string());
  if (run.error.empty()) run.error = error_;
}

void CaseFolder::keep_unconfirmed(Status& status) {
  RunResult run(subject_, 0);
  keep_unconfirmed(run);
  if (status.undecided.empty()) status.undecided = run.cut_short;
  if (status.error.empty()) status.error = run.error;
}

std::vector<Finding> CaseFolder::shrink_and_keep(RunResult& run) {
  std::vector<Finding> findings;
  for (std::size_t part = 0; part < run.tally.parts.size(); ++part) {
    const std::optional<Witness> violation = run.tally.parts[part].first_violation;
    if (!violation || (subject_.part(part).claim->bit & run.traits) != 0) continue;
    try {
      findings.push_back(shrink_and_keep(part, violation->sent, &run.misbehaviour));
    } catch (const Misbehaviour& seen) {
      run.retract(part, seen);
    }
  }
  for (std::optional<Misbehaviour>& seen : run.set_aside) {
    if (seen) findings.push_back(shrink_and_keep(*seen));
  }
  if (run.misbehaviour) findings.push_back(shrink_and_keep(*run.misbehaviour));
  keep_unconfirmed(run);
  return findings;
}

}  // namespace squarecheck::cli
