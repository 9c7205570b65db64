// Hides a user's packer type behind functions, so that the compiled library can call it.
#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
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
  std::function<Notices<std::optional<Spot>>()> notices;
  std::function<std::vector<std::optional<Spot>>()> repack;
};

struct OwnType {
  bool rectangles = false, rotate = false, pages = false, batch = false;
  std::vector<std::string> operations{};
  std::vector<std::string> passed_over{};  ///< Members that have a name which we know, but not its form.
  std::function<OwnSheet(Extent sheet)> fresh{};
};

// Whether a class has a member of some name, in whatever form: the name is then ambiguous in a class that has
// a second one. A final class shows only a member that is not overloaded.
struct KnownNames {
  int free, grow, clear, repack, notices;
};
template <class T>
struct WithKnownNames : T, KnownNames {};
template <class T>
concept Derivable = std::is_class_v<T> && !std::is_final_v<T>;
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names.
#define SQUARECHECK_HAS(Concept, name) \
  template <class T>                   \
  concept Concept = requires {         \
    &T::name;                          \
  }                                    \
  || (Derivable<T> && !requires { &WithKnownNames<T>::name; })
// NOLINTEND(bugprone-macro-parentheses)
SQUARECHECK_HAS(HasFree, free);
SQUARECHECK_HAS(HasGrow, grow);
SQUARECHECK_HAS(HasClear, clear);
SQUARECHECK_HAS(HasRepack, repack);
SQUARECHECK_HAS(HasNotices, notices);
#undef SQUARECHECK_HAS

/// `sent` says for each operation whether P has it in the form that can be sent.
template <class P>
void enter_operations(OwnType& type, std::array<bool, 5> sent = {}) {
  constexpr std::array named{HasFree<P>, HasGrow<P>, HasClear<P>, HasRepack<P>, HasNotices<P>};
  constexpr std::array words{"free", "grow", "clear", "repack", "announce"};
  constexpr std::array forms{"free(answer)", "grow(width, height)", "clear()",
                             "repack(), which gives a vector of answers",
                             "notices(), which gives squarecheck::Notices"};
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string word = words.at(i);
    if (sent.at(i)) {
      type.operations.push_back(word);
    } else if (named.at(i)) {
      type.passed_over.push_back(word + (type.rectangles && !type.batch
                                             ? std::string(", which is no public ") + forms.at(i)
                                             : ", which only a packer with place(width, height) is sent"));
    }
  }
}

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
concept HoldsOtherwise = !SaysHeld<Answer> && requires(const Answer& at) {
  at->held;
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
  OwnType type{
      .rectangles = true, .rotate = SaysTurned<Answer> || SaysRotated<Answer>, .pages = SaysPage<Answer>};
  if (HoldsOtherwise<Answer>) type.passed_over.emplace_back("held, which is no squarecheck::Extent");
  return type;
}

template <class P>
OwnType square_type() {
  OwnType type{.fresh = [](Extent size) {
    OwnSheet sheet;
    sheet.place = [packer = std::make_shared<P>(size.width)](Extent piece) {
      return spot_of(packer->place(piece.width));
    };
    return sheet;
  }};
  enter_operations<P>(type);
  return type;
}

/// A packer of rectangles, with its latest answer for each piece.
template <class P>
struct Allocator {
  using Answer = decltype(std::declval<P>().place(1, 1));
  static constexpr bool frees = requires(P type, Answer at) { type.free(*at); };
  static constexpr bool grows = requires(P type, std::int64_t n) { type.grow(n, n); };
  static constexpr bool clears = requires(P type) { type.clear(); };
  static constexpr bool repacks = requires(P type) { Answer(std::move(type.repack()[0])); };

  static constexpr bool announces = requires(P type) {
    Answer(std::move(type.notices().moved[0].second));
    type.notices().evicted;
  };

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

  Notices<std::optional<Spot>> notices() {
    auto given = packer.notices();
    Notices<std::optional<Spot>> told{given.grown, {}, given.evicted};
    for (auto& [piece, place] : given.moved) {
      Answer at(std::move(place));
      told.moved.emplace_back(piece, spot_of(at));
      if (in_place.erase(piece) > 0) in_place.emplace(piece, std::move(at));
    }
    for (const std::size_t piece : given.evicted) in_place.erase(piece);
    return told;
  }

  std::vector<std::optional<Spot>> repack() {
    std::vector<std::optional<Spot>> spots;
    const std::map<std::size_t, Answer> before = std::exchange(in_place, {});
    auto piece = before.begin();
    for (auto&& given : packer.repack()) {
      Answer at(std::move(given));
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
  enter_operations<P>(type, {A::frees, A::grows, A::clears, A::repacks, A::announces});
  type.fresh = [](Extent size) {
    const auto own = std::make_shared<A>(size);
    OwnSheet sheet;
    sheet.place = [own](Extent piece) { return own->place(piece); };
    if constexpr (A::frees)
      sheet.free = [own](std::size_t piece) { own->packer.free(*own->in_place.extract(piece).mapped()); };
    if constexpr (A::grows) sheet.grow = [own](Extent to) { own->packer.grow(to.width, to.height); };
    if constexpr (A::announces) sheet.notices = [own] { return own->notices(); };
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
  enter_operations<P>(type);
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
