#include "cli/check/inspection.hpp"

#include <algorithm>
#include <deque>
#include <numeric>

namespace squarecheck::cli {
namespace {

using checker::FaultKind;

Flaw measured_overhang(const Placements& placements, FaultKind kind, std::size_t index) {
  Flaw flaw{kind, index};
  const ExactBox box = exact_box(placements, index);
  const std::optional<Size>& sheet = placements.pages[placements.page(index)].size;
  for (const std::size_t axis : {0U, 1U}) {
    flaw.depth = std::max(flaw.depth, Exact{} - box.at(axis));
    if (!sheet) continue;
    const Exact far{sheet->along(axis == 1).units, power_of_ten(placements.units.decimals)};
    flaw.depth = std::max(flaw.depth, box.at(axis) + box.at(axis + 2) - far);
  }
  return flaw;
}

Flaw measured_meeting(const Placements& placements, std::size_t index, std::size_t other,
                      const Exact& tolerance) {
  Flaw flaw{FaultKind::overlap, index, other};
  const ExactBox a = exact_box(placements, index);
  const ExactBox b = exact_box(placements, other);
  for (const std::size_t axis : {0U, 1U}) {
    const Exact end = std::min(a.at(axis) + a.at(axis + 2), b.at(axis) + b.at(axis + 2));
    flaw.shared.at(axis) = std::max(a.at(axis), b.at(axis));
    flaw.shared.at(axis + 2) = end - flaw.shared.at(axis);
  }
  flaw.depth = std::min(flaw.shared[2], flaw.shared[3]);
  if (flaw.depth <= tolerance) flaw.kind = FaultKind::padding;
  return flaw;
}

// In whole pixels, rounded down.
Area area_within(const std::vector<checker::Triangle>& mesh) {
  Area twice;
  for (const auto& [a, b, c] : mesh) {
    const Area signed_area =
        Length{b[0] - a[0]} * Length{c[1] - a[1]} - Length{c[0] - a[0]} * Length{b[1] - a[1]};
    twice += std::max(signed_area, signed_area * -1);
  }
  return twice / 2'000'000;
}

// On the grid of meshes, and within the range that they keep to.
std::array<checker::Triangle, 2> halves_of(const ExactBox& box) {
  const auto fine = [](const Exact& value) {
    const BigInt farthest = 500'001'000;
    return std::clamp<BigInt>(value.numerator * power_of_ten(mesh_decimals) / value.denominator, -farthest,
                              farthest)
        .convert_to<std::int64_t>();
  };
  const std::array low{fine(box[0]), fine(box[1])};
  const std::array high{fine(box[0] + box[2]), fine(box[1] + box[3])};
  return {{{low, {high[0], low[1]}, high}, {low, {low[0], high[1]}, high}}};
}

class PageJudge {
 public:
  PageJudge(const Placements& placements, std::size_t page, std::span<const std::size_t> members,
            const Distances& distances, std::size_t most_faults, Inspection& result)
      : placements_(placements),
        members_(members),
        distances_(distances),
        most_faults_(most_faults),
        result_(result),
        totals_(result.pages[page]),
        geometry_(placements, placements.pages[page], members, distances, most_faults) {}

  void run(bool allow_aliases) {
    totals_.boxes = geometry_.boxes().size();
    for (std::size_t i = 0; i < totals_.boxes; ++i)
      totals_.covered = std::min(totals_.covered + area_of(i), squared(unit_side) * 64);
    if (allow_aliases) find_aliases(true);
    const checker::Overlaps found =
        placements_.meshes.empty() ? box_overlaps(geometry_.boxes()) : overlaps_with_meshes();
    if (!allow_aliases && !found.pairs.empty()) find_aliases(false);

    result_.more_faults = result_.more_faults || found.more;
    for (const auto& [member, kind] : geometry_.own_faults) result_.faults.push_back({kind, index(member)});
    for (const auto& [later, earlier] : found.pairs)
      result_.faults.push_back({FaultKind::overlap, index(later), index(earlier)});
  }

 private:
  [[nodiscard]] std::size_t index(std::size_t member) const {
    return members_.empty() ? member : members_[member];
  }
  [[nodiscard]] Area area_of(std::size_t member) const {
    if (const auto mesh = placements_.meshes.find(index(member)); mesh != placements_.meshes.end())
      return area_within(mesh->second);
    const checker::Box& box = placements_.boxes[index(member)];
    return Length{std::max<std::int64_t>(box.width, 0)} * Length{std::max<std::int64_t>(box.height, 0)};
  }

  [[nodiscard]] checker::Overlaps box_overlaps(std::span<const checker::Box> boxes) const {
    if (placements_.channels.empty()) return checker::overlaps(boxes, most_faults_);
    return checker::overlaps(boxes, most_faults_, [this](std::size_t a, std::size_t b) {
      return (placements_.channel(index(a)) & placements_.channel(index(b))) != 0;
    });
  }

  // Two plain boxes are judged as ever. Against a mesh, a box is two triangles.
  [[nodiscard]] checker::Overlaps overlaps_with_meshes() const {
    std::vector<checker::Box> plain(geometry_.boxes().begin(), geometry_.boxes().end());
    std::deque<std::array<checker::Triangle, 2>> halves;
    std::vector<std::span<const checker::Triangle>> meshes;
    for (std::size_t i = 0; i < plain.size(); ++i) {
      if (const auto mesh = placements_.meshes.find(index(i)); mesh != placements_.meshes.end()) {
        meshes.emplace_back(mesh->second);
        plain[i].width = 0;
      } else {
        meshes.emplace_back(halves.emplace_back(halves_of(exact_box(placements_, index(i)))));
      }
    }
    const checker::Overlaps of_boxes = box_overlaps(plain);
    const checker::Overlaps of_meshes = checker::mesh_overlaps(geometry_.boxes(), meshes, most_faults_);
    checker::Overlaps all{{}, of_boxes.more || of_meshes.more};
    std::set_union(of_boxes.pairs.begin(), of_boxes.pairs.end(), of_meshes.pairs.begin(),
                   of_meshes.pairs.end(), std::back_inserter(all.pairs));
    return all;
  }

  void find_aliases(bool leave_out) {
    static const std::vector<checker::Triangle> no_mesh;
    const std::span<const checker::Box> boxes = geometry_.boxes();
    const auto mesh = [&](std::size_t member) -> const std::vector<checker::Triangle>& {
      const auto found = placements_.meshes.find(index(member));
      return found == placements_.meshes.end() ? no_mesh : found->second;
    };
    const auto before = [&](std::size_t a, std::size_t b) {
      if (boxes[a] != boxes[b]) return boxes[a] < boxes[b];
      if (placements_.channel(index(a)) != placements_.channel(index(b)))
        return placements_.channel(index(a)) < placements_.channel(index(b));
      return !placements_.meshes.empty() && mesh(a) < mesh(b);
    };
    std::vector<std::size_t> order(boxes.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    if (!std::is_sorted(order.begin(), order.end(), before))
      std::stable_sort(order.begin(), order.end(), before);
    // From the end, since a box that is left out no longer equals the next.
    for (std::size_t i = order.size(); i > 1; --i) {
      const std::size_t alias = order[i - 1];
      if (boxes[alias].width <= 0 || boxes[alias].height <= 0 || before(order[i - 2], alias)) continue;
      ++result_.aliases;
      totals_.covered = std::max(Area{}, totals_.covered - area_of(alias));
      if (leave_out) geometry_.leave_out(alias);
    }
  }

  const Placements& placements_;
  std::span<const std::size_t> members_;
  const Distances& distances_;
  std::size_t most_faults_;
  Inspection& result_;
  Inspection::PageTotals& totals_;
  PageGeometry geometry_;
};

}  // namespace

std::string_view kind_name(FaultKind kind) {
  return std::array<std::string_view, 5>{"empty", "outside", "overlap", "border", "padding"}.at(
      static_cast<std::size_t>(kind));
}

void Inspection::keep_first_faults(std::size_t most) {
  std::stable_sort(faults.begin(), faults.end(),
                   [](const Flaw& a, const Flaw& b) { return a.index < b.index; });
  if (faults.size() <= most) return;
  more_faults = true;
  faults.resize(most);
}

Inspection judge(const Placements& placements, const Distances& distances, bool allow_aliases,
                 std::size_t most_faults) {
  Inspection result;
  result.pages.resize(placements.pages.size());
  const bool one_page = placements.pages.size() == 1;
  std::vector<std::vector<std::size_t>> members(placements.pages.size());
  for (std::size_t i = 0; i < placements.boxes.size() && !one_page; ++i)
    members[placements.page(i)].push_back(i);
  for (std::size_t page = 0; page < members.size(); ++page) {
    if (one_page ? placements.boxes.empty() : members[page].empty()) continue;
    PageJudge(placements, page, members[page], distances, most_faults, result).run(allow_aliases);
    if (result.faults.size() > 4 * most_faults) result.keep_first_faults(most_faults);
  }
  result.keep_first_faults(most_faults);
  for (Flaw& flaw : result.faults)
    flaw = flaw.other ? measured_meeting(placements, flaw.index, *flaw.other, distances.tolerance)
                      : measured_overhang(placements, flaw.kind, flaw.index);
  return result;
}

}  // namespace squarecheck::cli
