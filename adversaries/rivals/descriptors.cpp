#include "adversaries/rivals/descriptors.hpp"

#include "properties/subject/subject.hpp"
#include "squarecheck/rivals.hpp"

namespace squarecheck::rivals {
namespace {

class BricksPacker final : public Packer {
 public:
  explicit BricksPacker(Length side) : engine_(side) {}
  void reset(Size /*sheet*/) override { engine_.reset(); }
  void answer(Step& step) override { step.at = engine_.place(step.piece().width); }

 private:
  Bricks engine_;
};

class MoonMoserPacker final : public Packer {
 public:
  void reset(Size sheet) override { container_ = sheet.width; }
  void answer(Step& /*step*/) override {}
  void settle(std::span<Step> steps) override {
    std::vector<Length> sides;
    sides.reserve(steps.size());
    for (const Step& step : steps) sides.push_back(step.piece().width);
    const auto placements = moon_moser(container_, sides);
    for (std::size_t i = 0; i < steps.size(); ++i)
      steps[i].at = placements ? (*placements)[i] : Placement::refused(Refusal::full);
  }

 private:
  Length container_;
};

}  // namespace

const Descriptor& bricks_descriptor() {
  static const Descriptor described{
      .name = "bricks",
      .packer = [](const Subject& subject) { return std::make_unique<BricksPacker>(subject.sheet().width); },
      .guarantee = Fraction{5, 16}};
  return described;
}

const Descriptor& moon_moser_descriptor() {
  static const Descriptor described{
      .name = "moon-moser",
      .packer = [](const Subject&) { return std::make_unique<MoonMoserPacker>(); },
      .guarantee = Fraction{1, 2},
      .offline = true};
  return described;
}

}  // namespace squarecheck::rivals
