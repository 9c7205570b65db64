#include "properties/rectangles/descriptor.hpp"

#include "properties/rectangles/claims.hpp"
#include "properties/rectangles/ledger.hpp"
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

class RectangleNarrator final : public ColumnNarrator {
 public:
  explicit RectangleNarrator(const Subject& subject)
      : ColumnNarrator(subject.sheet().width), book_(subject) {}

  // Its small pieces begin below an eighth of the side.
  [[nodiscard]] std::size_t class_of(const Step& step) const override {
    if (step.piece().longer() > quarter_) return ColumnNarrator::class_of(step);
    return book_.size_class(step.piece()) == 0 ? 1 : 0;
  }

 private:
  [[nodiscard]] std::vector<Region> shelves() const override {
    std::vector<Region> regions{{Region::Kind::shelf, {}, {}, {quarter_, book_.side()}, "side lane"}};
    for (const int lane : {0, 1, 2, 3})
      regions.push_back({Region::Kind::shelf,
                         quarter_,
                         quarter_ * lane,
                         {quarter_ * 3, quarter_},
                         "lane " + std::to_string(lane)});
    return regions;
  }

  [[nodiscard]] Region column(const Step& step) const override {
    const Size upright{book_.strip_width(step.piece()), quarter_};
    return {Region::Kind::column, step.at.x, step.at.y, step.at.x < quarter_ ? upright.rotated() : upright};
  }

  Ledger book_;
};

}  // namespace

const Descriptor& bare_descriptor() {
  static const Descriptor described{
      .name = "rectangles",
      .packer = [](const Subject& subject) { return std::make_unique<EnginePacker>(subject); },
      .guarantee = Fraction::reduced(Rectangles::guarantee),
      .rectangles = true,
      .grain = 4,
      .catalog = Claims::catalog(),
      .packing_claim = "bound",
      .source =
          "The claims are the steps of the argument in docs/rectangles.md. S is the area of the small and "
          "very small pieces, M that of the medium ones, T the width of all strips, and D = 0.0393. The "
          "lower half is u long and the upper half t, and the upper half's shorter lane t'.",
      .observer = make_observer,
      .classes = class_lengths,
      .generator_version = 1,
      .narrator = [](const Subject& subject) { return std::make_unique<RectangleNarrator>(subject); }};
  return described;
}

}  // namespace squarecheck::rectangles
