#pragma once

#include <map>

#include "adversaries/search/objective.hpp"

namespace squarecheck {

/// For a packer of which only the answers are known. Nothing tells what it would refuse, so that is probed
/// for, and its steps are dear.
class BlackBoxObjective final : public Objective {
 public:
  BlackBoxObjective(Trial trial, const Goal& goal) : Objective(std::move(trial), goal) {}

  void confine(const Niche& niche) override;
  Start cold_start(Random& random, const Stop& stop) override;
  Start warm_start(const Start& elite, Random& random, const Stop& stop) override;
  [[nodiscard]] std::optional<Start> start_at(const Events& events, const Niche& near) const override;
  MoveDistribution distribution() override;

  std::optional<Found> of_recipe(const Recipe& recipe, double ceiling) override;
  std::optional<Found> of_changed_events(const Events& events, const Found& to_beat) override;
  std::optional<Found> of_events(const Events& events) override;
  std::optional<Found> confirmed(Found found) override;

  [[nodiscard]] const Tuning& tuning() const override;
  [[nodiscard]] std::uint64_t polishing_steps(std::uint64_t annealed, bool promising) const override;
  [[nodiscard]] std::uint64_t cost() const override;
  [[nodiscard]] double scale(const Found& found) const override;
  [[nodiscard]] double energy(const Found& found) const override;

 private:
  struct Descent;

  [[nodiscard]] std::size_t most_events(const Events& /*events*/) const override { return goal_.most_events; }
  std::optional<Found> without_refusals(std::optional<Found> found);

  [[nodiscard]] Area area_of(const Found& found) const { return found.margin.slack + budget_; }
  std::optional<Found> least_refusal(const Recipe& recipe, Area most);
  bool descend(Descent& descent, const Recipe& recipe);
  bool can_step_down();
  bool probe(Size least, Area most, Length stride);

  // Most changes to a recipe leave its events as they were. These are those that led to a refusal in this
  // niche.
  std::map<Events, Found> refusals_;
};

}  // namespace squarecheck
