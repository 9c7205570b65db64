#include "properties/rectangles/narrator.hpp"

#include "properties/rectangles/ledger.hpp"

namespace squarecheck::rectangles {
namespace {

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

std::unique_ptr<Narrator> make_narrator(const Subject& subject) {
  return std::make_unique<RectangleNarrator>(subject);
}

}  // namespace squarecheck::rectangles
