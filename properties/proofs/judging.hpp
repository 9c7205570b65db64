// Runs a claim's own `judge` on symbols, so that the test and the proof share its premises and its
// inequalities.
#pragma once

#include <algorithm>
#include <map>
#include <set>

#include "properties/proofs/obligation.hpp"
#include "properties/subject/ledger_claims.hpp"

namespace squarecheck::proof {

/// Answers the calls that `Sink` answers, and notes what each demands.
struct Demands {
  std::vector<std::pair<std::size_t, z3::expr>> by_part;

  void met(std::size_t /*part*/) {}
  void at_least(std::size_t part, const Symbol& left, const Symbol& right, Where /*where*/ = {}) {
    by_part.emplace_back(part, left.value >= right.value);
  }
  void on_shelf(std::size_t part, const InequalityOf<Symbol>& is, Where /*where*/) {
    by_part.emplace_back(part, is.strict ? is.left.value > is.right.value : is.left.value >= is.right.value);
  }
  void refusal(std::size_t part, const Symbol& area, const Symbol& budget, const Symbol& /*next*/) {
    by_part.emplace_back(part, area.value > budget.value);
  }
  void require(std::size_t part, const char* broken) { by_part.emplace_back(part, truth(broken == nullptr)); }
};

/// Gathers, over all the situations in which a claim is judged, where each part is reached and where it
/// fails.
class ClaimObligations {
 public:
  ClaimObligations(const Subject& subject, std::string_view id)
      : subject_(subject), claim_(subject.catalog().named(id)) {}

  void judge(const std::string& situation, const z3::expr& premise, const std::function<void(Demands&)>& run);

  /// Other obligations prove this part, so no situation need reach it.
  void is_proved_apart(std::size_t part) { apart_.insert(part); }

  /// One obligation for each situation that reaches a part, and one guard for each part, which fails if
  /// nothing reaches it. Documented errata are left out.
  void add_to(Obligations& all, const std::string& prefix = "") const;

 private:
  const Subject& subject_;
  const Claim& claim_;
  std::vector<std::pair<std::string, z3::expr>> failures_;
  std::map<std::size_t, std::vector<z3::expr>> reached_;  // By part.
  std::set<std::size_t> apart_;
};

/// The ids of a list's claims, so that a claim which is added to it depends on all that the others do.
template <class Claims>
Dependents all_but(const Dependents& others) {
  Dependents ids;
  Claims::for_each([&]<class C>(C) {
    if (std::ranges::count(others, C::info.id) == 0) ids.push_back(C::info.id);
  });
  return ids;
}

/// That each claim follows from what is `known` of the moment. The moves prove `Bound`, and `FollowsRules` is
/// only tested.
template <class Claims, class Now>
void add_claims(Obligations& all, const Subject& subject, const Now& now, const z3::expr& known) {
  Claims::for_each([&]<class C>(C) {
    if constexpr (!std::is_same_v<C, Bound> && !std::is_same_v<C, FollowsRules>) {
      ClaimObligations claim(subject, C::info.id);
      claim.judge("follows", known, [&](Demands& demands) { C::judge(now, demands); });
      all.for_claims({C::info.id});
      claim.add_to(all);
    }
  });
}

}  // namespace squarecheck::proof
