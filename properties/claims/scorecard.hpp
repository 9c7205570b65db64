// Where the judgements of one sequence are entered.
#pragma once

#include <vector>

#include "properties/claims/catalog.hpp"
#include "properties/claims/outcome.hpp"

namespace squarecheck {

/// Which judgements are kept as judgements, for explanations.
enum class Keep : std::uint8_t { nothing, first_violations, everything };

struct Scorecard {
  ClaimSet claims = 0;  ///< Those to judge.
  Keep keep = Keep::nothing;
  Area whole;
  std::size_t after = 0;  ///< How many events the next judgement comes after.
  std::vector<Outcome> outcomes;
  std::vector<Judgement> judgements;

  [[nodiscard]] bool judges(std::size_t claim) const { return (claims >> claim & 1U) != 0; }
};

/// One claim's hand on a scorecard. It numbers the claim's parts from 0. Each call but `refusal` says that
/// the part's premise is met.
class Sink {
 public:
  Sink(Scorecard& card, std::size_t first_part) : card_(card), first_(first_part) {}

  /// The judgements that follow come after so many events.
  void after(std::size_t events) { card_.after = events; }
  void met(std::size_t part, std::uint64_t times = 1) { outcome(part).met += times; }

  /// An inequality whose margin is a share of the sheet.
  void at_least(std::size_t part, Area left, Area right, Where where = {}) {
    met(part);
    if (is_news(part, left - right, card_.whole)) record(part, {left, right, card_.whole}, where, {});
  }

  /// An inequality with a scale of its own.
  void on_shelf(std::size_t part, const Inequality& inequality, Where where) {
    met(part);
    if (is_news(part, inequality.left - inequality.right, inequality.scale))
      record(part, inequality, where, {});
  }

  /// A refusal at this area: a real one, or one that is foreseen for the piece `next`.
  void refusal(std::size_t part, Area area, Area budget, Size next) {
    if (is_news(part, area - budget, card_.whole)) record(part, {area, budget, card_.whole, true}, {}, next);
  }

  /// A yes-or-no condition: null, or the words for what is wrong.
  void require(std::size_t part, const char* broken) {
    met(part);
    if (broken != nullptr) enter({first_ + part, card_.after, true, std::nullopt, {}, {}, broken});
  }

 private:
  Outcome& outcome(std::size_t part) { return card_.outcomes[first_ + part]; }

  // Most judgements hold, and are no tighter than an earlier one.
  bool is_news(std::size_t part, Area slack, const Area& scale) {
    const std::optional<Margin>& least = outcome(part).least;
    return !least || slack <= least->slack || slack <= Area{} || least->scale != scale ||
           card_.keep == Keep::everything;
  }
  void record(std::size_t part, const Inequality& inequality, Where where, Size next);
  void enter(const Judgement& judgement);

  Scorecard& card_;
  std::size_t first_;
};

}  // namespace squarecheck
