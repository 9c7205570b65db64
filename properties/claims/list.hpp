// Every claim, in the order of the paper. A new claim is a header and an entry here.
#pragma once

#include <tuple>

#include "properties/claims/constants.hpp"
#include "properties/claims/corollary_13.hpp"
#include "properties/claims/corollary_2.hpp"
#include "properties/claims/geometry.hpp"
#include "properties/claims/guarantee.hpp"
#include "properties/claims/lemma_1.hpp"
#include "properties/claims/lemma_10.hpp"
#include "properties/claims/lemma_11.hpp"
#include "properties/claims/lemma_12.hpp"
#include "properties/claims/lemma_14.hpp"
#include "properties/claims/lemma_3.hpp"
#include "properties/claims/lemma_4.hpp"
#include "properties/claims/lemma_5.hpp"
#include "properties/claims/lemma_6.hpp"
#include "properties/claims/lemma_7.hpp"
#include "properties/claims/lemma_8.hpp"
#include "properties/claims/lemma_8_repaired.hpp"
#include "properties/claims/lemma_9.hpp"
#include "properties/claims/rules.hpp"
#include "properties/claims/theorem_15.hpp"

namespace squarecheck::claims {

using List =
    std::tuple<Geometry, Rules, Constants, Lemma1, Corollary2, Lemma3, Lemma4, Lemma5, Lemma6, Lemma7, Lemma8,
               Lemma8Repaired, Lemma9, Lemma10, Lemma11, Lemma12, Corollary13, Lemma14, Theorem15, Guarantee>;

/// Calls `visit` with a value of each claim's type.
template <class Visitor>
constexpr void for_each(Visitor visit) {
  std::apply([&](auto... claim) { (visit(claim), ...); }, List{});
}

/// A claim's place in the list, and that of its first part among the parts of all claims.
struct Position {
  std::size_t claim = 0;
  std::size_t first_part = 0;
};

template <class Wanted>
inline constexpr Position position_of = [] {
  Position at;
  bool found = false;
  for_each([&](auto claim) {
    found = found || std::is_same_v<decltype(claim), Wanted>;
    if (!found) at = {at.claim + 1, at.first_part + claim.parts.size()};
  });
  return at;
}();

}  // namespace squarecheck::claims
