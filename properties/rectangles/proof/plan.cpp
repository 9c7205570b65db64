#include "properties/rectangles/proof/plan.hpp"

#include "engine/rectangles/rules.hpp"
#include "properties/symbolic/model.hpp"

namespace squarecheck::rectangles {
namespace {

using proof::Exact;

class RectangleModel final : public Packer {
 public:
  explicit RectangleModel(Length side)
      : plan_(assumed_plan<Exact>([&](Ratio share) { return Exact::unrounded(share, side); })),
        widths_(proof::class_widths(proof::rounded_down(Rectangles::class_ratios[0], side / 4),
                                    {Rectangles::class_ratios.begin(), Rectangles::class_ratios.end()})) {}

  void reset(Size /*sheet*/) override {
    frontier_ = Rules::empty(plan_);
    columns_.assign(widths_.size(), Rules::no_column(plan_));
  }

  void answer(Step& step) override {
    const Exact length(step.piece().longer());
    const Exact thickness(step.piece().shorter());
    step.at = Placement::refused(Refusal::bad_side);
    if (thickness <= Exact{} || length > plan_.side) return;
    const std::size_t k = proof::class_of(length, widths_);
    const auto [spot, upright] =
        k == 0 ? Rules::piece(plan_, frontier_, length, thickness)
               : Rules::very_small(plan_, frontier_, columns_.at(k - 1), widths_[k - 1], thickness);
    step.at = {spot.x.length(), spot.y.length(), Shelf::none, spot.refusal};
    step.rotated =
        upright ? step.piece().width > step.piece().height : step.piece().width < step.piece().height;
  }

 private:
  using Rules = rules::RectangleRules<Exact>;

  Rules::Plan plan_;
  std::vector<Exact> widths_;
  Rules::Frontier frontier_ = Rules::empty(plan_);
  std::vector<detail::Column<Exact>> columns_ = std::vector(widths_.size(), Rules::no_column(plan_));
};

}  // namespace

std::unique_ptr<Packer> model(const Subject& subject) {
  return std::make_unique<RectangleModel>(subject.sheet().width);
}

}  // namespace squarecheck::rectangles
