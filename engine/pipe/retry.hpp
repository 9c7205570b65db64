// What is tried on a process of its own, so that the one at work is not disturbed.
#pragma once

#include "engine/pipe/conversation.hpp"

namespace squarecheck {

struct Repeated {
  Breakdown breakdown;
  std::size_t in_case = 0;
};

/// Sends the cases to a new process, one request at a time. Nothing if it answers them all.
std::optional<Repeated> repeat_conversation(Adapter& adapter, const Protocol& protocol,
                                            Supervisor& supervisor, std::span<const TestCase> cases);

/// Whether the packer can be expected to repack the pieces that these steps leave in place, well within its
/// timeout. Where that is not known yet, it is timed on ever more of them.
bool repacks_in_time(Adapter& adapter, const Protocol& protocol, Supervisor& supervisor,
                     const SheetSteps& before, std::size_t pieces);
/// Enters how long a repack took.
void note_repack(Adapter& adapter, std::size_t pieces, std::chrono::nanoseconds time);

}  // namespace squarecheck
