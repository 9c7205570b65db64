#include "adversaries/search/polish.hpp"

#include <algorithm>
#include <numeric>

namespace squarecheck {
namespace {

// Joint moves get rare or dear as runs get many, so a long and varied sequence gets single moves only.
constexpr std::size_t most_runs_for_joint_moves = 16;
constexpr int tries_per_stride = 150;

// A stretch of sides that are equal, or fall by one grid unit. They move together.
struct Run {
  std::ptrdiff_t first;
  std::int64_t count;
};

std::vector<Run> runs_of(const Sides& sides) {
  std::vector<Run> runs;
  for (auto side = sides.begin(), head = side; side != sides.end(); ++side) {
    if (runs.empty() || *side > *head || *side < *head - eps) {
      head = side;
      runs.push_back({side - sides.begin(), 0});
    }
    ++runs.back().count;
  }
  return runs;
}

// Gives the run `parts` squares, as equal as can be, whose sides add up to `by` more than before.
Sides reshaped(Sides sides, const Run& run, Length by, std::int64_t parts) {
  if (run.first + run.count > std::ssize(sides)) return sides;
  const auto first = sides.begin() + run.first;
  const auto add = [](Int128 sum, Length side) { return sum + side.units; };
  const Int128 total =
      std::max<Int128>(std::accumulate(first, first + run.count, Int128{by.units}, add), parts);
  const auto at = sides.insert(sides.erase(first, first + run.count), static_cast<std::size_t>(parts),
                               Length{static_cast<std::int64_t>(total / parts)});
  std::for_each_n(at, static_cast<std::int64_t>(total % parts), [](Length& side) { side += eps; });
  return sides;
}

Sides stretched(Sides sides, const Run& run, Length by) {
  return reshaped(std::move(sides), run, by, run.count);
}

class Polisher {
 public:
  Polisher(Objective& objective, Found found, Random& random, std::uint64_t steps,
           const std::function<bool()>& stop)
      : objective_(objective), random_(random), stop_(stop), best_(std::move(found)), steps_left_(steps) {}

  // Single moves get to the grid unit first, in case the steps run out among the others.
  Found run() {
    drop_squares();
    descend([](Length) { return false; });
    while (split_runs()) {
    }
    descend([this](Length stride) { return move_pairs(stride); });
    drop_squares();
    const Length finest = std::max(eps, objective_.trial().side() / 8192);
    descend([&](Length stride) { return move_pairs(stride) || (stride >= finest && move_many(stride)); });
    return best_;
  }

 private:
  bool attempt(const Sides& sides, bool tie_wins = false) {
    if (best_.invalid || (stop_ && stop_())) steps_left_ = 0;
    if (steps_left_ == 0) return false;
    --steps_left_;
    std::optional<Found> found = objective_.of_sides(sides);
    if (!found) return false;
    if (tie_wins ? best_ < *found || found->sides.size() >= best_.sides.size() : !(*found < best_))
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

  // Twice as many squares of half the side take the same length and half the area.
  bool split_runs() {
    const Area worthwhile = objective_.trial().subject().whole() / 2048;
    const std::vector<Run> runs = runs_of(best_.sides);
    return std::any_of(runs.begin(), runs.end(), [&](const Run& run) {
      return squared(best_.sides.begin()[run.first]) * run.count > worthwhile &&
             attempt(reshaped(best_.sides, run, {}, run.count * 2));
    });
  }

  template <class JointMove>
  void descend(JointMove joint_move) {
    for (Length stride = std::max(eps, objective_.trial().side() / 32); stride >= eps; stride = stride / 2) {
      while (steps_left_ > 0 && (move_singles(stride) || joint_move(stride))) {
      }
    }
  }

  bool move_singles(Length stride) {
    bool improved = false;
    for (const Run& run : runs_of(best_.sides)) {
      const Run last{run.first + run.count - 1, 1};
      const Length all = stride * std::min<std::int64_t>(run.count, 64);
      improved |= attempt(stretched(best_.sides, run, Length{} - all)) ||
                  attempt(stretched(best_.sides, run, all)) ||
                  (run.count > 1 && attempt(stretched(best_.sides, last, Length{} - stride)));
    }
    return improved;
  }

  // What one run gives up another takes, so that a shelf which both stand on stays exactly as full.
  bool move_pairs(Length stride) {
    const std::vector<Run> runs = runs_of(best_.sides);
    if (runs.size() > most_runs_for_joint_moves) return false;
    bool improved = false;
    for (const Run& gives : runs) {
      for (const Run& takes : runs) {
        if (gives.first == takes.first) continue;
        improved |= attempt(stretched(stretched(best_.sides, gives, Length{} - stride), takes, stride));
      }
    }
    return improved;
  }

  // Along a ridge where several fits are tight at once, only moving many runs together leads down.
  bool move_many(Length stride) {
    const std::vector<Run> runs = runs_of(best_.sides);
    for (int i = 0; i < tries_per_stride && steps_left_ > 0 && runs.size() <= most_runs_for_joint_moves;
         ++i) {
      std::vector<Length> direction;
      direction.reserve(runs.size());
      for (const Run& run : runs) {
        direction.push_back(stride * random_.pick(std::array{-1, 0, 1}) *
                            (run.count > 1 && random_.one_in(2) ? 2 : 1));
      }
      const auto step = [&] {
        Sides sides = best_.sides;
        for (std::size_t r = 0; r < runs.size(); ++r) {
          if (direction[r] != Length{}) sides = stretched(std::move(sides), runs[r], direction[r]);
        }
        return attempt(sides);
      };
      if (!step()) continue;
      while (step()) {
      }
      return true;
    }
    return false;
  }

  Objective& objective_;
  Random& random_;
  const std::function<bool()>& stop_;
  Found best_;
  std::uint64_t steps_left_;
};

}  // namespace

Found polish(Objective& objective, Found found, Random& random, std::uint64_t steps,
             const std::function<bool()>& stop) {
  return Polisher(objective, std::move(found), random, steps, stop).run();
}

}  // namespace squarecheck
