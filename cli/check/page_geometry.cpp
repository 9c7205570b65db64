#include "cli/check/page_geometry.hpp"

#include <algorithm>
#include <numeric>

namespace squarecheck::cli {
namespace {

using checker::Box;
using checker::FaultKind;

constexpr unsigned most_unit_bits = 8192;

std::vector<std::int64_t> ranks_of(const std::vector<BigInt>& values) {
  std::vector<std::size_t> order(values.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return values[a] < values[b]; });
  std::vector<std::int64_t> ranks(values.size());
  for (std::size_t i = 1; i < order.size(); ++i)
    ranks[order[i]] = ranks[order[i - 1]] + (values[order[i - 1]] < values[order[i]] ? 1 : 0);
  return ranks;
}

// A unit that is fine enough to make every length a whole number: how many of it make one.
BigInt common_unit(const Placements& placements, std::span<const std::size_t> members,
                   const Distances& distances) {
  BigInt per_one = power_of_ten(placements.units.decimals);
  const auto admit = [&](const Exact& value) {
    if (per_one % value.denominator != 0) per_one = lcm(per_one, value.denominator);
    if (msb(per_one) > most_unit_bits)
      throw InputError("the fractions have too many different denominators; write decimals");
  };
  for (const Exact& value : {distances.tolerance, distances.padding, distances.border}) admit(value);
  for (const std::size_t index : members) {
    if (!placements.off_grid.contains(index)) continue;
    for (const Exact& value : exact_box(placements, index)) admit(value);
  }
  return per_one;
}

std::optional<std::int64_t> in_grid_units(const Exact& value, const Units& units) {
  const BigInt scaled = value.numerator * power_of_ten(units.decimals);
  if (scaled % value.denominator != 0 || scaled / value.denominator > unit_side.units) return std::nullopt;
  return BigInt(scaled / value.denominator).convert_to<std::int64_t>();
}

}  // namespace

ExactBox exact_box(const Placements& placements, std::size_t index) {
  const auto written = placements.off_grid.find(index);
  if (written != placements.off_grid.end()) {
    const auto& texts = written->second;
    return {parse_exact(texts[0]), parse_exact(texts[1]), parse_exact(texts[2]), parse_exact(texts[3])};
  }
  const BigInt grid = power_of_ten(placements.units.decimals);
  const Box& box = placements.boxes[index];
  return {{{box.x, grid}, {box.y, grid}, {box.width, grid}, {box.height, grid}}};
}

PageGeometry::PageGeometry(const Placements& placements, const Page& page,
                           std::span<const std::size_t> members, const Distances& distances,
                           std::size_t most_faults)
    : most_faults_(most_faults) {
  const std::optional<std::int64_t> padding = in_grid_units(distances.padding, placements.units);
  const std::optional<std::int64_t> border = in_grid_units(distances.border, placements.units);
  if (placements.off_grid.empty() && distances.tolerance.numerator == 0 && padding && border) {
    on_grid(placements, page, members, *padding, *border);
    return;
  }
  std::vector<std::size_t> all(members.empty() ? placements.boxes.size() : 0);
  std::iota(all.begin(), all.end(), std::size_t{0});
  by_ranks(placements, page, members.empty() ? all : members, distances);
}

void PageGeometry::leave_out(std::size_t member) {
  if (changed_.empty()) changed_.assign(unchanged_.begin(), unchanged_.end());
  changed_[member].width = 0;
}

void PageGeometry::on_grid(const Placements& placements, const Page& page,
                           std::span<const std::size_t> members, std::int64_t padding, std::int64_t border) {
  unchanged_ = placements.boxes;
  for (const std::size_t index : members) changed_.push_back(placements.boxes[index]);
  const Size sheet = page.size.value_or(Length{INT64_MAX});
  const Box whole{0, 0, sheet.width.units, sheet.height.units};
  const Box within_border{border, border, whole.width - 2 * border, whole.height - 2 * border};
  for (std::size_t i = 0; i < boxes().size() && own_faults.size() <= most_faults_; ++i) {
    const Box& box = boxes()[i];
    if (box.width < 0 || box.height < 0) {
      own_faults.emplace_back(i, FaultKind::empty);
    } else if (box.width > 0 && box.height > 0 && !checker::is_within(box, within_border)) {
      own_faults.emplace_back(i, checker::is_within(box, whole) ? FaultKind::border : FaultKind::outside);
    }
  }
  if (padding == 0) return;
  if (changed_.empty()) changed_ = placements.boxes;
  for (Box& box : changed_) {
    if (box.width > 0 && box.height > 0) box = {box.x, box.y, box.width + padding, box.height + padding};
  }
}

// The checker only compares edges, so their ranks serve it as well as their values.
//
// A tolerance T cuts T off the low end of each box, and widens the bounds by T all round. Then boxes meet
// exactly if they overlapped by more than T, and are outside exactly if they stuck out by more than T.
void PageGeometry::by_ranks(const Placements& placements, const Page& page,
                            std::span<const std::size_t> members, const Distances& distances) {
  const BigInt per_one = common_unit(placements, members, distances);
  const BigInt per_grid_unit = per_one / power_of_ten(placements.units.decimals);
  const auto count = [&](const Exact& value) {
    return BigInt(value.numerator * (per_one / value.denominator));
  };
  const BigInt slack = count(distances.tolerance);
  const BigInt border = count(distances.border);
  const BigInt padding = count(distances.padding);

  enum Shape : std::uint8_t { sound, flat, negative };
  std::vector<Shape> shapes(members.size());
  std::vector<Box> given(members.size() + 2);  // The sheet and the part within its border come last.
  changed_.resize(members.size());
  for (const std::size_t axis : {0U, 1U}) {
    std::vector<BigInt> edges;
    for (std::size_t i = 0; i < members.size(); ++i) {
      const auto written = placements.off_grid.find(members[i]);
      const Box& box = placements.boxes[members[i]];
      const auto value = [&](std::size_t field, std::int64_t on_grid) {
        return written == placements.off_grid.end() ? BigInt(per_grid_unit * on_grid)
                                                    : count(parse_exact(written->second.at(field)));
      };
      const BigInt start = value(axis, axis == 0 ? box.x : box.y);
      const BigInt length = value(axis + 2, axis == 0 ? box.width : box.height);
      shapes[i] = std::max(shapes[i], length < 0 ? negative : length == 0 ? flat : sound);
      edges.insert(edges.end(), {start, start + length, start + slack, start + length + padding});
    }
    const BigInt far = page.size ? BigInt(per_grid_unit * page.size->along(axis == 1).units)
                                 : *std::max_element(edges.begin(), edges.end()) + border;
    edges.insert(edges.end(), {-slack, far + slack, 0, 0, border - slack, far - border + slack, 0, 0});
    const std::vector<std::int64_t> ranks = ranks_of(edges);
    const auto set = [&](Box& box, std::size_t first) {
      (axis == 0 ? box.x : box.y) = ranks[first];
      (axis == 0 ? box.width : box.height) = ranks[first + 1] - ranks[first];
    };
    for (std::size_t i = 0; i < given.size(); ++i) set(given[i], 4 * i);
    for (std::size_t i = 0; i < members.size(); ++i) set(changed_[i], 4 * i + 2);
  }
  for (std::size_t i = 0; i < members.size(); ++i) {
    if (shapes[i] != sound) changed_[i].width = 0;
    if (shapes[i] == negative) own_faults.emplace_back(i, FaultKind::empty);
    if (shapes[i] == sound && !checker::is_within(given[i], given.back()))
      own_faults.emplace_back(
          i, checker::is_within(given[i], given[members.size()]) ? FaultKind::border : FaultKind::outside);
  }
}

}  // namespace squarecheck::cli
