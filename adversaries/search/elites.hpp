#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "adversaries/search/anneal.hpp"

namespace squarecheck {

/// The best recipe of each niche so far, for later restarts to go on from. Keeping one per niche stops the
/// many ways to an easy optimum from crowding out a recipe that is still worse but has further to go.
class Elites {
 public:
  void offer(const Start& start, const Margin& margin) {
    // Many niches lead to one easy optimum, which needs only one of them.
    const auto same = [&](const Entry& entry) {
      return alike(entry.margin, margin) && entry.start.niche != start.niche;
    };
    if (std::any_of(entries_.begin(), entries_.end(), same)) return;
    const auto rival = std::find_if(entries_.begin(), entries_.end(),
                                    [&](const Entry& entry) { return entry.start.niche == start.niche; });
    if (rival != entries_.end()) {
      if (rival->margin < margin) return;
      entries_.erase(rival);
    }
    const auto place = std::find_if(entries_.begin(), entries_.end(),
                                    [&](const Entry& entry) { return margin < entry.margin; });
    entries_.insert(place, {start, margin});
  }

  [[nodiscard]] bool empty() const { return entries_.empty(); }

  /// Whether this is unlike every entry, and no more than `reach` above the best.
  [[nodiscard]] bool promising(const Margin& margin, double reach) const {
    return std::none_of(entries_.begin(), entries_.end(),
                        [&](const Entry& entry) { return alike(entry.margin, margin); }) &&
           (empty() || margin.approximate() <= entries_.front().margin.approximate() + reach);
  }

  /// The better ones more often.
  [[nodiscard]] const Start& pick(Random& random) const {
    return entries_[(random.any_magnitude(5) - 1) % entries_.size()].start;
  }

 private:
  static bool alike(const Margin& a, const Margin& b) {
    constexpr double same_optimum = 2e-5;
    return std::abs(a.approximate() - b.approximate()) < same_optimum;
  }

  struct Entry {
    Start start;
    Margin margin;
  };
  std::vector<Entry> entries_;  // The best first.
};

}  // namespace squarecheck
