// A packer's own claims, as a list of types, so that its observer can judge them all without a call each.
#pragma once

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

  template <class Visit>
  static void for_each(const Visit& visit) {
    (visit(Claims{}), ...);
  }

  /// Calls `visit(claim, sink)` if the card judges this claim.
  template <class Claim, class Visit>
  static void judge_one(Scorecard& card, const Visit& visit) {
    constexpr Place place = place_of<Claim>();
    if (!card.judges(place.number)) return;
    Sink sink(card, place.first_part);
    visit(Claim{}, sink);
  }

  template <class Visit>
  static void judge(Scorecard& card, const Visit& visit) {
    (judge_one<Claims>(card, visit), ...);
  }

 private:
  // In the catalog.
  struct Place {
    std::size_t number = general::count, first_part = general::count;
  };

  template <class Claim>
  static constexpr Place place_of() {
    Place place;
    bool found = false;
    const auto pass = [&](bool is_it, std::size_t parts) {
      found = found || is_it;
      if (!found) place = {place.number + 1, place.first_part + parts};
    };
    (pass(std::is_same_v<Claim, Claims>, Claims::parts.size()), ...);
    return place;
  }
};

}  // namespace squarecheck
