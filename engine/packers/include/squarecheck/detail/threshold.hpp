// Not part of the interface.
#pragma once

namespace squarecheck::detail {

/// A length that a packer rounds down to its grid and a proof takes as exact. Rules can only ask whether
/// something stays within it, and for lengths on the grid the rounding does not change that answer.
template <class L>
class Threshold {
 public:
  Threshold() = default;
  explicit Threshold(const L& limit) : limit_{limit} {}  // NOLINT(modernize-pass-by-value): L is a number.

  /// Whether `size` more after `edge` stays within it.
  [[nodiscard]] bool admits(const L& edge, const L& size) const { return size <= limit_ - edge; }

 private:
  L limit_{};
};

}  // namespace squarecheck::detail
