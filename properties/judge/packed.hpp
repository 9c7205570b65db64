#pragma once

#include "properties/subject/observer.hpp"

namespace squarecheck {

/// What the claims of a packer with a ledger are judged on.
template <class Ledger>
struct LedgerMoment : Moment {
  LedgerMoment(const Moment& now, const Ledger& book) : Moment(now), ledger(book) {}
  const Ledger& ledger;
};

/// "Every sequence within the budget is packed", for sequences that have no square outside `allowed` and one
/// of each group in `required`. The margin is by how much the cheapest refusal misses the budget.
template <Groups allowed, Groups required, class Now, class Sink>
void judge_packed(const Now& now, Sink& sink) {
  if ((now.sent & ~allowed) != 0) return;
  const Groups missing = required & ~now.sent;
  if (missing == 0 && now.area <= now.budget) sink.met(0);
  if (now.refused) {
    if (missing == 0) sink.refusal(0, now.area, now.budget, {});
  } else if ((missing & (missing - 1)) == 0) {
    const Size next = now.ledger.cheapest_refused((missing != 0 ? missing : allowed) & now.foreseen);
    if (next != Size{}) sink.refusal(0, now.area + next.area(), now.budget, next);
  }
}

}  // namespace squarecheck
