// Endless, seeded streams of events like a real program's.
#pragma once

#include <queue>

#include "engine/base/random.hpp"
#include "properties/subject/subject.hpp"

namespace squarecheck {

struct WorkloadPlan {
  enum Kind : std::uint8_t { fill, cache, churn, crowd, trace };
  static constexpr std::array<std::string_view, 5> names{"fill", "cache", "churn", "crowd", "trace"};

  Kind kind = fill;
  std::uint64_t seed = 1;
  /// For `trace`, and for `cache` if there are any. They are sent over and over.
  std::shared_ptr<const Events> events{};
};

/// An empty name stands for the default. Throws BadValue if the subject cannot be sent it.
WorkloadPlan workload_for(const Subject& subject, std::string_view name, std::uint64_t seed,
                          std::shared_ptr<const Events> events = {});

/// Two packers are offered the same pieces, whatever they answer. Each frees only what it has in place.
class Workload {
 public:
  Workload(const Subject& subject, const WorkloadPlan& plan);

  struct Turn {
    bool wants_a_new_sheet = false;  ///< Nothing was sent. The caller starts the driver anew.
    bool refused = false;
    std::optional<double>
        fill{};  ///< If a piece was refused for the first time: the share that was in place.
  };
  /// Sends one event, and waits for its answer.
  Turn send(Driver& driver);

  Size any_piece(Random& random) const;
  /// About so many have the area of the sheet.
  [[nodiscard]] std::uint64_t pieces_on_a_sheet() const { return pieces_on_a_sheet_; }

 private:
  Turn offer(Driver& driver, Size piece);
  Turn start_over(Driver& driver);
  Turn follow_the_trace(Driver& driver);

  const Subject& subject_;
  WorkloadPlan plan_;
  Random sizes_;
  Random lifetimes_;
  std::uint64_t pieces_on_a_sheet_;
  std::uint64_t offered_ = 0;
  using Death = std::pair<std::uint64_t, std::size_t>;  // When, and which piece.
  std::priority_queue<Death, std::vector<Death>, std::greater<>> deaths_;
  std::vector<Free> due_;        // To be sent before anything else, the last first.
  std::optional<Size> waiting_;  // It was refused, and is offered again.
  bool sheet_is_done_ = false;

  std::size_t next_in_trace_ = 0;
  std::vector<std::size_t> numbers_;  // Those that the trace's pieces have in this pass.
};

}  // namespace squarecheck
