// One packer under one workload, with the checker on. It keeps only what is in place.
#pragma once

#include "adversaries/soak/workload.hpp"
#include "properties/general/life.hpp"

namespace squarecheck {

class Lifetime final : private Driver {
 public:
  /// The subject must outlive it.
  explicit Lifetime(const Subject& subject);

  /// A new sheet for the same packer, under this workload.
  void begin(const WorkloadPlan& plan);
  /// Sends so many events, or fewer if it meets a fault. Adds
  /// them to the window. Throws Misbehaviour, without a case, and Abandoned.
  void live(Window& window, std::uint64_t events);

  /// Has the checker look at the latest events now.
  void judge();

  [[nodiscard]] std::uint64_t events() const { return events_; }
  [[nodiscard]] std::uint64_t placed() const { return placed_; }
  /// The first that the checker found, in words.
  [[nodiscard]] const std::string& fault() const { return fault_; }
  /// The fill, and the count of pieces in place, when a piece was first refused.
  [[nodiscard]] const std::optional<std::pair<double, std::size_t>>& first_refusal() const {
    return first_refusal_;
  }
  /// The pieces on the first page, as one step each, and the sheet. Empty unless `wants_a_picture` was set,
  /// and the sheet has been full since.
  SheetSteps picture;
  bool wants_a_picture = false;

  using Driver::usage;

 private:
  void start_over();
  void take_picture();

  const Subject& subject_;
  std::optional<Workload> workload_;
  std::uint64_t events_ = 0;
  std::uint64_t placed_ = 0;
  std::size_t judged_ = 0;  // Of the stays.
  std::string fault_;
  std::optional<std::pair<double, std::size_t>> first_refusal_;
};

}  // namespace squarecheck
