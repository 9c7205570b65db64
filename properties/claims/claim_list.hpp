// Claims as a list of types, so that each is judged by its own template.
#pragma once

#include <bit>
#include <memory>

#include "properties/claims/scorecard.hpp"

namespace squarecheck {

struct NoClaims {
  static constexpr std::size_t count = 0, part_count = 0;
  static void add_to(Catalog& /*catalog*/) {}
};

/// Those that follow the list `Before` in a catalog. Each claim is a struct with its words: a ClaimInfo
/// `info`, and an array of PartInfo `parts`.
template <class Before, class... Claims>
class ClaimsAfter {
  template <class Claim>
  static constexpr std::size_t sum_before(const std::array<std::size_t, sizeof...(Claims)>& terms) {
    constexpr std::array is_it{std::is_same_v<Claim, Claims>...};
    std::size_t sum = 0;
    for (std::size_t i = 0; !is_it.at(i); ++i) sum += terms.at(i);
    return sum;
  }

  template <class Claim, class Visit>
  static void call(Scorecard& card, const Visit& visit) {
    constexpr std::size_t first_part = Before::part_count + sum_before<Claim>({Claims::parts.size()...});
    Sink sink(card, first_part);
    visit(Claim{}, sink);
  }

 public:
  static constexpr std::size_t count = Before::count + sizeof...(Claims);
  static constexpr std::size_t part_count = (Before::part_count + ... + Claims::parts.size());
  template <class Claim>
  static constexpr std::size_t number = Before::count +
                                        sum_before<Claim>({std::size_t{!Claims::parts.empty()}...});

  static void add_to(Catalog& catalog) {
    Before::add_to(catalog);
    (catalog.add(Claims::info, Claims::parts, Before::count > 0), ...);
  }
  static std::shared_ptr<const Catalog> catalog() {
    auto catalog = std::make_shared<Catalog>();
    add_to(*catalog);
    return catalog;
  }

  template <class Visit>
  static void for_each(const Visit& visit) {
    (visit(Claims{}), ...);
  }

  /// Calls `visit(claim, sink)` if the card judges this claim.
  template <class Claim, class Visit>
  static void judge_one(Scorecard& card, const Visit& visit) {
    if (card.judges(number<Claim>)) call<Claim>(card, visit);
  }

  /// The same for each claim. A search judges one claim at every step, so the others must cost nothing.
  template <class Visit>
  static void judge(Scorecard& card, const Visit& visit) {
    static constexpr std::array calls{&call<Claims, Visit>...};
    constexpr ClaimSet all = (ClaimSet{1} << sizeof...(Claims)) - 1;
    for (ClaimSet due = card.claims >> Before::count & all; due != 0; due &= due - 1)
      calls[static_cast<std::size_t>(std::countr_zero(due))](card, visit);
  }
};

}  // namespace squarecheck
