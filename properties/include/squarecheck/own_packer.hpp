// Runs squarecheck's generators, search, checker and shrinker on a packer type of your own.
// Link `squarecheck::testing`. For GoogleTest assertions, include <squarecheck/gtest.hpp> instead.
#pragma once

#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "squarecheck/detail/extent.hpp"

namespace squarecheck {

/// The corner of a placed square that is nearest the origin.
struct Corner {
  std::int64_t x = 0;
  std::int64_t y = 0;
};

/// `P(side)` is an empty container. `place(side)` gives anything with `x` and `y` in a std::optional, which
/// is empty for a refusal. The same sides must get the same answers.
template <class P>
concept OnlinePacker = std::constructible_from<P, std::int64_t> && requires(P packer, std::int64_t side) {
  { packer.place(side)->x } -> std::convertible_to<std::int64_t>;
  { packer.place(side)->y } -> std::convertible_to<std::int64_t>;
};

/// `P(width, height)` is an empty sheet, and `place(width, height)` answers as above.
///
/// It can turn pieces if its answers have a `turned`, and it has pages if they have a `page`. It can free if
/// it has `free(answer)`, which gets what `place` gave for a piece that is in place.
template <class P>
concept RectanglePacker = std::constructible_from<P, std::int64_t, std::int64_t> &&
    requires(P packer, std::int64_t n) {
  { packer.place(n, n)->x } -> std::convertible_to<std::int64_t>;
  { packer.place(n, n)->y } -> std::convertible_to<std::int64_t>;
};

/// The same, but `pack(pieces)` gives all the answers at once, in the order of the pieces.
template <class P>
concept BatchPacker = std::constructible_from<P, std::int64_t, std::int64_t> &&
    requires(P packer, const std::vector<Extent>& pieces) {
  { packer.pack(pieces)[0]->x } -> std::convertible_to<std::int64_t>;
  { packer.pack(pieces)[0]->y } -> std::convertible_to<std::int64_t>;
};

template <class P>
concept TestablePacker = OnlinePacker<P> || RectanglePacker<P> || BatchPacker<P>;

/// A share of the container's area, such as {1, 4}.
struct Share {
  std::int32_t numerator = 0;
  std::int32_t denominator = 1;
};

struct TestPlan {
  std::int64_t container = 4096;  ///< Its side, from 8 to 10^18.
  std::uint64_t seed = 1;
  std::uint64_t cases = 5'000;   ///< Generated and hand-built sequences.
  std::uint64_t steps = 50'000;  ///< Of the search for a refusal within the budget.
  /// The one sheet for a packer of rectangles. Without it, sheets vary, and a budget is for the container.
  std::optional<Extent> sheet{};
  std::int64_t padding = 0;  ///< The least distance that the packer keeps between pieces,
  std::int64_t border = 0;   ///< and from the sheet's edge.
  std::int64_t least_side = 1;
  std::optional<std::int64_t> greatest_side{};
  std::vector<Extent> like{};  ///< If there are any, only these sizes are sent.
  bool space_returns = false;  ///< Once all is freed, the sheet must take what a fresh one takes.
};

struct Counterexample {
  std::vector<std::int64_t> sides;  ///< Shrunk. Only for a packer of squares.
  std::string explanation;
  std::string case_file{};  ///< The text of a file that `squarecheck replay` and `replay` below read.
  bool undecided = false;   ///< There is no case, but no pass either: a claim was never exercised.
};

namespace detail {

struct Spot {
  std::int64_t x = 0;
  std::int64_t y = 0;
  bool turned = false;
  std::int64_t page = 0;
  bool whole = true;  ///< False if one of these numbers was a fraction, or beyond 64 bits.
};

/// One sheet of a user's packer. Of `place` and `pack`, one is set.
struct OwnSheet {
  std::function<std::optional<Spot>(Extent)> place;
  std::function<std::vector<std::optional<Spot>>(const std::vector<Extent>&)> pack;
  std::function<void(std::size_t piece)> free;
};

struct OwnType {
  bool rectangles = false, turn = false, free = false, pages = false, batch = false;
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
concept SaysPage = requires(const Answer& at) {
  static_cast<std::int64_t>(at->page);
};

template <class Answer>
std::optional<Spot> spot_of(const Answer& at) {
  if (!at) return std::nullopt;
  Spot spot;
  spot.x = exactly(at->x, spot.whole);
  spot.y = exactly(at->y, spot.whole);
  if constexpr (SaysTurned<Answer>) spot.turned = static_cast<bool>(at->turned);
  if constexpr (SaysPage<Answer>) spot.page = exactly(at->page, spot.whole);
  return spot;
}

template <class Answer>
OwnType type_that_answers() {
  return {.rectangles = true, .turn = SaysTurned<Answer>, .pages = SaysPage<Answer>};
}

template <RectanglePacker P>
OwnType online_type() {
  using Answer = decltype(std::declval<P>().place(1, 1));
  OwnType type = type_that_answers<Answer>();
  constexpr bool frees = requires(P packer, Answer at) { packer.free(*at); };
  type.free = frees;
  type.fresh = [](Extent size) {
    const auto packer = std::make_shared<P>(size.width, size.height);
    const auto answers = std::make_shared<std::vector<Answer>>();
    OwnSheet sheet;
    sheet.place = [=](Extent piece) {
      return spot_of(answers->emplace_back(packer->place(piece.width, piece.height)));
    };
    if constexpr (frees) sheet.free = [=](std::size_t piece) { packer->free(*(*answers)[piece]); };
    return sheet;
  };
  return type;
}

template <BatchPacker P>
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

template <TestablePacker P>
OwnType own_type() {
  if constexpr (OnlinePacker<P>) {
    return {.fresh = [](Extent size) {
      return OwnSheet{[packer = std::make_shared<P>(size.width)](Extent piece) {
                        return spot_of(packer->place(piece.width));
                      },
                      {},
                      {}};
    }};
  } else if constexpr (RectanglePacker<P>) {
    return online_type<P>();
  } else {
    return batch_type<P>();
  }
}

std::optional<Counterexample> find_counterexample(const OwnType& type, std::optional<Share> budget,
                                                  const TestPlan& plan);
std::optional<Counterexample> replay(const OwnType& type, const std::string& case_file, const TestPlan& plan,
                                     bool shrinks = true);
std::optional<Counterexample> try_fuzz_input(const OwnType& type, const std::uint8_t* data, std::size_t size,
                                             const TestPlan& plan);

}  // namespace detail

/// A case on which P overlaps, leaves the sheet, throws, turns a piece away from a fresh sheet (rectangles
/// only), or refuses within `budget`. Several objects of P may exist at once, but only one
/// thread calls them at a time. An OnlinePacker is sent squares. Throws std::invalid_argument if the plan or
/// the budget is out of range.
template <TestablePacker P>
std::optional<Counterexample> find_counterexample(std::optional<Share> budget, const TestPlan& plan = {}) {
  return detail::find_counterexample(detail::own_type<P>(), budget, plan);
}

/// Runs the text of a case file under the sheet, budget, distances and claim of its header. What the plan
/// changes from its defaults overrides the header, except for the sheet. Throws std::invalid_argument if the
/// text is no case for P.
template <TestablePacker P>
std::optional<Counterexample> replay(const std::string& case_file, const TestPlan& plan = {}) {
  return detail::replay(detail::own_type<P>(), case_file, plan);
}

}  // namespace squarecheck
