// Every family. A new one is a header and an entry here.
#pragma once

#include <array>

#include "adversaries/families/bottom_closed_by_column.hpp"
#include "adversaries/families/bottom_closed_by_square.hpp"
#include "adversaries/families/class_borders.hpp"
#include "adversaries/families/column_closed_by_greatest.hpp"
#include "adversaries/families/dust.hpp"
#include "adversaries/families/every_buffer.hpp"
#include "adversaries/families/fill_every_gap.hpp"
#include "adversaries/families/large_first.hpp"
#include "adversaries/families/large_last.hpp"
#include "adversaries/families/large_meets_medium.hpp"
#include "adversaries/families/least_sides.hpp"
#include "adversaries/families/medium_closes_bottom.hpp"
#include "adversaries/families/mediums_against_top_strips.hpp"
#include "adversaries/families/miss_every_gap.hpp"
#include "adversaries/families/p2_blocks_corner.hpp"
#include "adversaries/families/starved_b0.hpp"
#include "adversaries/families/starved_b0_under_mediums.hpp"
#include "adversaries/families/strip_closes_bottom.hpp"
#include "adversaries/families/strips_against_top_mediums.hpp"
#include "adversaries/families/tall_rows_of_dust.hpp"
#include "adversaries/families/three_mediums_on_top.hpp"
#include "adversaries/families/top_pair_filled.hpp"
#include "adversaries/families/two_wide_mediums_on_top.hpp"
#include "adversaries/families/uneven_pair.hpp"
#include "adversaries/families/uneven_pair_by_column.hpp"
#include "adversaries/families/wasteful_b0.hpp"
#include "adversaries/families/wasteful_columns.hpp"

namespace squarecheck::families {

inline constexpr std::array all{least_sides,
                                class_borders,
                                wasteful_columns,
                                wasteful_b0,
                                column_closed_by_greatest,
                                starved_b0,
                                uneven_pair,
                                uneven_pair_by_column,
                                bottom_closed_by_square,
                                bottom_closed_by_column,
                                top_pair_filled,
                                three_mediums_on_top,
                                two_wide_mediums_on_top,
                                large_meets_medium,
                                large_first,
                                large_last,
                                p2_blocks_corner,
                                medium_closes_bottom,
                                starved_b0_under_mediums,
                                strip_closes_bottom,
                                mediums_against_top_strips,
                                strips_against_top_mediums,
                                every_buffer,
                                dust,
                                tall_rows_of_dust,
                                miss_every_gap,
                                fill_every_gap};

/// Each family is played with every pair of these: the eps is one grid unit or this share of the container.
inline constexpr std::array<std::int64_t, 3> eps_divisors{Ratio::one, 1'000'000'000, 10'000};
inline constexpr std::size_t deepest_class = 6;
inline constexpr std::size_t variants = eps_divisors.size() * deepest_class;

/// Plays and finishes one variant of a family, within the subject's budget.
inline void play(Trial& trial, const Family& family, std::size_t variant) {
  const Subject& subject = trial.subject();
  Player player(trial, {subject.budget().value_or(subject.whole()), 2048});
  const Length miss = std::max(eps, subject.side() / eps_divisors[variant / deepest_class]);
  family.play(Script(player, {miss, 1 + variant % deepest_class}));
  if (trial.steps().empty()) trial.put(eps);
  trial.finish();
}

}  // namespace squarecheck::families
