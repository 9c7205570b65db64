#include "properties/judge/trial.hpp"

#include <algorithm>

#include "properties/judge/general_claims.hpp"

namespace squarecheck {
namespace {

// Enough to hide a round trip, and little enough to send in vain after a refusal.
constexpr std::size_t most_awaited = 4096;

bool strays_outside(const Answer& answer, Size piece, Size sheet) {
  const Size covers = answer.room_for(piece);
  return piece.shorter() >= eps &&
         (std::min(answer.at.x, answer.at.y) < Length{} || answer.at.x > sheet.width - covers.width ||
          answer.at.y > sheet.height - covers.height);
}

}  // namespace

Trial::Trial(const Subject& subject, ClaimSet claims)
    : subject_(subject),
      packer_(subject.make_packer()),
      observer_(subject.kind->observer ? subject.kind->observer(subject) : nullptr),
      // What an observer foresees need not be among the sizes that may be sent.
      aims_(observer_ && !subject.capabilities.limits_sizes() ? observer_->aims() : nullptr),
      usual_sheet_(subject.sheet()),
      after_refusal_(subject.after_refusal()),
      online_(subject.online()),
      takes_ahead_(packer_->takes_ahead()),
      sheet_(usual_sheet_) {
  now_.budget = subject.budget().value_or(Area{});
  card_.claims = claims;
  card_.outcomes.resize(subject.catalog().parts().size());
  set_foreseen(group::all);
  choose_bands();
}

void Trial::choose_bands() {
  side_ = subject_.capabilities.rectangles ? sheet_.longer() : sheet_.shorter();
  card_.whole = sheet_.area();
  bands_ = {side_};
  if (subject_.kind->classes) {
    bands_.push_back(side_ / 2);
    for (const Length greatest : subject_.kind->classes(subject_)) bands_.push_back(greatest);
  } else {
    while (bands_.back() > eps) bands_.push_back(bands_.back() / 2);
  }
}

void Trial::start(Size sheet) {
  if (sheet_limits_ && !sheet_limits_->holds(sheet)) throw SheetLeftOut{};
  if (std::exchange(sheet_, sheet) != sheet) choose_bands();
  current_sheet_ = sheet;
  now_.whole = sheet.area();
  packer_->reset(sheet);
  if (observer_) observer_->reset();
  over_ = false;
  now_.area = awaited_area_ = {};
  now_.sent = 0;
  answered_ = card_.after = 0;
  steps_.clear();
  occupancy_.reset(sheet);
  card_.readings.clear();
  fault_.reset();
  for (Outcome& outcome : card_.outcomes) outcome.reset();
}

void Trial::put(Size piece) {
  if (!over_) ask(steps_.emplace_back(piece));
}

void Trial::send(const Event& event) {
  if (event.is<Put>()) return put(event.piece());
  catch_up();
  if (over_ || !event.applies_to(occupancy())) return;
  Prefix prefix{current_sheet_};
  event.advance(prefix);
  if (sheet_limits_ && !sheet_limits_->holds(prefix.sheet)) throw SheetLeftOut{};
  steps_.emplace_back(event).prepare(occupancy());
  ask(steps_.back());
  catch_up();
}

void Trial::ask(Step& step) {
  if (takes_ahead_ && card_.keep == Keep::nothing) {
    awaited_area_ += step.piece().area();
    if (steps_.size() - answered_ == most_awaited || awaited_area_ > now_.whole * 4) catch_up();
    return;
  }
  packer_->answer(step);
  enter(step);
  if (step.unasked) steps_.pop_back();
}

void Trial::catch_up() {
  if (answered_ == steps_.size()) return;
  packer_->answer_all(std::span(steps_).subspan(answered_));
  awaited_area_ = {};
  while (answered_ < steps_.size() && !over_) enter(steps_[answered_]);
  steps_.resize(answered_);
}

// Such a trace is the checker's to report. An observer's sums would overflow on it.
bool Trial::is_beyond_repair(const Step& step) const {
  const Capabilities& capabilities = subject_.capabilities;
  const bool overfull = now_.area > now_.whole && !capabilities.pages && !capabilities.batch &&
                        !(capabilities.aliases && now_.area < now_.whole * 8);
  return overfull || (online_ && strays_outside(step, step.piece(), current_sheet_));
}

void Trial::enter(const Step& step) {
  over_ = step.unasked;
  if (over_) return;
  card_.after = ++answered_;
  if (!step.event.is<Put>()) return enter_operation();

  now_.area += step.piece().area();
  now_.sent |= group_of(step.piece().longer(), side_);
  now_.refused = step.refused();
  over_ = !now_.refused && is_beyond_repair(step);
  if (observer_ && !over_) observer_->observe(step, now_, card_);
  if (!now_.refused) return;
  over_ = !goes_on_after_refusals();
  if (!over_) now_.area = now_.area - step.piece().area();
}

void Trial::enter_operation() {
  const Occupancy::State& state = occupancy().now();
  current_sheet_ = state.sheet;
  now_.area = state.area;
  now_.whole = state.sheet.area();
  const std::span<const Stay> stays = occupancy_.stays();
  for (auto stay = stays.rbegin(); stay != stays.rend() && stay->from + 1 == answered_; ++stay)
    over_ = over_ || strays_outside(*stay, stay->size, current_sheet_);
}

const Occupancy& Trial::occupancy() const {
  while (occupancy_.steps() < answered_) steps_[occupancy_.steps()].enter_into(occupancy_);
  return occupancy_;
}

void Trial::finish() {
  catch_up();
  steps_.resize(answered_ = packer_->settle_in_time(steps_));
  judge();
}

void Trial::run(const TestCase& given) {
  start(given.sheet);
  for (const Event& event : given.events) send(event);
  catch_up();
  packer_->settle(steps_);
  judge();
}

void Trial::judge_answered(const SheetSteps& answered) {
  start(answered.sheet);
  steps_ = answered.steps;
  while (answered_ < steps_.size() && !over_) enter(steps_[answered_]);
  steps_.resize(answered_);
  judge();
}

void Trial::judge() {
  if (!online_) occupancy_.reset(sheet_);  // Only now has it answered.
  if (steps_.empty() && observer_) observer_->judge_settings(card_);
  const auto trace = [&] { return Trace{subject_, steps_, occupancy()}; };
  if (card_.judges(general::guarantee) && sheet_ == usual_sheet_)
    judge_guarantee(trace(), after_refusal_, card_);
  if (card_.judges(general::empty_sheet)) judge_empty_sheet(trace(), card_);
  if (subject_.kind->outside) traits_.judge(trace(), card_);
  if (card_.judges(general::geometry)) judge_geometry();
}

void Trial::judge_geometry() {
  Sink sink(card_, general::geometry);
  fault_ = first_misplacement(occupancy(), subject_.capabilities);
  for (const Stay& stay : occupancy().stays()) {
    card_.after = stay.from + 1;
    if (steps_[stay.from].resized || stay.holds_too_little_for(stay.size)) {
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

bool Trial::refused() const { return !steps_.empty() && steps_.back().turned_away(); }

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
  TestCase given{sheet_, Events(online_ ? std::min(count, steps_.size()) : steps_.size())};
  for (std::size_t i = 0; i < given.events.size(); ++i) given.events[i] = steps_[i].event;
  return given;
}

TestCase Trial::witness(const Outcome& outcome) const {
  TestCase found = sent(outcome.least_after);
  if (outcome.next != Size{}) found.events.emplace_back(outcome.next);
  return found;
}

}  // namespace squarecheck
