#include "adversaries/faults/host.hpp"

#include <algorithm>
#include <numeric>

namespace squarecheck {
namespace {

// Pieces and free spaces all carry a padding on their far sides.
class Host final : public Packer {
 public:
  Host(Capabilities capabilities, Flaw flaw) : capabilities_(std::move(capabilities)), flaw_(flaw) {}

  void reset(Size sheet) override {
    sheet_ = sheet;
    taken_.clear();
    start_over();
  }

  void answer(Step& step) override {
    if (capabilities_.batch) return;
    step.event.is<Free>() ? release(taken_[step.event.as<Free>().piece]) : place(step);
  }

  // The tallest first.
  void settle(std::span<Step> steps) override {
    if (!capabilities_.batch) return;
    std::vector<std::size_t> order(steps.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
      return steps[a].piece().height > steps[b].piece().height;
    });
    for (const std::size_t i : order) place(steps[i]);
    const std::vector<Step> right(steps.begin(), steps.end());
    for (std::size_t i = 0; i < steps.size(); ++i) {
      if (flaw_ == Flaw::answers_out_of_order) steps[i].at = right[order[i]].at;
      if (flaw_ == Flaw::origin_at_one_count && steps.size() == 257) steps[i].at = {};
    }
  }

 private:
  struct Space {
    Length x, y;
    Size size;
    std::uint32_t page = 0;
  };

  [[nodiscard]] Space whole_page(std::uint32_t page) const {
    Size size = sheet_.grown(capabilities_.padding - capabilities_.border * 2);
    if (flaw_ == Flaw::border_lost_at_edge) size.height += capabilities_.border;
    return {capabilities_.border, capabilities_.border, size, page};
  }

  void start_over() {
    free_ = {whole_page(0)};
    pages_ = 1;
    in_place_ = 0;
  }

  [[nodiscard]] bool fits(const Space& space, Size padded, bool turned) const {
    if (turned && flaw_ == Flaw::turn_checked_on_one_side) return padded.width <= space.size.width;
    if (flaw_ == Flaw::too_wide_accepted && space.size.width == sheet_.width)
      return padded.height <= space.size.height;
    if (flaw_ == Flaw::tall_piece_refused && padded.height > sheet_.width) return false;
    if (flaw_ == Flaw::area_in_32_bits &&
        static_cast<std::int32_t>(space.size.area().units) < static_cast<std::int32_t>(padded.area().units))
      return false;
    return space.size.holds(padded);
  }

  bool place_in(std::size_t index, Step& step) {
    const Space space = free_[index];
    Size padded = step.piece().grown(capabilities_.padding);
    // Only where it would otherwise miss by that padding, and not at the sheet's own edge.
    if (flaw_ == Flaw::padding_lost_at_edge && step.piece().width == space.size.width)
      padded.width = step.piece().width;
    step.rotated = !fits(space, padded, false);
    if (step.rotated) padded = padded.rotated();
    if (step.rotated && !(capabilities_.rotate && fits(space, padded, true))) return step.rotated = false;

    if (flaw_ == Flaw::sides_swapped && taken_.size() % 8 == 7) padded = padded.rotated();
    free_.erase(free_.begin() + static_cast<std::ptrdiff_t>(index));
    add({space.x,
         space.y + padded.height,
         {space.size.width, space.size.height - padded.height},
         space.page});
    add({space.x + padded.width, space.y, {space.size.width - padded.width, padded.height}, space.page});
    taken_.back() = {space.x, space.y, padded, space.page};
    step.at = {flaw_ == Flaw::coordinate_in_16_bits ? Length{space.x.units & 0xffff} : space.x, space.y};
    step.page = flaw_ == Flaw::page_used_twice ? space.page % 3 : space.page;
    ++in_place_;
    return true;
  }

  void place(Step& step) {
    constexpr std::size_t most_tried = 64;
    taken_.emplace_back();
    for (std::size_t i = free_.size(); i > 0 && i + most_tried > free_.size(); --i) {
      if (place_in(i - 1, step)) return;
    }
    if (capabilities_.pages) {
      free_.push_back(whole_page(pages_++));
      if (place_in(free_.size() - 1, step)) return;
      free_.pop_back();
      --pages_;
    }
    step.at = Placement::refused(Refusal::full);
  }

  void add(const Space& space) {
    if (space.size.shorter() >= eps) free_.push_back(space);
  }

  void release(Space space) {
    if (--in_place_ == 0 && flaw_ != Flaw::space_never_returns) return start_over();
    const auto neighbour = std::find_if(free_.begin(), free_.end(), [&](const Space& other) {
      return other.page == space.page && other.y == space.y && other.x == space.x + space.size.width &&
             (other.size.height == space.size.height || flaw_ == Flaw::wrong_merge);
    });
    if (neighbour != free_.end()) {
      space.size.width += neighbour->size.width;
      free_.erase(neighbour);
    }
    add(space);
  }

  Capabilities capabilities_;
  Flaw flaw_;
  Size sheet_;
  std::vector<Space> free_;
  std::vector<Space> taken_;  // By piece.
  std::uint32_t pages_ = 0;
  std::size_t in_place_ = 0;
};

}  // namespace

std::unique_ptr<Packer> make_host(const Capabilities& capabilities, Flaw flaw) {
  return std::make_unique<Host>(capabilities, flaw);
}

}  // namespace squarecheck
