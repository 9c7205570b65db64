// What a search minimises: the margin of one part of a claim.
#pragma once

#include <limits>
#include <map>
#include <optional>

#include "adversaries/search/learn.hpp"
#include "properties/recipes/player.hpp"

namespace squarecheck {

inline constexpr std::size_t short_case = 512;
inline constexpr std::size_t longest_case = 100'000;
inline constexpr double no_ceiling = std::numeric_limits<double>::infinity();

struct Goal {
  std::size_t part = 0;  ///< For the least area that is refused, the part of the subject's `packing_claim`.
  Groups groups = group::all;
  std::size_t most_events = longest_case;
  bool learns = false;  ///< Even if the packer is no black box. That pays off only in a long search.
};

struct Found {
  Margin margin;
  Case sent;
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

class Objective {
 public:
  Objective(const Subject& subject, const Goal& goal);

  /// Holds until the next call. At first the niche is the whole goal.
  void confine(const Niche& niche);

  /// The margin that a recipe reaches, if that is at most `ceiling`.
  std::optional<Found> of_recipe(const Recipe& recipe, double ceiling);
  /// The margin that these events reach, or a start of them, or one of those with the cheapest refusal added.
  std::optional<Found> of_events(const Events& events);
  /// The same, but a black box's last piece may change, to whatever is refused within the area of `to_beat`.
  std::optional<Found> of_events(const Events& events, const Found& to_beat);

  [[nodiscard]] const Goal& goal() const { return goal_; }
  [[nodiscard]] const Trial& trial() const { return trial_; }
  [[nodiscard]] bool blind() const { return trial_.aims() == nullptr; }
  [[nodiscard]] bool about_refusals() const { return about_refusals_; }
  /// Learned on the first call.
  const Knowledge& knowledge();
  /// The moves for the present niche.
  Vocabulary vocabulary();

  /// How many steps the last evaluation counts for: a black box's long cases count for more than one.
  [[nodiscard]] std::uint64_t cost() const { return blind() ? 1 + events_sent_ / 256 : 1; }
  /// The size of a worthwhile change to a margin near `found`.
  [[nodiscard]] double scale(const Found& found) const;
  /// What annealing lowers: the margin, or a little more.
  [[nodiscard]] double energy(const Found& found) const;

 private:
  [[nodiscard]] Area area_of(const Found& found) const { return found.margin.slack + budget_; }
  [[nodiscard]] Area area_under(double ceiling) const;
  [[nodiscard]] Limits limits(const Niche& niche, Area area) const;
  std::optional<Found> least_refusal(const Recipe& recipe, Area most);
  bool can_step_down();
  bool probe(Size least, Area most, Length stride);
  std::optional<Found> result(double ceiling = no_ceiling);

  Goal goal_;
  Niche niche_;
  bool about_refusals_;
  Area budget_;
  Trial trial_;
  std::optional<Knowledge> knowledge_;
  std::uint64_t events_sent_ = 0;
  // Most changes to a recipe leave its events as they were. These are those that led to a refusal in this
  // niche.
  std::map<Events, Found> refusals_;
};

}  // namespace squarecheck
