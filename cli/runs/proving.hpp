// Proves a packer's claims, and looks for a counterexample wherever that fails.
#pragma once

#include "cli/output/finding.hpp"
#include "properties/proofs/argument.hpp"
#include "properties/trial/result.hpp"

namespace squarecheck::cli {

struct ClaimProof {
  const Claim* claim;
  std::size_t obligations = 0;
  proof::Status status = proof::Status::proved;
  const Subject* failed_for = nullptr;
  bool known_false = false;
  std::vector<Finding> findings{};

  [[nodiscard]] std::string verdict() const {
    if (!findings.empty()) return "refuted";
    return status == proof::Status::proved && obligations > 0 && !known_false ? "proved" : "not proved";
  }
  [[nodiscard]] bool as_documented() const {
    return status == proof::Status::proved &&
           std::all_of(findings.begin(), findings.end(),
                       [](const Finding& found) { return found.documented; });
  }
};

struct ProofPlan {
  ClaimSet claims = 0;
  bool claims_named = false;  ///< Otherwise those that only a test can judge are left out.
  bool words_chosen = false;  ///< As for `Descriptor::proof`.
  proof::Effort effort{};
  std::uint64_t seed = 0;
  unsigned jobs = 1;
  fs::path out{};
  std::optional<fs::path> emit{};  ///< The folder for the obligations.
};

class Proving {
 public:
  Proving(const Subject& about, const ProofPlan& plan);
  Proving(const Proving&) = delete;
  Proving& operator=(const Proving&) = delete;

  /// An undocumented one, or null. That of the packing claim comes first.
  [[nodiscard]] const Finding* counterexample() const;
  [[nodiscard]] Status status() const;

  Subject subject;
  proof::Argument argument;
  std::vector<proof::Proof> proofs;  ///< By section.
  proof::Proof all;
  std::vector<ClaimProof> claims;

 private:
  void prove_sections(const ProofPlan& plan);
  [[nodiscard]] ClaimProof proof_of(const Claim& claim) const;
  void refute(ClaimProof& row, const ProofPlan& plan);

  std::map<std::pair<const Subject*, bool>, Tally> tallies_;
  std::string error_;
};

}  // namespace squarecheck::cli
