#include "adversaries/search/learn.hpp"

#include <algorithm>
#include <set>

#include "adversaries/generators/player.hpp"

namespace squarecheck {
namespace {

constexpr std::uint32_t longest_run = 24;
constexpr std::uint32_t longest_boundary_run = 128;
constexpr std::size_t most_thresholds = 96;
constexpr std::size_t most_to_fill = 1000;
constexpr std::size_t most_of_a_boundary_to_fill = 3000;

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

// Of the sizes that the capabilities allow, those that get in each other's way the most: each as a leader and
// its follower.
std::set<std::pair<Size, Size>> unlike_pairs(const Capabilities& capabilities) {
  std::vector<Size> sizes = capabilities.like;
  if (sizes.empty() && capabilities.sides) {
    const auto [least, greatest] = *capabilities.sides;
    sizes = {least, greatest, {least, greatest}, {greatest, least}};
  }
  std::erase_if(sizes, [&](Size size) { return size.shorter() < eps || !capabilities.allows(size); });
  if (sizes.empty()) return {};
  const auto with_most = [&](auto measure) {
    return *std::max_element(sizes.begin(), sizes.end(),
                             [&](Size a, Size b) { return measure(a) < measure(b); });
  };
  const Size tall = with_most([](Size size) { return std::pair(size.height - size.width, size.height); });
  const Size flat = with_most([](Size size) { return std::pair(size.width - size.height, size.width); });
  const Size largest = with_most([](Size size) { return size.area(); });
  const Size smallest = with_most([](Size size) { return Area{} - size.area(); });
  std::set<std::pair<Size, Size>> pairs;
  for (const Size leader : {tall, flat, largest}) {
    for (const Size follower : {tall, flat, smallest}) {
      if (leader != follower) pairs.emplace(leader, follower);
    }
  }
  return pairs;
}

class Learner {
 public:
  explicit Learner(Trial& trial) : trial_(trial), capabilities_(trial.subject().capabilities) {}

  Knowledge run() {
    if (capabilities_.like.empty()) {
      find_changes();
    } else {
      const std::size_t stride = 1 + capabilities_.like.size() / most_thresholds;
      for (std::size_t i = 0; i < capabilities_.like.size(); i += stride) add(capabilities_.like[i], true);
    }
    if (trial_.subject().online()) rank_fillers();
    favour_the_wasteful();
    known_.refusals_are_free = refusals_are_free();
    return known_;
  }

 private:
  // False if the answers are too broken to do sums with.
  bool send(const Filler& filler, std::size_t count) {
    Player player(trial_, {trial_.subject().whole() * 3, count});
    for (std::size_t i = 0; player.send(i % (filler.followers + 1) == 0 ? filler.leader : filler.follower);)
      ++i;
    trial_.finish();
    return !trial_.steps().empty() && !trial_.fault();
  }

  Behaviour behaviour(Size piece, std::size_t count = longest_run) { return behaviour(Filler{piece}, count); }

  Behaviour behaviour(const Filler& filler, std::size_t count) {
    if (!send(filler, count)) return {};
    const std::vector<Step>& steps = trial_.steps();
    Behaviour seen{steps.front(), 1};
    while (seen.first.at && seen.run < steps.size() &&
           adjoins(steps[seen.run - 1], steps[seen.run], capabilities_.padding))
      ++seen.run;
    return seen;
  }

  void add(Size size, bool boundary) {
    const Threshold mark{size,
                         std::max(behaviour(size, boundary ? longest_boundary_run : longest_run).run, 1U)};
    known_.thresholds.push_back(mark);
    if (boundary) known_.boundaries.push_back(mark);
    if (boundary && mark.run < longest_boundary_run) known_.openers.push_back(mark);
  }

  // The upper half first, so that the thresholds run out among the tiny sizes.
  void bisect(Length low, const Behaviour& at_low, Length high, const Behaviour& at_high) {
    const bool same = same_place(at_low.first, at_high.first);
    if ((same && at_low.run == at_high.run) || known_.thresholds.size() >= most_thresholds || high <= low)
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
        std::max({eps, capabilities_.nearest(eps).width, capabilities_.sides ? eps : trial_.side() / 65'536});
    const Length greatest =
        std::max(least, capabilities_.nearest(capabilities_.room(trial_.sheet()).shorter()).width);
    // Sizes far apart may behave alike by chance, so each third of an octave is looked at.
    for (Length high = greatest; high > least;) {
      const Length low = std::max(least, high - high / 5 - eps);
      const Behaviour at_low = behaviour(low);
      bisect(low, at_low, high, behaviour(high));
      high = low;
    }
    add(least, capabilities_.sides.has_value());
    if (!capabilities_.sides) return;
    add(greatest, true);
    if (!capabilities_.rectangles) return;
    add({least, greatest}, true);
    add({greatest, least}, true);
  }

  // The piece that ends a run begins the next, so its length counts twice. This is the shortest such leader
  // that does the work of two of the run's own pieces.
  std::optional<Filler> with_leader(const Threshold& boundary) {
    if (boundary.run < 3 || boundary.run == longest_boundary_run || !boundary.size.is_square())
      return std::nullopt;
    const auto led_by = [&](Length side) {
      return Filler{capabilities_.nearest(side), boundary.size, boundary.run - 2};
    };
    const auto run_under = [&](Length side) { return behaviour(led_by(side), boundary.run).run; };
    Length low = boundary.size.width;
    Length high = low + low / 2 + eps;
    while (low + eps < high) {
      const Length middle = low + (high - low) / 2;
      (run_under(middle) < boundary.run ? high : low) = middle;
    }
    return run_under(high) == boundary.run - 1 ? std::optional(led_by(high)) : std::nullopt;
  }

  // With the refused piece. Nothing if that would take more than `most` pieces.
  std::optional<Area> fill(const Filler& filler, std::size_t most) {
    const Area each = filler.mean_area();
    if (each <= (trial_.subject().whole() - Area{1}) / static_cast<std::int64_t>(most) || !send(filler, most))
      return std::nullopt;
    Area sent;
    for (const Step& step : trial_.steps()) {
      sent += step.piece().area();
      if (step.turned_away()) break;
    }
    return sent;
  }

  // With a few followers, or with as many as fill the leader's row.
  std::optional<std::pair<Area, Filler>> most_wasteful(Size leader, Size follower) {
    const std::int64_t row =
        (trial_.sheet().width - leader.width).units / (follower.width + capabilities_.padding).units;
    std::optional<std::pair<Area, Filler>> worst;
    for (const std::int64_t followers :
         std::set<std::int64_t>{1, 2, 3, 4, 5, 7, 11, 15, std::clamp<std::int64_t>(row, 1, most_to_fill)}) {
      const Filler filler{leader, follower, static_cast<std::uint32_t>(followers)};
      const std::optional<Area> area = fill(filler, most_of_a_boundary_to_fill);
      if (area && (!worst || *area < worst->first)) worst = {*area, filler};
    }
    return worst;
  }

  void rank_fillers() {
    std::vector<std::pair<Area, Filler>> fills;
    const auto enter = [&](const Filler& filler, std::size_t most) {
      if (const std::optional<Area> area = fill(filler, most)) fills.emplace_back(*area, filler);
    };
    for (const Threshold& mark : known_.thresholds) {
      const bool boundary = std::any_of(known_.boundaries.begin(), known_.boundaries.end(),
                                        [&](const Threshold& other) { return other.size == mark.size; });
      enter({mark.size}, boundary && capabilities_.like.empty() ? most_of_a_boundary_to_fill : most_to_fill);
      if (!boundary || !capabilities_.like.empty()) continue;
      if (const std::optional<Filler> led = with_leader(mark)) enter(*led, most_of_a_boundary_to_fill);
    }
    for (const auto& [leader, follower] : unlike_pairs(capabilities_)) {
      if (const auto worst = most_wasteful(leader, follower)) fills.push_back(*worst);
    }
    std::stable_sort(fills.begin(), fills.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    for (const auto& entry : fills) known_.fillers.push_back(entry.second);
  }

  void favour_the_wasteful() {
    std::size_t copies = 6;
    for (const Filler& filler : known_.fillers) {
      if (filler.followers > 0 || copies < 3) continue;
      const Threshold mark =
          *std::find_if(known_.thresholds.begin(), known_.thresholds.end(),
                        [&](const Threshold& other) { return other.size == filler.leader; });
      known_.thresholds.insert(known_.thresholds.end(), copies--, mark);
    }
    for (const Threshold& opener : known_.openers)
      known_.thresholds.insert(known_.thresholds.end(), 2, opener);
  }

  // Runs with their refused pieces and without must agree.
  bool refusals_are_free() {
    if (!trial_.subject().online() || capabilities_.pages) return false;
    trial_.set_after_refusal(AfterRefusal::go_on);
    bool agree = true;
    for (std::uint64_t round = 0; round < 8 && agree; ++round) {
      Random random(round);
      Player player(trial_, {trial_.subject().whole() * 2, 96});
      for (int i = 0; i < 96; ++i)
        player.send(random.one_in(4) ? trial_.side() / 2 + eps : random.pick(known_.thresholds).size);
      trial_.finish();
      const bool stopped = trial_.over() && trial_.refused();
      std::vector<Step> placed = trial_.steps();
      std::erase_if(placed, [](const Step& step) { return step.refused(); });
      trial_.start();
      for (const Step& step : placed) trial_.send(step.event);
      trial_.finish();
      agree =
          !stopped && std::equal(placed.begin(), placed.end(), trial_.steps().begin(), trial_.steps().end(),
                                 [](const Step& a, const Step& b) { return a.same_answer(b); });
    }
    trial_.set_after_refusal(after_refusal_in_a_search(trial_.subject()));
    return agree;
  }

  Trial& trial_;
  const Capabilities& capabilities_;
  Knowledge known_;
};

}  // namespace

Knowledge learn(Trial& trial) { return Learner(trial).run(); }

}  // namespace squarecheck
