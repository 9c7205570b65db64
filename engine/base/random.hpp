#pragma once

#include <cstdint>
#include <functional>
#include <iterator>
#include <utility>

#include "squarecheck/length.hpp"

namespace squarecheck {

/// SplitMix64. The standard distributions differ between libraries, and a seed must mean the same everywhere;
/// the Mersenne Twister also takes longer to seed than a case takes to run.
class Random {
 public:
  /// Streams of one seed are unrelated to each other.
  explicit Random(std::uint64_t seed, std::uint64_t stream = 0) : state_(seed) {
    state_ = next() ^ stream;
    state_ = next();
  }

  /// Takes all its bits from somewhere else, such as RapidCheck. The source must outlive it.
  explicit Random(const std::function<std::uint64_t()>& source) : source_(&source) {}

  std::uint64_t next() {
    if (source_ != nullptr) return (*source_)();
    std::uint64_t z = state_ += 0x9e3779b97f4a7c15U;
    z = (z ^ (z >> 30U)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27U)) * 0x94d049bb133111ebU;
    return z ^ (z >> 31U);
  }

  /// From 0 to n - 1, for n below 2^63.
  std::uint64_t below(std::uint64_t n) { return static_cast<std::uint64_t>(Int128{next()} * n >> 64U); }

  Length between(Length least, Length greatest) {
    return least +
           Length{static_cast<std::int64_t>(below(static_cast<std::uint64_t>((greatest - least).units) + 1))};
  }
  bool one_in(std::uint64_t n) { return below(n) == 0; }

  /// From 1 to 2^bits, each magnitude as likely as the next.
  std::uint64_t any_magnitude(unsigned bits) { return 1 + below(std::uint64_t{1} << below(bits + 1)); }

  template <class Container>
  const auto& pick(const Container& choices) {
    return choices[below(std::size(choices))];
  }

  template <class Container>
  void shuffle(Container& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::uint64_t state_ = 0;
  const std::function<std::uint64_t()>* source_ = nullptr;
};

}  // namespace squarecheck
