// The one test that every planted fault gets, for each packer's folder to add its own to.
#pragma once

#include <gtest/gtest.h>

#include "adversaries/faults/planted_fault.hpp"
#include "adversaries/shrink/shrink.hpp"
#include "adversaries/verification.hpp"

namespace squarecheck {

inline void PrintTo(const PlantedFault& fault, std::ostream* out) { *out << fault.name; }

class Planted : public ::testing::TestWithParam<PlantedFault> {};

inline Tally verified_until_refuted(const PlantedFault& fault) {
  const Claim& claim = fault.subject.catalog().named(fault.claim);
  // By counts, since a later case may replace the witness, and when a run hears that it may stop depends on
  // the clock.
  for (std::uint64_t cases = 100;; cases *= 4) {
    RunResult run(fault.subject, claim.bit);
    verify(run, {1, cases}, [] { return true; });
    if (run.tally.verdict(claim) == Verdict::refuted || cases > 100'000) return run.tally;
  }
}

}  // namespace squarecheck
