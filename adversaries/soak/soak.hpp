// One packer lives through a long workload. Its placements are checked, and its old age is compared with its
// youth.
#pragma once

#include "adversaries/soak/workload.hpp"
#include "properties/general/life.hpp"
#include "properties/trial/result.hpp"

namespace squarecheck {

struct LifeTrait {
  const ClaimInfo* info;
  LifeVerdict (*judge)(const Life&);
};

std::span<const LifeTrait> life_traits();
/// Throws BadValue for a name that is none of them.
std::vector<const ClaimInfo*> life_traits_named(const std::vector<std::string>& ids);

struct SoakPlan {
  WorkloadPlan workload;
  std::optional<std::uint64_t> events;       ///< Without a count, it goes on for as long as it is told to.
  std::vector<const ClaimInfo*> required{};  ///< The traits that must be kept.
  std::optional<Fraction> min_fill{};
};

struct SoakResult {
  SoakPlan plan;
  RunResult run;  ///< About `geometry`, with a case for any violation or misbehaviour.
  Life life{};
  std::vector<LifeVerdict> traits{};  ///< In the order of `life_traits`.
  SheetSteps early{}, late{};         ///< The sheet when it was full.
  std::string fault{};                ///< What ended the life, if anything did.

  [[nodiscard]] std::optional<double> fill() const { return Life::sum(life.second_half()).fill(); }
  [[nodiscard]] bool fills_too_little() const;
  /// Why it fails, in sentences.
  [[nodiscard]] std::vector<std::string> failures() const;
  [[nodiscard]] Status status() const;
};

/// `go_on` is asked now and then, with the count of events so far. `on_fault` is told what ended the life,
/// before a case is looked for.
SoakResult soak(
    const Subject& subject, const SoakPlan& plan,
    const std::function<bool(std::uint64_t)>& go_on = [](std::uint64_t) { return true; },
    const std::function<void(const std::string&)>& on_fault = [](const std::string&) {});

/// Enters into the run a case for a life that ended in a fault or a misbehaviour after so many events. If
/// none shows it, the run is left as it is.
void find_case(RunResult& run, const WorkloadPlan& workload, std::uint64_t events);

}  // namespace squarecheck
