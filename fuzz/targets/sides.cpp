// Raw sides through the checker and the claims, past the budget and on pixel grids too.
#include <map>

#include "fuzz/targets/feedback.hpp"
#include "fuzz/targets/harness.hpp"

using namespace squarecheck;
using namespace squarecheck::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  Harness& harness = Harness::instance();
  const Bytes input(data, size);
  static std::map<std::size_t, Trial> trials;
  const Subject subject = subject_for_sides(harness.subject(), input);
  Trial& trial = trials.try_emplace(grid_choice(input), subject, harness.claims()).first->second;
  play_sides(trial, input);
  report_features(trial);
  harness.judge(trial, Target::sides, input);
  return 0;
}

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t max_size,
                                               unsigned /*seed*/) {
  return mutate_tagged(Target::sides, data, size, max_size);
}
