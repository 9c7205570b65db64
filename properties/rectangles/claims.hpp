// The steps of the argument in docs/paper/rectangles.md.
#pragma once

#include <algorithm>
#include <array>

#include "properties/claims/fraction.hpp"
#include "properties/general/list.hpp"
#include "properties/subject/ledger_claims.hpp"

namespace squarecheck::rectangles {

/// r: what a strip covers for each unit of its width. A lane is 0.25 high.
inline constexpr Fraction strip_rate{3, 25};
/// D: by how much the open columns of all classes together can fall short of that.
inline constexpr Fraction deficit{393, 10'000};
/// r (1 - r) - D: what the side lane has brought by the time that a strip passes it over.
inline constexpr Fraction side_lane_share{663, 10'000};
/// The same, less r times the lead of 0.054 that the lower half may have.
inline constexpr Fraction side_lane_share_less_lead{5'982, 100'000};

struct StripsPay {
  static constexpr ClaimInfo info{"strips-pay", "", "strips are 48% covered, less 0.0393",
                                  "The small and very small pieces cover at least 0.12 T - D."};
  static constexpr std::array parts{PartInfo{"any piece is placed", "S + D", "0.12 T"}};

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    const auto& book = now.ledger;
    sink.at_least(0, book.small_area() + share_of(now.whole, deficit),
                  share_of(book.strips() * book.side(), strip_rate));
  }
};

struct ThreeLanesPay {
  static constexpr ClaimInfo info{
      "three-lanes-pay", "", "at most one lane in four is wasted",
      "Once a strip has passed the side lane over, three of the four lanes are paid for: S + M >= "
      "0.0663 + 0.12 max(u + t + t', 2u + t - 0.054)."};
  static constexpr std::array parts{
      PartInfo{"a strip stands in a lane, and both upper lanes count", "S + M", "0.0663 + 0.12 (u + t + t')"},
      PartInfo{"a strip stands in a lane, and both lower lanes count", "S + M",
               "0.0663 + 0.12 (2u + t - 0.054)"}};

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    const auto& book = now.ledger;
    if (book.strips() <= book.side_lane()) return;
    const auto area = book.small_area() + book.medium_area();
    const auto paying_for = [&](const auto& length) { return share_of(length * book.side(), strip_rate); };
    const auto lower = std::max(book.used(0), book.used(1));
    const auto upper = std::max(book.used(2), book.used(3));
    sink.at_least(0, area,
                  share_of(now.whole, side_lane_share) + paying_for(lower + book.used(2) + book.used(3)));
    sink.at_least(1, area,
                  share_of(now.whole, side_lane_share_less_lead) + paying_for(lower + lower + upper));
  }
};

struct RoomIsLeft {
  static constexpr ClaimInfo info{
      "room-is-left", "", "large pieces have room for the rest",
      "The ground to the right of the longest lane, half covered, would bring the area up to the "
      "budget: S + M + (3/4 - max(u, t))/2 >= the budget."};
  static constexpr std::array parts{
      PartInfo{"any piece is placed", "S + M + (3/4 - max(u, t))/2", "the budget"}};

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    const auto& book = now.ledger;
    sink.at_least(0,
                  book.small_area() + book.medium_area() + (book.side() - book.lanes_end()) * book.side() / 2,
                  now.budget);
  }
};

using Claims = ClaimList<FollowsRules, StripsPay, ThreeLanesPay, RoomIsLeft, Bound>;

}  // namespace squarecheck::rectangles
