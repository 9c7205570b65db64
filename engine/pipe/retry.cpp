#include "engine/pipe/retry.hpp"

#include "engine/pipe/batch_growth.hpp"

namespace squarecheck {

std::optional<Repeated> repeat_conversation(Adapter& adapter, const Protocol& protocol,
                                            Supervisor& supervisor, std::span<const TestCase> cases) {
  Conversation conversation(adapter, protocol, supervisor);
  conversation.confirming = true;
  std::size_t number = 0;
  try {
    for (; number < cases.size(); ++number) conversation.ask_singly(cases[number]);
    conversation.end_sheet();
    return std::nullopt;
  } catch (const Breakdown& seen) {
    return Repeated{seen, std::min(number, cases.size() - 1)};
  }
}

void note_repack(Adapter& adapter, std::size_t pieces, std::chrono::nanoseconds time) {
  const std::size_t quick = pieces * growth_factor(time, adapter.timeout / 4);
  if (!adapter.repack_is_slow && quick > adapter.quick_repack) adapter.quick_repack = quick;
}

bool repacks_in_time(Adapter& adapter, const Protocol& protocol, Supervisor& supervisor,
                     const SheetSteps& before, std::size_t pieces) {
  if (pieces <= adapter.quick_repack || adapter.repack_is_slow) return pieces <= adapter.quick_repack;
  Conversation conversation(adapter, protocol, supervisor);
  const auto timed = [&](std::size_t wanted) {
    Occupancy occupancy(before.sheet);
    std::vector<Step> steps;
    while (occupancy.now().pieces < wanted)
      steps.emplace_back(before.steps[occupancy.steps()]).enter_into(occupancy);
    conversation.start(before.sheet);
    conversation.ask(steps);
    Step repack{Repack()};
    repack.prepare(occupancy);
    const auto start = Supervisor::Clock::now();
    conversation.ask({&repack, 1});
    return Supervisor::Clock::now() - start;
  };
  try {
    const std::size_t quick = grow_batch(pieces, adapter.timeout / 4, timed);
    adapter.quick_repack = std::max(adapter.quick_repack.load(), quick);
    if (quick < pieces) adapter.repack_is_slow = true;
    return quick == pieces;
  } catch (const Breakdown&) {
    return true;  // The repack itself will show whose fault that is.
  }
}

}  // namespace squarecheck
