#include "cli/runs/findings.hpp"

#include <fmt/format.h>

#include "adversaries/search/simplify.hpp"
#include "properties/text/text.hpp"
#include "properties/judge/explain.hpp"
#include "properties/subject/words.hpp"

namespace squarecheck::cli {

fs::path CaseFolder::save(const Claim& claim, const Case& sent, const std::string& remark,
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

void CaseFolder::keep_original(const Claim& claim, const Case& sent, const std::string& remark) {
  save(claim, sent, remark, "-original");
}

void CaseFolder::keep(Finding& finding) {
  const std::string remark = finding.misbehaviour.empty() ? "" : finding.explanation.front();
  finding.path = save(*finding.claim, finding.sent, remark, "");
  if (!finding.path.empty()) finding.replay = replay_line(finding.path.string(), replay_flags_);
}

Finding CaseFolder::shrink_and_keep(std::size_t part, const Case& original) {
  Finding finding;
  finding.claim = subject_.part(part).claim;
  finding.part = part;
  finding.documented = subject_.documented(part);
  finding.sent = original;
  keep_original(*finding.claim, original);
  try {
    // Merging an outside packer's shards works without the packer.
    if (subject_.can_run()) {
      finding.sent = simplify(subject_, part, original);
      finding.explanation = explain_again(subject_, part, finding.sent);
    }
  } catch (const Misbehaviour& seen) {
    return shrink_and_keep(seen);
  }
  keep(finding);
  return finding;
}

Finding CaseFolder::shrink_and_keep(const Misbehaviour& seen) {
  Finding finding;
  finding.claim = &subject_.catalog()[general::geometry];
  keep_original(*finding.claim, seen.sent(), seen.what());
  const Misbehaviour simplest = simplify(subject_, seen);
  finding.misbehaviour = simplest.kind();
  finding.sent = simplest.sent();
  finding.explanation = {simplest.what()};
  keep(finding);
  return finding;
}

void CaseFolder::confirm_saved() const {
  if (!error_.empty()) throw std::runtime_error(error_);
}

}  // namespace squarecheck::cli
