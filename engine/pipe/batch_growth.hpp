// Lets a batch or a repack grow only as far as the packer has shown that it can go in the time.
#pragma once

#include <chrono>
#include <functional>

namespace squarecheck {

/// Sends the first so many pieces as a batch, and gives the time that the answers took.
using TimedBatch = std::function<std::chrono::nanoseconds(std::size_t pieces)>;

/// By how much the count of pieces may grow, of 8, 4 and 2, if they took this time. Zero if by none of those.
std::size_t growth_factor(std::chrono::nanoseconds time, std::chrono::nanoseconds allowed);

/// Sends ever longer starts of a batch, up to all its `pieces`, for as long as the next is expected to take
/// no more than `allowed` longer than the last. Gives the length that it sent last. The time is taken to grow
/// with the cube of the length, as it does in libraries that weigh every waiting piece at each step.
std::size_t grow_batch(std::size_t pieces, std::chrono::nanoseconds allowed, const TimedBatch& send);

}  // namespace squarecheck
