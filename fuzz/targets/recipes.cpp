// Recipes through every claim.
#include <algorithm>

#include "fuzz/targets/feedback.hpp"
#include "fuzz/targets/harness.hpp"
#include "fuzz/targets/mutator.hpp"

using namespace squarecheck;
using namespace squarecheck::fuzz;

namespace {

Mutator& mutator() {
  const Harness& harness = Harness::instance();
  static Mutator instance(harness.claim() != nullptr ? *harness.claim() : harness.subject().packing_claim(),
                          harness.subject().capabilities.rectangles);
  return instance;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  Harness& harness = Harness::instance();
  static Trial trial(harness.subject(), harness.claims());
  play_recipe(trial, {data, size});
  report_features(trial);
  mutator().observe(trial);
  harness.judge(trial, Target::recipes, {data, size});
  return 0;
}

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t max_size,
                                               unsigned seed) {
  Random random(seed);
  const std::vector<std::uint8_t> child = mutator().mutated({data, size}, random);
  size = std::min(child.size(), max_size);
  std::copy_n(child.begin(), size, data);
  return size;
}
