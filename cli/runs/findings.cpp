#include "cli/runs/findings.hpp"

#include <fmt/core.h>

#include "adversaries/search/simplify.hpp"
#include "cli/input/case_header.hpp"
#include "cli/output/json.hpp"
#include "cli/output/verdicts.hpp"
#include "properties/explain.hpp"

namespace squarecheck::cli {
namespace {

std::string& program_name() {
  static std::string name = "squarecheck";
  return name;
}

// Throws if the violation is not there: only an outside packer can have changed its mind.
std::vector<std::string> explanation(const Subject& subject, std::size_t part, const Sides& sides) {
  Trial trial(subject, all_parts()[part].claim->bit);
  trial.keep_readings(Trial::Keep::first_violations);
  trial.run(sides);
  for (const Reading& violation : violations(trial)) {
    if (violation.part == part) return explain(trial, violation);
  }
  throw Misbehaviour("unrepeatable",
                     fmt::format("it violated {} on this sequence, but not when it was run again",
                                 all_parts()[part].claim->id),
                     sides);
}

}  // namespace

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
      finding.explanation = explanation(subject_, part, finding.sides);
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

std::vector<std::string> finding_lines(const Finding& finding, const Subject& subject) {
  std::vector<std::string> lines{finding.replay.empty() ? sequence_text(finding.sides, subject.units)
                                                        : brief_sequence_text(finding.sides, subject.units)};
  lines.insert(lines.end(), finding.explanation.begin(), finding.explanation.end());
  if (!finding.replay.empty()) lines.push_back("replay: " + finding.replay);
  return lines;
}

std::string finding_text(const Finding& finding, const Subject& subject) {
  std::string text = finding.misbehaviour.empty()
                         ? fmt::format("{} is refuted{} by\n", finding.claim->id,
                                       finding.documented ? ", as documented," : "")
                         : fmt::format("The packer misbehaved ({}) on\n", finding.misbehaviour);
  for (const std::string& line : finding_lines(finding, subject)) text += "  " + line + '\n';
  return text;
}

Json misbehaviour_json(const Finding& finding, const Units& units) {
  return {{"kind", finding.misbehaviour},
          {"message", finding.explanation.front()},
          {"sides", sides_json(finding.sides, units)}};
}

void set_program_name(std::string_view name) { program_name() = shell_word(name); }

std::string replay_line(std::string_view what, std::string_view flags) {
  return fmt::format("{} replay {}{}", program_name(),
                     shell_word((what.starts_with('-') ? "./" : "") + std::string(what)), flags);
}

}  // namespace squarecheck::cli
