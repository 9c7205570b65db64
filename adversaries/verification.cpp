#include "adversaries/verification.hpp"

#include "adversaries/cases.hpp"
#include "adversaries/search/sheet_limits.hpp"
#include "engine/base/ordered_pool.hpp"

namespace squarecheck {
namespace {

// Cases per unit of work: enough to hide the hand-over, few enough to stop promptly.
std::uint64_t block_of(const RunResult& result) {
  const Descriptor& kind = *result.subject.kind;
  return result.exhaustive > 0 ? 1024 : kind.outside ? 1 : kind.observer ? 512 : 64;
}

// What one thread needs to run cases.
class Runner {
 public:
  Runner(const RunResult& result, std::uint64_t seed, const Exhaustive* list)
      : cases_(result.subject, result.judged() | result.traits, seed), list_(list) {
    cases_.trial().set_sheet_limits(result.sheet_limits);
  }

  void add_to(Tally& sum, std::span<const std::uint64_t> numbers) {
    if (list_ == nullptr) {
      for (const std::uint64_t number : numbers) cases_.add_to(sum, number);
      return;
    }
    std::vector<TestCase> some;
    some.reserve(numbers.size());
    for (const std::uint64_t number : numbers) some.push_back((*list_)[number]);
    cases_.trial().run_each(some, [&](std::size_t i) {
      sum.add_exhausted(cases_.trial(), numbers[i], some[i].events.size());
      ++sum.cases;
    });
  }

 private:
  Cases cases_;
  const Exhaustive* list_;
};

// Runs cases until the plan is done, `keep_going` says no, or the packer misbehaves. It gives the first
// misbehaviour.
std::optional<Misbehaviour> run_cases(RunResult& result, const Verification& plan, const Exhaustive* list,
                                      const std::function<bool()>& keep_going) {
  const std::uint64_t block = block_of(result);
  const std::uint64_t first = result.tally.cases;
  const std::uint64_t end = plan.shard.share_of(plan.cases);
  if (first >= end) return std::nullopt;

  // These count even where an earlier case is abandoned, and their own turn never comes.
  std::mutex mutex;
  std::map<std::uint64_t, Misbehaviour> misbehaviours;
  const auto make_worker = [&] {
    return [&, runner = std::make_shared<Runner>(result, plan.seed, list)](std::uint64_t unit) {
      const std::uint64_t from = first + unit * block;
      std::vector<std::uint64_t> numbers(std::min(block, end - from));
      for (std::uint64_t i = 0; i < numbers.size(); ++i)
        numbers[i] = plan.shard.index + (from + i) * plan.shard.count;
      Tally sum(result.subject);
      try {
        runner->add_to(sum, numbers);
      } catch (const Misbehaviour& seen) {
        const std::scoped_lock lock(mutex);
        misbehaviours.emplace(unit, seen);
        throw Abandoned{};
      }
      return sum;
    };
  };
  Supervisor::Stopping stopping(*result.subject.supervisor);
  const auto go_on = [&] {
    const bool wanted = keep_going();
    if (!wanted) stopping.begin();
    return wanted;
  };
  try {
    OrderedPool<Tally>().run((end - first - 1) / block + 1, plan.jobs, make_worker,
                             [&](const Tally& sum) { result.tally.merge(sum); }, go_on);
  } catch (const Abandoned&) {
    if (!misbehaviours.empty()) return misbehaviours.begin()->second;
  }
  return std::nullopt;
}

}  // namespace

void verify(RunResult& result, const Verification& plan, const std::function<bool()>& keep_going) {
  const std::unique_ptr<Exhaustive> list =
      result.exhaustive > 0 ? exhaustive_list(result.subject, result.exhaustive) : nullptr;
  while (!result.misbehaviour) {
    std::optional<Misbehaviour> seen = run_cases(result, plan, list.get(), keep_going);
    if (!seen) break;
    if (list || !set_aside(result, *seen)) result.misbehaviour = std::move(seen);
    if (!keep_going()) break;
  }
  result.take_notes();
}

std::optional<Reach> exhaustive_reach(const RunResult& result) {
  const std::unique_ptr<Exhaustive> list = exhaustive_list(result.subject, result.exhaustive);
  const std::size_t length = list ? list->reach(result.tally.exhausted) : 0;
  return length > 0 ? std::optional(Reach{length, list->statement(length)}) : std::nullopt;
}

}  // namespace squarecheck
