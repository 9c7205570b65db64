#include "adversaries/search/learn.hpp"

#include <algorithm>

#include "properties/recipes/player.hpp"

namespace squarecheck {
namespace {

constexpr std::uint32_t longest_run = 24;
constexpr std::uint32_t longest_border_run = 128;
constexpr std::size_t most_landmarks = 96;
constexpr std::size_t most_to_fill = 1000;

// How a fresh sheet takes a run of one size.
struct Behaviour {
  Step first;
  std::uint32_t run = 0;
};

bool adjoins(const Step& a, const Step& b, Length padding) {
  const auto near = [&](Length from, Length length, Length other, Length other_length) {
    return other <= from + length + padding && from <= other + other_length + padding;
  };
  return b.at && a.page == b.page && near(a.at.x, a.covers().width, b.at.x, b.covers().width) &&
         near(a.at.y, a.covers().height, b.at.y, b.covers().height);
}

// Two sizes that are lined up against the same edges go to the same place.
bool same_place(const Step& a, const Step& b) {
  const bool along_x = a.at.x == b.at.x || a.at.x + a.covers().width == b.at.x + b.covers().width;
  const bool along_y = a.at.y == b.at.y || a.at.y + a.covers().height == b.at.y + b.covers().height;
  return a.refused() == b.refused() && (a.refused() || (along_x && along_y));
}

class Learner {
 public:
  explicit Learner(Trial& trial) : trial_(trial), terms_(trial.subject().terms) {}

  Knowledge run() {
    if (terms_.like.empty()) {
      find_changes();
    } else {
      const std::size_t stride = 1 + terms_.like.size() / most_landmarks;
      for (std::size_t i = 0; i < terms_.like.size(); i += stride) add(terms_.like[i], true);
    }
    favour_the_wasteful();
    known_.refusals_are_free = refusals_are_free();
    return known_;
  }

 private:
  // False if the answers are too broken to do sums with.
  bool send(Size piece, std::size_t count) {
    Player player(trial_, {trial_.subject().whole() * 3, count});
    while (player.send(piece)) {
    }
    trial_.finish();
    return !trial_.steps().empty() && !trial_.fault();
  }

  Behaviour behaviour(Size piece, std::size_t count = longest_run) {
    if (!send(piece, count)) return {};
    const std::vector<Step>& steps = trial_.steps();
    Behaviour seen{steps.front(), 1};
    while (seen.first.at && seen.run < steps.size() &&
           adjoins(steps[seen.run - 1], steps[seen.run], terms_.padding))
      ++seen.run;
    return seen;
  }

  void add(Size size, bool border) {
    const Landmark mark{size, std::max(behaviour(size, border ? longest_border_run : longest_run).run, 1U)};
    known_.landmarks.push_back(mark);
    if (border) known_.borders.push_back(mark);
  }

  // The upper half first, so that the landmarks run out among the tiny sizes.
  void bisect(Length low, const Behaviour& at_low, Length high, const Behaviour& at_high) {
    const bool same = same_place(at_low.first, at_high.first);
    if ((same && at_low.run == at_high.run) || known_.landmarks.size() >= most_landmarks || high <= low)
      return;
    if (high == low + eps) {
      if (!same && at_low.first.at) known_.rooms.push_back({at_low.first.at.x, at_low.first.at.y, low});
      return add(high, !same || at_high.run == 1);
    }
    const Length middle = low + (high - low) / 2;
    const Behaviour at_middle = behaviour(middle);
    bisect(middle, at_middle, high, at_high);
    bisect(low, at_low, middle, at_middle);
  }

  void find_changes() {
    const Length least =
        std::max({eps, terms_.nearest(eps).width, terms_.sides ? eps : trial_.side() / 65'536});
    const Length greatest = std::max(least, terms_.nearest(terms_.room(trial_.sheet()).shorter()).width);
    // Sizes far apart may behave alike by chance, so each third of an octave is looked at.
    for (Length high = greatest; high > least;) {
      const Length low = std::max(least, high - high / 5 - eps);
      const Behaviour at_low = behaviour(low);
      bisect(low, at_low, high, behaviour(high));
      high = low;
    }
    add(least, terms_.sides.has_value());
    if (!terms_.sides) return;
    add(greatest, true);
    if (!terms_.rectangles) return;
    add({least, greatest}, true);
    add({greatest, least}, true);
  }

  void favour_the_wasteful() {
    std::vector<std::pair<Area, Landmark>> fills;
    for (const Landmark& mark : known_.landmarks) {
      if (!trial_.subject().online() ||
          mark.size.area() <= (trial_.subject().whole() - Area{1}) / most_to_fill)
        continue;
      if (!send(mark.size, most_to_fill)) continue;
      const auto& steps = trial_.steps();
      const auto end = std::find_if(steps.begin(), steps.end(),
                                    [](const Step& step) { return !step.at || step.page > 0; });
      fills.emplace_back(mark.size.area() * (end - steps.begin() + 1), mark);
    }
    std::stable_sort(fills.begin(), fills.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    for (std::size_t i = 0; i < fills.size() && i < 4; ++i)
      known_.landmarks.insert(known_.landmarks.end(), 6 - i, fills[i].second);
    for (const Landmark& border : known_.borders) {
      if (border.run < longest_border_run) known_.landmarks.insert(known_.landmarks.end(), 2, border);
    }
  }

  // Runs with their refused pieces and without must agree.
  bool refusals_are_free() {
    if (!trial_.subject().online() || terms_.pages) return false;
    trial_.set_persistent(true);
    bool agree = true;
    for (std::uint64_t round = 0; round < 8 && agree; ++round) {
      Random random(round);
      Player player(trial_, {trial_.subject().whole() * 2, 96});
      for (int i = 0; i < 96; ++i)
        player.send(random.one_in(4) ? trial_.side() / 2 + eps : random.pick(known_.landmarks).size);
      trial_.finish();
      std::vector<Step> placed = trial_.steps();
      std::erase_if(placed, [](const Step& step) { return step.refused(); });
      trial_.start();
      for (const Step& step : placed) trial_.put(step.event);
      trial_.finish();
      agree = std::equal(placed.begin(), placed.end(), trial_.steps().begin(), trial_.steps().end(),
                         [](const Step& a, const Step& b) { return a.same_answer(b); });
    }
    trial_.set_persistent(trial_.subject().wide());
    return agree;
  }

  Trial& trial_;
  const Terms& terms_;
  Knowledge known_;
};

}  // namespace

Knowledge learn(Trial& trial) { return Learner(trial).run(); }

}  // namespace squarecheck
