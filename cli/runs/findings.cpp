#include "cli/runs/findings.hpp"

#include <fmt/format.h>

#include "adversaries/search/advice.hpp"
#include "adversaries/search/simplify.hpp"
#include "cli/output/console.hpp"
#include "properties/judge/explain.hpp"
#include "properties/subject/words.hpp"
#include "properties/text/text.hpp"

namespace squarecheck::cli {

namespace {

void add_advice(Finding& finding, const std::string& sentence) {
  if (!sentence.empty()) finding.explanation.push_back(sentence);
}

}  // namespace

fs::path CaseFolder::save(const Claim& claim, const TestCase& sent, const std::string& remark,
                          std::string_view suffix) {
  const std::string text = case_text(subject_, claim, sent, printable(remark));
  fs::path path = folder_ / fmt::format("{}-{}{}.txt", claim.id, fingerprint(text), suffix);
  try {
    write_file(path, text);
    return path;
  } catch (const std::runtime_error& failure) {
    error_ = failure.what();
    return {};
  }
}

void CaseFolder::keep_original(const Claim& claim, const TestCase& sent, const std::string& remark) {
  save(claim, sent, remark, "-original");
}

void CaseFolder::keep(Finding& finding) {
  const std::string remark = finding.misbehaviour.empty() ? "" : finding.explanation.front();
  finding.path = save(*finding.claim, finding.sent, remark, "");
  if (!finding.path.empty()) finding.replay = replay_line(finding.path.string(), replay_flags_);
}

Finding CaseFolder::shrink_and_keep(std::size_t part, const TestCase& original,
                                    std::optional<Misbehaviour>* met) {
  Finding finding;
  finding.claim = subject_.part(part).claim;
  finding.part = part;
  finding.documented = subject_.documented(part);
  finding.sent = original;
  keep_original(*finding.claim, original);
  try {
    // Merging an outside packer's shards works without the packer.
    if (subject_.can_run()) {
      finding.sent = simplify(subject_, part, original, met);
      finding.explanation = explain_again(subject_, part, finding.sent);
      add_advice(finding, advice(subject_, part, finding.sent));
    }
  } catch (const Abandoned&) {
    finding.explanation = {"there was no time left to send this case again; `replay` explains it"};
  }
  keep(finding);
  return finding;
}

Finding CaseFolder::shrink_and_keep(Misbehaviour& seen) {
  Finding finding;
  finding.claim = &subject_.catalog()[general::geometry];
  keep_original(*finding.claim, seen.sent(), seen.what());
  if (subject_.can_run()) seen = simplify(subject_, seen);
  show_last_words(seen.last_words());
  finding.misbehaviour = seen.kind();
  finding.sent = seen.sent();
  finding.explanation = {seen.what()};
  if (subject_.can_run()) add_advice(finding, advice(subject_, seen));
  keep(finding);
  return finding;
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
  if (run.error.empty()) run.error = error_;
  return findings;
}

void CaseFolder::confirm_saved() const {
  if (!error_.empty()) throw std::runtime_error(error_);
}

}  // namespace squarecheck::cli
