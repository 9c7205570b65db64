#pragma once

#include <cstdint>
#include <optional>
#include <vector>

/// Puts each piece on the first shelf that is high enough, and reuses a freed slot. Without `careful`, it
/// forgets to compare the slot's height: the bug that the test and the fuzzer find.
template <bool careful>
class Shelves {
 public:
  struct Slot {
    std::int64_t x, y, width, height;
  };

  Shelves(std::int64_t width, std::int64_t height) : width_(width), height_(height) {}

  std::optional<Slot> place(std::int64_t width, std::int64_t height) {
    for (auto slot = freed_.begin(); slot != freed_.end(); ++slot) {
      if (width > slot->width || (careful && height > slot->height)) continue;
      const Slot reused = *slot;
      freed_.erase(slot);
      return reused;
    }
    for (Slot& rest : shelves_) {
      if (width > rest.width || height > rest.height) continue;
      rest = {rest.x + width, rest.y, rest.width - width, rest.height};
      return Slot{rest.x - width, rest.y, width, rest.height};
    }
    const std::int64_t floor = shelves_.empty() ? 0 : shelves_.back().y + shelves_.back().height;
    if (width > width_ || floor + height > height_) return std::nullopt;
    shelves_.push_back({width, floor, width_ - width, height});
    return Slot{0, floor, width, height};
  }

  void free(const Slot& slot) { freed_.push_back(slot); }

 private:
  std::int64_t width_;
  std::int64_t height_;
  std::vector<Slot> shelves_;  // What is left of each.
  std::vector<Slot> freed_;
};
