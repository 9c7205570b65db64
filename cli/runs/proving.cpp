#include "cli/runs/proving.hpp"

#include "adversaries/generators/generator.hpp"
#include "adversaries/search/attack.hpp"
#include "adversaries/verification.hpp"
#include "cli/output/console.hpp"
#include "cli/runs/findings.hpp"
#include "engine/base/ordered_pool.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::uint64_t attack_steps = 8'000'000;
constexpr std::uint64_t black_box_steps = 100'000;  // Each takes far longer.
constexpr std::uint64_t cases_for_errata = 2'000;
constexpr std::uint64_t cases_after_a_failure = 100'000;

}  // namespace

Proving::Proving(const Subject& about, const ProofPlan& plan)
    : subject(about), argument(about.kind->proof(about, plan.words_chosen)) {
  prove_sections(plan);
  for (const Claim* claim : subject.catalog().in(plan.claims)) {
    ClaimProof row = proof_of(*claim);
    if (row.obligations > 0 || row.known_false || plan.claims_named) claims.push_back(std::move(row));
  }
  if (all.status() == proof::Status::failed)
    note("An obligation failed, which is not yet a counterexample. Searching for one...");
  for (ClaimProof& row : claims) refute(row, plan);
}

void Proving::prove_sections(const ProofPlan& plan) {
  const auto work = [&](std::uint64_t i) {
    return argument.compare_and_prove(i, plan.effort, play_generated);
  };
  const auto consume = [&](proof::Proof& proof) {
    for (proof::Result& result : proof.results) {
      result.name.insert(0, argument.sections[proofs.size()].prefix);
      std::string file = result.name;
      std::replace(file.begin(), file.end(), '/', '.');
      if (!result.smtlib.empty()) write_file(*plan.emit / (file + ".smt2"), std::exchange(result.smtlib, {}));
      all.results.push_back(result);
    }
    all.comparison.answers += proof.comparison.answers;
    if (all.comparison.difference.empty()) all.comparison.difference = proof.comparison.difference;
    proofs.push_back(std::move(proof));
  };
  OrderedPool<proof::Proof>().run(
      argument.sections.size(), plan.jobs, [&] { return work; }, consume, [] { return true; });
}

ClaimProof Proving::proof_of(const Claim& claim) const {
  ClaimProof row{&claim};
  row.known_false = std::any_of(claim.parts.begin(), claim.parts.end(),
                                [&](std::size_t part) { return subject.documented(part); });
  for (std::size_t i = 0; i < proofs.size(); ++i) {
    for (const proof::Result& result : proofs[i].results) {
      if (std::find(result.claims.begin(), result.claims.end(), claim.id) == result.claims.end()) continue;
      ++row.obligations;
      if (result.status == proof::Status::proved || row.status == proof::Status::failed) continue;
      row.status = result.status;
      row.failed_for = &argument.sections[i].subject;
    }
  }
  return row;
}

// A failed obligation may only mean that the invariant is too weak, and an erratum is shown rather than
// trusted.
void Proving::refute(ClaimProof& row, const ProofPlan& plan) {
  const bool failed = row.status == proof::Status::failed;
  if ((!failed && !row.known_false) || Watch::interrupted()) return;
  const Subject& about = failed ? *row.failed_for : subject;
  auto sampled = tallies_.find(std::pair(&about, failed));
  if (sampled == tallies_.end()) {
    RunResult run(about, plan.claims);
    verify(run, {plan.seed, failed ? cases_after_a_failure : cases_for_errata, {}, plan.jobs},
           [] { return !Watch::interrupted(); });
    sampled = tallies_.emplace(std::pair(&about, failed), run.tally).first;
  }
  CaseFolder folder(plan.out, about, "");
  for (const std::size_t part : row.claim->parts) {
    if (const auto& violation = sampled->second.parts[part].first_violation)
      row.findings.push_back(folder.shrink_and_keep(part, violation->sent));
  }
  if (failed && row.findings.empty() && row.claim == &about.packing_claim()) {
    const auto pace = [](const AttackProgress&) { return Watch::interrupted() ? Pace::stop : Pace::go_on; };
    const std::optional<Found> best =
        attack(about,
               {row.claim, group::all, plan.seed, about.kind->observer ? attack_steps : black_box_steps,
                plan.jobs, true},
               pace)
            .best;
    if (best && !best->invalid && best->margin.slack <= Area{})
      row.findings.push_back(folder.shrink_and_keep(row.claim->parts.front(), best->sent));
  }
  if (error_.empty()) error_ = folder.error();
}

const Finding* Proving::counterexample() const {
  const Finding* found = nullptr;
  for (const ClaimProof& row : claims) {
    for (const Finding& finding : row.findings) {
      if (!finding.documented && (found == nullptr || row.claim == &subject.packing_claim()))
        found = &finding;
    }
  }
  return found;
}

Status Proving::status() const {
  if (all.status() == proof::Status::unknown && counterexample() == nullptr)
    return {false, "the solver gave up", error_};
  const auto settled = [](const ClaimProof& row) {
    return row.as_documented() && (row.verdict() != "not proved" || row.known_false);
  };
  return {!std::all_of(claims.begin(), claims.end(), settled), "", error_};
}

}  // namespace squarecheck::cli
