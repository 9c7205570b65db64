// A sweep that chooses the pairs to ask Boost.Geometry about. Boost's `partition` is quadratic when one large
// box lies among many tiny ones, and its R-tree is several times slower than this.
#pragma once

#include <algorithm>
#include <vector>

#include "keys.hpp"
#include "rank_set.hpp"
#include "shapes.hpp"

namespace squarecheck::checker {

/// Visits the boxes from left to right and keeps a front of visited ones whose ranges in y are disjoint. A
/// new box is compared with the members that share its range, and replaces them: if it does not meet one,
/// that one ends to its left and cannot meet any later box either.
class Sweep {
 public:
  /// Of two boxes that meet, the later in the list drops out, so every overlap involves one of the result.
  /// The least of them is the first box that meets an earlier one. Boxes without area are passed over.
  /// If there are more than `most`, those after that many are left out, and so are their overlaps.
  std::vector<std::size_t>& dropouts(std::span<const Box> boxes, std::size_t most) {
    boxes_ = boxes;
    most_ = most;
    dropouts_.clear();
    keys_.resize(boxes.size());
    for (std::size_t i = 0; i < boxes.size(); ++i) keys_[i] = {boxes[i].y, i};
    sort_by_value(keys_);
    by_rank_.resize(boxes.size());
    for (std::size_t rank = 0; rank < boxes.size(); ++rank) {
      by_rank_[rank] = keys_[rank].id;
      keys_[rank] = {boxes[by_rank_[rank]].x, rank};
    }
    sort_by_value(keys_);
    front_.reset(boxes.size());
    const std::size_t far = boxes.size() > fits_the_cache ? boxes.size() - 2 * ahead : 0;
    for (std::size_t i = 0; i < keys_.size(); ++i) {
      if (i < far) {
        __builtin_prefetch(&by_rank_[keys_[i + 2 * ahead].id]);
        __builtin_prefetch(&at(keys_[i + ahead].id).x);
        __builtin_prefetch(&at(keys_[i + ahead].id).height);
      }
      visit(keys_[i].id);
    }
    keep_the_first();
    return dropouts_;
  }

 private:
  // The boxes of a longer list are fetched this far ahead of their turn.
  static constexpr std::size_t fits_the_cache = 1U << 14U;
  static constexpr std::size_t ahead = 12;

  [[nodiscard]] const Box& at(std::size_t rank) const { return boxes_[by_rank_[rank]]; }

  void visit(std::size_t rank) {
    const Box& box = at(rank);
    if (box.width <= 0 || box.height <= 0) return;
    const std::size_t below = front_.before(rank);
    if (below != RankSet::none && at(below).y + at(below).height > box.y && !displace(below, rank)) return;
    for (std::size_t above = front_.after(rank); above != RankSet::none && at(above).y < box.y + box.height;
         above = front_.after(above)) {
      if (!displace(above, rank)) return;
    }
    front_.insert(rank);
  }

  // False if the newcomer drops out.
  bool displace(std::size_t member, std::size_t newcomer) {
    if (interiors_meet(at(member), at(newcomer))) {
      dropouts_.push_back(std::max(by_rank_[member], by_rank_[newcomer]));
      if (dropouts_.size() / 8 > most_) keep_the_first();
      if (by_rank_[newcomer] > by_rank_[member]) return false;
    }
    front_.erase(member);
    return true;
  }

  void keep_the_first() {
    if (dropouts_.size() <= most_) return;
    std::nth_element(dropouts_.begin(), dropouts_.begin() + static_cast<std::ptrdiff_t>(most_),
                     dropouts_.end());
    dropouts_.resize(most_);
  }

  std::span<const Box> boxes_;
  std::size_t most_ = 0;
  std::vector<std::size_t> dropouts_;
  std::vector<Key> keys_;
  std::vector<std::size_t> by_rank_;  // Indices of the boxes, by rising y.
  RankSet front_;
};

}  // namespace squarecheck::checker
