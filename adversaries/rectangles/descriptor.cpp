#include "adversaries/rectangles/descriptor.hpp"

#include "adversaries/rectangles/families.hpp"
#include "properties/proofs/rectangles/argument.hpp"
#include "properties/rectangles/claims.hpp"
#include "properties/rectangles/narrator.hpp"
#include "properties/rectangles/observer.hpp"
#include "squarecheck/rectangles.hpp"

namespace squarecheck::rectangles {
namespace {

class EnginePacker final : public Packer {
 public:
  explicit EnginePacker(const Subject& subject) : engine_(subject.units.container.width) {}
  void reset(Size /*sheet*/) override { engine_.reset(); }
  void answer(Step& step) override {
    const RectanglePlacement given = engine_.place(step.piece().width, step.piece().height, step.closed[0]);
    step.at = static_cast<const Placement&>(given);
    step.rotated = given.rotated;
  }

 private:
  Rectangles engine_;
};

}  // namespace

const Descriptor& descriptor() {
  static const Descriptor described{
      .name = "rectangles",
      .packer = [](const Subject& subject) { return std::make_unique<EnginePacker>(subject); },
      .guarantee = Fraction::reduced(Rectangles::guarantee),
      .rectangles = true,
      .grain = 4,
      .catalog = Claims::catalog(),
      .packing_claim = "bound",
      .source =
          "The claims are the steps of the argument in docs/paper/rectangles.md. S is the area of the small "
          "and "
          "very small pieces, M that of the medium ones, T the width of all strips, and D = 0.0393. The "
          "lower half is u long and the upper half t, and the upper half's shorter lane t'.",
      .observer = make_observer,
      .families = families(),
      .generator_version = 1,
      .narrator = make_narrator,
      .proof = proof::where_there_is_a_solver(
          [](const auto& subject, bool /*words_chosen*/) { return argument(subject); })};
  return described;
}

}  // namespace squarecheck::rectangles
