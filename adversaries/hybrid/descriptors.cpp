#include "adversaries/hybrid/descriptors.hpp"

#include "adversaries/generators/generator.hpp"
#include "adversaries/lanes/descriptor.hpp"
#include "adversaries/rectangles/descriptor.hpp"
#include "properties/proofs/hybrid/argument.hpp"
#include "squarecheck/hybrid.hpp"

namespace squarecheck::hybrid {
namespace {

auto place_of(Hybrid& engine, Size piece) { return engine.place(piece.width.units, piece.height.units); }
auto place_of(HybridSquares& engine, Size piece) { return engine.place(piece.width.units); }

template <class Engine>
class HybridPacker final : public Packer {
 public:
  explicit HybridPacker(const Subject& subject) : engine_(subject.units.container.width.units) {}
  void reset(Size /*sheet*/) override { engine_.reset(); }
  void answer(Step& step) override {
    step.at = Placement::refused(Refusal::bad_side);
    if (step.piece().shorter() < eps) return;
    const std::optional<Hybrid::Place> at = place_of(engine_, step.piece());
    step.at = at ? Placement{{at->x}, {at->y}} : Placement::refused(Refusal::full);
    step.rotated = at && at->rotated;
  }

 private:
  Engine engine_;
};

template <class Engine>
Descriptor around(const Descriptor& proved, const char* name) {
  return {.name = name,
          .packer = [](const Subject& subject) { return std::make_unique<HybridPacker<Engine>>(subject); },
          .guarantee = proved.guarantee,
          .rectangles = proved.rectangles,
          .generator_version = 1,
          .proof = proof::where_there_is_a_solver([&proved](const auto& subject, bool /*words_chosen*/) {
            return argument(subject, proved, play_generated);
          })};
}

}  // namespace

const Descriptor& descriptor() {
  static const Descriptor described = around<Hybrid>(rectangles::descriptor(), "hybrid");
  return described;
}

const Descriptor& squares_descriptor() {
  static const Descriptor described = around<HybridSquares>(lanes::descriptor(), "hybrid-squares");
  return described;
}

}  // namespace squarecheck::hybrid
