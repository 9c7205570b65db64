// What keeps a proof about the code that users run, whichever packer it is about.
#include <gtest/gtest.h>

#include <array>

#include "properties/proofs/columns.hpp"
#include "properties/proofs/members.hpp"
#include "properties/proofs/model.hpp"
#include "properties/proofs/transition.hpp"
#include "squarecheck/detail/threshold.hpp"

namespace squarecheck::proof {
namespace {

template <class L>
constexpr bool divides = requires(L a) {
  a / 2;
};
template <class L>
constexpr bool scales = requires(L a) {
  a * 2;
};
template <class L>
constexpr bool multiplies = requires(L a) {
  squared(a);
};
template <class L>
constexpr bool has_a_grid_unit = requires {
  L{1};
};
template <class L>
constexpr bool reads_a_shelf = requires(detail::Column<L> column) {
  column.shelf == Shelf::p1;
};
template <class Limit>
constexpr bool is_a_length = requires(Limit limit) {
  limit <= Exact{};
};

TEST(ModelsRules, CannotDoWhatAProofDoesNotFollow) {
  EXPECT_TRUE(divides<Length> && scales<Length> && multiplies<Length>);
  EXPECT_FALSE(divides<Exact> || scales<Exact> || multiplies<Exact>);
  EXPECT_TRUE(has_a_grid_unit<Length> && reads_a_shelf<Length> && is_a_length<Exact>);
  EXPECT_FALSE(has_a_grid_unit<Exact> || reads_a_shelf<Exact> || is_a_length<detail::Threshold<Exact>>);
}

TEST(ModelsThreshold, LiesBetweenTwoGridLinesUnlessItIsOnOne) {
  const Exact between = Exact::unrounded(Ratio::percent(25), Length{9});
  EXPECT_TRUE(Exact(Length{2}) < between && between < Exact(Length{3}));
  EXPECT_TRUE(Exact::unrounded(Ratio::percent(25), Length{8}) == Exact(Length{2}));
}

TEST(ListOfClasses, EndsWithOneThatStandsForTheRest) {
  for (const std::size_t count : {1U, 2U, 3U}) {
    const auto classes = ColumnInduction::of_every_class(std::vector(count, Ratio::percent(50)));
    ASSERT_EQ(classes.size(), 2U);
    EXPECT_EQ(classes[0].folder + classes[1].folder, "class-1/class-2-and-later/");
  }
}

struct NoState {
  static void for_each_field(const std::function<void(const std::string&, z3::expr&)>& /*visit*/) {}
};

TEST(ListOfSizes, MustLeaveNoneOut) {
  for (const int left_out : {0, 1, 2, 3}) {
    Transition<NoState> moves;
    for (const int third : {0, 1, 2}) {
      if (third != left_out) moves.of_sizes(moves.side, number(third, 3), number(third + 1, 3));
    }
    Obligations all;
    moves.add_every_size(all);
    EXPECT_EQ(all.check({}).status(), left_out == 3 ? Status::proved : Status::failed);
  }
}

struct Kept {
  std::array<Symbol, 4> edges;
  Symbol length;
  bool closed = false;
  bool in_the_padding = false;
};

template <class... Types>
constexpr bool lists_all = requires(Kept kept, void (*visit)(...), Member<Kept, Types>... members) {
  for_each_member(kept, visit, members...);
};

TEST(ListOfMembers, MustHaveEachOnce) {
  EXPECT_TRUE((lists_all<std::array<Symbol, 4>, Symbol, bool, bool>));
  EXPECT_FALSE((lists_all<std::array<Symbol, 4>, Symbol, bool>));

  Kept kept;
  std::string names;
  const auto list_ending_with = [&](bool Kept::*last) {
    for_each_member(
        kept, [&](const char* name, const auto& /*value*/) { names += name; }, member("a", &Kept::edges),
        member("b", &Kept::length), member("c", &Kept::closed), member("d", last));
  };
  list_ending_with(&Kept::in_the_padding);
  EXPECT_EQ(names, "abcd");
  EXPECT_THROW(list_ending_with(&Kept::closed), std::logic_error);
}

}  // namespace
}  // namespace squarecheck::proof
