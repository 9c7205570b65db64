// How sure a mean of paired differences is, however often it is looked at.
#pragma once

#include <cstdint>
#include <span>

namespace squarecheck {

struct Interval {
  double mean = 0;
  double low = -1;
  double high = 1;
};

/// Student's t interval for the mean, at the k-th look at one of several workloads. A chance of 1 in 100 to
/// miss is shared equally among the workloads, and the k-th look gets 1/(k(k+1)) of its workload's share.
Interval interval_of(std::span<const double> differences, std::uint64_t look, std::uint64_t workloads);

}  // namespace squarecheck
