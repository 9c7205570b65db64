#include "properties/judge/shrink.hpp"

#include <algorithm>
#include <map>

namespace squarecheck {
namespace {

std::vector<Size> distinct(const Events& events) {
  std::vector<Size> sizes;
  std::copy_if(events.begin(), events.end(), std::back_inserter(sizes),
               [](const Event& event) { return !event.frees(); });
  std::sort(sizes.begin(), sizes.end());
  sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());
  return sizes;
}

// Digits that a reader has to take in: the zeros that end a whole number cost nothing.
std::pair<std::size_t, std::size_t> variety(const Events& events, const Units& units) {
  const std::vector<Size> sizes = distinct(events);
  std::size_t digits = 0;
  for (const Size size : sizes) digits += size_text(size, units).find_last_not_of('0') + 1;
  return {sizes.size(), digits};
}

Int128 sum_of_numbers(const Case& given) {
  Int128 sum = (given.sheet.width + given.sheet.height).units;
  for (const Event& event : given.events) sum += event.frees() ? 0 : (event.width + event.height).units;
  return sum;
}

Case replaced(Case given, Size from, Size to) {
  std::replace(given.events.begin(), given.events.end(), Event(from), Event(to));
  return given;
}

class Shrinker {
 public:
  Shrinker(Case failing, const Subject& subject, const FailureTest& fails, std::uint64_t step_limit)
      : best_(std::move(failing)), subject_(subject), fails_(fails), steps_left_(step_limit) {}

  Case run() {
    for (Case before; before != best_ && steps_left_ > 0;) {
      before = best_;
      if (size() > long_case || subject_.wide()) make_uniform();
      // Dropping events from a case that needs them all would use up the steps.
      if (subject_.wide() && distinct(best_.events).size() == 1) scale_down();
      drop_stretches();
      make_uniform();
      fuse_neighbours();
      if (subject_.wide()) {
        scale_down();
        lower_numbers();
      } else {
        unify_sides();
        round_sides();
      }
    }
    return best_;
  }

 private:
  // Past this many events, changes to single ones would use up the steps and leave the case harder to read.
  static constexpr std::size_t long_case = 4096;

  [[nodiscard]] std::size_t size() const { return best_.events.size(); }

  bool attempt(const Case& candidate) {
    if (steps_left_ == 0) return false;
    steps_left_ -= std::min<std::uint64_t>(steps_left_, candidate.events.size() + 1);
    const auto valid = [&](const Event& event) {
      return event.frees() || subject_.takes(event, candidate.sheet);
    };
    const bool usable_sheet =
        candidate.sheet == best_.sheet || subject_.terms.room(candidate.sheet).shorter() >= eps;
    if (!usable_sheet || !std::all_of(candidate.events.begin(), candidate.events.end(), valid) ||
        !simpler(candidate, best_, subject_))
      return false;
    try {
      std::optional<Case> failing = fails_(candidate);
      if (failing) best_ = std::move(*failing);
      return failing.has_value();
    } catch (const Abandoned&) {
      steps_left_ = 0;
      return false;
    }
  }

  [[nodiscard]] static Case without(const Case& given, std::size_t from, std::size_t count) {
    std::vector<bool> keep(given.events.size(), true);
    std::fill_n(keep.begin() + static_cast<std::ptrdiff_t>(from), count, false);
    return {given.sheet, kept_events(given.events, keep)};
  }

  void drop_stretches() {
    for (std::size_t count = size(); count > 0; count = count > 8 ? count / 2 : count - 1) {
      if (size() > long_case && count < size() / 16) return;
      for (std::size_t from = 0; from + count <= size() && steps_left_ > 0;) {
        if (!attempt(without(best_, from, count))) from += count > 8 ? count : 1;
      }
    }
  }

  // For faults that depend on the count of pieces and hardly on their sizes.
  void make_uniform() {
    const std::vector<Size> sizes = distinct(best_.events);
    if (sizes.empty()) return;
    Case uniform = best_;
    std::replace_if(
        uniform.events.begin(), uniform.events.end(), [](const Event& event) { return !event.frees(); },
        sizes.front());
    attempt(uniform);
  }

  // Two pieces become one as long as both, or with the area of both.
  void fuse_neighbours() {
    for (std::size_t i = 0; i + 1 < size() && size() <= long_case && steps_left_ > 0;) {
      const Event a = best_.events[i];
      const Event b = best_.events[i + 1];
      const auto becomes = [&](Size fused) {
        Case changed = best_;
        changed.events[i] = fused;
        return attempt(without(changed, i + 1, 1));
      };
      const auto fuse = [&] {
        // No longer than the sheet, or what overflowed together would be refused.
        const Size room = subject_.terms.room(best_.sheet);
        const Size both{std::min(a.width + b.width, room.width), std::min(a.height + b.height, room.height)};
        if (!subject_.terms.rectangles)
          return becomes(both.width) || becomes(floor_sqrt(a.area() + b.area()));
        return becomes({both.width, std::max(a.height, b.height)}) ||
               becomes({std::max(a.width, b.width), both.height});
      };
      if (a.frees() || b.frees() || !fuse()) ++i;
    }
  }

  // Two sides that are next to each other in size become one: either of them, or their mean.
  void unify_sides() {
    for (std::size_t i = 0; steps_left_ > 0;) {
      const std::vector<Size> sizes = distinct(best_.events);
      if (i + 1 >= sizes.size()) return;
      const Length a = sizes[i].width;
      const Length b = sizes[i + 1].width;
      const auto as = std::count(best_.events.begin(), best_.events.end(), Event(a));
      const auto bs = std::count(best_.events.begin(), best_.events.end(), Event(b));
      const Length mean = a + Length{static_cast<std::int64_t>(Int128{(b - a).units} * bs / (as + bs))};
      const std::array choices{a, b, mean + eps, mean};
      const auto works = [&](Length to) { return attempt(replaced(replaced(best_, a, to), b, to)); };
      if (std::none_of(choices.begin(), choices.end(), works)) ++i;
    }
  }

  void round_sides() {
    for (const Size square : distinct(best_.events)) {
      for (std::int64_t place = Ratio::one; place > 1 && steps_left_ > 0; place /= 10) {
        if (place / 10 > best_.sheet.width.units) continue;
        const Length down = square.width / place * place;
        const Length up = down + Length{place};
        const std::array choices{up, down, down + eps, up - eps};
        const auto works = [&](Length to) { return attempt(replaced(best_, square, to)); };
        if (std::any_of(choices.begin(), choices.end(), works)) break;
      }
    }
  }

  // Which sides a change applies to.
  struct Axes {
    bool x, y;
  };
  [[nodiscard]] std::vector<Axes> axes() const {
    if (!subject_.terms.rectangles) return {{true, true}};
    return {{true, true}, {true, false}, {false, true}};
  }

  template <class Change>
  static Size changed(Size size, Axes along, Change change) {
    return {along.x ? change(size.width) : size.width, along.y ? change(size.height) : size.height};
  }

  template <class Change>
  bool change_all(Axes along, Change change) {
    Case candidate = best_;
    candidate.sheet = changed(candidate.sheet, along, change);
    for (Event& event : candidate.events) {
      if (!event.frees()) event = changed(event, along, change);
    }
    return attempt(candidate);
  }

  // The sheet and the pieces together, so that what fitted still fits: by a factor, by their order alone, or
  // by taking the same length off all that are longer than some piece.
  void scale_down() {
    if (!subject_.sheet_varies) return;
    for (const Axes along : axes()) {
      for (const std::int64_t sixteenths : {1, 4, 8, 12, 14}) {
        for (const std::int64_t up : {15, 0}) {
          while (change_all(along, [&](Length n) {
            return std::max(std::min(n, eps), (n * sixteenths + Length{up}) / 16);
          })) {
          }
        }
      }
      change_all(along, [&, ranks = ranks_of_numbers(along)](Length n) { return ranks.at(n); });
      for (std::size_t i = 0; i < size() && size() <= 16; ++i) {
        if (best_.events[i].frees()) continue;
        descend(best_.sheet.longer(), [&](Length by) {
          if (i >= size() || best_.events[i].frees()) return false;
          const Length from = best_.events[i].along(!along.x);
          Case one = best_;
          one.sheet = changed(one.sheet, along, [&](Length n) { return n - by; });
          one.events[i] = changed(one.events[i], along, [&](Length n) { return std::max(n - by, Length{}); });
          return from > by &&
                 (change_all(along, [&](Length n) { return n >= from ? n - by : n; }) || attempt(one));
        });
      }
    }
    for (const Axes along : {Axes{true, false}, Axes{false, true}}) {
      descend(best_.sheet.longer(), [&](Length by) {
        return attempt({changed(best_.sheet, along, [&](Length n) { return n - by; }), best_.events});
      });
    }
  }

  [[nodiscard]] std::map<Length, Length> ranks_of_numbers(Axes along) const {
    std::map<Length, Length> ranks;
    std::vector<Size> sizes = distinct(best_.events);
    sizes.push_back(best_.sheet);
    for (const Size size : sizes) changed(size, along, [&](Length n) { return ranks[n]; });
    Length rank;
    for (auto& entry : ranks) entry.second = entry.first == Length{} ? rank : rank += eps;
    return ranks;
  }

  // Equal pieces together, and then each alone.
  void lower_numbers() {
    for (const bool together : {true, false}) {
      for (std::size_t i = 0; i < size() && steps_left_ > 0 && (together || size() <= 64); ++i) {
        const auto first = std::find(best_.events.begin(), best_.events.end(), best_.events[i]);
        if (together && first - best_.events.begin() != static_cast<std::ptrdiff_t>(i)) continue;
        const auto becomes = [&](const auto& change) {
          if (i >= size() || best_.events[i].frees()) return false;
          const Size to = subject_.terms.nearest(change(best_.events[i]));
          Case one = best_;
          one.events[i] = to;
          return to.shorter() >= Length{} && attempt(together ? replaced(best_, best_.events[i], to) : one);
        };
        for (const Axes along : axes()) {
          if (becomes([&](Size size) { return changed(size, along, [](Length) { return eps; }); }) ||
              i >= size())
            continue;
          descend(best_.events[i].longer(), [&](Length by) {
            return becomes([&](Size size) { return changed(size, along, [&](Length n) { return n - by; }); });
          });
        }
      }
    }
  }

  // Tries strides that halve down to one unit, each for as long as it works.
  template <class Step>
  void descend(Length from, Step step) {
    for (Length by = from / 2; by >= eps && steps_left_ > 0; by = by / 2) {
      while (step(by)) {
      }
    }
  }

  Case best_;
  const Subject& subject_;
  const FailureTest& fails_;
  std::uint64_t steps_left_;
};

}  // namespace

bool simpler(const Case& a, const Case& b, const Subject& subject) {
  if (a.events.size() != b.events.size()) return a.events.size() < b.events.size();
  if (subject.wide()) return sum_of_numbers(a) < sum_of_numbers(b);
  return variety(a.events, subject.units) < variety(b.events, subject.units);
}

FailureTest violation_of(Trial& trial, std::size_t part) {
  return [&trial, part](const Case& given) -> std::optional<Case> {
    trial.run(given);
    const std::optional<std::size_t> after = trial.outcomes()[part].violated_after;
    return after ? std::optional(trial.sent(*after)) : std::nullopt;
  };
}

Case shrink(Case failing, const Subject& subject, const FailureTest& fails, std::uint64_t step_limit) {
  return Shrinker(std::move(failing), subject, fails, step_limit).run();
}

}  // namespace squarecheck
