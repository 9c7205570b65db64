// Hides a user's packer type behind functions, so that the compiled library can call it.
#pragma once

#include <cmath>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "squarecheck/detail/extent.hpp"

namespace squarecheck::detail {

struct Spot {
  std::int64_t x = 0;
  std::int64_t y = 0;
  bool rotated = false;
  std::int64_t page = 0;
  Extent held{};
  bool whole = true;  ///< False if one of these numbers was a fraction, or beyond 64 bits.
};

/// One sheet of a user's packer. Of `place` and `pack`, one is set.
struct OwnSheet {
  std::function<std::optional<Spot>(Extent)> place;
  std::function<std::vector<std::optional<Spot>>(const std::vector<Extent>&)> pack;
  std::function<void(std::size_t piece)> free;
  std::function<void(Extent)> grow;
  std::function<void()> clear;
  std::function<std::vector<std::optional<Spot>>()> repack;
};

struct OwnType {
  bool rectangles = false, rotate = false, pages = false, batch = false;
  bool free = false, grow = false, clear = false, repack = false;
  std::function<OwnSheet(Extent sheet)> fresh{};
};

/// Sets `whole` to false, and gives zero, unless the value is exactly a 64-bit integer.
template <class Number>
std::int64_t exactly(const Number& value, bool& whole) {
  if constexpr (std::is_integral_v<Number>) {
    if (static_cast<Number>(static_cast<std::int64_t>(value)) == value)
      return static_cast<std::int64_t>(value);
  } else if constexpr (requires { static_cast<long double>(value); }) {
    const auto real = static_cast<long double>(value);
    if (real >= -0x1p63L && real < 0x1p63L && std::trunc(real) == real)
      return static_cast<std::int64_t>(value);
  } else {
    return static_cast<std::int64_t>(value);
  }
  whole = false;
  return 0;
}

template <class Answer>
concept SaysTurned = requires(const Answer& at) {
  static_cast<bool>(at->turned);
};

template <class Answer>
concept SaysRotated = requires(const Answer& at) {
  static_cast<bool>(at->rotated);
};

template <class Answer>
concept SaysHeld = requires(const Answer& at) {
  std::declval<Extent&>() = at->held;
};

template <class Answer>
concept SaysPage = requires(const Answer& at) {
  static_cast<std::int64_t>(at->page);
};

template <class Answer>
std::optional<Spot> spot_of(const Answer& at) {
  if (!at) return std::nullopt;
  Spot spot;
  spot.x = exactly(at->x, spot.whole);
  spot.y = exactly(at->y, spot.whole);
  if constexpr (SaysTurned<Answer>)
    spot.rotated = static_cast<bool>(at->turned);
  else if constexpr (SaysRotated<Answer>)
    spot.rotated = static_cast<bool>(at->rotated);
  if constexpr (SaysHeld<Answer>) spot.held = at->held;
  if constexpr (SaysPage<Answer>) spot.page = exactly(at->page, spot.whole);
  return spot;
}

template <class Answer>
OwnType type_that_answers() {
  return {.rectangles = true, .rotate = SaysTurned<Answer> || SaysRotated<Answer>, .pages = SaysPage<Answer>};
}

template <class P>
OwnType square_type() {
  return {.fresh = [](Extent size) {
    OwnSheet sheet;
    sheet.place = [packer = std::make_shared<P>(size.width)](Extent piece) {
      return spot_of(packer->place(piece.width));
    };
    return sheet;
  }};
}

/// A packer of rectangles, with its latest answer for each piece.
template <class P>
struct Allocator {
  using Answer = decltype(std::declval<P>().place(1, 1));
  static constexpr bool frees = requires(P type, Answer at) { type.free(*at); };
  static constexpr bool grows = requires(P type, std::int64_t n) { type.grow(n, n); };
  static constexpr bool clears = requires(P type) { type.clear(); };
  static constexpr bool repacks = requires(P type) { Answer(std::move(type.repack()[0])); };

  explicit Allocator(Extent size) : packer(size.width, size.height) {}
  P packer;
  std::map<std::size_t, Answer> in_place;
  std::size_t pieces = 0;

  std::optional<Spot> place(Extent piece) {
    Answer at = packer.place(piece.width, piece.height);
    const std::optional<Spot> spot = spot_of(at);
    if (spot) in_place.emplace(pieces, std::move(at));
    ++pieces;
    return spot;
  }

  std::vector<std::optional<Spot>> repack() {
    std::vector<std::optional<Spot>> spots;
    const std::map<std::size_t, Answer> before = std::exchange(in_place, {});
    auto piece = before.begin();
    for (auto&& at : packer.repack()) {
      spots.push_back(spot_of(at));
      if (piece == before.end()) continue;
      if (spots.back()) in_place.emplace(piece->first, std::move(at));
      ++piece;
    }
    return spots;
  }
};

template <class P>
OwnType online_type() {
  using A = Allocator<P>;
  OwnType type = type_that_answers<typename A::Answer>();
  type.free = A::frees;
  type.grow = A::grows;
  type.clear = A::clears;
  type.repack = A::repacks;
  type.fresh = [](Extent size) {
    const auto own = std::make_shared<A>(size);
    OwnSheet sheet;
    sheet.place = [own](Extent piece) { return own->place(piece); };
    if constexpr (A::frees)
      sheet.free = [own](std::size_t piece) { own->packer.free(*own->in_place.extract(piece).mapped()); };
    if constexpr (A::grows) sheet.grow = [own](Extent to) { own->packer.grow(to.width, to.height); };
    if constexpr (A::repacks) sheet.repack = [own] { return own->repack(); };
    if constexpr (A::clears) {
      sheet.clear = [own] {
        own->in_place.clear();
        own->packer.clear();
      };
    }
    return sheet;
  };
  return type;
}

template <class P>
OwnType batch_type() {
  OwnType type =
      type_that_answers<std::remove_cvref_t<decltype(std::declval<P>().pack(std::vector<Extent>{})[0])>>();
  type.batch = true;
  type.fresh = [](Extent size) {
    OwnSheet sheet;
    sheet.pack = [size](const std::vector<Extent>& pieces) {
      P packer(size.width, size.height);
      std::vector<std::optional<Spot>> spots;
      for (const auto& at : packer.pack(pieces)) spots.push_back(spot_of(at));
      return spots;
    };
    return sheet;
  };
  return type;
}

}  // namespace squarecheck::detail
