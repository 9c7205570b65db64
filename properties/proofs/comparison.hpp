// Tests that the packer which users run is the one that a proof is about. This header needs no solver.
#pragma once

#include <string>

#include "properties/subject/subject.hpp"

namespace squarecheck::proof {

/// Makes the packer that a proof assumes, ready for its first piece.
using Model = Descriptor::Maker<std::unique_ptr<Packer>>;

/// The same code around the rules on numbers, and around the rules on symbols that the solver sees.
struct Models {
  Model on_numbers, on_symbols;
  bool end_at_the_guarantee = false;  ///< They say nothing from the first piece past it.
};

/// Starts a trial, sends it a generated case, and finishes it.
using Generator = void (*)(Trial&, Random&);

struct Comparison {
  std::uint64_t answers = 0;
  std::string difference{};  ///< The first one, in words. Empty if there was none.
};

/// Sends the subject's packer and the model the same generated cases, so many on its own container and on
/// each of several others. They go on past refusals, and include the boundaries of every size class and
/// pieces that no packer may take.
Comparison compare_with_model(const Subject& subject, const Model& model, Generator generate,
                              std::uint64_t seed, std::uint64_t cases = 400,
                              bool ends_at_the_guarantee = false);

}  // namespace squarecheck::proof
