#include "adversaries/verification.hpp"

#include <algorithm>
#include <memory>

#include "adversaries/cases.hpp"
#include "properties/ordered_pool.hpp"

namespace squarecheck {

void verify(const Subject& subject, const Verification& plan, Tally& tally,
            const std::function<bool()>& keep_going) {
  // Cases per unit of work: enough to hide the hand-over, few enough to stop promptly.
  const std::uint64_t block = subject.packer == outside_name ? 1 : 512;
  const std::uint64_t first = tally.cases;
  const std::uint64_t end = plan.shard.share_of(plan.cases);
  if (first >= end) return;

  const auto make_worker = [&] {
    return [&, cases = std::make_shared<Cases>(subject, plan.claims, plan.seed)](std::uint64_t unit) {
      Tally sum;
      const std::uint64_t from = first + unit * block;
      for (std::uint64_t i = from; i < from + std::min(block, end - from); ++i) {
        const std::uint64_t number = plan.shard.index + i * plan.shard.count;
        sum.add(cases->trial(), number, cases->run(number));
      }
      return sum;
    };
  };
  OrderedPool<Tally>().run((end - first - 1) / block + 1, plan.jobs, make_worker,
                           [&](const Tally& sum) { tally.merge(sum); }, keep_going);
}

}  // namespace squarecheck
