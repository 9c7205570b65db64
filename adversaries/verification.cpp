#include "adversaries/verification.hpp"

#include <algorithm>
#include <memory>

#include "adversaries/cases.hpp"
#include "properties/support/ordered_pool.hpp"

namespace squarecheck {

void verify(const Subject& subject, const Verification& plan, Tally& tally,
            const std::function<bool()>& keep_going) {
  // Cases per unit of work: enough to hide the hand-over, few enough to stop promptly.
  const std::uint64_t block = subject.kind->outside ? 1 : subject.kind->observer ? 512 : 64;
  const std::uint64_t first = tally.cases;
  const std::uint64_t end = plan.shard.share_of(plan.cases);
  if (first >= end) return;

  const auto make_worker = [&] {
    return [&, cases = std::make_shared<Cases>(subject, plan.claims, plan.seed)](std::uint64_t unit) {
      Tally sum(subject);
      const std::uint64_t from = first + unit * block;
      for (std::uint64_t i = from; i < from + std::min(block, end - from); ++i) {
        const std::uint64_t number = plan.shard.index + i * plan.shard.count;
        sum.add(cases->trial(), number, cases->run(number));
      }
      return sum;
    };
  };
  try {
    OrderedPool<Tally>().run((end - first - 1) / block + 1, plan.jobs, make_worker,
                             [&](const Tally& sum) { tally.merge(sum); }, keep_going);
  } catch (const Abandoned&) {
    // The cases before that one are all counted.
  }
}

}  // namespace squarecheck
