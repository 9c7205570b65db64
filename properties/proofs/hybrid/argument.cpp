#include "properties/proofs/hybrid/argument.hpp"

#include <numeric>

#include "engine/packers/hybrid/rules.hpp"
#include "properties/proofs/model.hpp"
#include "properties/proofs/rectangles/side_lane.hpp"

namespace squarecheck::hybrid {
namespace {

using proof::number;
using proof::Symbol;
using proof::variable;
using z3::expr;

const proof::Dependents about_the_guarantee{general::Guarantee::info.id};

// The proved packer's model on a finer grid, with its answers moved and then rounded down.
template <class On>
class HybridModel final : public Packer {
 public:
  HybridModel(const proof::Model& inner, Subject proved, Length side)
      : side_(side), scale_(8 / std::gcd(side.units, std::int64_t{8})), moves_(proved.kind->rectangles) {
    proved.units = Units::of_pixels((side * scale_).units);
    inner_ = inner(proved);
  }

  void reset(Size /*sheet*/) override { inner_->reset(side_ * scale_); }

  void answer(Step& step) override {
    step.at = Placement::refused(Refusal::bad_side);
    if (step.piece().shorter() < eps || step.piece().longer() > side_) return;
    Step finer{Size(step.piece().width * scale_, step.piece().height * scale_)};
    inner_->answer(finer);
    const On on{side_ * scale_};
    auto x = on(finer.at.x);
    if (moves_) x = rules::with_side_lane_last(x, on(on.side / 4), on(on.side));
    step.at = {on.length(x) / scale_, finer.at.y / scale_, Shelf::none, finer.at.refusal};
    step.rotated = finer.rotated;
  }

 private:
  Length side_;
  std::int64_t scale_;
  bool moves_;
  std::unique_ptr<Packer> inner_;
};

template <class On>
proof::Model model_around(const proof::Model& inner, const Subject& proved) {
  return [=](const Subject& subject) {
    return std::make_unique<HybridModel<On>>(inner, proved, subject.sheet().width);
  };
}

// Pieces keep their heights, so it is enough that two which were apart along x stay so.
void add_moving(proof::Obligations& all) {
  struct Stretch {
    expr x, width, moved;
  };
  const auto any = [](const std::string& name) {
    return Stretch{variable(name + "_x"), variable(name + "_width"), variable(name + "_moved")};
  };
  const auto is_moved = [](const Stretch& one) {
    std::vector<expr> ways;
    Symbol moved;
    proof::for_each_path(
        [&] { moved = rules::with_side_lane_last(Symbol{one.x}, Symbol{number(1, 4)}, Symbol{number(1)}); },
        [&](const expr& path) { ways.push_back(path && one.moved == moved.value); });
    return one.x >= 0 && one.width > 0 && one.x + one.width <= 1 &&
           rectangles::keeps_to_one_side(one.x, one.width) && proof::any_of(ways);
  };
  const Stretch a = any("a");
  const Stretch b = any("b");
  all.implies("moved/inside", is_moved(a), a.moved >= 0 && a.moved + a.width <= 1);
  all.implies("moved/apart", is_moved(a) && is_moved(b) && a.x + a.width <= b.x,
              a.moved + a.width <= b.moved || b.moved + b.width <= a.moved);
}

// In pixels. `b` is the next piece or the sheet's edge. Two whole numbers are equal or at least 1 apart.
void add_rounding(proof::Obligations& all) {
  const expr a = variable("a");
  const expr b = variable("b");
  const expr width = variable("width");
  const expr a_rounded = variable("a_rounded");
  const expr b_rounded = variable("b_rounded");
  const expr overlap = a_rounded + width - b_rounded;
  all.implies("rounded/apart",
              a_rounded <= a && b < b_rounded + 1 && (overlap <= 0 || overlap >= 1) && a + width <= b,
              overlap <= 0);
}

}  // namespace

proof::Argument argument(const Subject& subject, const Descriptor& proved, proof::Generator generate) {
  const Subject inner(proved);
  const proof::Argument its = proved.proof(inner, true);
  const auto its_and_own = [=](const proof::Effort& effort) {
    proof::Obligations all;
    all.for_claims(about_the_guarantee);
    all.never("hybrid/switches-past-the-budget", proof::budget_of(subject) > proof::budget_of(inner));
    add_rounding(all);
    if (inner.kind->rectangles) {
      rectangles::add_none_across_the_side_lane(all, inner);
      add_moving(all);
    }
    proof::Proof proof = all.check(effort);
    if (proof.results.empty()) return proof;  // Other claims were asked for.
    proof::Effort on_all = effort;
    on_all.claims.clear();
    for (std::size_t i = 0; i < its.sections.size(); ++i) {
      for (proof::Result& result : its.compare_and_prove(i, on_all, generate).results) {
        result.name.insert(0, inner.kind->name + '/' + its.sections[i].prefix);
        result.claims = about_the_guarantee;
        proof.results.push_back(std::move(result));
      }
    }
    return proof;
  };
  return {
      {{"", subject, {}, its_and_own}},
      "every container: within the bound, each piece gets a valid place. Past it, placements are tested and "
      "not proved",
      {model_around<proof::OnNumbers>(its.models.on_numbers, inner),
       model_around<proof::OnSymbols>(its.models.on_symbols, inner), true}};
}

}  // namespace squarecheck::hybrid
