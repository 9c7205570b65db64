// Boost.Geometry decides every containment and every overlap. A sweep only chooses the pairs to ask about:
// Boost's `partition` is quadratic when one large box lies among many tiny ones, and its R-tree is several
// times slower than this.
#include "checker/checker.hpp"

#include <algorithm>
#include <vector>

#include <boost/geometry/algorithms/covered_by.hpp>
#include <boost/geometry/algorithms/intersection.hpp>
#include <boost/geometry/algorithms/intersects.hpp>
#include <boost/geometry/algorithms/touches.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/sort/pdqsort/pdqsort.hpp>

#include "rank_set.hpp"

namespace squarecheck::checker {
namespace {

namespace bg = boost::geometry;
using Point = bg::model::point<std::int64_t, 2, bg::cs::cartesian>;
using Shape = bg::model::box<Point>;

Shape shape(const Box& box) { return {{box.x, box.y}, {box.x + box.width, box.y + box.height}}; }

// Not bg::overlaps, which is false for equal and for nested boxes.
bool interiors_meet(const Box& a, const Box& b) {
  const Shape first = shape(a);
  const Shape second = shape(b);
  return bg::intersects(first, second) && !bg::touches(first, second);
}

// Sizes come first: Boost.Geometry takes an inverted box for one that is inside.
std::optional<FaultKind> own_fault(const Box& box, const Shape& container) {
  if (box.width <= 0 || box.height <= 0) return FaultKind::empty;
  std::int64_t end = 0;
  if (__builtin_add_overflow(box.x, box.width, &end) || __builtin_add_overflow(box.y, box.height, &end) ||
      !bg::covered_by(shape(box), container)) {
    return FaultKind::outside;
  }
  return std::nullopt;
}

// Visits the boxes from left to right and keeps a front of visited ones whose ranges in y are disjoint. A new
// box is compared with the members that share its range, and replaces them: if it does not meet one, that
// one ends to its left and cannot meet any later box either.
class Sweep {
 public:
  // The least index of a box that meets an earlier one, or the count of boxes.
  std::size_t first_overlap(std::span<const Box> boxes) {
    boxes_ = boxes;
    first_ = boxes.size();
    sort_by(&Box::y);
    by_rank_.resize(boxes.size());
    for (std::size_t rank = 0; rank < boxes.size(); ++rank) {
      by_rank_[rank] = keys_[rank].id;
      keys_[rank] = {boxes[by_rank_[rank]].x, rank};
    }
    sort_keys();
    front_.reset(boxes.size());
    for (const Key& key : keys_) visit(key.id);
    return first_;
  }

 private:
  struct Key {
    std::int64_t value;
    std::size_t id;
  };

  void sort_by(std::int64_t Box::*coordinate) {
    keys_.resize(boxes_.size());
    for (std::size_t i = 0; i < boxes_.size(); ++i) keys_[i] = {boxes_[i].*coordinate, i};
    sort_keys();
  }

  void sort_keys() {
    boost::sort::pdqsort_branchless(keys_.begin(), keys_.end(),
                                    [](const Key& a, const Key& b) { return a.value < b.value; });
  }

  [[nodiscard]] const Box& at(std::size_t rank) const { return boxes_[by_rank_[rank]]; }

  void visit(std::size_t rank) {
    if (by_rank_[rank] >= first_) return;
    const Box& box = at(rank);
    const std::size_t below = front_.before(rank);
    if (below != RankSet::none && at(below).y + at(below).height > box.y && !displace(below, rank)) return;
    for (std::size_t above = front_.after(rank); above != RankSet::none && at(above).y < box.y + box.height;
         above = front_.after(above)) {
      if (!displace(above, rank)) return;
    }
    front_.insert(rank);
  }

  // Of two boxes that meet, the later in the sequence drops out: no overlap of its can come first.
  // False if that is the newcomer.
  bool displace(std::size_t member, std::size_t newcomer) {
    if (interiors_meet(at(member), at(newcomer))) {
      first_ = std::min(first_, std::max(by_rank_[member], by_rank_[newcomer]));
      if (by_rank_[newcomer] > by_rank_[member]) return false;
    }
    front_.erase(member);
    return true;
  }

  std::span<const Box> boxes_;
  std::size_t first_ = 0;
  std::vector<Key> keys_;
  std::vector<std::size_t> by_rank_;  // Indices of the boxes, by rising y.
  RankSet front_;
};

Fault overlap_at(std::span<const Box> boxes, std::size_t index) {
  std::size_t other = 0;
  while (!interiors_meet(boxes[other], boxes[index])) ++other;
  Shape shared{{0, 0}, {0, 0}};
  bg::intersection(shape(boxes[other]), shape(boxes[index]), shared);
  const Point low = shared.min_corner();
  const Point high = shared.max_corner();
  return {FaultKind::overlap,
          index,
          other,
          {low.get<0>(), low.get<1>(), high.get<0>() - low.get<0>(), high.get<1>() - low.get<1>()}};
}

}  // namespace

std::optional<Fault> first_fault(std::span<const Box> boxes, std::int64_t width, std::int64_t height) {
  const Shape container{{0, 0}, {width, height}};
  std::optional<Fault> fault;
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    if (const auto kind = own_fault(boxes[i], container)) {
      fault = Fault{*kind, i, 0, {}};
      boxes = boxes.first(i);
    }
  }

  // Short lists come by the million, so their working memory is kept from call to call.
  constexpr std::size_t short_list = 1U << 16U;
  thread_local Sweep reused;
  const std::size_t overlap =
      boxes.size() <= short_list ? reused.first_overlap(boxes) : Sweep().first_overlap(boxes);
  if (overlap < boxes.size()) return overlap_at(boxes, overlap);
  return fault;
}

}  // namespace squarecheck::checker
