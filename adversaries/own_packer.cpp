#include "squarecheck/own_packer.hpp"

#include "adversaries/search/attack.hpp"
#include "adversaries/search/simplify.hpp"
#include "adversaries/verification.hpp"
#include "properties/judge/explain.hpp"

namespace squarecheck::detail {
namespace {

class OwnPacker final : public Packer {
 public:
  explicit OwnPacker(const std::function<Place()>& fresh_container) : fresh_container_(fresh_container) {}

  void reset() override {
    place_ = nullptr;
    place_ = fresh_container_();
    sent_.clear();
  }

  Step put(Length side) override {
    sent_.push_back(side);
    try {
      const std::optional<Corner> at = place_(side.units);
      return {side, side, at ? Placement{{at->x}, {at->y}} : Placement::refused(Refusal::full), {}};
    } catch (const std::exception& error) {
      throw Misbehaviour("crash", std::string("it threw: ") + error.what(), sent_);
    }
  }

 private:
  const std::function<Place()>& fresh_container_;
  Place place_;
  Sides sent_;
};

Counterexample counterexample(const Subject& subject, const Sides& sides,
                              const std::vector<std::string>& lines) {
  Counterexample found{{}, "sides: " + sequence_text(sides, subject.units)};
  for (const Length side : sides) found.sides.push_back(side.units);
  for (const std::string& line : lines) found.explanation += '\n' + line;
  return found;
}

Counterexample shrunk(const Subject& subject, const Claim& claim, const Sides& failing) {
  const Sides sides = simplify(subject, claim.parts.front(), failing);
  return counterexample(subject, sides, explain_again(subject, claim.parts.front(), sides));
}

std::optional<Counterexample> sample_then_attack(const Subject& subject, const TestPlan& plan) {
  Tally tally;
  const ClaimSet claims = claims_about(subject);
  verify(subject, {claims, plan.seed, plan.cases, {}, 1}, tally, [] { return true; });
  for (const Claim* claim : claims_in(claims)) {
    const std::optional<Witness> violation = tally.record(*claim).first_violation;
    if (violation) return shrunk(subject, *claim, violation->sides);
  }
  if (!subject.budget()) return std::nullopt;

  const Claim& guarantee = packing_claim(subject);
  const Attack search{&guarantee, group::all, plan.seed, plan.steps, 1, true};
  const std::optional<Found> best = attack(subject, search, [](const AttackProgress&) { return true; }).best;
  if (!best || best->margin.slack > Area{}) return std::nullopt;
  return shrunk(subject, best->invalid ? claim_named("geometry") : guarantee, best->sides);
}

}  // namespace

std::optional<Counterexample> find_counterexample(const std::function<Place()>& fresh_container,
                                                  std::optional<Share> budget, const TestPlan& plan) {
  if (plan.container < 8 || plan.container > unit_side.units)
    throw std::invalid_argument("the container's side must be from 8 to 10^18");
  if (plan.cases < 2) throw std::invalid_argument("there must be at least 2 cases");
  Subject subject;
  subject.packer = outside_name;
  subject.units = Units::of_pixels(plan.container);
  subject.maker = [&fresh_container] { return std::make_unique<OwnPacker>(fresh_container); };
  if (budget) {
    const auto [above, below] = *budget;
    if (above <= 0 || above > below) throw std::invalid_argument("the budget must be above 0 and at most 1");
    const Int128 whole = subject.whole().units;
    subject.budget_override = Area{whole / below * above + whole % below * above / below};
  }
  try {
    return sample_then_attack(subject, plan);
  } catch (const Misbehaviour& seen) {
    const Misbehaviour simplest = simplify(subject, seen);
    return counterexample(subject, simplest.sides(), {simplest.what()});
  }
}

}  // namespace squarecheck::detail
