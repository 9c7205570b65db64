// How a Trial enters the judgements of claim C into its outcomes. See claims/claim.hpp for the calls.
#pragma once

#include "properties/claims/list.hpp"
#include "properties/judge/trial.hpp"

namespace squarecheck {

/// With `keep` false, the code that would keep readings is left out of the inner loop.
template <class C, bool keep>
class Trial::Sink {
 public:
  explicit Sink(Trial& trial) : trial_(trial) {}

  void met(std::size_t part, std::uint64_t times = 1) { outcome(part).met += times; }

  void at_least(std::size_t part, Area left, Area right, Shelf about) {
    met(part);
    measure<true>(part, {left, right, trial_.whole_}, {about}, {});
  }

  void on_shelf(std::size_t part, const Inequality& inequality, Where where) {
    met(part);
    measure<false>(part, inequality, where, {});
  }

  /// A refusal at this area: a real one, or one that is foreseen for the square `next`.
  void refusal(std::size_t part, Area area, Area budget, Length next) {
    measure<true>(part, {area, budget, trial_.whole_, true}, {}, next);
  }

  void require(std::size_t part, const char* broken) {
    met(part);
    if (broken == nullptr) return;
    violate(part);
    log({index(part), trial_.judged_after_, true, std::nullopt, {}, {}, broken});
  }

 private:
  static constexpr std::size_t index(std::size_t part) { return claims::position_of<C>.first_part + part; }
  Outcome& outcome(std::size_t part) { return trial_.outcomes_[index(part)]; }

  template <bool same_scale>
  void measure(std::size_t part, const Inequality& inequality, Where where, Length next) {
    Outcome& so_far = outcome(part);
    const Margin margin{inequality.left - inequality.right, inequality.scale};
    // On a tie a real refusal replaces a foreseen one.
    const bool confirms = inequality.strict && next == Length{} && so_far.next != Length{};
    if (!so_far.least || (same_scale ? margin.slack < so_far.least->slack : margin < *so_far.least) ||
        (confirms && margin.slack == so_far.least->slack)) {
      so_far.least = margin;
      so_far.least_after = trial_.judged_after_;
      so_far.next = next;
    }
    const bool violated = next == Length{} && !inequality.holds();
    if (violated) violate(part);
    if constexpr (keep) log({index(part), trial_.judged_after_, violated, inequality, where, next});
  }

  void violate(std::size_t part) {
    if (!outcome(part).violated_after) outcome(part).violated_after = trial_.judged_after_;
  }

  void log(const Reading& reading) {
    const bool first_violation =
        reading.violated && trial_.outcomes_[reading.part].violated_after == reading.after;
    if (trial_.keep_ == Keep::everything || (trial_.keep_ == Keep::first_violations && first_violation)) {
      trial_.readings_.push_back(reading);
    }
  }

  Trial& trial_;
};

template <class C, bool keep, class Judge>
void Trial::with_sink(Judge judge) {
  if ((claims_ >> claims::position_of<C>.claim & 1U) == 0) return;
  Sink<C, keep> sink(*this);
  judge(sink);
}

}  // namespace squarecheck
