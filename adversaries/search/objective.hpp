// What a search minimises: the margin of one part of a claim.
#pragma once

#include <optional>

#include "adversaries/generators/player.hpp"
#include "adversaries/search/annealer.hpp"
#include "adversaries/search/learn.hpp"

namespace squarecheck {

inline constexpr std::size_t short_case = 512;
inline constexpr std::size_t longest_case = 100'000;

struct Goal {
  std::size_t part = 0;  ///< For the least area that is refused, the part of the subject's `packing_claim`.
  Groups groups = group::all;
  std::size_t most_events = longest_case;
  bool learns = false;  ///< Even if the packer is no black box. That pays off only in a long search.
};

struct Found {
  Margin margin;
  TestCase sent;
  bool invalid = false;  ///< The checker rejected these placements, which outranks any margin.

  friend bool operator<(const Found& a, const Found& b) {
    return a.invalid != b.invalid ? a.invalid : a.margin < b.margin;
  }
};

/// What one restart confines itself to.
struct Niche {
  Groups groups = group::all;
  std::size_t mediums = ~std::size_t{0};
  Groups refused = group::all;  ///< The groups whose refusal is foreseen, or probed for.
  /// For a black box: the least piece that it is hoped to refuse, whose area a recipe leaves over.
  Size last{eps};
  std::size_t most_events = short_case;
  Size filler{};  ///< The piece that its first recipe was mostly made of. It only tells niches apart.

  friend bool operator==(const Niche&, const Niche&) = default;
};

struct Start {
  Niche niche;
  Recipe recipe;
};

/// Says whether to give up early. Null for never.
using Stop = std::function<bool()>;

/// How a search spends its steps.
struct Tuning {
  std::uint64_t steps_per_restart;
  std::uint64_t restarts_per_round;
  bool starts_from_families;
  bool keeps_idle_moves;  ///< Those that change no event.

  // Of the polish.
  std::uint64_t last_steps;
  std::size_t most_runs;  ///< Past this many, equal pieces only move all together.
  int most_renewals;      ///< How often it gets its steps anew, while they pay.
  bool drops_each_piece;  ///< Otherwise it tries only the first of a run.
  bool moves_triples;
};

/// All that the search asks of a packer. This class serves one whose observer knows where to aim and foresees
/// refusals, so that a step is cheap. `BlackBoxObjective` overrides what differs for any other.
class Objective {
 public:
  static std::unique_ptr<Objective> make(const Subject& subject, const Goal& goal);
  virtual ~Objective() = default;

  /// Holds until the next call. At first the niche is the whole goal.
  virtual void confine(const Niche& niche);
  /// A random niche of the goal. Its recipe is made of what has been learned, or else empty.
  virtual Start cold_start(Random& random, const Stop& stop);
  /// Where to go on from a good start of an earlier round.
  virtual Start warm_start(const Start& elite, Random& /*random*/, const Stop& /*stop*/) { return elite; }
  /// The start that gives a polished case again, if that is worth keeping.
  [[nodiscard]] virtual std::optional<Start> start_at(const Events& /*events*/, const Niche& /*near*/) const {
    return std::nullopt;
  }
  /// The moves for the present niche.
  virtual MoveDistribution distribution() { return MoveDistribution::of(trial_, niche_.groups); }

  /// The margin that a recipe reaches, if that is at most `ceiling`.
  virtual std::optional<Found> of_recipe(const Recipe& recipe, double ceiling);
  /// The margin that these events reach, or a start of them, or one of those with the cheapest refusal added.
  virtual std::optional<Found> of_events(const Events& events) { return of_given(events); }
  /// The same without anything that has been learned, so that it need not wait for the learning.
  std::optional<Found> of_given(const Events& events);
  /// The same, but the last piece may change, to whatever is refused within the area of `to_beat`.
  virtual std::optional<Found> of_changed_events(const Events& events, const Found& /*to_beat*/) {
    return of_events(events);
  }
  /// What was found, without anything that was taken on trust.
  virtual std::optional<Found> confirmed(Found found) { return found; }

  [[nodiscard]] virtual const Tuning& tuning() const;
  /// For the result of a restart of this many steps, which may be new and near the best so far.
  [[nodiscard]] virtual std::uint64_t polishing_steps(std::uint64_t annealed, bool /*promising*/) const {
    return annealed / 4;
  }
  /// How many steps the last evaluation counts for.
  [[nodiscard]] virtual std::uint64_t cost() const { return 1; }
  /// The size of a worthwhile change to a margin near `found`.
  [[nodiscard]] virtual double scale(const Found& /*found*/) const { return 1; }
  /// What annealing lowers.
  [[nodiscard]] virtual double energy(const Found& found) const { return found.margin.approximate(); }

  [[nodiscard]] const Trial& trial() const { return trial_; }
  /// Learned on the first call.
  const Knowledge& knowledge();

 protected:
  Objective(Trial trial, const Goal& goal);

  Niche any_niche(Random& random) const;
  /// The most promising of several starts.
  Start best_of(std::uint64_t tries, const Stop& stop, const std::function<Start()>& draw);
  [[nodiscard]] Area area_under(double ceiling) const;
  Limits limits(Area area);
  [[nodiscard]] virtual std::size_t most_events(const Events& events) const;
  /// Finishes the trial.
  std::optional<Found> result(double ceiling);

  Goal goal_;
  Niche niche_;
  Trial trial_;
  bool about_refusals_;
  Area budget_;
  std::uint64_t events_sent_ = 0;  // In the last evaluation.

 private:
  // Whether it is there yet depends on the thread's earlier work, so no result may depend on that.
  std::optional<Knowledge> knowledge_;
};

}  // namespace squarecheck
