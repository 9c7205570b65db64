#include "cli/runs/findings.hpp"

#include <fmt/core.h>

#include "adversaries/search/simplify.hpp"
#include "cli/input/case_header.hpp"
#include "properties/judge/explain.hpp"

namespace squarecheck::cli {

fs::path CaseFolder::save(const Claim& claim, const Sides& sides, const std::string& remark,
                          std::string_view suffix) {
  const std::string text = case_text(subject_, claim, sides, remark);
  fs::path path = folder_ / fmt::format("{}-{}{}.txt", claim.id, fingerprint(text), suffix);
  try {
    write_file(path, text);
    return path;
  } catch (const std::runtime_error& failure) {
    error_ = failure.what();
    return {};
  }
}

void CaseFolder::keep_original(const Claim& claim, const Sides& sides, const std::string& remark) {
  save(claim, sides, remark, "-original");
}

void CaseFolder::keep(Finding& finding) {
  const std::string remark = finding.misbehaviour.empty() ? "" : finding.explanation.front();
  finding.path = save(*finding.claim, finding.sides, remark, "");
  if (!finding.path.empty()) finding.replay = replay_line(finding.path.string(), replay_flags_);
}

Finding CaseFolder::shrink_and_keep(std::size_t part, const Sides& original) {
  Finding finding;
  finding.claim = all_parts()[part].claim;
  finding.documented = all_parts()[part].documented(subject_.settings);
  finding.sides = original;
  keep_original(*finding.claim, original);
  try {
    // Merging an outside packer's shards works without the packer.
    if (subject_.packer != outside_name || subject_.maker) {
      finding.sides = simplify(subject_, part, original);
      finding.explanation = explain_again(subject_, part, finding.sides);
    }
  } catch (const Misbehaviour& seen) {
    return shrink_and_keep(seen);
  }
  keep(finding);
  return finding;
}

Finding CaseFolder::shrink_and_keep(const Misbehaviour& seen) {
  Finding finding;
  finding.claim = &claim_named("geometry");
  keep_original(*finding.claim, seen.sides(), seen.what());
  const Misbehaviour simplest = simplify(subject_, seen);
  finding.misbehaviour = simplest.kind();
  finding.sides = simplest.sides();
  finding.explanation = {simplest.what()};
  keep(finding);
  return finding;
}

void CaseFolder::confirm_saved() const {
  if (!error_.empty()) throw std::runtime_error(error_);
}

}  // namespace squarecheck::cli
