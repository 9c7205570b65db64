#include "adversaries/compare/interval.hpp"

#include <algorithm>
#include <boost/math/distributions/students_t.hpp>
#include <cmath>
#include <numeric>

namespace squarecheck {

Interval interval_of(std::span<const double> differences, std::uint64_t look, std::uint64_t workloads) {
  const auto count = static_cast<double>(differences.size());
  const double mean = std::accumulate(differences.begin(), differences.end(), 0.0) / std::max(count, 1.0);
  if (count < 2) return {mean};
  double squares = 0;
  for (const double one : differences) squares += (one - mean) * (one - mean);
  const double miss = 0.01 / static_cast<double>(workloads * look * (look + 1));
  using InDoubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
  const double reach =
      quantile(complement(boost::math::students_t_distribution<double, InDoubles>(count - 1), miss / 2)) *
      std::sqrt(squares / (count - 1) / count);
  return {mean, std::max(mean - reach, -1.0), std::min(mean + reach, 1.0)};
}

}  // namespace squarecheck
