#include "properties/claims/scorecard.hpp"

namespace squarecheck {

void Sink::record(std::size_t part, const Inequality& inequality, Where where, Size next) {
  Outcome& so_far = outcome(part);
  const Margin margin{inequality.left - inequality.right, inequality.scale};
  // On a tie a real refusal replaces a foreseen one.
  const bool confirms = inequality.strict && next == Size{} && so_far.next != Size{};
  if (!so_far.least || margin < *so_far.least || (confirms && margin.slack == so_far.least->slack)) {
    so_far.least.emplace(margin);
    so_far.least_after = card_.after;
    so_far.next = next;
  }
  const bool violated = next == Size{} && !inequality.holds();
  if (violated || card_.keep == Keep::everything)
    enter({first_ + part, card_.after, violated, inequality, where, next});
}

// Notes a violation, and keeps the judgement if it is wanted.
void Sink::enter(const Judgement& judgement) {
  std::optional<std::size_t>& first = card_.outcomes[judgement.part].violated_after;
  if (judgement.violated && !first) first = judgement.after;
  if (card_.keep == Keep::everything || (card_.keep == Keep::first_violations && first == judgement.after))
    card_.judgements.push_back(judgement);
}

}  // namespace squarecheck
