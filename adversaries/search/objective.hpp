// What a search minimises: the margin of one part of a claim.
#pragma once

#include <optional>

#include "properties/recipes/player.hpp"

namespace squarecheck {

struct Goal {
  std::size_t part = 0;  ///< For the least area that is refused, the part of the subject's `packing_claim`.
  Groups groups = group::all;
  std::size_t max_squares = 512;
};

struct Found {
  Margin margin;
  Sides sides;
  bool invalid = false;  ///< The checker rejected these placements, which outranks any margin.

  friend bool operator<(const Found& a, const Found& b) {
    return a.invalid != b.invalid ? a.invalid : a.margin < b.margin;
  }
};

/// What one restart confines itself to.
struct Niche {
  Groups groups = group::all;
  std::size_t mediums = ~std::size_t{0};
  Groups refused = group::all;  ///< The groups whose refusal is foreseen.

  friend bool operator==(const Niche&, const Niche&) = default;
};

class Objective {
 public:
  Objective(const Subject& subject, const Goal& goal);

  /// Holds until the next call. At first the niche is the whole goal.
  void confine(const Niche& niche);

  /// The margin that a recipe reaches, if that is at most `ceiling`.
  std::optional<Found> of_recipe(const Recipe& recipe, double ceiling);
  /// The margin that these sides reach, or a start of them, or one of those with the cheapest refusal added.
  std::optional<Found> of_sides(const Sides& sides);

  [[nodiscard]] const Goal& goal() const { return goal_; }
  [[nodiscard]] const Trial& trial() const { return trial_; }
  [[nodiscard]] bool foresees_refusals() const { return about_refusals_ && trial_.has_ledger(); }
  /// The size of a worthwhile change to a margin near `found`.
  [[nodiscard]] double scale(const Found& found) const;
  /// What annealing lowers: the margin, or a little more.
  [[nodiscard]] double energy(const Found& found) const;

 private:
  [[nodiscard]] Limits limits(const Niche& niche, double ceiling) const;
  std::optional<Found> cheapen_refusal(Found found);
  std::optional<Found> result(double ceiling);

  Goal goal_;
  Niche niche_;
  bool about_refusals_;
  Trial trial_;
};

}  // namespace squarecheck
