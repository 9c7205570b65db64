#include "adversaries/search/polish.hpp"

#include <algorithm>
#include <cstdlib>
#include <iterator>
#include <numeric>
#include <set>

namespace squarecheck {
namespace {

// Joint moves get rare or dear as runs get many, so a long and varied sequence gets single moves only.
constexpr std::size_t most_runs_for_joint_moves = 16;
constexpr int tries_per_stride = 150;
constexpr std::size_t runs_in_triples = 5;

// A gain of this many worthwhile changes earns the steps anew.
constexpr double gain_for_a_renewal = 0.0003;

// Parts of the sheet's side, or of its area.
constexpr std::int64_t first_stride = 32;
constexpr std::int64_t last_stride_of_many = 8192;
constexpr std::int64_t least_run_to_split = 2048;

// A stretch of pieces that are equal, or fall by one grid unit. They move together: squares as a whole, and
// rectangles in one direction at a time.
struct Run {
  std::ptrdiff_t first;
  std::int64_t count;
  bool across;
  bool up;

  // A stride for each piece, but for few enough that the sum cannot overflow.
  [[nodiscard]] Length strides(Length stride) const { return stride * std::min<std::int64_t>(count, 64); }
};

std::vector<Run> runs_of(const Events& events, bool rectangles) {
  std::vector<Run> runs;
  for (auto event = events.begin(), head = event; event != events.end(); ++event) {
    if (!event->is<Put>()) {
      head = event;
      continue;
    }
    if (runs.empty() || !head->is<Put>() || !head->piece().holds(event->piece()) ||
        !event->piece().grown(eps).holds(head->piece())) {
      head = event;
      runs.push_back({event - events.begin(), 0, true, !rectangles});
    }
    ++runs.back().count;
  }
  for (std::size_t i = rectangles ? runs.size() : 0; i-- > 0;)
    runs.push_back({runs[i].first, runs[i].count, false, true});
  return runs;
}

Size with_length(Size piece, const Run& run, Length length) {
  return {run.across ? length : piece.width, run.up ? length : piece.height};
}

// Gives the run `parts` pieces, as equal as can be, whose lengths add up to `by` more than before.
Events reshaped(Events events, const Run& run, Length by, std::int64_t parts) {
  if (run.first + run.count > std::ssize(events)) return events;
  const auto first = events.begin() + run.first;
  if (!std::all_of(first, first + run.count, std::mem_fn(&Event::is<Put>))) return events;
  const auto add = [&](Int128 sum, const Event& piece) { return sum + piece.piece().along(run.up).units; };
  const Int128 total =
      std::max<Int128>(std::accumulate(first, first + run.count, Int128{by.units}, add), parts);
  const Length each{static_cast<std::int64_t>(total / parts)};
  const Size piece = with_length(first->piece(), run, each);
  const auto at =
      events.insert(events.erase(first, first + run.count), static_cast<std::size_t>(parts), piece);
  std::fill_n(at, static_cast<std::int64_t>(total % parts), with_length(piece, run, each + eps));
  return events;
}

Events lengthened(Events events, const Run& run, Length by) {
  return reshaped(std::move(events), run, by, run.count);
}

class Polisher {
 public:
  Polisher(Objective& objective, Found found, Random& random, std::uint64_t steps, const Stop& stop)
      : objective_(objective),
        random_(random),
        stop_(stop),
        best_(std::move(found)),
        steps_(steps),
        steps_left_(steps),
        at_renewal_(best_.margin) {}

  // Single moves get to the grid unit first, in case the steps run out among the others.
  Found run() {
    if (runs().size() > objective_.tuning().most_runs) {
      move_equals();
      return best_;
    }
    drop_squares();
    descend([](Length) { return false; });
    while (split_runs()) {
    }
    descend([this](Length stride) { return move_triples(stride) || move_pairs(stride); });
    drop_squares();
    const Length finest = std::max(eps, objective_.trial().side() / last_stride_of_many);
    descend([&](Length stride) { return move_pairs(stride) || (stride >= finest && move_many(stride)); });
    return best_;
  }

 private:
  [[nodiscard]] const Events& events() const { return best_.sent.events; }
  [[nodiscard]] std::vector<Run> runs() const {
    return runs_of(events(), objective_.trial().subject().capabilities.rectangles);
  }

  bool attempt(const Events& changed, bool tie_wins = false) {
    if (best_.invalid || (stop_ && stop_())) steps_left_ = 0;
    if (steps_left_ == 0) return false;
    std::optional<Found> found = objective_.of_changed_events(changed, best_);
    steps_left_ -= std::min(steps_left_, objective_.cost());
    if (!found) return false;
    if (tie_wins ? best_ < *found || found->sent.events.size() >= events().size() : !(*found < best_))
      return false;
    best_ = std::move(*found);
    renew_steps_if_earned();
    return true;
  }

  void renew_steps_if_earned() {
    const double gain = at_renewal_.approximate() - best_.margin.approximate();
    if (renewals_ == objective_.tuning().most_renewals || gain < gain_for_a_renewal * objective_.scale(best_))
      return;
    ++renewals_;
    at_renewal_ = best_.margin;
    steps_left_ = steps_;
  }

  void drop_squares() {
    for (std::size_t i = 0; i < events().size() && steps_left_ > 0;) {
      std::vector<bool> keep(events().size(), true);
      keep[i] = false;
      const bool tried = !objective_.tuning().drops_each_piece && i > 0 && events()[i] == events()[i - 1];
      if (tried || !attempt(kept_events(events(), keep), true)) ++i;
    }
  }

  void move_equals() {
    std::set<Size> done;
    for (const Run& run : runs()) {
      if (run.first >= std::ssize(events()) || !done.insert(events().begin()[run.first].piece()).second)
        continue;
      Size piece = events().begin()[run.first].piece();
      for (Length stride = piece.along(run.up) / 8; stride >= eps && steps_left_ > 0; stride = stride / 2) {
        const Size smaller = with_length(piece, run, piece.along(run.up) - stride);
        Events changed = events();
        std::replace(changed.begin(), changed.end(), Event(piece), Event(smaller));
        if (attempt(changed)) piece = smaller;
      }
    }
  }

  // Twice as many squares of half the side take the same length and half the area.
  bool split_runs() {
    const Area worthwhile = objective_.trial().subject().whole() / least_run_to_split;
    const std::vector<Run> runs = this->runs();
    return std::any_of(runs.begin(), runs.end(), [&](const Run& run) {
      return !objective_.trial().subject().capabilities.free &&
             events().begin()[run.first].piece().area() > worthwhile / run.count &&
             attempt(reshaped(events(), run, {}, run.count * 2));
    });
  }

  template <class JointMove>
  void descend(JointMove joint_move) {
    for (Length stride = std::max(eps, objective_.trial().side() / first_stride); stride >= eps;
         stride = stride / 2) {
      while (steps_left_ > 0 && (move_singles(stride) || joint_move(stride))) {
      }
    }
  }

  bool move_singles(Length stride) {
    bool improved = false;
    for (const Run& run : runs()) {
      const Run last{run.first + run.count - 1, 1, run.across, run.up};
      const Length all = run.strides(stride);
      improved |= attempt(lengthened(events(), run, Length{} - all)) ||
                  attempt(lengthened(events(), run, all)) ||
                  (run.count > 1 && attempt(lengthened(events(), last, Length{} - stride)));
    }
    return improved;
  }

  // What one run gives up another takes, so that a shelf which both stand on stays exactly as full.
  bool move_pairs(Length stride) {
    const std::vector<Run> runs = this->runs();
    if (runs.size() > most_runs_for_joint_moves) return false;
    bool improved = false;
    for (const Run& gives : runs) {
      for (const Run& takes : runs) {
        if (gives.first == takes.first) continue;
        improved |= attempt(lengthened(lengthened(events(), gives, Length{} - stride), takes, stride));
      }
    }
    return improved;
  }

  // Any two of the runs with the longest pieces move together, and a third against them.
  bool move_triples(Length stride) {
    std::vector<Run> longest = runs();
    if (!objective_.tuning().moves_triples || longest.size() > 2 * most_runs_for_joint_moves) return false;
    const auto length = [&](const Run& run) { return events().begin()[run.first].piece().along(run.up); };
    std::stable_sort(longest.begin(), longest.end(),
                     [&](const Run& a, const Run& b) { return length(a) > length(b); });
    longest.resize(std::min(longest.size(), runs_in_triples));
    std::erase_if(longest, [&](const Run& run) { return length(run) <= stride * 2; });

    for (auto a = longest.begin(); a != longest.end(); ++a) {
      for (auto b = a + 1; b != longest.end(); ++b) {
        for (const Length by : {stride, Length{} - stride}) {
          const Events moved = lengthened(lengthened(events(), *a, a->strides(by)), *b, b->strides(by));
          for (auto c = longest.begin(); c != longest.end(); ++c) {
            if (c != a && c != b && attempt(lengthened(moved, *c, Length{} - by))) return true;
          }
        }
      }
    }
    return false;
  }

  // Along a ridge where several fits are tight at once, only moving many runs together leads down.
  bool move_many(Length stride) {
    const std::vector<Run> runs = this->runs();
    for (int i = 0; i < tries_per_stride && steps_left_ > 0 && runs.size() <= most_runs_for_joint_moves;
         ++i) {
      std::vector<Length> direction;
      direction.reserve(runs.size());
      for (const Run& run : runs) {
        const int sign = random_.pick(std::array{-1, 0, 1});
        direction.push_back(stride * sign * (run.count > 1 && random_.one_in(2) ? 2 : 1));
      }
      const auto step = [&] {
        Events sides = events();
        for (std::size_t r = 0; r < runs.size(); ++r) {
          if (direction[r] != Length{}) sides = lengthened(std::move(sides), runs[r], direction[r]);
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
  const Stop& stop_;
  Found best_;
  std::uint64_t steps_;
  std::uint64_t steps_left_;
  Margin at_renewal_;
  int renewals_ = 0;
};

}  // namespace

Found polish(Objective& objective, Found found, Random& random, std::uint64_t steps, const Stop& stop) {
  return Polisher(objective, std::move(found), random, steps, stop).run();
}

}  // namespace squarecheck
