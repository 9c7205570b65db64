// Packers that are about as dense as maxrects, and have a proved floor. docs/paper/hybrid.md has their rules.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

namespace squarecheck {

/// Places rectangles one at a time on a square sheet, and may rotate them. It refuses nothing that fits the
/// sheet until the total area passes 0.295 of it. The padding counts as part of each piece and of the sheet.
class Hybrid {
 public:
  struct Place {
    std::int64_t x = 0, y = 0;  ///< The corner that is nearest to (0, 0).
    bool rotated = false;       ///< It lies with its width and its height exchanged.

    friend bool operator==(const Place&, const Place&) = default;
  };

  /// `padding` is the least distance between two pieces. Throws std::invalid_argument if `side` is below 1,
  /// `padding` is negative, or their sum is above 10^17 and no multiple of 8, or above 10^18.
  explicit Hybrid(std::int64_t side, std::int64_t padding = 0);
  Hybrid(const Hybrid& other);
  Hybrid& operator=(const Hybrid& other);
  ~Hybrid();

  /// Gives nothing if there is no room, and is then as it was. Throws std::invalid_argument for a side
  /// below 1.
  [[nodiscard]] std::optional<Place> place(std::int64_t width, std::int64_t height);

  /// Empties the sheet.
  void reset();

 private:
  friend class HybridSquares;
  struct State;
  explicit Hybrid(std::unique_ptr<State> state);

  std::unique_ptr<State> state_;
};

/// The same for squares, with a floor of 0.418.
class HybridSquares {
 public:
  using Place = Hybrid::Place;

  explicit HybridSquares(std::int64_t side, std::int64_t padding = 0);

  [[nodiscard]] std::optional<Place> place(std::int64_t side) { return packer_.place(side, side); }
  void reset() { packer_.reset(); }

 private:
  Hybrid packer_;
};

}  // namespace squarecheck
