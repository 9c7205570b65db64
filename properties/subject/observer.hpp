// What follows a packer's trace on behalf of its own claims, and tells the generator where to aim.
#pragma once

#include "engine/base/size_group.hpp"
#include "engine/events/event.hpp"
#include "properties/claims/scorecard.hpp"

namespace squarecheck {

/// The state of a trial just after a piece was sent.
struct Moment {
  Area area;  ///< A, the latest piece included, even if it was refused.
  Area whole;
  Area budget;
  Groups sent = 0;      ///< The groups of all pieces so far.
  Groups foreseen = 0;  ///< The groups that a foreseen square may come from.
  bool refused = false;
};

/// What is known of the live packer beyond its answers. Bands are those of recipes/recipe.hpp.
class Aims {
 public:
  virtual ~Aims() = default;

  /// The length that is left for the squares of a band. `variant` chooses among several such gaps.
  [[nodiscard]] virtual Length gap(std::size_t band, unsigned variant) const = 0;
  /// The side that would make two neighbouring shelves equally long.
  [[nodiscard]] virtual Length level() const = 0;
  /// The piece of least area in `groups` that would be refused next, or an empty one if there is none.
  [[nodiscard]] virtual Size cheapest_refused(Groups groups) const = 0;
};

class Observer {
 public:
  virtual ~Observer() = default;

  virtual void reset() = 0;
  /// Gets each refusal, and each placement that lies inside the sheet.
  virtual void observe(const Step& step, const Moment& now, Scorecard& card) = 0;
  /// Judges what depends on the settings alone. It is called for the empty sequence.
  virtual void judge_settings(Scorecard& /*card*/) {}

  /// Null if the packer is to be searched as a black box.
  [[nodiscard]] virtual const Aims* aims() const { return nullptr; }
  /// A rough summary of the packing, below 4096. A new value is progress to the fuzzer.
  [[nodiscard]] virtual std::size_t state() const { return 0; }
};

}  // namespace squarecheck
