// RapidCheck generators for packers. Link `squarecheck::rapidcheck`, which links RapidCheck too.
//
//   RC_GTEST_PROP(Atlas, PlacesValidly, ()) {
//     const auto found = squarecheck::replay<MyPacker>(*squarecheck::gen::cases<MyPacker>());
//     if (found) RC_FAIL(found->explanation);
//   }
//
// They make the cases that `squarecheck verify` makes, and shrink by dropping, fusing and lowering pieces.
// Each throws std::invalid_argument if an argument is out of range.
#pragma once

#include <rapidcheck.h>

#include <ostream>

#include "squarecheck/checker.hpp"
#include "squarecheck/detail/drawn.hpp"

namespace squarecheck {

/// A sheet and the events on it, with the distances that must be kept.
class Case {
 public:
  /// From the text of a case file, which is read when the case is replayed.
  explicit Case(std::string text = {}) : text_(std::move(text)) {}
  [[nodiscard]] const std::string& text() const { return text_; }

  friend bool operator==(const Case&, const Case&) = default;
  friend std::ostream& operator<<(std::ostream& out, const Case& shown) { return out << shown.text_; }

 private:
  std::string text_;
};

/// Runs the case as it is, and leaves any shrinking to RapidCheck.
template <TestablePacker P>
std::optional<Counterexample> replay(const Case& given, const TestPlan& plan = {}) {
  return detail::replay(detail::own_type<P>(), given.text(), plan, false);
}

/// How RapidCheck prints these.
inline void showValue(const Extent& size, std::ostream& out) { out << size.width << 'x' << size.height; }
inline void showValue(const Rect& rect, std::ostream& out) {
  out << rect.width << 'x' << rect.height << " at (" << rect.x << ", " << rect.y << ')';
}

namespace detail {

inline rc::Gen<Drawn> shrink_trees(Draw draw) {
  const auto simpler = [](const Drawn& parent) {
    return rc::Seq<Drawn>([parent, cursor = Drawn::Cursor()]() mutable -> rc::Maybe<Drawn> {
      if (std::optional<Drawn> child = parent.next_simpler(cursor)) return std::move(*child);
      return rc::Nothing;
    });
  };
  return [draw = std::move(draw), simpler](rc::Random random, int size) {
    return rc::shrinkable::shrinkRecur(draw([&] { return random.next(); }, size), simpler);
  };
}

}  // namespace detail

namespace gen {

/// Sides of squares for a square sheet, whose areas add up to at most `budget` of it, and often to just that.
/// They press on the borders between size classes and on exact fits.
inline rc::Gen<std::vector<std::int64_t>> squares(std::int64_t side, Share budget) {
  return rc::gen::map(detail::shrink_trees(detail::draw_squares(side, budget)),
                      [](const detail::Drawn& drawn) {
                        std::vector<std::int64_t> sides;
                        for (const Extent& piece : drawn.pieces()) sides.push_back(piece.width);
                        return sides;
                      });
}

/// Rectangles, each of which fits the empty sheet. Together they may be more than it holds.
inline rc::Gen<std::vector<Extent>> pieces(Extent sheet) {
  return rc::gen::map(detail::shrink_trees(detail::draw_pieces(sheet)),
                      [](const detail::Drawn& drawn) { return drawn.pieces(); });
}

/// Cases of the events that P can take. They are drawn against a P, to aim at the gaps that it leaves.
template <TestablePacker P>
rc::Gen<Case> cases(const TestPlan& plan = {}) {
  return rc::gen::map(detail::shrink_trees(detail::draw_cases(detail::own_type<P>(), plan)),
                      [](const detail::Drawn& drawn) { return Case(drawn.case_file()); });
}

}  // namespace gen
}  // namespace squarecheck
