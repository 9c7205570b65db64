#include "engine/driver/driver.hpp"

namespace squarecheck {
namespace {

// Enough to hide a round trip, and little enough to send in vain after a refusal.
constexpr std::size_t most_awaited = 4096;

}  // namespace

Driver::Driver(std::unique_ptr<Packer> packer, Size sheet, AfterRefusal after_refusal, bool online)
    : packer_(std::move(packer)),
      after_refusal_(after_refusal),
      online_(online),
      sends_ahead_(packer_->takes_ahead()),
      trace_{sheet, {}},
      current_sheet_(sheet) {}

void Driver::start(Size sheet, bool paced) {
  if (sheet_limits_ && !sheet_limits_->holds(sheet)) throw SheetLeftOut{};
  trace_.sheet = current_sheet_ = sheet;
  trace_.steps.clear();
  over_ = false;
  answered_ = entered_ = 0;
  area_ = awaited_area_ = {};
  occupancy_.reset(sheet);
  packer_->paced = paced;
  packer_->reset(sheet);
  on_start();
}

bool Driver::send(const Event& event) {
  if (event.is<Put>()) {
    put(event.piece());
    return true;
  }
  catch_up();
  if (over_ || !event.applies_to(occupancy())) return false;
  Prefix prefix{current_sheet_};
  event.advance(prefix);
  if (sheet_limits_ && !sheet_limits_->holds(prefix.sheet)) throw SheetLeftOut{};
  Step& step = trace_.steps.emplace_back(event);
  step.prepare(occupancy_);
  packer_->answer(step);
  enter_operation(step);
  return true;
}

void Driver::await(const Step& step) {
  awaited_area_ += step.piece().area();
  area_ += step.piece().area();
  if (trace_.steps.size() - answered_ == most_awaited || awaited_area_ > current_sheet_.area() * 4)
    take_answers();
}

void Driver::take_answers() {
  packer_->answer_all(std::span(trace_.steps).subspan(answered_));
  area_ = area_ - std::exchange(awaited_area_, {});
  enter_all();
}

void Driver::enter_all() {
  while (answered_ < trace_.steps.size() && !over_) {
    const Step& step = trace_.steps[answered_];
    step.event.is<Put>() ? enter_piece(step) : enter_operation(step);
  }
  if (over_) drop_the_rest();
}

void Driver::enter_notices(const Step& step) {
  if (const std::string wrong = objection_to(step.notices, occupancy()); !wrong.empty())
    throw Misbehaviour(Misbehaviour::rubbish, wrong, trace_.sent(answered_ + 1));
  ++answered_;
  current_sheet_ = occupancy().now().sheet;
  area_ = occupancy_.now().area + (step.refused() ? step.piece().area() : Area{});
  on_notices(step);
}

void Driver::enter_operation(const Step& step) {
  if (step.unasked) return drop_the_rest();
  ++answered_;
  current_sheet_ = occupancy().now().sheet;
  area_ = occupancy_.now().area;
  on_operation(step);
}

void Driver::drop_the_rest() {
  over_ = true;
  trace_.steps.resize(answered_);
}

const Occupancy& Driver::occupancy() const {
  while (entered_ < answered_) trace_.steps[entered_++].enter_into(occupancy_);
  return occupancy_;
}

void Driver::finish() {
  catch_up();
  packer_->settle(trace_.steps);
  if (!online_) {
    while (answered_ > 0 && trace_.steps[answered_ - 1].unasked) --answered_;
    trace_.steps.resize(answered_);
    occupancy_.reset(trace_.sheet);
    entered_ = 0;
  }
  packer_->paced = false;
  on_finish();
}

void Driver::run(const TestCase& given, bool paced) {
  start(given.sheet, paced);
  for (const Event& event : given.events) send(event);
  finish();
}

void Driver::forget(bool keeps_places) {
  catch_up();
  if (!keeps_places) {
    occupancy_.reset(current_sheet_);
    entered_ = answered_;
  }
  static_cast<void>(occupancy());
  occupancy_.forget();
  trace_.steps.clear();
  answered_ = entered_ = 0;
  packer_->forget();
}

}  // namespace squarecheck
