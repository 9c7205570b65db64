#include "cli/check/judgement.hpp"

#include <algorithm>
#include <numeric>

namespace squarecheck::cli {
namespace {

using checker::FaultKind;

Exact plus(const Exact& a, const Exact& b, int sign = 1) {
  return {a.numerator * b.denominator + sign * b.numerator * a.denominator, a.denominator * b.denominator};
}
bool is_less(const Exact& a, const Exact& b) { return plus(a, b, -1).numerator < 0; }

Flaw measured_overhang(const Placements& placements, FaultKind kind, std::size_t index) {
  Flaw flaw{kind, index};
  const ExactBox box = exact_box(placements, index);
  const std::optional<Size>& sheet = placements.pages[placements.page(index)].size;
  for (const std::size_t axis : {0U, 1U}) {
    flaw.depth = std::max(flaw.depth, plus({}, box.at(axis), -1), is_less);
    if (!sheet) continue;
    const Exact far{sheet->along(axis == 1).units, power_of_ten(placements.units.decimals)};
    flaw.depth = std::max(flaw.depth, plus(plus(box.at(axis), box.at(axis + 2)), far, -1), is_less);
  }
  return flaw;
}

Flaw measured_meeting(const Placements& placements, std::size_t index, std::size_t other,
                      const Exact& tolerance) {
  Flaw flaw{FaultKind::overlap, index, other};
  const ExactBox a = exact_box(placements, index);
  const ExactBox b = exact_box(placements, other);
  for (const std::size_t axis : {0U, 1U}) {
    const Exact end = std::min(plus(a.at(axis), a.at(axis + 2)), plus(b.at(axis), b.at(axis + 2)), is_less);
    flaw.shared.at(axis) = std::max(a.at(axis), b.at(axis), is_less);
    flaw.shared.at(axis + 2) = plus(end, flaw.shared.at(axis), -1);
  }
  flaw.depth = std::min(flaw.shared[2], flaw.shared[3], is_less);
  if (!is_less(tolerance, flaw.depth)) flaw.kind = FaultKind::padding;
  flaw.identical = std::equal(a.begin(), a.end(), b.begin(),
                              [](const Exact& p, const Exact& q) { return plus(p, q, -1).numerator == 0; });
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

class PageJudge {
 public:
  PageJudge(const Placements& placements, std::size_t page, std::span<const std::size_t> members,
            const Distances& distances, Judgement& result)
      : placements_(placements),
        members_(members),
        distances_(distances),
        result_(result),
        totals_(result.pages[page]),
        geometry_(placements, placements.pages[page], members, distances) {}

  void run(bool allow_aliases) {
    totals_.boxes = geometry_.boxes().size();
    for (std::size_t i = 0; i < totals_.boxes; ++i)
      totals_.covered = std::min(totals_.covered + area_of(i), squared(unit_side) * 64);
    if (allow_aliases) find_aliases(true);
    std::function<bool(std::size_t, std::size_t)> really;
    if (!placements_.meshes.empty() || !placements_.channels.empty())
      really = [this](std::size_t a, std::size_t b) { return share_pixels(index(a), index(b)); };
    const checker::Overlaps found = checker::overlaps(geometry_.boxes(), most_faults, really);
    if (!allow_aliases && !found.pairs.empty()) find_aliases(false);

    result_.more_faults = result_.more_faults || found.more;
    for (const auto& [member, kind] : geometry_.own_faults) add({kind, index(member)});
    for (const auto& [later, earlier] : found.pairs) add({FaultKind::overlap, index(later), index(earlier)});
  }

 private:
  [[nodiscard]] std::size_t index(std::size_t member) const {
    return members_.empty() ? member : members_[member];
  }
  void add(Flaw flaw) { result_.faults.push_back(std::move(flaw)); }

  [[nodiscard]] Area area_of(std::size_t member) const {
    if (const auto mesh = placements_.meshes.find(index(member)); mesh != placements_.meshes.end())
      return area_within(mesh->second);
    const checker::Box& box = placements_.boxes[index(member)];
    return Length{std::max<std::int64_t>(box.width, 0)} * Length{std::max<std::int64_t>(box.height, 0)};
  }

  [[nodiscard]] std::vector<checker::Triangle> triangles_of(std::size_t at) const {
    if (const auto mesh = placements_.meshes.find(at); mesh != placements_.meshes.end()) return mesh->second;
    const checker::Box& box = placements_.boxes[at];
    const auto fine = [](std::int64_t pixels) {
      return std::clamp<std::int64_t>(pixels, -500'001, 500'001) * 1000;
    };
    const std::array low{fine(box.x), fine(box.y)};
    const std::array high{fine(box.x + box.width), fine(box.y + box.height)};
    return {{low, {high[0], low[1]}, high}, {low, {low[0], high[1]}, high}};
  }

  [[nodiscard]] bool share_pixels(std::size_t a, std::size_t b) const {
    if ((placements_.channel(a) & placements_.channel(b)) == 0) return false;
    if (!placements_.meshes.contains(a) && !placements_.meshes.contains(b)) return true;
    return checker::meshes_overlap(triangles_of(a), triangles_of(b));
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
  Judgement& result_;
  Judgement::PageTotals& totals_;
  PageGeometry geometry_;
};

void keep_first_faults(Judgement& result) {
  std::stable_sort(result.faults.begin(), result.faults.end(),
                   [](const Flaw& a, const Flaw& b) { return a.index < b.index; });
  if (result.faults.size() <= most_faults) return;
  result.more_faults = true;
  result.faults.resize(most_faults);
}

}  // namespace

Judgement judge(const Placements& placements, const Distances& distances, bool allow_aliases) {
  Judgement result;
  result.pages.resize(placements.pages.size());
  const bool one_page = placements.pages.size() == 1;
  std::vector<std::vector<std::size_t>> members(placements.pages.size());
  for (std::size_t i = 0; i < placements.boxes.size() && !one_page; ++i)
    members[placements.page(i)].push_back(i);
  for (std::size_t page = 0; page < members.size(); ++page) {
    if (one_page ? placements.boxes.empty() : members[page].empty()) continue;
    PageJudge(placements, page, members[page], distances, result).run(allow_aliases);
    if (result.faults.size() > 4 * most_faults) keep_first_faults(result);
  }
  keep_first_faults(result);
  for (Flaw& flaw : result.faults)
    flaw = flaw.other ? measured_meeting(placements, flaw.index, *flaw.other, distances.tolerance)
                      : measured_overhang(placements, flaw.kind, flaw.index);
  return result;
}

}  // namespace squarecheck::cli
