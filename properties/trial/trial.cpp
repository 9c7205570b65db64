#include "properties/trial/trial.hpp"

#include <algorithm>

namespace squarecheck {
namespace {

Area most_area(const Capabilities& capabilities, Area whole) {
  if (capabilities.pages || capabilities.batch) return {Int128{1} << 126U};
  return capabilities.aliases ? whole * 8 - Area{1} : whole;
}

bool strays_outside(const Answer& answer, Size piece, Size sheet) {
  const Size covers = answer.room_for(piece);
  const bool inside = answer.at.x >= Length{} && answer.at.y >= Length{} &&
                      answer.at.x <= sheet.width - covers.width &&
                      answer.at.y <= sheet.height - covers.height;
  return !inside && piece.shorter() >= eps;
}

}  // namespace

Trial::Trial(const Subject& subject, ClaimSet claims)
    : Driver(subject.make_packer(), subject.sheet(), subject.after_refusal(), subject.online()),
      subject_(subject),
      observer_(subject.kind->observer ? subject.kind->observer(subject) : nullptr),
      // What an observer foresees need not be among the sizes that may be sent.
      aims_(observer_ && !subject.capabilities.limits_sizes() ? observer_->aims() : nullptr),
      usual_sheet_(subject.sheet()),
      side_(side_of(usual_sheet_)) {
  now_.budget = subject.budget().value_or(Area{});
  card_.claims = claims;
  card_.outcomes.resize(subject.catalog().parts().size());
  for (const Claim* claim : subject.catalog().in(claims))
    judged_parts_.insert(judged_parts_.end(), claim->parts.begin(), claim->parts.end());
  set_foreseen(group::all);
}

void Trial::on_start() {
  side_ = side_of(sheet());
  card_.whole = now_.whole = sheet().area();
  most_area_ = most_area(subject_.capabilities, now_.whole);
  if (observer_) observer_->reset();
  now_.sent = 0;
  card_.after = 0;
  card_.judgements.clear();
  fault_.reset();
  for (const std::size_t part : judged_parts_) card_.outcomes[part].reset();
}

// A trace that is beyond repair is the checker's to report. An observer's sums would overflow on it.
void Trial::on_piece(const Step& step, const Area& area) {
  const Size piece = step.piece();
  now_.area = area;
  now_.refused = step.refused();
  if (!now_.refused && (now_.area > most_area_ || (online() && strays_outside(step, piece, current_sheet()))))
    return end();
  if (!observer_) return;
  card_.after = answered();
  now_.sent |= group_of(piece.longer(), side_);
  observer_->observe(step, now_, card_);
}

void Trial::on_operation(const Step& /*step*/) {
  now_.whole = current_sheet().area();
  most_area_ = most_area(subject_.capabilities, now_.whole);
  const std::span<const Stay> stays = occupancy().stays();
  for (auto stay = stays.rbegin(); stay != stays.rend() && stay->from + 1 == answered(); ++stay) {
    if (stay->in_place() && strays_outside(*stay, stay->size, current_sheet())) end();
  }
}

void Trial::on_finish() {
  if (steps().empty() && observer_) observer_->judge_settings(card_);
  if ((card_.claims & ~subject_.catalog().own()) == 0) return;
  const general::Trace trace{
      subject_,        steps(),
      occupancy(),     sheet() == usual_sheet_ ? std::optional(now_.budget) : std::nullopt,
      after_refusal(), fresh_,
      fault_};
  general::Claims::judge(card_, [&]<class C>(C /*claim*/, Sink& sink) { C::judge(trace, sink); });
}

void Trial::visit_with_foreseen_refusals(const std::function<void()>& visit) {
  visit();
  std::vector<TestCase> foreseen;
  for (const Outcome& outcome : card_.outcomes) {
    if (!outcome.foresees_violation()) continue;
    TestCase refusal = witness(outcome);
    if (std::find(foreseen.begin(), foreseen.end(), refusal) == foreseen.end())
      foreseen.push_back(std::move(refusal));
  }
  for (const TestCase& refusal : foreseen) {
    run(refusal);
    visit();
  }
}

bool Trial::violates(const Claim& claim) const {
  return std::any_of(claim.parts.begin(), claim.parts.end(),
                     [&](std::size_t part) { return card_.outcomes[part].violated_after.has_value(); });
}

const Outcome* Trial::tightest(const Claim& claim) const {
  const Outcome* found = nullptr;
  for (const std::size_t part : claim.parts) {
    const Outcome& outcome = card_.outcomes[part];
    if (outcome.least && (found == nullptr || *outcome.least < *found->least)) found = &outcome;
  }
  return found;
}

TestCase Trial::sent(std::size_t count) const {
  // An offline packer's answers depend on the pieces after them too.
  return trace().sent(online() ? count : steps().size());
}

TestCase Trial::witness(const Outcome& outcome) const {
  TestCase found = sent(outcome.least_after);
  if (outcome.next != Size{}) found.events.emplace_back(outcome.next);
  return found;
}

}  // namespace squarecheck
