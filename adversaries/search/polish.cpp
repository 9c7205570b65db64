#include "adversaries/search/polish.hpp"

#include <algorithm>

namespace squarecheck {
namespace {

// Pairs cost the square of the count of runs, so a long and varied sequence gets single moves only.
constexpr std::size_t most_runs_for_pairs = 16;

// A stretch of equal sides, which move together.
struct Run {
  std::size_t first;
  std::size_t count;
};

std::vector<Run> runs_of(const Sides& sides) {
  std::vector<Run> runs;
  for (std::size_t i = 0; i < sides.size(); ++i) {
    if (i == 0 || sides[i] != sides[i - 1]) runs.push_back({i, 0});
    ++runs.back().count;
  }
  return runs;
}

Sides moved(Sides sides, const Run& run, Length by) {
  for (std::size_t i = run.first; i < std::min(run.first + run.count, sides.size()); ++i) {
    sides[i] = std::max(eps, sides[i] + by);
  }
  return sides;
}

class Polisher {
 public:
  Polisher(Objective& objective, Found found, std::uint64_t steps)
      : objective_(objective), best_(std::move(found)), steps_left_(steps) {}

  // Single moves get to the grid unit first, in case the steps run out among the pairs.
  Found run() {
    drop_squares();
    descend(false);
    descend(true);
    drop_squares();
    return best_;
  }

 private:
  bool attempt(const Sides& sides, bool tie_wins = false) {
    if (steps_left_ == 0 || best_.invalid) return false;
    --steps_left_;
    std::optional<Found> found = objective_.of_sides(sides);
    if (!found ||
        (tie_wins ? best_ < *found || found->sides.size() >= best_.sides.size() : !(*found < best_)))
      return false;
    best_ = std::move(*found);
    return true;
  }

  void drop_squares() {
    for (std::size_t i = 0; i < best_.sides.size() && steps_left_ > 0;) {
      Sides sides = best_.sides;
      sides.erase(sides.begin() + static_cast<std::ptrdiff_t>(i));
      if (!attempt(sides, true)) ++i;
    }
  }

  void descend(bool pairs) {
    for (Length stride = std::max(eps, objective_.trial().side() / 32); stride >= eps; stride = stride / 2) {
      while (steps_left_ > 0 && (move_singles(stride) || (pairs && move_pairs(stride)))) {
      }
    }
  }

  bool move_singles(Length stride) {
    bool improved = false;
    for (const Run& run : runs_of(best_.sides)) {
      const Run last{run.first + run.count - 1, 1};
      improved |= attempt(moved(best_.sides, run, Length{} - stride)) ||
                  attempt(moved(best_.sides, run, stride)) ||
                  (run.count > 1 && attempt(moved(best_.sides, last, Length{} - stride)));
    }
    return improved;
  }

  // What one run gives up another takes, so that a shelf which both stand on stays exactly as full.
  bool move_pairs(Length stride) {
    const std::vector<Run> runs = runs_of(best_.sides);
    if (runs.size() > most_runs_for_pairs) return false;
    const auto each = [&](const Run& run) { return stride / static_cast<std::int64_t>(run.count); };
    bool improved = false;
    for (const Run& gives : runs) {
      for (const Run& takes : runs) {
        if (gives.first == takes.first) continue;
        const Length given = each(gives) * static_cast<std::int64_t>(gives.count);
        const Length taken = (given - eps) / static_cast<std::int64_t>(takes.count) + eps;
        improved |= attempt(moved(moved(best_.sides, gives, Length{} - each(gives)), takes, taken));
      }
    }
    return improved;
  }

  Objective& objective_;
  Found best_;
  std::uint64_t steps_left_;
};

}  // namespace

Found polish(Objective& objective, Found found, std::uint64_t steps) {
  return Polisher(objective, std::move(found), steps).run();
}

}  // namespace squarecheck
