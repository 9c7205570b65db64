#include "cli/runs/attack_clock.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

using namespace std::chrono_literals;

// The mean wait for one answer, or zero if there was nothing to time.
std::chrono::microseconds round_trip(const Subject& subject, const Events& sample, Watch::Duration allowed) {
  constexpr std::int64_t most_timed = 256;
  if (sample.empty() || !subject.online()) return {};
  Trial trial(subject, ClaimSet{});
  trial.wait_for_each_answer();
  trial.start();
  trial.send(sample.front());  // This one waits for the process to start.
  const auto start = std::chrono::steady_clock::now();
  std::chrono::steady_clock::duration spent{};
  std::int64_t timed = 0;
  while (timed < std::min<std::int64_t>(most_timed, std::ssize(sample) - 1) && spent < allowed &&
         !trial.over()) {
    trial.send(sample.begin()[++timed]);
    spent = std::chrono::steady_clock::now() - start;
  }
  return std::chrono::duration_cast<std::chrono::microseconds>(spent) / std::max<std::int64_t>(timed, 1);
}

}  // namespace

AttackClock::AttackClock(const Subject& subject, const Attack& plan, Watch& watch)
    : subject_(subject), by_area_(plan.claim == &subject.packing_claim()), watch_(watch) {
  if (!subject.outside) return;
  const auto measured = watch.limit() ? round_trip(subject, plan.to_beat, *watch.limit() / 100) : 0us;
  per_piece_ = std::max(50us, measured * 3 / 2);
}

Pace AttackClock::operator()(const AttackProgress& progress) {
  const Watch::Duration now = watch_.elapsed();
  if (progress.best && (!best_ || progress.best->margin < *best_)) {
    best_ = progress.best->margin;
    improved_at_ = now;
  }
  watch_.show([&] { return counted(progress.steps, "step") + best_text(); });
  if (Watch::interrupted() && !interrupted_at_) interrupted_at_ = now;
  const std::optional<Watch::Duration> limit = interrupted_at_ ? *interrupted_at_ + 500ms : watch_.limit();
  if (!limit) return Pace::go_on;
  const auto confirming = per_piece_ * (progress.best ? std::ssize(progress.best->sent.events) : 0);
  const auto end = *limit - std::min(*limit / 2, 20ms + std::chrono::ceil<Watch::Duration>(confirming));
  if (now >= end) return Pace::stop;
  const bool late = now >= end - std::min<Watch::Duration>(*limit / 25, 1s);
  return interrupted_at_ || late ? Pace::wind_up : Pace::go_on;
}

std::string AttackClock::best_text() const {
  if (!best_) return "";
  const Area shown = by_area_ ? best_->slack + subject_.budget().value_or(Area{}) : best_->slack;
  return fmt::format(", least {} so far {}, last improved at {:.1f} s", by_area_ ? "refused area" : "margin",
                     brief_share_text(shown, best_->scale, 6),
                     static_cast<double>(improved_at_.count()) / 1000);
}

}  // namespace squarecheck::cli
