#include "properties/lanes/descriptor.hpp"

#include <bit>

#include "properties/lanes/claims.hpp"
#include "properties/lanes/ledger.hpp"
#include "properties/lanes/observer.hpp"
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

class LaneNarrator final : public ColumnNarrator {
 public:
  explicit LaneNarrator(const Subject& subject) : ColumnNarrator(subject.sheet().width), book_(subject) {}

  [[nodiscard]] std::string shelf(const Step& step) const override {
    if (!step.at) return {};
    if (step.piece().width <= quarter_) return "lane " + std::to_string(step.at.y.units / quarter_.units);
    if (step.at.shelf == Shelf::top) return "ceiling";
    return step.at.y == Length{} ? "floor" : "second row";
  }

 private:
  [[nodiscard]] std::vector<Region> shelves() const override {
    std::vector<Region> regions;
    for (const int lane : {0, 1, 2, 3})
      regions.push_back({Region::Kind::shelf,
                         {},
                         quarter_ * lane,
                         {book_.side(), quarter_},
                         "lane " + std::to_string(lane)});
    regions.push_back({Region::Kind::shelf, {}, quarter_ * 2, {book_.park(), quarter_ * 2}});
    return regions;
  }

  [[nodiscard]] Region column(const Step& step) const override {
    const Length width = book_.strip_width(step.piece().width);
    return {Region::Kind::column, step.at.x + step.piece().width - width, step.at.y, {width, quarter_}};
  }

  Ledger book_;
};

}  // namespace

const Descriptor& bare_descriptor() {
  static const Descriptor described{
      .name = "lanes",
      .packer = [](const Subject& subject) { return std::make_unique<EnginePacker>(subject); },
      .settings = {{"park", LaneSettings{}.park.parts, 0, Ratio::percent(50).parts}},
      .guarantee = Fraction::reduced(Lanes::guarantee),
      .grain = 8,
      .catalog = Claims::catalog(),
      .packing_claim = "bound",
      .source =
          "The claims are the steps of the argument in docs/lanes.md. S is the area of the small and very "
          "small squares, T the width of all strips, and D = 0.0304.",
      .observer = make_observer,
      .classes = class_heights,
      .generator_version = 2,
      .narrator = [](const Subject& subject) { return std::make_unique<LaneNarrator>(subject); }};
  return described;
}

}  // namespace squarecheck::lanes
