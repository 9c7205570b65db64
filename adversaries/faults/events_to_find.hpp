// Counts the events that a packer is sent until its planted fault shows. A count, unlike a time, is the same
// on every machine.
#pragma once

#include "adversaries/faults/planted_fault.hpp"

namespace squarecheck {

/// A count ends at `most` if the fault has not shown. This is the usual one.
inline constexpr std::uint64_t most_events_to_find = 1'000'000;

using EventsToFind = std::uint64_t (*)(const PlantedFault& fault, std::uint64_t seed, std::uint64_t most);

/// By the cases of `verify`, in their order. It includes what the traits ask of a fresh sheet.
std::uint64_t events_by_verify(const PlantedFault& fault, std::uint64_t seed, std::uint64_t most);

/// The peer. For each sheet it picks a top side from 2, 4, 8, ..., and draws both sides of each piece evenly
/// up to it. It frees a random piece with chance 0.4, and sends each other operation with chance 0.02. Where
/// sheets vary, their sides are drawn evenly from 16 to 128. A sheet gets 200 events.
std::uint64_t events_by_plain_loop(const PlantedFault& fault, std::uint64_t seed, std::uint64_t most);

/// Over the seeds 1 to 9.
std::uint64_t median_over_seeds(EventsToFind method, const PlantedFault& fault,
                                std::uint64_t most = most_events_to_find);

}  // namespace squarecheck
