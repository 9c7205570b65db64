// Cases for allocators: a few small, nearly equal sizes come and go on a sheet that holds only some dozens of
// them.
//
// Faults in merging and reusing freed room need neighbours whose sides agree or nearly agree, and then need
// the wrongly freed room to be handed out. Both happen within a few events only on a small and crowded sheet.
#pragma once

#include "adversaries/generators/case_limits.hpp"

namespace squarecheck {

/// Sends any event but a piece, unless it does not apply. The subject must have some operation.
void send_any_operation(Trial& trial, Random& random, const CaseLimits& limits);

/// Starts the trial; the caller finishes it. Each case draws its own sizes and its own odds for each kind of
/// event.
void play_churn(Trial& trial, Random& random, const CaseLimits& limits);

}  // namespace squarecheck
