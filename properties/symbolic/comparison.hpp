// Tests that the packer which users run is the one that a proof is about. This header needs no solver.
#pragma once

#include <string>

#include "properties/subject/subject.hpp"

namespace squarecheck::proof {

/// Makes the packer that a proof assumes, ready for its first piece.
using Model = Descriptor::Maker<std::unique_ptr<Packer>>;

struct Comparison {
  std::uint64_t answers = 0;
  std::string difference{};  ///< The first one, in words. Empty if there was none.
};

/// Sends the subject's packer and the model the same generated cases, on its own container and on several
/// others. They go on past refusals, and include the borders of every size class.
Comparison compare_with_model(const Subject& subject, const Model& model, std::uint64_t seed);

}  // namespace squarecheck::proof
