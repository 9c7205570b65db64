#include "adversaries/faults/host.hpp"

#include <map>
#include <numeric>

namespace squarecheck {
namespace {

// Keeps the pages and the pieces. Its designs see each piece with a padding on its far sides.
class Host final : public Packer {
 public:
  Host(Capabilities capabilities, DesignMaker design, Flaw flaw)
      : capabilities_(std::move(capabilities)), design_(design), flaw_(flaw) {}

  void reset(Size sheet) override {
    sent_ = {sheet, {}};
    set_sheet(sheet);
    in_place_.clear();
    pieces_ = 0;
    start_over();
  }

  void answer(Step& step) override {
    sent_.events.push_back(step.event);
    if (!capabilities_.batch) step.event.visit([&](const auto& operation) { call(operation, step); });
  }

  void forget() override { sent_.events.clear(); }

  void settle(std::span<Step> steps) override {
    if (!capabilities_.batch) return;
    std::vector<Size> pieces;
    for (const Step& step : steps) pieces.push_back(step.piece());
    const std::vector<std::size_t> order = tallest_first(pieces);
    for (const std::size_t i : order) call(Put(pieces[i]), steps[i]);
    const std::vector<Step> right(steps.begin(), steps.end());
    for (std::size_t i = 0; i < steps.size(); ++i) {
      if (flaw_ == Flaw::answers_out_of_order) steps[i].at = right[order[i]].at;
      if (flaw_ == Flaw::origin_at_one_count && steps.size() == 257) steps[i].at = {};
    }
  }

 private:
  struct Held {
    Size piece;
    Space space;
    std::size_t page = 0;
  };

  static std::vector<std::size_t> tallest_first(std::span<const Size> pieces) {
    std::vector<std::size_t> order(pieces.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return pieces[a].height > pieces[b].height; });
    return order;
  }

  void call(const Put& put, Step& step) {
    std::optional<Held> held = place(put.size, step);
    for (int remedy = 0; !held && capabilities_.announce && remedy < 4; ++remedy) {
      make_room(remedy, step.notices);
      held = place(put.size, step);
    }
    if (held) in_place_[pieces_] = *held;
    ++pieces_;
  }

  // It packs again, evicts the oldest, grows a little, and evicts once more.
  void make_room(int remedy, std::vector<Notice>& notices) {
    Step own;
    if (remedy == 0 && in_place_.size() < 64) {
      std::vector<std::size_t> numbers;
      for (const auto& entry : in_place_) numbers.push_back(entry.first);
      own.moved.resize(numbers.size());
      call(Repack(), own);
      for (std::size_t i = flaw_ == Flaw::move_is_not_announced ? 1 : 0; i < numbers.size(); ++i)
        notices.push_back(own.moved[i].at ? Notice{Notice::moved, numbers[i], own.moved[i]}
                                          : Notice{Notice::evicted, numbers[i]});
    } else if (remedy == 2 && sheet_.longer() < Length{64}) {
      notices.push_back({.sheet = sheet_.grown(eps * 8)});
      call(Grow(notices.back().sheet), own);
      if (flaw_ == Flaw::growth_is_not_announced) notices.pop_back();
    } else if (remedy % 2 == 1 && !in_place_.empty()) {
      if (flaw_ != Flaw::eviction_is_not_announced)
        notices.push_back({Notice::evicted, in_place_.begin()->first});
      call(Free(in_place_.begin()->first), own);
    }
  }

  void call(const Free& free, Step& /*step*/) {
    if (!in_place_.contains(free.piece)) return;
    const Held held = in_place_.extract(free.piece).mapped();
    if (in_place_.empty() && flaw_ != Flaw::space_never_returns) return start_over();
    if (held.space.size.shorter() >= eps) pages_.at(held.page)->release(held.space);
  }

  void call(const Grow& grow, Step& /*step*/) {
    set_sheet(grow.sheet);
    for (const auto& page : pages_) page->grow(page_);
  }

  void call(const Clear& /*clear*/, Step& /*step*/) {
    in_place_.clear();
    pages_.resize(1);
    pages_[0]->clear();
    if (flaw_ == Flaw::clear_forgets_growth) set_sheet(sent_.sheet);
    if (flaw_ == Flaw::clear_forgets_growth || flaw_ == Flaw::reserved_corner) start_over();
  }

  void call(const Repack& /*repack*/, Step& step) {
    const std::vector<std::pair<std::size_t, Held>> before(in_place_.begin(), in_place_.end());
    std::vector<Size> pieces;
    pieces.reserve(before.size());
    for (const auto& entry : before) pieces.push_back(entry.second.piece);
    start_over();
    for (const std::size_t i : tallest_first(pieces)) {
      const std::optional<Held> held = place(pieces[i], step.moved[i]);
      if (flaw_ == Flaw::repack_forgets_rotation) step.moved[i].rotated = false;
      if (!held) in_place_.erase(before[i].first);
      if (held && flaw_ != Flaw::repack_keeps_old_places) in_place_[before[i].first] = *held;
    }
  }

  [[nodiscard]] Length border() const { return capabilities_.aligned_up(capabilities_.border).longer(); }

  void set_sheet(Size sheet) {
    sheet_ = sheet;
    if (flaw_ == Flaw::asserts_on_extreme_sheets && !Range{{7}, {65'535}}.holds(sheet))
      throw Misbehaviour(Misbehaviour::crash, "it asserted that the sheet's sides are from 7 to 65,535",
                         sent_);
    page_ = capabilities_.aligned_down(
        capabilities_.aligned_down(sheet).grown(capabilities_.padding - border() * 2));
    if (flaw_ == Flaw::border_lost_at_edge) page_.height += capabilities_.border;
  }

  void start_over() {
    pages_.clear();
    pages_.push_back(design_(page_, flaw_));
    if (flaw_ == Flaw::reserved_corner) pages_[0]->take(eps * 2, false);
  }

  std::optional<Held> place(Size piece, Answer& answer) {
    constexpr std::size_t most_pages_tried = 4;
    answer = {Placement::refused(Refusal::full)};
    if (flaw_ == Flaw::two_columns && piece.width * 2 > page_.width) return std::nullopt;
    for (std::size_t page = pages_.size() - std::min(pages_.size(), most_pages_tried); page < pages_.size();
         ++page) {
      if (const auto held = place_on(page, piece, answer)) return held;
    }
    if (!capabilities_.pages || (flaw_ == Flaw::no_third_page && pages_.size() == 2)) return std::nullopt;
    pages_.push_back(design_(page_, flaw_));
    const std::optional<Held> held = place_on(pages_.size() - 1, piece, answer);
    if (!held) pages_.pop_back();
    return held;
  }

  std::optional<Held> place_on(std::size_t page, Size piece, Answer& answer) {
    Size padded = capabilities_.aligned_up(piece.grown(capabilities_.padding));
    if (flaw_ == Flaw::sides_swapped && pieces_ % 8 == 7) padded = padded.rotated();
    std::optional<Space> space = pages_[page]->take(padded, false);
    const bool rotated = !space && capabilities_.rotate;
    if (rotated)
      space =
          pages_[page]->take(capabilities_.aligned_up(piece.rotated().grown(capabilities_.padding)), true);
    if (!space) return std::nullopt;

    answer = {{space->x + border(), space->y + border()}, static_cast<std::uint32_t>(page), rotated};
    if (capabilities_.align != eps) answer.held = space->size.grown(capabilities_.padding * -1);
    if (flaw_ == Flaw::coordinate_in_16_bits) answer.at.x.units &= 0xffff;
    if (flaw_ == Flaw::page_used_twice) answer.page %= 3;
    return Held{piece, *space, page};
  }

  Capabilities capabilities_;
  DesignMaker design_;
  Flaw flaw_;
  TestCase sent_;
  Size sheet_;
  Size page_;
  std::vector<std::unique_ptr<Design>> pages_;
  std::map<std::size_t, Held> in_place_;  // By piece.
  std::size_t pieces_ = 0;
};

}  // namespace

std::unique_ptr<Packer> make_host(const Capabilities& capabilities, DesignMaker design, Flaw flaw) {
  return std::make_unique<Host>(capabilities, design, flaw);
}

}  // namespace squarecheck
