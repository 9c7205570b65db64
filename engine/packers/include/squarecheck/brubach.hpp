// The packer of B. Brubach, "Improved Online Square-into-Square Packing", arXiv 1401.5583, section 3.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <memory>

#include "squarecheck/detail/columns.hpp"
#include "squarecheck/length.hpp"
#include "squarecheck/placement.hpp"

namespace squarecheck {

/// How "the shorter of p3 and p4" is measured, which the paper leaves open.
enum class TopRule : std::uint8_t {
  own_start,  ///< Each from its own start, so p3's length is negative while the rest of b0 fills.
  frontier,   ///< Both from the container's left side.
  with_b0,    ///< p3 from the start of b0.
  from_b0,    ///< p3 from where b0's contents ended.
};

/// The defaults are the paper's.
struct Settings {
  Ratio r1 = Ratio::percent(71);  ///< Packing ratios, each from 0.4 to 0.8.
  Ratio r2 = Ratio::percent(65);
  Ratio r3 = Ratio::percent(58);  ///< Also that of every later class.
  Ratio b0 = Ratio::percent(25);  ///< The length of b0 as a share of the container's side, up to 1/2.
  TopRule top_rule = TopRule::own_start;

  friend bool operator==(const Settings&, const Settings&) = default;
};

/// Not part of the interface: generic only so that the proof can run the rules on symbols.
namespace detail {

template <class L>
struct Plan {
  L side, half, quarter;
  L b0_start, p3_start, p4_start;
  TopRule top_rule;
};

template <class L>
struct Frontier {
  L b0, p1, p2, p3, p4;           // The right edge of what each shelf holds.
  L bottom_mediums, top_mediums;  // Their lengths, from the container's right side.
  L large;                        // Its side, or zero.
  L corner;                       // The largest side that the medium and large squares leave the corner.
  bool b0_closed = false;
  bool closed_to_strips = false;  // These two are about the bottom half.
  bool closed_to_mediums = false;
};

}  // namespace detail

/// What is fixed before the first square comes: the size classes and the places of the buffers.
class Layout {
 public:
  static constexpr std::size_t max_classes = detail::SizeClasses::most;

  /// Uses the largest multiple of 8 within `container`.
  /// Throws std::invalid_argument if that is zero or a setting is out of its range.
  explicit Layout(Length container, const Settings& settings = {});

  [[nodiscard]] const Settings& settings() const { return settings_; }
  [[nodiscard]] Length side() const { return plan_.side; }
  [[nodiscard]] Length b0_start() const { return plan_.b0_start; }
  /// Also the end of b0.
  [[nodiscard]] Length p3_start() const { return plan_.p3_start; }
  [[nodiscard]] Length p4_start() const { return plan_.p4_start; }

  /// The grid has the classes 0 (small) to `classes() - 1`.
  [[nodiscard]] std::size_t classes() const { return classes_.count(); }
  /// h_k: class k holds the sides above h_(k+1), up to h_k. Zero for a class that the grid lacks.
  [[nodiscard]] Length height(std::size_t k) const { return k < classes() ? classes_.height(k) : Length{}; }
  /// r_k.
  [[nodiscard]] Ratio ratio(std::size_t k) const;
  /// The lower left corner of the buffer column b_k, for k from 1 to `classes() - 1`.
  [[nodiscard]] Length buffer_x(std::size_t k) const { return buffers_[k].x; }
  [[nodiscard]] Length buffer_y(std::size_t k) const { return k == 3 ? plan_.half : plan_.quarter * 3; }

  /// The class of a side from one grid unit to a quarter of the container.
  [[nodiscard]] std::size_t size_class(Length side) const { return classes_.of(side); }

 private:
  friend class Brubach;

  Settings settings_;
  detail::Plan<Length> plan_{};
  detail::SizeClasses classes_;
  std::array<detail::Column<Length>, max_classes> buffers_{};
};

/// What placing one square closed.
struct Closings {
  bool column = false;  ///< The open column of its class: the square starts a new one.
  bool b0 = false;
  bool bottom_to_strips = false;
  bool bottom_to_mediums = false;
};

/// Places squares one at a time, in constant time and without allocating. It uses the largest square within
/// the container whose side is a multiple of 8: `layout().side()`. With the default settings it refuses
/// nothing until the total area passes 3/8 of that square. Copies are cheap and independent.
class Brubach {
 public:
  /// Throws as Layout does.
  explicit Brubach(Length container = unit_side, const Settings& settings = {});

  /// A refusal leaves the packer as it was.
  Placement place(Length side);
  /// The same, and also tells what the square closed.
  Placement place(Length side, Closings& closings) {
    const Closings before{false, frontier_.b0_closed, frontier_.closed_to_strips,
                          frontier_.closed_to_mediums};
    const Placement result = place(side);
    closings = {new_column_, frontier_.b0_closed != before.b0,
                frontier_.closed_to_strips != before.bottom_to_strips,
                frontier_.closed_to_mediums != before.bottom_to_mediums};
    return result;
  }

  /// Empties the container.
  void reset();

  [[nodiscard]] const Layout& layout() const { return *layout_; }

 private:
  std::shared_ptr<const Layout> layout_;
  detail::Frontier<Length> frontier_;
  bool new_column_ = false;  // Of the latest square.
  std::array<detail::Column<Length>, Layout::max_classes> columns_{};
};

}  // namespace squarecheck
