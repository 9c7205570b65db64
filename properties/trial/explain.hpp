// A violation in words and numbers: which piece, where, which inequality, by how much.
#pragma once

#include <string>
#include <vector>

#include "properties/trial/trial.hpp"

namespace squarecheck {

/// Where the piece with this index went and what it closed, or why it was refused.
std::string what_happened(const Trial& trial, std::size_t index);

std::string fault_text(const Subject& subject, const Misplacement& fault);

/// The first violation of each violated part, in the order of the claims. `trial` must have kept its
/// judgements.
std::vector<Judgement> violations(const Trial& trial);

/// A few lines on one of those.
std::vector<std::string> explain(const Trial& trial, const Judgement& violation);

/// Runs a case and explains how it violates `part`. Throws Misbehaviour if it does not: only an outside
/// packer can have changed its mind.
std::vector<std::string> explain_again(const Subject& subject, std::size_t part, const TestCase& given);

inline constexpr const char* too_many_for_a_free_spot = "there are too many pieces to look for a free spot";
/// Whether and where the last of `steps`, which was refused, would have fitted among the others.
std::string free_spot_text(const Subject& subject, std::span<const Step> steps);

}  // namespace squarecheck
