#include "adversaries/soak/lifetime.hpp"

#include "properties/trial/explain.hpp"

namespace squarecheck {

Lifetime::Lifetime(const Subject& subject)
    : Driver(subject.make_packer(), subject.sheet(), AfterRefusal::go_on, true), subject_(subject) {
  wait_for_each_answer();
}

void Lifetime::begin(const WorkloadPlan& plan) {
  workload_.emplace(subject_, plan);
  start_over();
  first_refusal_.reset();
}

void Lifetime::live(Window& window, std::uint64_t events) {
  try {
    while (events > 0 && fault_.empty()) {
      const std::size_t pieces = occupancy().now().pieces;
      const Workload::Turn turn = workload_->send(*this);
      if (turn.wants_a_new_sheet || over()) {
        judge();
        start_over();
        continue;
      }
      --events;
      ++events_;
      ++window.events;
      window.refusals += turn.refused ? 1 : 0;
      window.pieces = std::max<std::uint64_t>(window.pieces, pieces);
      if (turn.fill) {
        ++window.samples;
        window.filled += *turn.fill;
        if (!first_refusal_) first_refusal_ = {*turn.fill, pieces};
        if (std::exchange(wants_a_picture, false)) take_picture();
      }
      // The checker sees all that is in place each time, so it waits for as many new pieces.
      if (steps().size() < std::max<std::size_t>(2048, 4 * pieces)) continue;
      judge();
      forget();
      judged_ = occupancy().stays().size();
    }
  } catch (const Misbehaviour&) {
    // A crash may only be what came of an overlap.
    judge();
    if (fault_.empty()) throw;
  }
}

void Lifetime::judge() {
  const std::span<const Stay> stays = occupancy().stays();
  placed_ += stays.size() - std::exchange(judged_, stays.size());
  if (!fault_.empty()) return;
  if (const std::optional<Misplacement> found = first_misplacement(occupancy(), subject_.capabilities)) {
    fault_ = fault_text(subject_, *found);
  } else if (std::any_of(stays.begin(), stays.end(),
                         [](const Stay& stay) { return stay.holds_too_little_for(stay.size); })) {
    fault_ = "a piece was placed with a size other than the one sent";
  }
}

void Lifetime::start_over() {
  start(subject_.sheet(), false);
  forget();
  judged_ = 0;
}

void Lifetime::take_picture() {
  picture = {current_sheet(), {}};
  for (const Stay& stay : occupancy().stays()) {
    if (stay.in_place() && stay.page == 0) static_cast<Answer&>(picture.steps.emplace_back(stay.size)) = stay;
  }
}

}  // namespace squarecheck
