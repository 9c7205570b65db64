#include "properties/proofs/rectangles/plan.hpp"

#include "engine/packers/rectangles/rules.hpp"
#include "properties/proofs/model.hpp"
#include "properties/proofs/rectangles/state.hpp"

namespace squarecheck::rectangles {
namespace {

template <class On, class Rules>
class RectangleModel final : public Packer {
 public:
  RectangleModel(const Rules& rules, Length side) : rules_(rules), on_{side} {}

  void reset(Size /*sheet*/) override {
    frontier_ = rules_.empty(plan_);
    columns_.assign(widths_.size(), rules_.no_column(plan_));
  }

  void answer(Step& step) override {
    const Length length = step.piece().longer();
    const Length thickness = step.piece().shorter();
    step.at = Placement::refused(Refusal::bad_side);
    if (thickness <= Length{} || length > on_.side) return;
    const std::size_t k = proof::class_of(length, widths_);
    const auto [spot, upright] =
        k == 0 ? rules_.piece(plan_, frontier_, on_(length), on_(thickness))
               : rules_.very_small(plan_, frontier_, columns_.at(k - 1), on_(widths_[k - 1]), on_(thickness));
    step.at = on_.placement(spot);
    step.rotated =
        upright ? step.piece().width > step.piece().height : step.piece().width < step.piece().height;
  }

 private:
  using L = typename On::Number;

  Rules rules_;
  On on_;
  detail::RectanglePlan<L> plan_ = assumed_plan<L>(on_);
  std::vector<Length> widths_ = proof::class_widths(
      proof::rounded_down(Rectangles::class_ratios[0], on_.side / 4), Rectangles::class_ratios);
  detail::RectangleFrontier<L> frontier_ = rules_.empty(plan_);
  std::vector<detail::Column<L>> columns_ = std::vector(widths_.size(), rules_.no_column(plan_));
};

template <class On, class Rules>
proof::Model model(const Rules& rules) {
  return [=](const Subject& subject) {
    return std::make_unique<RectangleModel<On, Rules>>(rules, subject.sheet().width);
  };
}

}  // namespace

proof::Models models(const SymbolicRules& symbolic) {
  return {model<proof::OnNumbers>(rules::RectangleRules<proof::Exact>{}), model<proof::OnSymbols>(symbolic)};
}

}  // namespace squarecheck::rectangles
