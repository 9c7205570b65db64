// A packer's own claims, as a list of types, so that its observer can judge them all without a call each.
#pragma once

#include <array>
#include <bit>
#include <memory>

#include "properties/claims/scorecard.hpp"

namespace squarecheck {

/// Each claim is a struct with its words: a ClaimInfo `info`, and an array of PartInfo `parts`.
template <class... Claims>
struct ClaimList {
  static std::shared_ptr<const Catalog> catalog() {
    auto catalog = std::make_shared<Catalog>();
    (catalog->add(Claims::info, Claims::parts), ...);
    return catalog;
  }

  /// In the catalog.
  template <class Claim>
  static constexpr std::size_t number_of = [] {
    std::size_t number = general::count;
    static_cast<void>(((std::is_same_v<Claim, Claims> || ++number == 0) || ...));
    return number;
  }();

  template <class Visit>
  static void for_each(const Visit& visit) {
    (visit(Claims{}), ...);
  }

  /// Calls `visit(claim, sink)` for each claim that the card judges. With `Only`, for that claim alone.
  template <bool keep = true, class Only = void, class Visit>
  [[gnu::always_inline]] static void judge(Scorecard& card, Visit visit) {
    std::size_t number = general::count;
    std::size_t first_part = general::count;
    const ClaimSet judged = card.claims;
    Outcome* const outcomes = card.outcomes.data();
    const auto one = [&](auto claim) {
      if constexpr (std::is_void_v<Only> || std::is_same_v<Only, decltype(claim)>) {
        OwnSink<keep, Only> sink(card, first_part, outcomes);
        if ((judged >> number & 1U) != 0) visit(claim, sink);
      }
      ++number;
      first_part += claim.parts.size();
    };
    (one(Claims{}), ...);
  }

  /// `make<C>()` if the card judges the claim C alone, as in a search, and else `make<void>()`. A judge that
  /// is made for one claim does not step over all the others at every piece.
  template <class Make>
  static auto made_for(const Scorecard& card, Make /*make*/) {
    static constexpr std::array made{Make().template operator()<Claims>()...,
                                     Make().template operator()<void>()};
    const ClaimSet own = card.claims >> general::count;
    return own != 0 && (own & (own - 1)) == 0 ? made[static_cast<std::size_t>(std::countr_zero(own))]
                                              : made.back();
  }

 private:
  // With a type of its own, each judge is the only caller of its claims' code, which is then inlined.
  template <bool keep, class Only>
  struct OwnSink : Sink<keep> {
    using Sink<keep>::Sink;
  };
};

}  // namespace squarecheck
