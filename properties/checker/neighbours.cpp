#include "neighbours.hpp"

#include <algorithm>
#include <boost/geometry/algorithms/equals.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <map>

#include "shapes.hpp"

namespace squarecheck::checker {
namespace {

using Entry = std::pair<Shape, std::size_t>;
using Tree = bg::index::rtree<Entry, bg::index::linear<16>>;

// Three times as large, less a unit all round. Boxes that only touch are then apart, so that a query does not
// visit the many that may line a large one.
Shape inner_shape(const Box& box) {
  return {{3 * box.x + 1, 3 * box.y + 1}, {3 * (box.x + box.width) - 1, 3 * (box.y + box.height) - 1}};
}

void find_meeting(const Tree& tree, const Shape& query, std::vector<Entry>& found) {
  found.clear();
  tree.query(bg::index::intersects(query), std::back_inserter(found));
}

}  // namespace

std::size_t first_overlap_over_time(std::span<const Box> boxes, std::span<const Stay> stays, bool aliases) {
  const auto stay = [&](std::size_t i) { return stays.empty() ? Stay{} : stays[i]; };
  std::map<std::uint32_t, Tree> pages;
  // When each box in a tree goes. One that has aliases stays until the last of them goes.
  std::vector<std::size_t> until(boxes.size());
  std::multimap<std::size_t, std::size_t> going;
  std::vector<Entry> found;
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    for (; !going.empty() && going.begin()->first <= i; going.erase(going.begin())) {
      const auto [when, box] = *going.begin();
      if (until[box] == when) pages[stay(box).page].remove(Entry{inner_shape(boxes[box]), box});
    }
    Tree& tree = pages[stay(i).page];
    find_meeting(tree, inner_shape(boxes[i]), found);
    if (!found.empty() && !(aliases && boxes[found.front().second] == boxes[i])) return i;
    if (found.empty()) tree.insert(Entry{inner_shape(boxes[i]), i});
    const std::size_t kept = found.empty() ? i : found.front().second;
    if (stay(i).until <= until[kept]) continue;
    until[kept] = stay(i).until;
    if (until[kept] < boxes.size()) going.emplace(until[kept], kept);
  }
  return boxes.size();
}

Overlaps overlaps_with(std::span<const Box> boxes, std::vector<std::size_t> suspects, std::size_t most,
                       const std::function<bool(std::size_t, std::size_t)>& really) {
  Overlaps result;
  if (suspects.empty()) return result;
  std::sort(suspects.begin(), suspects.end());
  Tree tree;
  for (const std::size_t suspect : suspects) tree.insert(Entry{shape(boxes[suspect]), suspect});
  const auto keep_the_first = [&] {
    std::sort(result.pairs.begin(), result.pairs.end());
    if (result.pairs.size() <= most) return;
    result.more = true;
    // A later suspect can only be in later pairs.
    for (; suspects.back() > result.pairs[most].first; suspects.pop_back())
      tree.remove(Entry{shape(boxes[suspects.back()]), suspects.back()});
    result.pairs.resize(most);
  };

  std::vector<Entry> found;
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    if (result.more && (most == 0 || i > result.pairs[most - 1].first)) break;
    if (boxes[i].width <= 0 || boxes[i].height <= 0) continue;
    find_meeting(tree, shape(boxes[i]), found);
    const bool suspect = !found.empty() && std::binary_search(suspects.begin(), suspects.end(), i);
    for (const Entry& entry : found) {
      const auto [earlier, later] = std::minmax(i, entry.second);
      if (suspect && entry.second <= i) continue;  // Two suspects find each other.
      if (interiors_meet(boxes[earlier], boxes[later]) && (!really || really(later, earlier)))
        result.pairs.emplace_back(later, earlier);
    }
    if (result.pairs.size() > 2 * most) keep_the_first();
  }
  keep_the_first();
  return result;
}

}  // namespace squarecheck::checker
