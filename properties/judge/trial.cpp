#include "properties/judge/trial.hpp"

#include <algorithm>

#include "properties/judge/general_claims.hpp"

namespace squarecheck {
namespace {

// Enough to hide a round trip, and little enough to send in vain after a refusal.
constexpr std::size_t most_awaited = 4096;

bool lies_inside(const Step& step, Size sheet) {
  const Size covers = step.covers();
  return step.at.x >= Length{} && step.at.y >= Length{} && step.at.x <= sheet.width - covers.width &&
         step.at.y <= sheet.height - covers.height;
}

}  // namespace

Trial::Trial(const Subject& subject, ClaimSet claims)
    : subject_(subject),
      packer_(subject.make_packer()),
      observer_(subject.kind->observer ? subject.kind->observer(subject) : nullptr),
      // What an observer foresees need not be among the sizes that may be sent.
      aims_(observer_ && !subject.terms.limits_sizes() ? observer_->aims() : nullptr),
      usual_sheet_(subject.sheet()),
      after_refusal_(subject.after_refusal()),
      online_(subject.online()),
      takes_ahead_(packer_->takes_ahead()),
      sheet_(usual_sheet_) {
  now_.budget = subject.budget().value_or(Area{});
  card_.claims = claims;
  card_.outcomes.resize(subject.catalog().parts().size());
  for (const Claim* claim : subject.catalog().in(claims)) {
    if (end_of_judged_ == 0) first_judged_ = claim->parts.front();
    end_of_judged_ = claim->parts.back() + 1;
  }
  set_menu(group::all);
  choose_bands();
}

void Trial::choose_bands() {
  side_ = subject_.terms.rectangles ? sheet_.longer() : sheet_.shorter();
  now_.whole = card_.whole = sheet_.area();
  bands_ = {side_};
  if (subject_.kind->classes) {
    bands_.push_back(side_ / 2);
    for (const Length greatest : subject_.kind->classes(subject_)) bands_.push_back(greatest);
  } else {
    while (bands_.back() > eps) bands_.push_back(bands_.back() / 2);
  }
}

void Trial::start(Size sheet) {
  if (std::exchange(sheet_, sheet) != sheet) choose_bands();
  packer_->reset(sheet);
  if (observer_) observer_->reset();
  over_ = false;
  now_.area = awaited_area_ = {};
  now_.sent = 0;
  answered_ = card_.after = 0;
  steps_.clear();
  pieces_.clear();
  card_.readings.clear();
  fault_.reset();
  for (Outcome& outcome : std::span(card_.outcomes).first(end_of_judged_).subspan(first_judged_)) {
    outcome.met = 0;
    outcome.violated_after.reset();
    outcome.least.reset();
  }
}

void Trial::free(std::size_t piece) {
  if (piece >= pieces_.size() || pieces_[piece].freed) return;
  if (pieces_[piece].step >= answered_) catch_up();
  if (over_ || step_of(piece).refused()) return;
  pieces_[piece].freed = true;
  now_.area = now_.area - step_of(piece).event.area();
  const Event event = Event::freeing(piece);
  send(event.width, event.height);
}

void Trial::send(Length width, Length height) {
  Step& step = steps_.emplace_back();
  step.event.width = width;
  step.event.height = height;
  if (!takes_ahead_ || card_.keep != Keep::nothing) {
    packer_->answer(step);
    enter(step);
    if (step.unasked) steps_.pop_back();
    return;
  }
  if (!step.event.frees()) awaited_area_ += step.event.area();
  if (steps_.size() - answered_ == most_awaited || awaited_area_ > now_.whole * 4) catch_up();
}

void Trial::catch_up() {
  if (answered_ == steps_.size()) return;
  packer_->answer_all(std::span(steps_).subspan(answered_));
  awaited_area_ = {};
  while (answered_ < steps_.size() && !over_) enter(steps_[answered_]);
  steps_.resize(answered_);
  while (!pieces_.empty() && pieces_.back().step >= answered_) pieces_.pop_back();
}

[[gnu::always_inline]] inline void Trial::enter(const Step& step) {
  if (step.unasked) {
    over_ = true;
    return;
  }
  card_.after = ++answered_;
  if (step.event.frees()) return;
  const Area area = step.event.area();
  now_.area += area;
  now_.sent |= group_of(step.event.longer(), side_);
  now_.refused = step.refused();
  // A piece outside, or more area than there is, is the checker's to report. An observer's sums would
  // overflow.
  const Terms& terms = subject_.terms;
  const bool overfull = now_.area > now_.whole && !terms.pages && !terms.batch &&
                        !(terms.aliases && now_.area < now_.whole * 8);
  const bool broken = step.at && (overfull || (online_ && area > Area{} && !lies_inside(step, sheet_)));
  over_ = broken || (now_.refused && !goes_on_after_refusals());
  if (observer_ && !broken) observer_->observe(step, now_, card_);
  if (now_.refused && goes_on_after_refusals()) now_.area = now_.area - area;
}

void Trial::finish() {
  catch_up();
  steps_.resize(packer_->settle_in_time(steps_));
  judge();
}

void Trial::judge() {
  if (steps_.empty() && observer_) observer_->judge_settings(card_);
  if (card_.judges(general::guarantee) && sheet_ == usual_sheet_)
    judge_guarantee(subject_, steps_, after_refusal_, card_);
  if (card_.judges(general::empty_sheet)) judge_empty_sheet(subject_, sheet_, steps_, card_);
  if (card_.judges(general::space_returns)) judge_space_returns(*packer_, sheet_, steps_, card_);
  if (card_.judges(general::geometry)) judge_geometry();
}

void Trial::judge_geometry() {
  Sink sink(card_, general::geometry);
  fault_ = geometry_.first_fault(steps_, sheet_, subject_.terms);
  std::size_t placed = 0;
  for (std::size_t i = 0; i < steps_.size(); ++i) {
    if (steps_[i].resized || (fault_ && fault_->index == i)) {
      card_.after = i + 1;
      if (steps_[i].resized) fault_.reset();
      sink.require(0, fault_ ? "the checker found a fault"
                             : "the piece was placed with a size other than the one sent");
      break;
    }
    placed += steps_[i].placed() ? 1U : 0U;
  }
  sink.met(0, placed);
}

void Trial::run(const Case& given) {
  start(given.sheet);
  for (const Event& event : given.events) event.frees() ? free(event.freed()) : put(event);
  catch_up();
  packer_->settle(steps_);
  judge();
}

void Trial::visit_with_sequels(const std::function<void()>& visit) {
  visit();
  std::vector<Case> sequels;
  for (const Outcome& outcome : card_.outcomes) {
    if (!outcome.foresees_violation()) continue;
    Case sequel = witness(outcome);
    if (std::find(sequels.begin(), sequels.end(), sequel) == sequels.end())
      sequels.push_back(std::move(sequel));
  }
  for (const Case& sequel : sequels) {
    run(sequel);
    visit();
  }
}

bool Trial::refused() const { return !steps_.empty() && (steps_.back().refused() || steps_.back().page > 0); }

std::vector<std::size_t> Trial::pieces_in_place() const {
  std::vector<std::size_t> found;
  for (std::size_t piece = 0; piece < pieces_.size(); ++piece) {
    if (!pieces_[piece].freed && step_of(piece).at) found.push_back(piece);
  }
  return found;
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

Case Trial::sent(std::size_t count) const {
  // An offline packer's answers depend on the pieces after them too.
  Case given{sheet_, Events(online_ ? std::min(count, steps_.size()) : steps_.size())};
  for (std::size_t i = 0; i < given.events.size(); ++i) given.events[i] = steps_[i].event;
  return given;
}

Case Trial::witness(const Outcome& outcome) const {
  Case found = sent(outcome.least_after);
  if (outcome.next != Length{}) found.events.emplace_back(outcome.next);
  return found;
}

}  // namespace squarecheck
