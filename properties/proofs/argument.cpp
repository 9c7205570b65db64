#include "properties/proofs/argument.hpp"

namespace squarecheck::proof {

Proof Argument::compare_and_prove(std::size_t section, const Effort& effort, Generator generate) const {
  const Subject& subject = sections.at(section).subject;
  Comparison comparison =
      compare_with_model(subject, models.on_numbers, generate, section, 400, models.end_at_the_guarantee);
  if (comparison.difference.empty()) {
    constexpr std::uint64_t cases_on_symbols = 20;  // They are far slower.
    const auto [answers, difference] = compare_with_model(subject, models.on_symbols, generate, section,
                                                          cases_on_symbols, models.end_at_the_guarantee);
    comparison = {comparison.answers + answers,
                  difference.empty() ? "" : "against the rules on symbols, " + difference};
  }
  Proof proof;
  if (comparison.difference.empty()) {
    proof = sections[section].prove(effort);
  } else {
    Dependents claims;
    for (const Claim* claim : subject.catalog().in(subject.claims())) claims.push_back(claim->id);
    proof.results.push_back({"packer-is-the-model", claims, Status::failed});
  }
  proof.comparison = comparison;
  return proof;
}

}  // namespace squarecheck::proof
