// The fuzz target for the readers of sequences, placements and case files. It is here because they are.
#include "cli/check/reader_check.hpp"
#include "fuzz/targets/harness.hpp"

using namespace squarecheck::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  Harness::instance().require_no(squarecheck::cli::reader_fault(payload({data, size})));
  return 0;
}

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t max_size,
                                               unsigned /*seed*/) {
  return mutate_tagged(Target::readers, data, size, max_size);
}
