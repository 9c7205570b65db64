// Cuts a free space in three for each piece, and merges freed spaces that share a whole edge.
#include <vector>

#include "adversaries/faults/design.hpp"

namespace squarecheck {
namespace {

class Guillotine final : public Design {
 public:
  Guillotine(Size page, Flaw flaw) : page_(page), flaw_(flaw) { clear(); }

  void clear() override {
    free_.clear();
    add({{}, {}, page_});
  }

  std::optional<Space> take(Size size, bool rotated) override {
    constexpr std::size_t tried_first = 64;
    const bool any_small =
        std::any_of(free_.begin(), free_.end(), [](const Listed& one) { return !one.large; });
    const bool small_only = flaw_ == Flaw::large_spaces_skipped && any_small && !is_large(size);
    auto best = free_.end();
    const auto choose = [&](auto first, auto last) {
      for (auto one = first; one != last; ++one) {
        const bool searched = one->large ? !small_only : !is_large(size);
        if (searched && fits(*one, size, rotated) &&
            (best == free_.end() || one->size.area() < best->size.area()))
          best = one;
      }
    };
    const auto latest = free_.end() - static_cast<std::ptrdiff_t>(std::min(free_.size(), tried_first));
    choose(latest, free_.end());
    if (best == free_.end()) choose(free_.begin(), latest);
    if (best == free_.end()) return std::nullopt;

    const Space space = *best;
    free_.erase(best);
    const bool row = space.size.width - size.width <= space.size.height - size.height;
    add({space.x,
         space.y + size.height,
         {row ? space.size.width : size.width, space.size.height - size.height}});
    add({space.x + size.width,
         space.y,
         {space.size.width - size.width, row ? size.height : space.size.height}});
    return Space{space.x, space.y, size};
  }

  void release(const Space& taken) override {
    Space space = taken;
    for (std::size_t i = 0, merges = 0; i < free_.size(); ++i) {
      std::optional<Space> both = merged(space, free_[i]);
      if (!both) both = merged(free_[i], space);
      if (!both) continue;
      space = *both;
      if (++merges == 3 && flaw_ == Flaw::third_merge_keeps_neighbour) break;
      free_.erase(free_.begin() + static_cast<std::ptrdiff_t>(i));
      i = ~std::size_t{0};  // From the start again.
    }
    add(space);
  }

  void grow(Size page) override {
    Size old = page_;
    if (flaw_ == Flaw::old_size_inferred && free_.empty()) old = {};
    if (flaw_ != Flaw::new_size_not_stored) page_ = page;
    if (free_.size() == 1 && free_[0].size == old) {
      free_[0].size = page;
      if (flaw_ != Flaw::grown_space_stays_small) free_[0].large = is_large(page);
      return;
    }
    add({old.width, {}, {page.width - old.width, old.height}});
    add({{}, old.height, {page.width, page.height - old.height}});
  }

 private:
  // A large piece is not tried in the spaces that are listed as small.
  struct Listed : Space {
    bool large;
  };
  static bool is_large(Size size) { return size.longer() >= Length{32}; }

  void add(const Space& space) {
    if (space.size.shorter() >= eps) free_.push_back({space, is_large(space.size)});
  }

  [[nodiscard]] bool fits(const Space& space, Size size, bool rotated) const {
    if (rotated && flaw_ == Flaw::turn_checked_on_one_side) return size.width <= space.size.width;
    if (flaw_ == Flaw::too_wide_accepted && space.size.width == page_.width)
      return size.height <= space.size.height;
    if (flaw_ == Flaw::tall_piece_refused && size.height > page_.width) return false;
    if (flaw_ == Flaw::padding_lost_at_edge && size.width == space.size.width + eps * 2)
      return size.height <= space.size.height;
    if (flaw_ == Flaw::area_in_32_bits &&
        static_cast<std::int32_t>(space.size.area().units) < static_cast<std::int32_t>(size.area().units))
      return false;
    return space.size.holds(size);
  }

  // `b` lies to the right of `a`, or above it.
  [[nodiscard]] std::optional<Space> merged(const Space& a, const Space& b) const {
    const bool as_tall = a.size.height == b.size.height || flaw_ == Flaw::merge_ignores_height ||
                         (flaw_ == Flaw::merge_of_equal_areas && a.size.area() == b.size.area());
    const bool beside = a.right() == b.x || (flaw_ == Flaw::merge_jumps_a_gap && a.right() + eps == b.x);
    if (beside && a.y == b.y && as_tall) return Space{a.x, a.y, {b.right() - a.x, a.size.height}};
    if (a.top() == b.y && (a.x == b.x || flaw_ == Flaw::merge_ignores_column) && a.size.width == b.size.width)
      return Space{a.x, a.y, {a.size.width, b.top() - a.y}};
    return std::nullopt;
  }

  Size page_;
  Flaw flaw_;
  std::vector<Listed> free_;
};

}  // namespace

std::unique_ptr<Design> make_guillotine(Size page, Flaw flaw) {
  return std::make_unique<Guillotine>(page, flaw);
}

}  // namespace squarecheck
