// Seeded cases for campaigns.
#pragma once

#include "adversaries/generators/case_limits.hpp"
#include "adversaries/generators/player.hpp"
#include "engine/base/random.hpp"

namespace squarecheck {

/// The subject's own sheet, or if that varies, often another: oblong, no power of two, tiny, or past 2^15 or
/// 2^16. With `ordinary` it is neither tiny nor huge.
Size any_sheet(const Subject& subject, Random& random, bool ordinary = false);

/// Runs are kept short in a case of up to this many events, so that it has several kinds of piece.
inline constexpr std::size_t brief_case = 12;

/// Plays and finishes one generated case. Each case first draws its own mix of size groups, bands, aims and
/// repeats, leaving most out: a fault that needs ten moves of one kind hides from an even mix.
/// Most cases spend the budget to its last unit; some go on until the packer refuses.
void play_generated(Trial& trial, Random& random, const CaseLimits& limits);
inline void play_generated(Trial& trial, Random& random) { play_generated(trial, random, {}); }

}  // namespace squarecheck
