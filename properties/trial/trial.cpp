#include "properties/trial/trial.hpp"

#include <algorithm>

#include "properties/general/general_claims.hpp"

namespace squarecheck {
namespace {

Area most_area(const Capabilities& capabilities, Area whole) {
  if (capabilities.pages || capabilities.batch) return {Int128{1} << 126U};
  return capabilities.aliases ? whole * 8 - Area{1} : whole;
}

bool strays_outside(const Answer& answer, Size piece, Size sheet) {
  const Size covers = answer.room_for(piece);
  return piece.shorter() >= eps &&
         (std::min(answer.at.x, answer.at.y) < Length{} || answer.at.x > sheet.width - covers.width ||
          answer.at.y > sheet.height - covers.height);
}

}  // namespace

Trial::Trial(const Subject& subject, ClaimSet claims)
    : Driver(subject.make_packer(), subject.sheet(), subject.after_refusal(), subject.online()),
      subject_(subject),
      observer_(subject.kind->observer ? subject.kind->observer(subject) : nullptr),
      // What an observer foresees need not be among the sizes that may be sent.
      aims_(observer_ && !subject.capabilities.limits_sizes() ? observer_->aims() : nullptr),
      usual_sheet_(subject.sheet()) {
  now_.budget = subject.budget().value_or(Area{});
  card_.claims = claims;
  card_.outcomes.resize(subject.catalog().parts().size());
  set_foreseen(group::all);
  choose_bands(usual_sheet_);
}

void Trial::choose_bands(Size sheet) {
  banded_sheet_ = sheet;
  side_ = subject_.capabilities.rectangles ? sheet.longer() : sheet.shorter();
  card_.whole = sheet.area();
  bands_ = {side_};
  if (subject_.kind->classes) {
    bands_.push_back(side_ / 2);
    for (const Length greatest : subject_.kind->classes(subject_)) bands_.push_back(greatest);
  } else {
    while (bands_.back() > eps) bands_.push_back(bands_.back() / 2);
  }
}

void Trial::on_start() {
  if (sheet() != banded_sheet_) choose_bands(sheet());
  now_.whole = sheet().area();
  most_area_ = most_area(subject_.capabilities, now_.whole);
  if (observer_) observer_->reset();
  now_.sent = 0;
  card_.after = 0;
  card_.readings.clear();
  fault_.reset();
  for (Outcome& outcome : card_.outcomes) outcome.reset();
}

// A trace that is beyond repair is the checker's to report. An observer's sums would overflow on it.
void Trial::on_piece(const Step& step) {
  now_.area = answered_area();
  now_.refused = step.refused();
  if (!now_.refused &&
      (now_.area > most_area_ || (online() && strays_outside(step, step.piece(), current_sheet()))))
    return end();
  if (!observer_) return;
  card_.after = answered();
  now_.sent |= group_of(step.piece().longer(), side_);
  observer_->observe(step, now_, card_);
}

void Trial::on_operation(const Step& /*step*/) {
  now_.whole = current_sheet().area();
  most_area_ = most_area(subject_.capabilities, now_.whole);
  const std::span<const Stay> stays = occupancy().stays();
  for (auto stay = stays.rbegin(); stay != stays.rend() && stay->from + 1 == answered(); ++stay) {
    if (strays_outside(*stay, stay->size, current_sheet())) end();
  }
}

void Trial::on_finish() {
  if (steps().empty() && observer_) observer_->judge_settings(card_);
  const auto trace = [&] { return Trace{subject_, steps(), occupancy()}; };
  if (card_.judges(general::guarantee) && sheet() == usual_sheet_)
    judge_guarantee(trace(), after_refusal(), card_);
  if (card_.judges(general::empty_sheet)) judge_empty_sheet(trace(), card_);
  if (subject_.kind->outside) traits_.judge(trace(), card_);
  if (card_.judges(general::geometry)) judge_geometry();
}

void Trial::judge_geometry() {
  Sink sink(card_, general::geometry);
  fault_ = first_misplacement(occupancy(), subject_.capabilities);
  for (const Stay& stay : occupancy().stays()) {
    card_.after = stay.from + 1;
    if (steps()[stay.from].resized || stay.holds_too_little_for(stay.size)) {
      fault_.reset();
      return sink.require(0, "the piece was placed with a size other than the one sent");
    }
    if (fault_ && fault_->stay.from == stay.from) return sink.require(0, "the checker found a fault");
    sink.met(0);
  }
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
