#include "properties/brubach/narrator.hpp"

#include <algorithm>

namespace squarecheck::brubach {
namespace {

class ShelfNarrator final : public ColumnNarrator {
 public:
  explicit ShelfNarrator(const Subject& subject)
      : ColumnNarrator(subject.sheet().width), layout_(layout_of(subject)) {}

  [[nodiscard]] std::string shelf(const Step& step) const override {
    if (step.at.shelf == Shelf::buffer) return 'b' + std::to_string(layout_.size_class(step.piece().width));
    return std::string(name(step.at.shelf));
  }

  [[nodiscard]] std::vector<std::string> remarks(const Step& step) const override {
    const Closings closed = closings_of(step);
    std::vector<std::string> said = ColumnNarrator::remarks(step);
    if (closed.b0) said.emplace_back("it closed b0");
    if (closed.bottom_to_strips || closed.bottom_to_mediums)
      said.emplace_back(closed.bottom_to_strips ? "it closed p1 and p2" : "it closed the bottom to mediums");
    return said;
  }

  [[nodiscard]] std::string about(Where where) const override {
    if (where.size_class != 0) return "the columns of class " + std::to_string(where.size_class);
    const auto shelf = static_cast<Shelf>(where.region);
    if (shelf == Shelf::none || shelf == Shelf::corner) return shelf == Shelf::none ? "" : "the corner";
    const bool half = shelf == Shelf::bottom || shelf == Shelf::top;
    return half ? "the " + std::string(name(shelf)) + " half" : "the shelf " + std::string(name(shelf));
  }

  [[nodiscard]] std::vector<Region> shortfall(std::span<const Step> steps, Where where) const override {
    std::vector<Region> regions;
    const auto shelf = static_cast<Shelf>(where.region);
    if (where.size_class != 0) {
      regions.push_back(buffer(where.size_class));
      for (const Step& step : steps.first(steps.size() - 1)) {
        if (closings_of(step).column && layout_.size_class(step.piece().width) == where.size_class)
          regions.push_back(column(step));
      }
    } else if (shelf != Shelf::none) {
      regions.push_back(region(shelf));
      Length used;
      for (const Step& step : steps) {
        if (step.at.shelf == shelf) used = std::max(used, step.at.x + step.piece().width);
      }
      if (used > Length{} && (shelf == Shelf::p1 || shelf == Shelf::p2)) regions.back().size.width = used;
    }
    if (!regions.empty()) regions.front().label += " falls short";
    return regions;
  }

 private:
  [[nodiscard]] std::vector<Region> shelves() const override {
    std::vector<Region> regions;
    for (const Shelf shelf : {Shelf::p1, Shelf::p2, Shelf::p3, Shelf::p4, Shelf::b0})
      regions.push_back(region(shelf));
    for (std::size_t k = 1; layout_.height(k) > layout_.side() / 1000; ++k) regions.push_back(buffer(k));
    return regions;
  }

  [[nodiscard]] Region buffer(std::size_t k) const {
    return {Region::Kind::reserve,
            layout_.buffer_x(k),
            layout_.buffer_y(k),
            {layout_.height(k), quarter_},
            'b' + std::to_string(k)};
  }

  [[nodiscard]] Region column(const Step& step) const override {
    const Length width = layout_.height(layout_.size_class(step.piece().width));
    return {Region::Kind::column, step.at.x + step.piece().width - width, step.at.y, {width, quarter_}};
  }

  [[nodiscard]] Region region(Shelf shelf) const {
    const auto rows = [&](Length from, Length to, int first, int count) {
      return Region{Region::Kind::shelf,
                    from,
                    quarter_ * first,
                    {to - from, quarter_ * count},
                    std::string(name(shelf))};
    };
    const Length side = layout_.side();
    switch (shelf) {
      case Shelf::b0: return rows(layout_.b0_start(), layout_.p3_start(), 2, 1);
      case Shelf::p1: return rows({}, side, 0, 1);
      case Shelf::p2: return rows({}, side, 1, 1);
      case Shelf::p3: return rows(layout_.p3_start(), side, 2, 1);
      case Shelf::p4: return rows(layout_.p4_start(), side, 3, 1);
      case Shelf::bottom: return rows({}, side, 0, 2);
      case Shelf::top: return rows({}, side, 2, 2);
      default: return rows(side / 2, side, 2, 2);
    }
  }

  Layout layout_;
};

}  // namespace

std::unique_ptr<Narrator> make_narrator(const Subject& subject) {
  return std::make_unique<ShelfNarrator>(subject);
}

}  // namespace squarecheck::brubach
