// The claims and traits of any packer. A new one is a header and an entry here.
#pragma once

#include "properties/claims/claim_list.hpp"
#include "properties/general/clear_is_fresh.hpp"
#include "properties/general/empty_sheet.hpp"
#include "properties/general/finds_room.hpp"
#include "properties/general/geometry.hpp"
#include "properties/general/growth_is_usable.hpp"
#include "properties/general/guarantee.hpp"
#include "properties/general/monotone.hpp"
#include "properties/general/pages_take_all.hpp"
#include "properties/general/refit.hpp"
#include "properties/general/space_returns.hpp"

namespace squarecheck {
namespace general {

/// Every catalog starts with these. Each has one part, so its number is that of its part too.
using Claims = ClaimsAfter<NoClaims, Geometry, Guarantee, EmptySheet, Monotone, Refit, SpaceReturns,
                           ClearIsFresh, GrowthIsUsable, FindsRoom, PagesTakeAll>;

inline constexpr std::size_t geometry = Claims::number<Geometry>;
inline constexpr std::size_t guarantee = Claims::number<Guarantee>;
inline constexpr std::size_t empty_sheet = Claims::number<EmptySheet>;
inline constexpr std::size_t space_returns = Claims::number<SpaceReturns>;

/// The claims, or else the traits, that can be judged of such a packer.
inline ClaimSet that_apply(const Contract& contract, bool traits) {
  ClaimSet set = 0;
  Claims::for_each([&]<class C>(C /*claim*/) {
    if (C::info.is_trait == traits && C::applies(contract)) set |= ClaimSet{1} << Claims::number<C>;
  });
  return set;
}

}  // namespace general

/// A packer's own claims.
template <class... Own>
using ClaimList = ClaimsAfter<general::Claims, Own...>;

}  // namespace squarecheck
