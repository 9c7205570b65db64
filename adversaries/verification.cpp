#include "adversaries/verification.hpp"

#include <algorithm>
#include <memory>

#include "adversaries/cases.hpp"
#include "properties/support/ordered_pool.hpp"

namespace squarecheck {

void verify(RunResult& result, const Verification& plan, const std::function<bool()>& keep_going) {
  const Subject& subject = result.subject;
  // Cases per unit of work: enough to hide the hand-over, few enough to stop promptly.
  const std::uint64_t block = subject.kind->outside ? 1 : subject.kind->observer ? 512 : 64;
  const std::uint64_t first = result.tally.cases;
  const std::uint64_t end = plan.shard.share_of(plan.cases);
  if (first >= end || result.misbehaviour) return;

  // These count even where an earlier case is abandoned, and their own turn never comes.
  std::mutex mutex;
  std::map<std::uint64_t, Misbehaviour> misbehaviours;

  const auto make_worker = [&] {
    return [&, cases = std::make_shared<Cases>(subject, result.judged(), plan.seed)](std::uint64_t unit) {
      Tally sum(subject);
      const std::uint64_t from = first + unit * block;
      for (std::uint64_t i = from; i < from + std::min(block, end - from); ++i) {
        const std::uint64_t number = plan.shard.index + i * plan.shard.count;
        try {
          sum.add(cases->trial(), number, cases->run(number));
        } catch (const Misbehaviour& seen) {
          const std::scoped_lock lock(mutex);
          misbehaviours.emplace(number, seen);
          throw Abandoned{};
        }
      }
      return sum;
    };
  };
  try {
    OrderedPool<Tally>().run((end - first - 1) / block + 1, plan.jobs, make_worker,
                             [&](const Tally& sum) { result.tally.merge(sum); }, keep_going);
  } catch (const Abandoned&) {
    if (!misbehaviours.empty()) result.misbehaviour = misbehaviours.begin()->second;
  }
  result.take_notes();
}

}  // namespace squarecheck
