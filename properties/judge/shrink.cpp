#include "properties/judge/shrink.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace squarecheck {
namespace {

Sides distinct(Sides sides) {
  std::sort(sides.begin(), sides.end());
  sides.erase(std::unique(sides.begin(), sides.end()), sides.end());
  return sides;
}

// Digits that a reader has to take in: the zeros that end a whole number cost nothing.
std::size_t digits(Length side, const Units& units) {
  return side_text(side, units).find_last_not_of('0') + 1;
}

std::pair<std::size_t, std::size_t> variety(const Sides& sides, const Units& units) {
  const Sides values = distinct(sides);
  std::size_t total = 0;
  for (const Length side : values) total += digits(side, units);
  return {values.size(), total};
}

Sides replaced(Sides sides, Length from, Length to) {
  std::replace(sides.begin(), sides.end(), from, to);
  return sides;
}

class Shrinker {
 public:
  Shrinker(Sides failing, const Units& units, const FailureTest& fails, std::uint64_t step_limit)
      : best_(std::move(failing)), units_(units), fails_(fails), steps_left_(step_limit) {}

  Sides run() {
    for (Sides before; before != best_ && steps_left_ > 0;) {
      before = best_;
      drop_stretches();
      make_uniform();
      fuse_neighbours();
      unify_sides();
      round_sides();
    }
    return best_;
  }

 private:
  bool attempt(Sides candidate) {
    if (steps_left_ == 0) return false;
    steps_left_ -= std::min<std::uint64_t>(steps_left_, candidate.size() + 1);
    const auto valid = [&](Length side) { return side >= eps && side <= units_.container; };
    if (!std::all_of(candidate.begin(), candidate.end(), valid) || !simpler(candidate, best_, units_))
      return false;
    const std::optional<std::size_t> after = fails_(candidate);
    if (!after) return false;
    candidate.resize(*after);
    best_ = std::move(candidate);
    return true;
  }

  [[nodiscard]] Sides spliced(std::size_t from, std::size_t count, const Sides& with = {}) const {
    Sides sides = best_;
    const auto at = sides.begin() + static_cast<std::ptrdiff_t>(from);
    sides.insert(sides.erase(at, at + static_cast<std::ptrdiff_t>(count)), with.begin(), with.end());
    return sides;
  }

  void drop_stretches() {
    for (std::size_t count = best_.size(); count > 0; count = count > 8 ? count / 2 : count - 1) {
      for (std::size_t from = 0; from + count <= best_.size() && steps_left_ > 0;) {
        if (!attempt(spliced(from, count))) from += count > 8 ? count : 1;
      }
    }
  }

  // For faults that depend on the count of squares and hardly on their sides.
  void make_uniform() {
    if (!best_.empty()) attempt(Sides(best_.size(), *std::min_element(best_.begin(), best_.end())));
  }

  // Two squares become one as long as both, or with the area of both.
  void fuse_neighbours() {
    for (std::size_t i = 0; i + 1 < best_.size() && steps_left_ > 0;) {
      const Length a = best_[i];
      const Length b = best_[i + 1];
      if (!attempt(spliced(i, 2, {a + b})) && !attempt(spliced(i, 2, {floor_sqrt(squared(a) + squared(b))})))
        ++i;
    }
  }

  // Two sides that are next to each other in size become one: either of them, or their mean.
  void unify_sides() {
    for (std::size_t i = 0; steps_left_ > 0;) {
      const Sides values = distinct(best_);
      if (i + 1 >= values.size()) return;
      const Length a = values[i];
      const Length b = values[i + 1];
      const auto as = std::count(best_.begin(), best_.end(), a);
      const auto bs = std::count(best_.begin(), best_.end(), b);
      const Length mean = a + Length{static_cast<std::int64_t>(Int128{(b - a).units} * bs / (as + bs))};
      const Sides choices{a, b, mean + eps, mean};
      const auto works = [&](Length to) { return attempt(replaced(replaced(best_, a, to), b, to)); };
      if (std::none_of(choices.begin(), choices.end(), works)) ++i;
    }
  }

  void round_sides() {
    for (const Length side : distinct(best_)) {
      for (std::int64_t place = Ratio::one; place > 1 && steps_left_ > 0; place /= 10) {
        const Length down = side / place * place;
        const Length up = down + Length{place};
        const Sides choices{up, down, down + eps, up - eps};
        const auto works = [&](Length to) { return attempt(replaced(best_, side, to)); };
        if (std::any_of(choices.begin(), choices.end(), works)) break;
      }
    }
  }

  Sides best_;
  const Units& units_;
  const FailureTest& fails_;
  std::uint64_t steps_left_;
};

}  // namespace

bool simpler(const Sides& a, const Sides& b, const Units& units) {
  return a.size() != b.size() ? a.size() < b.size() : variety(a, units) < variety(b, units);
}

FailureTest violation_of(Trial& trial, std::size_t part) {
  return [&trial, part](const Sides& sides) {
    trial.run(sides);
    return trial.outcomes()[part].violated_after;
  };
}

Sides shrink(Sides failing, const Units& units, const FailureTest& fails, std::uint64_t step_limit) {
  return Shrinker(std::move(failing), units, fails, step_limit).run();
}

}  // namespace squarecheck
