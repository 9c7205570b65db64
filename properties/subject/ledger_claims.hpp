// The claims that every built-in packer with a ledger makes, and how they are judged.
#pragma once

#include <array>

#include "properties/subject/observer.hpp"

namespace squarecheck {

/// Judged by `judge_by_rules`, past the budget too.
struct FollowsRules {
  static constexpr ClaimInfo info{"rules", "", "the packer follows its rules",
                                  "Each piece goes exactly where a separate, plain statement of the rules "
                                  "puts it. It is refused exactly if they have no place for it."};
  static constexpr std::array parts{PartInfo{"a piece is placed"}};
};

/// Judged by `judge_packed`, as is any claim that names the groups which are `allowed` and `required`.
struct Bound {
  static constexpr ClaimInfo info{"bound", "", "nothing up to the budget is refused",
                                  "No sequence of total area up to the packer's guarantee is refused."};
  static constexpr std::array parts{packed_part("any sequence")};
  static constexpr Groups allowed = group::all;
  static constexpr Groups required = 0;
};

/// `due` is empty for a refusal, and otherwise has an `x`, a `y` and what is `closed`.
template <class Due>
void judge_by_rules(const Due& due, const Step& step, Sink& sink) {
  if (!step.at) {
    if (due) sink.require(0, "the rules have a place for this piece");
  } else if (!due) {
    sink.require(0, "the rules have no place for this piece");
  } else if (Length{due->x} != step.at.x || Length{due->y} != step.at.y) {
    sink.require(0, "the piece is not where the rules put it");
  } else {
    sink.require(
        0, due->closed == step.closed ? nullptr : "the piece did not close exactly what the rules close");
  }
}

/// "Every sequence within the budget is packed", for sequences that have no piece outside `allowed` and one
/// of each group in `required`. The margin is by how much the cheapest refusal misses the budget.
template <Groups allowed, Groups required, class Now>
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
