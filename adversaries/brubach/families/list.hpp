// Every family. A new one is a header and an entry here.
#pragma once

#include <array>

#include "adversaries/brubach/families/bottom_closed_by_column.hpp"
#include "adversaries/brubach/families/bottom_closed_by_square.hpp"
#include "adversaries/brubach/families/class_boundaries.hpp"
#include "adversaries/brubach/families/column_closed_by_greatest.hpp"
#include "adversaries/brubach/families/dust.hpp"
#include "adversaries/brubach/families/every_buffer.hpp"
#include "adversaries/brubach/families/fill_every_gap.hpp"
#include "adversaries/brubach/families/large_first.hpp"
#include "adversaries/brubach/families/large_last.hpp"
#include "adversaries/brubach/families/large_meets_medium.hpp"
#include "adversaries/brubach/families/least_sides.hpp"
#include "adversaries/brubach/families/medium_closes_bottom.hpp"
#include "adversaries/brubach/families/mediums_against_top_strips.hpp"
#include "adversaries/brubach/families/miss_every_gap.hpp"
#include "adversaries/brubach/families/p2_blocks_corner.hpp"
#include "adversaries/brubach/families/starved_b0.hpp"
#include "adversaries/brubach/families/starved_b0_under_mediums.hpp"
#include "adversaries/brubach/families/strip_closes_bottom.hpp"
#include "adversaries/brubach/families/strips_against_top_mediums.hpp"
#include "adversaries/brubach/families/tall_rows_of_dust.hpp"
#include "adversaries/brubach/families/three_mediums_on_top.hpp"
#include "adversaries/brubach/families/top_pair_filled.hpp"
#include "adversaries/brubach/families/two_wide_mediums_on_top.hpp"
#include "adversaries/brubach/families/uneven_pair.hpp"
#include "adversaries/brubach/families/uneven_pair_by_column.hpp"
#include "adversaries/brubach/families/wasteful_b0.hpp"
#include "adversaries/brubach/families/wasteful_columns.hpp"

namespace squarecheck::brubach::families {

inline constexpr std::array all{least_sides,
                                class_boundaries,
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
  const Length miss = std::max(eps, trial.side() / eps_divisors[variant / deepest_class]);
  family.play(Script(player, {miss, 1 + variant % deepest_class}));
  if (trial.steps().empty()) trial.put(eps);
  trial.finish();
}

}  // namespace squarecheck::brubach::families
