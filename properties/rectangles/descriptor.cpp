#include "properties/rectangles/descriptor.hpp"

#include <numeric>

#include "properties/rectangles/claims.hpp"
#include "properties/rectangles/observer.hpp"
#include "squarecheck/rectangles.hpp"

namespace squarecheck::rectangles {
namespace {

class EnginePacker final : public Packer {
 public:
  explicit EnginePacker(const Subject& subject) : engine_(subject.sheet().width) {}
  void reset(Size /*sheet*/) override { engine_.reset(); }
  void answer(Step& step) override {
    const RectanglePlacement given = engine_.place(step.piece().width, step.piece().height, step.closed[0]);
    step.at = static_cast<const Placement&>(given);
    step.rotated = given.rotated;
  }

 private:
  Rectangles engine_;
};

class RectangleNarrator final : public Narrator {
 public:
  explicit RectangleNarrator(const Subject& subject) : book_(subject), quarter_(book_.side() / 4) {}

  [[nodiscard]] std::vector<std::string> classes() const override {
    return {group::names.begin(), group::names.end()};
  }
  [[nodiscard]] std::size_t class_of(const Step& step) const override {
    const Length length = step.piece().longer();
    if (length > quarter_) return length > quarter_ * 2 ? 3 : 2;
    return book_.size_class(step.piece()) == 0 ? 1 : 0;
  }
  [[nodiscard]] std::vector<std::string> remarks(const Step& step) const override {
    return {step.closed[0] ? 1U : 0U, "it opened a new column"};
  }

  [[nodiscard]] std::vector<Region> overlay(std::span<const Step> steps) const override {
    std::vector<Region> regions{{Region::Kind::shelf, {}, {}, {quarter_, book_.side()}, "side lane"}};
    for (const int lane : {0, 1, 2, 3})
      regions.push_back({Region::Kind::shelf,
                         quarter_,
                         quarter_ * lane,
                         {quarter_ * 3, quarter_},
                         "lane " + std::to_string(lane)});
    for (std::size_t i = 0; i < steps.size(); ++i) {
      const Step& step = steps[i];
      if (!step.closed[0]) continue;
      const Size upright{book_.strip_width(step.piece()), quarter_};
      regions.push_back({Region::Kind::column, step.at.x, step.at.y,
                         step.at.x < quarter_ ? upright.rotated() : upright, "", i + 1});
    }
    return regions;
  }

 private:
  Ledger book_;
  Length quarter_;
};

}  // namespace

const Descriptor& bare_descriptor() {
  constexpr std::int64_t common = std::gcd(Rectangles::guarantee.parts, Ratio::one);
  static const Descriptor described{
      .name = "rectangles",
      .packer = [](const Subject& subject) { return std::make_unique<EnginePacker>(subject); },
      .guarantee = Fraction{Rectangles::guarantee.parts / common, Ratio::one / common},
      .rectangles = true,
      .grain = 4,
      .catalog = Claims::catalog(),
      .packing_claim = "bound",
      .source =
          "The claims are the steps of the argument in docs/rectangles.md. S is the area of the small and "
          "very small "
          "pieces, M that of the medium ones, T the width of all strips, and D = 0.0393. The lower half is u "
          "long and the "
          "upper half t, and the upper half's shorter lane t'.",
      .observer = [](const Subject& subject) { return std::make_unique<LedgerObserver>(subject); },
      .classes = class_lengths,
      .generator_version = 1,
      .narrator = [](const Subject& subject) { return std::make_unique<RectangleNarrator>(subject); }};
  return described;
}

}  // namespace squarecheck::rectangles
