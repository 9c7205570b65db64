// The checker against plain comparisons.
#include "fuzz/targets/harness.hpp"

using namespace squarecheck::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  Harness::instance().require_no(checker_disagreement({data, size}));
  return 0;
}

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t max_size,
                                               unsigned /*seed*/) {
  return mutate_tagged(Target::checker, data, size, max_size);
}
