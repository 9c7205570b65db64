// A proof is about a packer's rules, and assumes a plan, a start, size classes and a dispatch by size around
// them. The model is a packer made of just those, so that the real one can be compared with it.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "engine/driver/packer.hpp"
#include "properties/proofs/answer.hpp"

namespace squarecheck::proof {

/// A length that can only be added, subtracted and compared, which whole numbers and reals do alike. A model
/// runs the rules on it, so rules that multiply or divide do not compile.
class Exact {
 public:
  Exact() = default;
  explicit Exact(Length length) : halves_(Int128{length.units} * 2) {}

  /// For a threshold: it compares with each length on the grid as `ratio` of `length` would, unrounded.
  static Exact unrounded(Ratio ratio, Length length);

  [[nodiscard]] Length length() const { return {static_cast<std::int64_t>(halves_ / 2)}; }

  friend Exact operator+(Exact a, Exact b) { return a += b; }
  friend Exact operator-(Exact a, Exact b) {
    a.halves_ -= b.halves_;
    return a;
  }
  Exact& operator+=(Exact other) {
    halves_ += other.halves_;
    return *this;
  }
  friend auto operator<=>(Exact, Exact) = default;

 private:
  Int128 halves_ = 0;  // Of a grid unit.
};

/// A proof does not know which shelf a column stands on, so rules that ask do not compile.
struct UnreadableShelf {
  UnreadableShelf() = default;
  UnreadableShelf(Shelf /*shelf*/) {}  // NOLINT(google-explicit-constructor): it stands in for a Shelf.
};

}  // namespace squarecheck::proof

template <>
struct squarecheck::detail::ShelfType<squarecheck::proof::Exact> {
  using Type = proof::UnreadableShelf;
};

namespace squarecheck::proof {

/// `ratio` of a length, rounded down. It does not use the engine's arithmetic.
Length rounded_down(Ratio ratio, Length length);

/// The widths of the classes 1, 2, ..., as the proofs take them to be: `first`, and then `ratios[k]` of class
/// k, rounded down. The last ratio repeats.
std::vector<Length> class_widths(Length first, std::span<const Ratio> ratios);
/// The narrowest class that is wide enough, or 0 if none is.
std::size_t class_of(Length length, const std::vector<Length>& widths);

/// How a model gives lengths, and shares of the container's side, to the rules on numbers, and reads their
/// answers.
struct OnNumbers {
  using Number = Exact;
  Length side;

  Exact operator()(Length length) const { return Exact(length); }
  Exact operator()(Ratio share) const { return Exact::unrounded(share, side); }
  [[nodiscard]] static Length length(Exact value) { return value.length(); }
  template <class Spot>
  [[nodiscard]] static Placement placement(const Spot& spot) {
    return {spot.x.length(), spot.y.length(), Shelf::none, spot.refusal};
  }
};

/// The same for the rules that the solver sees, in its container of side 1. Each symbol holds a number.
struct OnSymbols {
  using Number = Symbol;
  Length side;

  Symbol operator()(Length length) const { return {number(length.units, side.units)}; }
  Symbol operator()(Ratio share) const { return {number(share)}; }
  [[nodiscard]] Length length(const Symbol& value) const;
  [[nodiscard]] Placement placement(const Answer& answer) const;
};

/// The model of a packer of squares that stacks those up to an eighth in columns.
template <class On, class Rules, class Plan>
class ShelfModel final : public Packer {
 public:
  using Columns = std::vector<detail::Column<typename On::Number>>;

  /// Each class has a width and a first column.
  ShelfModel(On on, const Rules& rules, Plan plan, std::vector<Length> widths, Columns first_columns)
      : on_(on),
        rules_(rules),
        plan_(std::move(plan)),
        widths_(std::move(widths)),
        first_columns_(std::move(first_columns)) {}

  void reset(Size /*sheet*/) override {
    frontier_ = rules_.empty(plan_);
    columns_ = first_columns_;
  }

  void answer(Step& step) override {
    const Length side = step.piece().width;
    step.at = Placement::refused(Refusal::bad_side);
    if (side <= Length{} || side > on_.side) return;
    const std::size_t k = class_of(side, widths_);
    step.at = on_.placement(
        k == 0 ? rules_.square(plan_, frontier_, on_(side))
               : rules_.very_small(plan_, frontier_, columns_.at(k - 1), on_(widths_[k - 1]), on_(side)));
  }

 private:
  On on_;
  Rules rules_;
  Plan plan_;
  std::vector<Length> widths_;
  Columns first_columns_;
  decltype(rules_.empty(plan_)) frontier_ = rules_.empty(plan_);
  Columns columns_ = first_columns_;
};

}  // namespace squarecheck::proof
