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

/// Bands number the size classes from the top: large, medium, then the packer's classes 0, 1, 2, ...
namespace band {
inline constexpr std::uint8_t large = 0;
inline constexpr std::uint8_t medium = 1;
inline constexpr std::uint8_t small = 2;
constexpr std::uint8_t of_class(std::size_t k) { return static_cast<std::uint8_t>(small + k); }
}  // namespace band

/// Chooses among the gaps of a packer that has several.
struct GapChoice {
  bool next = true;        ///< The one that the band's next piece would meet,
  std::uint8_t index = 0;  ///< or else this one, counted round.
  std::uint8_t of_three = 0;
};

/// What is known of the live packer beyond its answers.
class Aims {
 public:
  virtual ~Aims() = default;

  /// The length that is left for the squares of a band.
  [[nodiscard]] virtual Length gap(std::size_t band, GapChoice choice) const = 0;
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

  /// The greatest side of each band, falling. Empty if they halve.
  [[nodiscard]] virtual std::span<const Length> bands() const { return {}; }
  /// Null if the packer is to be searched as a black box.
  [[nodiscard]] virtual const Aims* aims() const { return nullptr; }
  /// A rough summary of the packing, below 4096. A new value is progress to the fuzzer.
  [[nodiscard]] virtual std::size_t state() const { return 0; }
};

}  // namespace squarecheck
