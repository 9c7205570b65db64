// The steps of the argument in docs/paper/lanes.md.
#pragma once

#include <array>

#include "properties/claims/fraction.hpp"
#include "properties/general/list.hpp"
#include "properties/subject/descriptor.hpp"
#include "properties/subject/ledger_claims.hpp"

namespace squarecheck::lanes {

/// D: by how much the open columns of all classes together can fall short of half their area.
inline constexpr Fraction deficit{19, 625};

/// S + D - T/8: what the strips bring beyond an eighth of their width.
template <class Now>
auto spare(const Now& now) {
  return now.ledger.small_area() + share_of(now.whole, deficit) - now.ledger.strips() * now.ledger.eighth();
}

struct StripsPay {
  static constexpr ClaimInfo info{"strips-pay", "", "strips are half covered, less 0.0304",
                                  "The small and very small squares cover at least T/8 - D."};
  static constexpr std::array parts{PartInfo{"any square is placed", "S + D - T/8", "0"}};

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    sink.at_least(0, spare(now), {});
  }
};

struct LaneZeroFills {
  static constexpr ClaimInfo info{"lane-0-fills", "", "lane 0 loses at most 1/64",
                                  "Once a strip has gone elsewhere, the gap g of lane 0 is paid for but for "
                                  "1/64: S + D - T/8 >= g/8 - 1/64."};
  static constexpr std::array parts{PartInfo{"a strip stands above lane 0", "S + D - T/8", "g/8 - 1/64"}};

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    const auto& book = now.ledger;
    if (book.strips() > book.used(0))
      sink.at_least(0, spare(now), (book.gap(0) - book.eighth()) * book.eighth());
  }
};

struct TopIsLevel {
  static constexpr ClaimInfo info{"top-is-level", "", "the top lanes lose at most 1/64",
                                  "While the shorter top lane has room up to the longer one's end, the lead "
                                  "d is paid for but for 1/64: S + D - T/8 >= d/8 - 1/64."};
  static constexpr std::array parts{
      PartInfo{"one top lane leads, and the other can follow", "S + D - T/8", "d/8 - 1/64"}};

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    const auto& book = now.ledger;
    const std::size_t behind = book.used(2) <= book.used(3) ? 2 : 3;
    const auto lead = book.used(5 - behind) - book.used(behind);
    if (lead > decltype(lead){} && lead <= book.gap(behind))
      sink.at_least(0, spare(now), (lead - book.eighth()) * book.eighth());
  }
};

using Claims = ClaimList<FollowsRules, StripsPay, LaneZeroFills, TopIsLevel, Bound>;

}  // namespace squarecheck::lanes
