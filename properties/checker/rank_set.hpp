#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace squarecheck::checker {

/// An ordered set of small numbers, as a tree of 64-bit words: each bit says whether the word below it has
/// any.
class RankSet {
 public:
  static constexpr std::size_t none = ~std::size_t{0};

  /// Empties the set and makes room for the numbers 0 to `largest`.
  void reset(std::size_t largest) {
    std::size_t words = 0;
    for (levels_ = 0; levels_ == 0 || largest != 0; ++levels_) {
      largest /= 64;
      start_[levels_] = words;
      words += largest + 1;
    }
    words_.assign(words, 0);
  }

  void insert(std::size_t n) {
    for (std::size_t level = 0; level < levels_; ++level, n /= 64) word(level, n / 64) |= bit(n);
  }

  void erase(std::size_t n) {
    for (std::size_t level = 0; level < levels_; ++level, n /= 64) {
      if ((word(level, n / 64) &= ~bit(n)) != 0) return;
    }
  }

  /// The greatest member below `n`, or `none`.
  std::size_t before(std::size_t n) {
    return nearest(
        n, [](std::uint64_t own) { return own - 1; },
        [](std::uint64_t w) { return 63 - std::countl_zero(w); });
  }

  /// The least member above `n`, or `none`.
  std::size_t after(std::size_t n) {
    return nearest(
        n, [](std::uint64_t own) { return ~(own - 1) ^ own; },
        [](std::uint64_t w) { return std::countr_zero(w); });
  }

 private:
  static std::uint64_t bit(std::size_t n) { return std::uint64_t{1} << (n % 64); }
  std::uint64_t& word(std::size_t level, std::size_t i) { return words_[start_[level] + i]; }

  // Climbs until a word has a bit on the wanted side, then descends along the closest bits.
  template <class Side, class Closest>
  std::size_t nearest(std::size_t n, Side side, Closest closest) {
    for (std::size_t level = 0; level < levels_; ++level, n /= 64) {
      const std::uint64_t candidates = word(level, n / 64) & side(bit(n));
      if (candidates == 0) continue;
      n = n / 64 * 64 + static_cast<std::size_t>(closest(candidates));
      while (level-- > 0) n = n * 64 + static_cast<std::size_t>(closest(word(level, n)));
      return n;
    }
    return none;
  }

  std::vector<std::uint64_t> words_;
  std::array<std::size_t, 11> start_{};
  std::size_t levels_ = 0;
};

}  // namespace squarecheck::checker
