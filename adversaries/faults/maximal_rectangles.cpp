// Keeps free rectangles that may overlap each other, and cuts each piece out of all that it meets.
#include <vector>

#include "adversaries/faults/design.hpp"

namespace squarecheck {
namespace {

bool contains(const Space& a, const Space& b) {
  return a.x <= b.x && a.y <= b.y && b.right() <= a.right() && b.top() <= a.top();
}
bool meet(const Space& a, const Space& b) {
  return a.x < b.right() && b.x < a.right() && a.y < b.top() && b.y < a.top();
}

class MaximalRectangles final : public Design {
 public:
  MaximalRectangles(Size page, Flaw flaw) : page_(page), flaw_(flaw), free_{{{}, {}, page}} {}

  void clear() override {
    if (flaw_ != Flaw::clear_keeps_spaces) free_.clear();
    free_.push_back({{}, {}, page_});
  }

  std::optional<Space> take(Size size, bool /*rotated*/) override {
    const auto spare = [&](const Space& space) {
      return std::min(space.size.width - size.width, space.size.height - size.height);
    };
    const Space* best = nullptr;
    for (const Space& space : free_) {
      if (space.size.holds(size) && (best == nullptr || spare(space) < spare(*best))) best = &space;
    }
    if (best == nullptr) return std::nullopt;
    const Space taken{best->x, best->y, size};
    cut_out(taken);
    return taken;
  }

  // It reaches into a free neighbour that is at least as tall.
  void release(const Space& taken) override {
    Space space = taken;
    for (const Space& other : free_) {
      const Length forgiven =
          flaw_ == Flaw::freed_space_joins_a_corner && other.y == space.y ? eps : Length{};
      if (other.x == space.right() && other.y <= space.y && space.top() <= other.top() + forgiven)
        space.size.width += other.size.width;
    }
    free_.push_back(space);
  }

  void grow(Size page) override {
    for (Space& space : free_) {
      const bool wider = space.right() == page_.width;
      const bool taller = space.top() == page_.height ||
                          (flaw_ == Flaw::growth_extends_both_ways && wider && space.y > Length{});
      if (wider) space.size.width = page.width - space.x;
      if (taller) space.size.height = page.height - space.y;
    }
    add({page_.width, {}, {page.width - page_.width, page.height}});
    add({{}, page_.height, {page.width, page.height - page_.height}});
    page_ = page;
  }

 private:
  void add(const Space& space) {
    constexpr std::size_t most_spaces = 128;
    const auto holds_it = [&](const Space& other) { return contains(other, space); };
    if (space.size.shorter() >= eps && free_.size() < most_spaces &&
        std::none_of(free_.begin(), free_.end(), holds_it))
      free_.push_back(space);
  }

  void cut_out(const Space& taken) {
    std::vector<Space> cut;
    std::erase_if(free_, [&](const Space& space) {
      if (!meet(space, taken) ||
          (flaw_ == Flaw::split_skips_a_twin && !cut.empty() && cut.back().size == space.size))
        return false;
      cut.push_back(space);
      return true;
    });
    for (const Space& space : cut) {
      add({space.x, space.y, {taken.x - space.x, space.size.height}});
      add({taken.right(), space.y, {space.right() - taken.right(), space.size.height}});
      add({space.x, space.y, {space.size.width, taken.y - space.y}});
      add({space.x, taken.top(), {space.size.width, space.top() - taken.top()}});
    }
  }

  Size page_;
  Flaw flaw_;
  std::vector<Space> free_;
};

}  // namespace

std::unique_ptr<Design> make_maximal_rectangles(Size page, Flaw flaw) {
  return std::make_unique<MaximalRectangles>(page, flaw);
}

}  // namespace squarecheck
