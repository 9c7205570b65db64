// Runs squarecheck's generators, search, checker and shrinker on a packer type of your own.
// Link `squarecheck::testing`. For GoogleTest assertions, include <squarecheck/gtest.hpp> instead.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "squarecheck/detail/extent.hpp"
#include "squarecheck/detail/own_type.hpp"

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
/// Its answers may also have a `rotated` (or `turned`), a `page`, and a `held`: an Extent with the room that
/// it holds for the piece, if that can be more than was asked. The type is sent each of these that it has:
///
///   free(answer)         gets the latest answer for a piece that is in place.
///   grow(width, height)  makes the sheet this large.
///   clear()              empties the sheet.
///   repack()             gives a vector with a new answer for each piece in place, the oldest first.
///   notices()            is called after each `place`, and gives the Notices of that call.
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
  std::vector<Extent> like{};    ///< If there are any, only these sizes are sent.
  bool space_returns = false;    ///< Once all is freed, the sheet must take what a fresh one takes.
  std::int64_t align = 1;        ///< Corners are multiples of this, and the packer may round sides up to one.
  std::int64_t least_sheet = 1;  ///< Of the sides of new and of grown sheets.
  std::optional<std::int64_t> greatest_sheet{};
  std::vector<std::string> traits{};  ///< Those that must be kept, such as "monotone".
  std::vector<std::string> skip{};    ///< Claims that the design forgoes, such as "empty-sheet".
  /// Those of "free", "grow", "clear" and "repack" that must be sent. It is an error if the type lacks one.
  std::vector<std::string> operations{};
  std::optional<std::int64_t> align_y{};  ///< For the y axis, if that differs from `align`.
  std::vector<Rect> reserve{};            ///< These regions of each page are never given out.
  // For a soak.
  std::uint64_t events = 1'000'000;
  std::string workload{};  ///< "fill", "cache", "churn" or "crowd". By default "cache" if it can free, or
                           ///< else "fill".
  std::optional<Share> min_fill{};
};

struct Counterexample {
  std::vector<std::int64_t> sides;  ///< Shrunk. Only for a packer of squares.
  std::string explanation;
  std::string case_file{};  ///< The text of a file that `squarecheck replay` and `replay` below read.
  bool undecided = false;   ///< There is no case, but no pass either: a claim was never exercised.
};

namespace detail {

template <TestablePacker P>
OwnType own_type() {
  if constexpr (OnlinePacker<P>) {
    return square_type<P>();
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
std::optional<Counterexample> soak(const OwnType& type, const TestPlan& plan);
/// About their answers, or else their fills.
std::optional<Counterexample> compare(OwnType newer, OwnType other, const TestPlan& plan, bool answers);
std::string what_is_sent(const OwnType& type);
std::optional<Counterexample> try_fuzz_input(const OwnType& type, const std::uint8_t* data, std::size_t size,
                                             const TestPlan& plan);

}  // namespace detail

/// One line on what P is sent, and on each member that is passed over because it has another form than above.
template <TestablePacker P>
std::string what_is_sent() {
  return detail::what_is_sent(detail::own_type<P>());
}

/// A case on which P overlaps, leaves the sheet, throws, turns a piece away from a fresh sheet (rectangles
/// only), or refuses within `budget`. Several objects of P may exist at once, but only one thread calls them
/// at a time. An OnlinePacker is sent squares. Throws std::invalid_argument if the plan or the budget is out
/// of range. If SQUARECHECK_TRACE names a file, each case is written there as it is sent, for an assertion or
/// a crash that leaves no time to report it.
template <TestablePacker P>
std::optional<Counterexample> find_counterexample(std::optional<Share> budget, const TestPlan& plan = {}) {
  return detail::find_counterexample(detail::own_type<P>(), budget, plan);
}

/// One P lives through the plan's `events`. It fails if it overlaps or throws, fills less than `min_fill`, or
/// breaks one of the plan's traits "fill-holds", "speed-holds" and "memory-holds".
template <TestablePacker P>
std::optional<Counterexample> soak(const TestPlan& plan = {}) {
  return detail::soak(detail::own_type<P>(), plan);
}

/// Runs the text of a case file under the sheet, budget, distances and claim of its header. What the plan
/// changes from its defaults overrides the header, except for the sheet. Throws std::invalid_argument if the
/// text is no case for P.
template <TestablePacker P>
std::optional<Counterexample> replay(const std::string& case_file, const TestPlan& plan = {}) {
  return detail::replay(detail::own_type<P>(), case_file, plan);
}

}  // namespace squarecheck
