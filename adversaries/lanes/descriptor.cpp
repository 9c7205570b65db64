#include "adversaries/lanes/descriptor.hpp"

#include <bit>

#include "adversaries/lanes/families.hpp"
#include "properties/lanes/claims.hpp"
#include "properties/lanes/narrator.hpp"
#include "properties/lanes/observer.hpp"
#include "properties/proofs/lanes/argument.hpp"
#include "squarecheck/lanes.hpp"

namespace squarecheck::lanes {
namespace {

class EnginePacker final : public Packer {
 public:
  explicit EnginePacker(const Subject& subject)
      : engine_(subject.units.container.width, {{subject.settings.front()}}) {}
  void reset(Size /*sheet*/) override { engine_.reset(); }
  void answer(Step& step) override { step.at = engine_.place(step.piece().width, step.closed[0]); }

 private:
  Lanes engine_;
};

}  // namespace

const Descriptor& descriptor() {
  static const Descriptor described{
      .name = "lanes",
      .packer = [](const Subject& subject) { return std::make_unique<EnginePacker>(subject); },
      .settings = {{"park", LaneSettings{}.park.parts, 0, Ratio::percent(50).parts}},
      .guarantee = Fraction::reduced(Lanes::guarantee),
      .grain = 8,
      .catalog = Claims::catalog(),
      .packing_claim = "bound",
      .source =
          "The claims are the steps of the argument in docs/paper/lanes.md. S is the area of the small and "
          "very "
          "small squares, T the width of all strips, and D = 0.0304.",
      .observer = make_observer,
      .families = families(),
      .generator_version = 2,
      .narrator = make_narrator,
      .proof = proof::where_there_is_a_solver(
          [](const auto& subject, bool /*words_chosen*/) { return argument(subject); })};
  return described;
}

}  // namespace squarecheck::lanes
