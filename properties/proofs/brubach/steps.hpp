// The steps of the argument. Each adds its obligations, and says which claims need them.
#pragma once

#include "properties/brubach/claims/list.hpp"
#include "properties/proofs/brubach/moves.hpp"
#include "properties/proofs/judging.hpp"

namespace squarecheck::brubach {

/// Those that follow from the accounts.
inline const proof::Dependents claims_about_area = proof::all_but<Claims>(
    {"rules", "constants", "lemma-1", "corollary-2", "lemma-5", "lemma-6", "lemma-7", "lemma-8"});

inline proof::Dependents with_area_claims(proof::Dependents claims) {
  claims.insert(claims.end(), claims_about_area.begin(), claims_about_area.end());
  return claims;
}

/// `quarters(n)` is that many quarters of the container's side.
template <class L, class Quarters>
detail::Plan<L> assumed_plan(const Quarters& quarters, const L& b0_start, const L& p3_start,
                             const L& p4_start, TopRule top_rule) {
  static_assert(proof::member_count<detail::Plan<L>>() == 7, "say here what the new member holds");
  return {quarters(4), quarters(2), quarters(1), b0_start, p3_start, p4_start, top_rule};
}

inline std::vector<Ratio> assumed_ratios(const Settings& settings) {
  return {Ratio::percent(50), settings.r1, settings.r2, settings.r3};
}

/// Where the buffer of class k is taken to be.
inline bool is_before_b0(std::size_t k) { return k == 3; }

/// The packer that these assumptions and the rules make.
proof::Models models(const SymbolicRules& symbolic);

/// For every side that is a multiple of 8. Unless b0 is a multiple of 1/8, it is only known not to be longer
/// than its setting.
Containers any_container(const Settings& settings);
Containers one_container(const Layout& layout);

/// The buffers are apart, and their row is no longer than `any_container` says.
void add_buffers(proof::Obligations& all, const SymbolicRules& rules, const Layout& layout);

/// The tangents, the claims about columns, and that a column may be counted as a strip with an eighth of its
/// width in area.
void add_columns(proof::Obligations& all, const Subject& subject);

/// `shape` and `accounts` hold at the start, and survive every move.
void add_induction(proof::Obligations& all, const SymbolicRules& rules, const Containers& containers,
                   const Moves& moves);

void add_geometry(proof::Obligations& all, const SymbolicRules& rules, const Containers& containers,
                  const Moves& moves);

/// The claims that are judged after a move.
void add_lemmas(proof::Obligations& all, const Subject& subject, const Containers& containers,
                const Moves& moves);

}  // namespace squarecheck::brubach
