// A packer's own claims, as a list of types, so that its observer can judge them all without a call each.
#pragma once

#include <array>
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

  /// Calls `visit(claim, sink)` for each claim that the card judges.
  template <class Visit>
  static void judge(Scorecard& card, Visit visit) {
    std::size_t number = general::count;
    std::size_t first_part = general::count;
    for_each([&](auto claim) {
      Sink sink(card, first_part);
      if (card.judges(number++)) visit(claim, sink);
      first_part += claim.parts.size();
    });
  }
};

}  // namespace squarecheck
