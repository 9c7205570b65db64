// What keeps a proof about the code that users run, whichever packer it is about.
#include <gtest/gtest.h>

#include <array>

#include "properties/symbolic/members.hpp"
#include "properties/symbolic/model.hpp"
#include "properties/symbolic/symbol.hpp"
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
