// Does one packer fill a sheet better than another?
#pragma once

#include "adversaries/compare/interval.hpp"
#include "adversaries/compare/pair.hpp"
#include "adversaries/soak/workload.hpp"

namespace squarecheck {

struct FillPlan {
  std::vector<WorkloadPlan> workloads;
  double margin = 0.005;
  std::optional<std::uint64_t> runs{};  ///< The most for each workload,
  std::uint64_t events = 250'000;       ///< or else as many as send each packer about so many events.
  bool until_no_worse = false;          ///< It is enough to know that the new packer is no worse.
  unsigned jobs = 1;
};

/// All that the subject can be sent.
std::vector<WorkloadPlan> usual_workloads(const Subject& subject, std::uint64_t seed);

struct FillsCompared {
  enum Verdict : std::uint8_t { better, worse, same, undecided };
  static constexpr std::array<std::string_view, 4> verdicts{"better", "worse", "same", "undecided"};

  std::string_view name;
  std::uint64_t runs = 0;  ///< Those in which both refused a piece.
  std::array<double, 2> fills{};
  Interval difference{};  ///< The new packer's fill less the other's.
  Verdict verdict = undecided;
  std::optional<double> time_ratio{};  ///< The new packer's processor time over the other's.
};

/// A run gives both the same seed. The workloads take turns, and each doubles its runs until it is settled.
std::vector<FillsCompared> compare_fills(Pair& sides, const FillPlan& plan, const GoOn& go_on);

/// What `--require no-worse` makes of them.
Status no_worse(std::span<const FillsCompared> workloads, double margin);

}  // namespace squarecheck
