#include "properties/proofs/brubach/invariant.hpp"
#include "properties/proofs/brubach/steps.hpp"
#include "properties/proofs/brubach/symbolic_ledger.hpp"
#include "properties/proofs/judging.hpp"

namespace squarecheck::brubach {
namespace {

using proof::all_of;
using proof::number;
using proof::variable;
using z3::expr;

class Lemmas {
 public:
  Lemmas(proof::Obligations& all, const Subject& subject, const Containers& containers, const Moves& moves)
      : all_(all),
        subject_(subject),
        plan_(containers.plan),
        moves_(moves),
        shaped_(shape(plan_, moves.before)),
        accounted_(
            all_of({shaped_, accounts(plan_, moves.before), strips_area_ >= moves.after.ghost.small_area,
                    area_ >= strips_area_ + moves.after.ghost.big_area,
                    above_all_tangents(squared(corner_).value, corner_.value)})) {}

  template <class C>
  void operator()(C /*claim*/) const {
    if (std::is_same_v<C, FollowsSection3> || std::is_same_v<C, Constants>) return;  // They are only tested.
    const bool about_area = std::ranges::count(claims_about_area, C::info.id) > 0;
    all_.for_claims({C::info.id});
    proof::ClaimObligations claim(subject_, C::info.id);
    if constexpr (requires { C::allowed; }) {
      add_packed(C::info.id, C::allowed, C::required);
      claim.is_proved_apart(0);
    }
    if (std::is_same_v<C, Corollary2> || std::is_same_v<C, Lemma5> || std::is_same_v<C, Lemma6>)
      claim.is_proved_apart(0);  // By `add_columns`.
    if constexpr (requires(const SymbolicMoment& now, proof::Demands& demands) { C::judge(now, demands); }) {
      for (Groups group = 1; group < group::all; group *= 2) {
        std::vector<expr> placed;
        for (const Move& move : moves_.all) {
          if (move.group == group && !move.refused()) placed.push_back(move.made);
        }
        const SymbolicLedger book = ledger_after(group);
        claim.judge(
            "after-" + std::string(group::names.at(static_cast<std::size_t>(std::countr_zero(group)))),
            (about_area ? accounted_ && area_ <= budget_ : shaped_) && proof::any_of(placed),
            [&](proof::Demands& demands) {
              SymbolicMoment now{book, {area_}, {budget_}};
              for (const Groups each : {group::strips, group::medium, group::large})
                now.sent |= proof::decide(sent(each, group)) ? each : 0;
              C::judge(now, demands);
            });
      }
    }
    claim.add_to(all_);
  }

 private:
  // Whether a square of these groups has come, the latest one included.
  [[nodiscard]] expr sent(Groups among, Groups latest) const {
    const State& s = moves_.before;
    if ((among & latest) != 0) return proof::truth(true);
    if (among == group::strips) return s.ghost.sent_strips;
    return among == group::medium ? s.bottom_mediums + s.top_mediums > 0 : s.large > 0;
  }

  // A refusal of such a sequence can happen, but not within the budget.
  void add_packed(std::string_view id, Groups allowed, Groups required) const {
    const std::string folder = id == Theorem15::info.id ? "" : std::string(id) + '/';
    for (const Move& move : moves_.all) {
      if (!move.refused() || (move.group & allowed) == 0) continue;
      std::vector<expr> premise{accounted_, move.made};
      for (const Groups each : {group::strips, group::medium, group::large}) {
        if ((each & allowed) == 0) premise.push_back(!sent(each, move.group));
        if ((each & required) != 0) premise.push_back(sent(each, move.group));
      }
      all_.implies(folder + move.name.substr(0, move.name.find('-')) + "-is-not-refused", all_of(premise),
                   area_ > budget_);
    }
  }

  // As the ledger has it: no square and nothing reserved is within this distance of the upper right corner.
  [[nodiscard]] expr free_corner() const {
    const State& s = moves_.after;
    const expr top_edge = z3::max(plan_.p3_start.value, z3::max(s.p3, s.p4));
    return z3::min(s.corner, 1 - z3::max(z3::max(top_edge, s.p2), z3::min(s.p1, number(1, 4))));
  }

  // The claims about columns are proved apart, so no column closes here.
  [[nodiscard]] SymbolicLedger ledger_after(Groups group) const {
    const auto just = [&](expr State::*closed) {
      return proof::Flag{moves_.after.*closed && !(moves_.before.*closed)};
    };
    const Symbol side = group == group::very_small ? Symbol{moves_.side} : Symbol{moves_.q, moves_.q_squared};
    return {plan_,
            moves_.after,
            {side,
             {moves_.q},
             group,
             0,
             {{}, just(&State::b0_closed), just(&State::closed_to_strips), just(&State::closed_to_mediums)},
             {}},
            {strips_area_},
            corner_};
  }

  proof::Obligations& all_;
  const Subject& subject_;
  const Plan& plan_;
  const Moves& moves_;
  expr budget_ = proof::budget_of(subject_);
  expr area_ = variable("A");
  expr strips_area_ = variable("S");
  Symbol corner_{free_corner(), variable("free_corner_squared")};
  expr shaped_;
  expr accounted_;
};

}  // namespace

void add_lemmas(proof::Obligations& all, const Subject& subject, const Containers& containers,
                const Moves& moves) {
  Claims::for_each(Lemmas(all, subject, containers, moves));
}

}  // namespace squarecheck::brubach
