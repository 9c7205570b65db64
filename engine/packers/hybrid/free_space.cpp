#include "free_space.hpp"

#include <algorithm>
#include <bit>

namespace squarecheck::detail {
namespace {

using Box = FreeSpace::Box;

template <class Visit>
void for_each_bit(std::uint64_t bits, const Visit& visit) {
  for (; bits != 0; bits &= bits - 1) visit(static_cast<std::size_t>(std::countr_zero(bits)));
}

bool overlap(const Box& a, const Box& b, std::size_t axis) {
  return a.low[axis] < b.high[axis] && b.low[axis] < a.high[axis];
}

bool touch(const Box& a, const Box& b) {
  return a.low[0] <= b.high[0] && b.low[0] <= a.high[0] && a.low[1] <= b.high[1] && b.low[1] <= a.high[1];
}

bool contains(const Box& outer, const Box& inner) {
  return outer.low[0] <= inner.low[0] && outer.low[1] <= inner.low[1] && inner.high[0] <= outer.high[0] &&
         inner.high[1] <= outer.high[1];
}

// The corners are counted from the lower left, along x first.
Box in_corner(const Box& room, std::size_t corner, std::array<std::int64_t, 2> size) {
  const std::int64_t x = corner % 2 == 0 ? room.low[0] : room.high[0] - size[0];
  const std::int64_t y = corner / 2 == 0 ? room.low[1] : room.high[1] - size[1];
  return {{x, y}, {x + size[0], y + size[1]}};
}

}  // namespace

FreeSpace::FreeSpace(std::int64_t side)
    : side_(side), cell_shift_(std::max(58 - std::countl_zero(static_cast<std::uint64_t>(side - 1)), 0)) {
  reset();
}

void FreeSpace::reset() {
  slots_.clear();
  blocks_.clear();
  unused_.clear();
  add({{0, 0}, {side_, side_}});
}

// With its far edges, so that boxes which touch share a cell.
FreeSpace::Cells FreeSpace::cells_at(const Box& box) const {
  const auto along = [&](std::size_t axis) {
    const std::int64_t last = std::min(box.high[axis], side_ - 1) >> cell_shift_;
    return (Bits{2} << last) - (Bits{1} << (box.low[axis] >> cell_shift_));
  };
  return {along(0), along(1)};
}

// There are four classes to each doubling. The first is about a 4096th of the side wide.
std::size_t FreeSpace::class_of(std::int64_t length) const {
  const auto units = static_cast<std::size_t>(std::min(length, side_) >> std::max(cell_shift_ - 6, 0));
  const auto shift = static_cast<std::size_t>(61 - std::countl_zero(units | 4U));
  return shift * 4 + (units >> shift);
}

void FreeSpace::toggle(std::size_t slot) {
  const Box& box = slots_[slot];
  Block& block = blocks_[slot / width_of_bits];
  const Bits bit = Bits{1} << (slot % width_of_bits);
  const Cells cells = cells_at(box);
  for (std::size_t axis = 0; axis < 2; ++axis) {
    for_each_bit(cells[axis], [&](std::size_t cell) { block.in_cell[axis][cell] ^= bit; });
    for (std::size_t k = class_of(box.length(axis)) + 1; k-- > 0;) block.in_class_or_above[axis][k] ^= bit;
  }
}

void FreeSpace::add(const Box& box) {
  if (unused_.empty()) {
    if (slots_.size() % width_of_bits == 0) blocks_.emplace_back();
    unused_.push_back(slots_.size());
    slots_.emplace_back();
  }
  slots_[unused_.back()] = box;
  toggle(unused_.back());
  unused_.pop_back();
}

void FreeSpace::gather_near(const Cells& cells) {
  near_.clear();
  for (std::size_t b = 0; b < blocks_.size(); ++b) {
    std::array<Bits, 2> found{};
    for (std::size_t axis = 0; axis < 2; ++axis)
      for_each_bit(cells[axis], [&](std::size_t cell) { found[axis] |= blocks_[b].in_cell[axis][cell]; });
    for_each_bit(found[0] & found[1], [&](std::size_t i) { near_.push_back(b * width_of_bits + i); });
  }
}

void FreeSpace::take(const Box& box) {
  gather_near(cells_at(box));
  take_among_near(box);
}

// Each rectangle that the box overlaps leaves a part on each side of it. Only a rectangle that touches the
// box, or a part on the same side, can contain such a part.
void FreeSpace::take_among_near(const Box& box) {
  touching_.clear();
  for (std::vector<Box>& parts : parts_) parts.clear();
  for (const std::size_t slot : near_) {
    const Box room = slots_[slot];
    if (!touch(room, box)) continue;
    if (!overlap(room, box, 0) || !overlap(room, box, 1)) {
      touching_.push_back(room);
      continue;
    }
    toggle(slot);
    unused_.push_back(slot);
    for (std::size_t axis = 0; axis < 2; ++axis) {
      if (room.low[axis] < box.low[axis]) parts_[axis].emplace_back(room).high[axis] = box.low[axis];
      if (box.high[axis] < room.high[axis]) parts_[axis + 2].emplace_back(room).low[axis] = box.high[axis];
    }
  }
  for (const std::vector<Box>& parts : parts_) {
    for (const Box& part : parts) {
      const auto holds_it = [&](const Box& other) { return &other != &part && contains(other, part); };
      if (std::none_of(parts.begin(), parts.end(), holds_it) &&
          std::none_of(touching_.begin(), touching_.end(), holds_it))
        add(part);
    }
  }
}

// How much of its outline has free space just beyond it.
std::int64_t FreeSpace::open_outline(const Box& box) {
  // The four edges are laid end to end, on one line.
  spans_.clear();
  for (const std::size_t slot : near_) {
    const Box& room = slots_[slot];
    if (!touch(room, box)) continue;
    std::int64_t start = 0;
    for (std::size_t axis = 0; axis < 2; ++axis) {
      const std::size_t along = 1 - axis;
      const std::int64_t from = std::max(room.low[along], box.low[along]) - box.low[along];
      const std::int64_t to = std::min(room.high[along], box.high[along]) - box.low[along];
      for (const bool beyond : {room.low[axis] < box.low[axis], box.high[axis] < room.high[axis]}) {
        if (beyond) spans_.emplace_back(start + from, start + to);
        start += box.length(along);
      }
    }
  }
  std::sort(spans_.begin(), spans_.end());
  std::int64_t open = 0;
  std::int64_t reached = 0;
  for (const auto& [from, to] : spans_) {
    open += std::max(to, reached) - std::max(from, reached);
    reached = std::max(to, reached);
  }
  return open;
}

// The rectangle, and the piece as it lies there.
std::optional<std::pair<Box, FreeSpace::Size>> FreeSpace::best_fit(Size piece) const {
  std::optional<std::pair<Box, Size>> found;
  // What is left over on the shorter and on the longer side. Ties go to the lowest, and then to the left.
  std::array<std::int64_t, 4> best{side_};
  for (const Size size : {piece, Size{piece[1], piece[0]}}) {
    const auto classes_with = [&](std::int64_t spare) {
      return std::pair(class_of(size[0] + spare), class_of(size[1] + spare));
    };
    const auto least = classes_with(0);
    auto most = classes_with(best[0]);
    for (std::size_t b = 0; b < blocks_.size(); ++b) {
      const auto& [wide, tall] = blocks_[b].in_class_or_above;
      const Bits too_roomy = wide[most.first + 1] & tall[most.second + 1];
      for_each_bit(wide[least.first] & tall[least.second] & ~too_roomy, [&](std::size_t i) {
        const Box& room = slots_[b * width_of_bits + i];
        const std::int64_t across = room.length(0) - size[0];
        const std::int64_t up = room.length(1) - size[1];
        const std::array rank{std::min(across, up), std::max(across, up), room.low[1], room.low[0]};
        if (rank[0] > best[0] || rank[0] < 0 || rank >= best) return;
        best = rank;
        most = classes_with(best[0]);
        found = {room, size};
      });
    }
  }
  return found;
}

std::optional<Box> FreeSpace::take_best(std::int64_t width, std::int64_t height) {
  const std::optional<std::pair<Box, Size>> fit = best_fit({width, height});
  if (!fit) return std::nullopt;
  const auto& [room, size] = *fit;

  const Cells first = cells_at(in_corner(room, 0, size));
  const Cells last = cells_at(in_corner(room, 3, size));
  gather_near({first[0] | last[0], first[1] | last[1]});
  Box chosen{};
  std::int64_t least_open = INT64_MAX;
  for (std::size_t corner = 0; corner < 4; ++corner) {
    const bool repeats =
        (corner % 2 == 1 && size[0] == room.length(0)) || (corner >= 2 && size[1] == room.length(1));
    if (repeats) continue;
    const Box box = in_corner(room, corner, size);
    const std::int64_t open = open_outline(box);
    if (open < least_open) chosen = box;
    least_open = std::min(open, least_open);
  }
  take_among_near(chosen);
  return chosen;
}

}  // namespace squarecheck::detail
