#pragma once

#include <cstdint>

namespace squarecheck {

/// What can be wrong with a host. planted_fault.cpp says which design and which capabilities each needs.
enum class Flaw : std::uint8_t {
  none,
  // In the host itself, whatever its design.
  sides_swapped,
  coordinate_in_16_bits,
  origin_at_one_count,
  border_lost_at_edge,
  space_never_returns,
  page_used_twice,
  answers_out_of_order,
  no_third_page,
  clear_forgets_growth,
  repack_keeps_old_places,
  repack_forgets_rotation,
  move_is_not_announced,
  growth_is_not_announced,
  eviction_is_not_announced,
  // In the guillotine.
  turn_checked_on_one_side,
  too_wide_accepted,
  tall_piece_refused,
  area_in_32_bits,
  padding_lost_at_edge,
  merge_ignores_height,
  merge_ignores_column,
  merge_jumps_a_gap,
  third_merge_keeps_neighbour,
  merge_of_equal_areas,
  new_size_not_stored,
  old_size_inferred,
  grown_space_stays_small,
  large_spaces_skipped,
  // In the shelves.
  slots_merge_across_shelves,
  both_neighbours_counted_twice,
  shelf_taken_for_empty,
  split_shelf_keeps_a_line,
  clear_keeps_height,
  growth_widens_inner_slot,
  // In maximal rectangles.
  freed_space_joins_a_corner,
  split_skips_a_twin,
  growth_extends_both_ways,
  clear_keeps_spaces,
  // These are no faults, but limits that a sound library may have.
  two_columns,
  reserved_corner,
  asserts_on_extreme_sheets,
};

}  // namespace squarecheck
