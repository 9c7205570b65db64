// Stacks shelves, each with its free slots. Empty shelves merge, and are split again for lower pieces.
#include <vector>

#include "adversaries/faults/design.hpp"

namespace squarecheck {
namespace {

class Shelves final : public Design {
 public:
  Shelves(Size page, Flaw flaw) : page_(page), flaw_(flaw) {}

  void clear() override {
    slots_.clear();
    if (flaw_ != Flaw::clear_keeps_height) top_ = {};
  }

  std::optional<Space> take(Size size, bool /*rotated*/) override {
    auto best = slots_.end();
    for (auto slot = slots_.begin(); slot != slots_.end(); ++slot) {
      if (slot->size.holds(size) && (best == slots_.end() || slot->size.height < best->size.height))
        best = slot;
    }
    const bool room_above = size.width <= page_.width && top_ + size.height <= page_.height;
    Space slot{{}, top_, {page_.width, size.height}};
    if (best != slots_.end() && (!room_above || best->size.height < size.height * 2)) {
      slot = *best;
      slots_.erase(best);
    } else if (room_above) {
      top_ += size.height;
    } else {
      return std::nullopt;
    }

    if (is_empty_shelf(slot)) {
      const Length rest = slot.size.height - size.height;
      add({{}, slot.y + size.height, {page_.width, rest}});
      if (flaw_ != Flaw::split_shelf_keeps_a_line || rest != eps) slot.size.height = size.height;
    }
    add({slot.x + size.width, slot.y, {slot.size.width - size.width, slot.size.height}});
    return Space{slot.x, slot.y, {size.width, slot.size.height}};
  }

  void release(const Space& taken) override {
    Space slot = taken;
    const auto same_shelf = [&](const Space& other) {
      return other.y == slot.y ||
             (flaw_ == Flaw::slots_merge_across_shelves && other.size.height == slot.size.height);
    };
    const auto left =
        remove([&](const Space& other) { return same_shelf(other) && other.right() == slot.x; });
    const auto right =
        remove([&](const Space& other) { return same_shelf(other) && other.x == slot.right(); });
    if (left) slot = {left->x, slot.y, {left->size.width + slot.size.width, slot.size.height}};
    if (right) slot.size.width += right->size.width;
    if (left && right && right->right() < page_.width && flaw_ == Flaw::both_neighbours_counted_twice)
      slot.size.width += taken.size.width;
    is_empty_shelf(slot) ? merge_shelves(slot) : add(slot);
  }

  void grow(Size page) override {
    for (Space& slot : slots_) {
      const bool at_edge = slot.right() == page_.width ||
                           (flaw_ == Flaw::growth_widens_inner_slot && slot.right() + eps == page_.width);
      if (at_edge) slot.size.width = page.width - slot.x;
    }
    page_ = page;
  }

 private:
  [[nodiscard]] bool is_empty_shelf(const Space& slot) const { return slot.size.width == page_.width; }

  void add(const Space& slot) {
    if (slot.size.shorter() >= eps) slots_.push_back(slot);
  }

  template <class Wanted>
  std::optional<Space> remove(Wanted wanted) {
    const auto found = std::find_if(slots_.begin(), slots_.end(), wanted);
    if (found == slots_.end()) return std::nullopt;
    const Space slot = *found;
    slots_.erase(found);
    return slot;
  }

  void merge_shelves(Space shelf) {
    const auto below =
        remove([&](const Space& other) { return is_empty_shelf(other) && other.top() == shelf.y; });
    const auto above = remove([&](const Space& other) {
      return (is_empty_shelf(other) || (flaw_ == Flaw::shelf_taken_for_empty && other.x == Length{})) &&
             other.y == shelf.top();
    });
    if (below) shelf = {{}, below->y, {page_.width, below->size.height + shelf.size.height}};
    if (above) shelf.size.height += above->size.height;
    if (shelf.top() == top_) {
      top_ = shelf.y;
    } else {
      add(shelf);
    }
  }

  Size page_;
  Flaw flaw_;
  Length top_;
  std::vector<Space> slots_;
};

}  // namespace

std::unique_ptr<Design> make_shelves(Size page, Flaw flaw) { return std::make_unique<Shelves>(page, flaw); }

}  // namespace squarecheck
