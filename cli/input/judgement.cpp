#include "cli/input/judgement.hpp"

#include <algorithm>
#include <numeric>

#include "cli/input/error.hpp"

namespace squarecheck::cli {
namespace {

using checker::Box;
using checker::FaultKind;

constexpr unsigned most_unit_bits = 8192;

// Counts all lengths in one unit, which is fine enough to make them whole numbers.
class CommonUnit {
 public:
  CommonUnit(const Placements& placements, const Exact& tolerance) : placements_(placements) {
    const BigInt grid = power_of_ten(placements.sheet.units.decimals);
    per_one_ = lcm(grid, tolerance.denominator);
    for (const auto& entry : placements.off_grid) {
      for (const Exact& value : exact_box(placements, entry.first)) {
        if (per_one_ % value.denominator != 0) per_one_ = lcm(per_one_, value.denominator);
      }
      if (msb(per_one_) > most_unit_bits)
        throw InputError("the fractions have too many different denominators; write decimals");
    }
    per_grid_unit_ = per_one_ / grid;
  }

  [[nodiscard]] BigInt of(const Exact& value) const {
    return value.numerator * (per_one_ / value.denominator);
  }
  [[nodiscard]] Exact exact(const BigInt& count) const { return {count, per_one_}; }

  /// The container's length along an axis: 0 for x, 1 for y.
  [[nodiscard]] BigInt extent(std::size_t axis) const {
    return per_grid_unit_ * (axis == 0 ? placements_.sheet.width : placements_.sheet.height).units;
  }

  /// Where a box starts and ends along an axis.
  [[nodiscard]] std::pair<BigInt, BigInt> range(std::size_t index, std::size_t axis) const {
    const auto written = placements_.off_grid.find(index);
    const Box& box = placements_.boxes[index];
    const auto value = [&](std::size_t field, std::int64_t on_grid) {
      return written == placements_.off_grid.end() ? per_grid_unit_ * on_grid
                                                   : of(parse_exact(written->second.at(field)));
    };
    const BigInt start = value(axis, axis == 0 ? box.x : box.y);
    return {start, start + value(axis + 2, axis == 0 ? box.width : box.height)};
  }

 private:
  const Placements& placements_;
  BigInt per_one_;
  BigInt per_grid_unit_;
};

std::vector<std::int64_t> ranks_of(const std::vector<BigInt>& values) {
  std::vector<std::size_t> order(values.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return values[a] < values[b]; });
  std::vector<std::int64_t> ranks(values.size());
  for (std::size_t i = 1; i < order.size(); ++i) {
    ranks[order[i]] = ranks[order[i - 1]] + (values[order[i - 1]] < values[order[i]] ? 1 : 0);
  }
  return ranks;
}

// The checker only compares edges, so their ranks serve it as well as their values.
//
// A tolerance T cuts T off the low end of each box and adds T to the high end of the container. Then boxes
// meet exactly if they overlapped by more than T, and are outside exactly if they stuck out by more than T.
std::optional<checker::Fault> first_fault_by_ranks(const Placements& placements, const CommonUnit& unit,
                                                   const BigInt& slack) {
  const std::size_t count = placements.boxes.size();
  std::vector<Box> ranked(count);
  std::array<std::int64_t, 2> extent{};
  std::vector<bool> excused(count);   // Thinner than the tolerance, so that nothing is left of it.
  std::vector<bool> hopeless(count);  // Empty or outside.
  for (const std::size_t axis : {0U, 1U}) {
    std::vector<BigInt> edges{0, unit.extent(axis) + slack};
    for (std::size_t i = 0; i < count; ++i) {
      const auto [start, end] = unit.range(i, axis);
      if (end - start <= slack) excused[i] = true;
      if (end <= start || start + slack < 0 || end > edges[1]) hopeless[i] = true;
      edges.insert(edges.end(), {start + slack, end});
    }
    const std::vector<std::int64_t> ranks = ranks_of(edges);
    extent.at(axis) = ranks[1] - ranks[0];
    for (std::size_t i = 0; i < count; ++i) {
      (axis == 0 ? ranked[i].x : ranked[i].y) = ranks[2 * i + 2] - ranks[0];
      (axis == 0 ? ranked[i].width : ranked[i].height) = ranks[2 * i + 3] - ranks[2 * i + 2];
    }
  }
  std::vector<std::size_t> origin;
  for (std::size_t i = 0; i < count; ++i) {
    if (excused[i] && !hopeless[i]) continue;
    ranked[origin.size()] = ranked[i];
    origin.push_back(i);
  }
  ranked.resize(origin.size());
  std::optional<checker::Fault> fault = checker::first_fault(ranked, extent[0], extent[1]);
  if (fault) fault = {fault->kind, origin[fault->index], origin[fault->other], {}};
  return fault;
}

Judgement measured(const checker::Fault& fault, const CommonUnit& unit) {
  Judgement judgement{fault.kind == FaultKind::overlap ? FaultKind::overlap : FaultKind::outside,
                      fault.index,
                      fault.other,
                      {},
                      {}};
  std::array<BigInt, 2> depth;
  for (const std::size_t axis : {0U, 1U}) {
    const auto [start, end] = unit.range(fault.index, axis);
    if (end <= start) judgement.kind = FaultKind::empty;
    if (fault.kind != FaultKind::overlap) {
      depth.at(axis) = std::max(-start, end - unit.extent(axis));
      continue;
    }
    const auto [other_start, other_end] = unit.range(fault.other, axis);
    depth.at(axis) = std::min(end, other_end) - std::max(start, other_start);
    judgement.shared.at(axis) = unit.exact(std::max(start, other_start));
    judgement.shared.at(axis + 2) = unit.exact(depth.at(axis));
  }
  judgement.depth = unit.exact(fault.kind == FaultKind::overlap ? std::min(depth[0], depth[1])
                                                                : std::max(depth[0], depth[1]));
  return judgement;
}

}  // namespace

ExactBox exact_box(const Placements& placements, std::size_t index) {
  const auto written = placements.off_grid.find(index);
  if (written != placements.off_grid.end()) {
    const auto& texts = written->second;
    return {parse_exact(texts[0]), parse_exact(texts[1]), parse_exact(texts[2]), parse_exact(texts[3])};
  }
  const BigInt grid = power_of_ten(placements.sheet.units.decimals);
  const Box& box = placements.boxes[index];
  return {{{box.x, grid}, {box.y, grid}, {box.width, grid}, {box.height, grid}}};
}

std::optional<Judgement> judge(const Placements& placements, const Exact& tolerance) {
  const CommonUnit unit(placements, tolerance);
  const bool on_grid = placements.off_grid.empty() && tolerance.numerator == 0;
  const std::optional<checker::Fault> fault =
      on_grid ? checker::first_fault(placements.boxes, placements.sheet.width.units,
                                     placements.sheet.height.units)
              : first_fault_by_ranks(placements, unit, unit.of(tolerance));
  if (!fault) return std::nullopt;
  return measured(*fault, unit);
}

}  // namespace squarecheck::cli
