#include "adversaries/soak/workload.hpp"

#include <algorithm>

#include "engine/text/number.hpp"

namespace squarecheck {
namespace {

double share_of_sheet(const Occupancy::State& state) {
  return static_cast<double>(state.area.units) / static_cast<double>(state.sheet.area().units);
}

}  // namespace

WorkloadPlan workload_for(const Subject& subject, std::string_view name, std::uint64_t seed,
                          std::shared_ptr<const Events> events) {
  const Capabilities& can = subject.capabilities;
  if (!subject.online() && (events || (!name.empty() && name != "fill")))
    throw BadValue("a packer that takes batches has only the workload fill");
  WorkloadPlan plan{events     ? WorkloadPlan::trace
                    : can.free ? WorkloadPlan::cache
                               : WorkloadPlan::fill,
                    seed, std::move(events)};
  if (!name.empty())
    plan.kind = static_cast<WorkloadPlan::Kind>(
        choose("workload", name, {WorkloadPlan::names.begin(), WorkloadPlan::names.end() - 1}));
  if ((plan.kind == WorkloadPlan::cache || plan.kind == WorkloadPlan::churn) && !can.free)
    throw BadValue(concat("the workload ", name, " needs --can free"));
  if (plan.events && !name.empty() && plan.kind != WorkloadPlan::cache)
    throw BadValue("a trace goes only with the workload cache");
  if (plan.events && std::none_of(plan.events->begin(), plan.events->end(), std::mem_fn(&Event::is<Put>)))
    throw BadValue("the trace has no pieces");
  const auto fits = [&](Size size) { return can.owes_a_place(can.nearest(size), subject.sheet()); };
  if (!plan.events && !fits(eps) && std::none_of(can.like.begin(), can.like.end(), fits))
    throw BadValue("no size that --sides or --like allows fits the sheet");
  return plan;
}

Workload::Workload(const Subject& subject, const WorkloadPlan& plan)
    : subject_(subject), plan_(plan), sizes_(plan.seed, 1), lifetimes_(plan.seed, 2) {
  constexpr std::int64_t drawn = 256;
  Random random(0);
  Area mean{1};
  for (int i = 0; i < drawn; ++i) mean += any_piece(random).area() / 4;
  pieces_on_a_sheet_ = static_cast<std::uint64_t>(std::clamp<Int128>(
      subject.whole().units / (std::max<Int128>(mean.units / (drawn / 4), 1)), 2, 1U << 24U));
}

// Without sizes to go by, four in five are like glyphs and the rest like sprites.
Size Workload::any_piece(Random& random) const {
  const Capabilities& can = subject_.capabilities;
  const Length side = subject_.sheet().shorter();
  for (int tries = 0;; ++tries) {
    Range sides = plan_.kind == WorkloadPlan::crowd ? Range{side / 512, side / 128}
                  : random.one_in(5)                ? Range{side / 16, side / 6}
                                                    : Range{side / 64, side / 16};
    sides.greatest = std::max(sides.greatest, eps * 2);
    if (can.sides)
      sides = plan_.kind == WorkloadPlan::crowd
                  ? Range{can.sides->nearest(sides.least).width, can.sides->nearest(sides.greatest).width}
                  : *can.sides;
    const auto any_side = [&] {
      return random.between(std::max(sides.least, eps),
                            std::max(std::min(sides.greatest, subject_.sheet().longer()), sides.least));
    };
    Size piece = can.like.empty() ? any_side() : random.pick(can.like);
    if (can.like.empty() && can.rectangles) piece.height = any_side();
    if (can.owes_a_place(piece, subject_.sheet())) return piece;
    if (tries == 100) return can.nearest(eps);
  }
}

Workload::Turn Workload::send(Driver& driver) {
  for (; !due_.empty(); due_.pop_back()) {
    if (!driver.send(due_.back())) continue;
    due_.pop_back();
    return {};
  }
  if (sheet_is_done_) return start_over(driver);
  if (waiting_) return offer(driver, *waiting_);
  if (plan_.events) return follow_the_trace(driver);
  while (!deaths_.empty() && deaths_.top().first <= offered_) {
    const Free free(deaths_.top().second);
    deaths_.pop();
    if (driver.send(free)) return {};
  }
  if (plan_.kind == WorkloadPlan::churn) {
    // If none were refused, the pieces alive would cover nine tenths of the sheet.
    const std::uint64_t longest =
        (pieces_on_a_sheet_ - pieces_on_a_sheet_ / 10) * (lifetimes_.one_in(16) ? 16 : 1);
    deaths_.emplace(++offered_ + lifetimes_.below(longest), driver.occupancy().pieces_sent());
  }
  return offer(driver, any_piece(sizes_));
}

// Opening a page, evicting and growing count as refusals too, though the piece is then in place.
Workload::Turn Workload::offer(Driver& driver, Size piece) {
  const Occupancy::State before = driver.occupancy().now();
  driver.put(piece);
  driver.catch_up();
  if (driver.over()) return {};
  if (!numbers_.empty()) numbers_.back() = driver.occupancy().pieces_sent() - 1;
  const Step& step = driver.steps().back();
  const bool is_first_try = !std::exchange(waiting_, std::nullopt);
  Turn turn{.refused = step.turned_away() || driver.current_sheet() != before.sheet};
  if (turn.refused && is_first_try && subject_.capabilities.owes_a_place(piece, before.sheet))
    turn.fill = share_of_sheet(before);
  if (plan_.kind == WorkloadPlan::fill || plan_.kind == WorkloadPlan::crowd) {
    sheet_is_done_ = turn.refused;
    return turn;
  }
  if (plan_.kind == WorkloadPlan::cache && step.Answer::turned_away() && before.pieces > 0 &&
      subject_.capabilities.owes_a_place(piece, before.sheet)) {
    waiting_ = piece;
    due_.emplace_back(Free::oldest);
  } else if (plan_.kind == WorkloadPlan::cache && driver.area() > driver.sheet().area()) {
    due_.assign(2, Free(Free::oldest));  // Or a packer that grows would never have to reuse any room.
  }
  if (step.page > 0 && plan_.kind != WorkloadPlan::trace) due_.emplace_back(Free::newest);
  return turn;
}

Workload::Turn Workload::start_over(Driver& driver) {
  const Capabilities& can = subject_.capabilities;
  if (plan_.kind == WorkloadPlan::trace && can.free && driver.send(Free(Free::oldest))) return {};
  sheet_is_done_ = false;
  if (plan_.kind == WorkloadPlan::trace && can.free) return follow_the_trace(driver);
  // A sheet that has grown would go on growing.
  if (!can.clear || driver.current_sheet() != driver.sheet()) return {.wants_a_new_sheet = true};
  driver.send(Clear());
  return {};
}

// What a pass leaves in place is taken away, or in a cache is left to be evicted.
Workload::Turn Workload::follow_the_trace(Driver& driver) {
  for (;;) {
    if (next_in_trace_ == 0) numbers_.clear();
    Event event = (*plan_.events)[next_in_trace_];
    next_in_trace_ = (next_in_trace_ + 1) % plan_.events->size();
    sheet_is_done_ = next_in_trace_ == 0 && plan_.kind == WorkloadPlan::trace;
    if (event.is<Put>()) {
      numbers_.push_back(0);
      return offer(driver, event.piece());
    }
    if (std::size_t* piece = event.piece_named())
      *piece = *piece < numbers_.size() ? numbers_[*piece] : SIZE_MAX;
    if (driver.send(event) || driver.over()) return {};
    if (sheet_is_done_) return start_over(driver);
  }
}

}  // namespace squarecheck
