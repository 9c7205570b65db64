#include "properties/lanes/narrator.hpp"

#include "properties/lanes/ledger.hpp"

namespace squarecheck::lanes {
namespace {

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

std::unique_ptr<Narrator> make_narrator(const Subject& subject) {
  return std::make_unique<LaneNarrator>(subject);
}

}  // namespace squarecheck::lanes
