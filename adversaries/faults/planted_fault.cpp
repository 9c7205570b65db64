#include "adversaries/faults/planted_fault.hpp"

#include "adversaries/faults/host.hpp"
#include "properties/subject/subject.hpp"
#include "properties/subject/subject_words.hpp"

namespace squarecheck {
namespace {

constexpr DesignMaker guillotine = make_guillotine;
constexpr DesignMaker shelves = make_shelves;
constexpr DesignMaker maxrects = make_maximal_rectangles;

}  // namespace

Subject hosted(DesignMaker design, Flaw flaw, std::string_view flags) {
  SubjectWords words{{"pieces", "rectangles"}};
  const std::vector<std::string_view> list = split(flags, ' ');
  for (std::size_t i = 0; i + 1 < list.size(); i += 2) words.emplace_back(list[i], list[i + 1]);
  Subject subject = subject_of(words, std::array{&outside_descriptor()});
  subject.maker = [design, flaw](const Subject& given) {
    return make_host(given.capabilities, design, flaw);
  };
  return subject;
}

std::vector<PlantedFault> host_faults() {
  return {
      {"sides-swapped", "geometry", hosted(guillotine, Flaw::sides_swapped)},
      {"turn-checked-on-one-side", "geometry",
       hosted(guillotine, Flaw::turn_checked_on_one_side, "can rotate")},
      {"too-wide-accepted", "geometry", hosted(guillotine, Flaw::too_wide_accepted)},
      {"tall-piece-refused", "empty-sheet", hosted(guillotine, Flaw::tall_piece_refused)},
      {"coordinate-in-16-bits", "geometry", hosted(guillotine, Flaw::coordinate_in_16_bits)},
      {"area-in-32-bits", "empty-sheet", hosted(guillotine, Flaw::area_in_32_bits)},
      {"origin-at-one-count", "geometry", hosted(guillotine, Flaw::origin_at_one_count, "can batch")},
      {"padding-lost-at-edge", "geometry", hosted(guillotine, Flaw::padding_lost_at_edge, "padding 2")},
      {"border-lost-at-edge", "geometry",
       hosted(guillotine, Flaw::border_lost_at_edge, "padding 2 border 1")},
      {"space-never-returns", "space-returns", hosted(guillotine, Flaw::space_never_returns, "can free")},
      {"page-used-twice", "geometry", hosted(guillotine, Flaw::page_used_twice, "can pages")},
      {"answers-out-of-order", "geometry", hosted(guillotine, Flaw::answers_out_of_order, "can batch")},
      {"no-third-page", "pages-take-all", hosted(guillotine, Flaw::no_third_page, "can pages")},
      {"clear-forgets-growth", "empty-sheet",
       hosted(guillotine, Flaw::clear_forgets_growth, "can grow,clear")},
      {"repack-keeps-old-places", "geometry",
       hosted(maxrects, Flaw::repack_keeps_old_places, "can free,repack")},
      {"repack-forgets-rotation", "geometry",
       hosted(shelves, Flaw::repack_forgets_rotation, "can rotate,repack")},
      {"move-is-not-announced", "geometry", hosted(shelves, Flaw::move_is_not_announced, "can announce")},
      {"growth-is-not-announced", "geometry", hosted(shelves, Flaw::growth_is_not_announced, "can announce")},
      {"eviction-is-not-announced", "geometry",
       hosted(shelves, Flaw::eviction_is_not_announced, "can announce")},
      {"reserve-is-ignored", "geometry", hosted(guillotine, Flaw::none, "reserve 1x1+5+3")},
      {"merge-ignores-height", "geometry", hosted(guillotine, Flaw::merge_ignores_height, "can free")},
      {"merge-ignores-column", "geometry", hosted(guillotine, Flaw::merge_ignores_column, "can free")},
      {"merge-jumps-a-gap", "geometry", hosted(guillotine, Flaw::merge_jumps_a_gap, "can free")},
      {"third-merge-keeps-neighbour", "geometry",
       hosted(guillotine, Flaw::third_merge_keeps_neighbour, "can free")},
      {"merge-of-equal-areas", "geometry", hosted(guillotine, Flaw::merge_of_equal_areas, "can free")},
      {"new-size-not-stored", "geometry", hosted(guillotine, Flaw::new_size_not_stored, "can grow")},
      {"old-size-inferred", "geometry", hosted(guillotine, Flaw::old_size_inferred, "can grow")},
      {"grown-space-stays-small", "growth-is-usable",
       hosted(guillotine, Flaw::grown_space_stays_small, "can grow")},
      {"large-spaces-skipped", "monotone", hosted(guillotine, Flaw::large_spaces_skipped)},
      {"slots-merge-across-shelves", "geometry",
       hosted(shelves, Flaw::slots_merge_across_shelves, "can free")},
      {"both-neighbours-counted-twice", "geometry",
       hosted(shelves, Flaw::both_neighbours_counted_twice, "can free")},
      {"shelf-taken-for-empty", "geometry", hosted(shelves, Flaw::shelf_taken_for_empty, "can free")},
      {"split-shelf-keeps-a-line", "geometry", hosted(shelves, Flaw::split_shelf_keeps_a_line, "can free")},
      {"clear-keeps-height", "empty-sheet", hosted(shelves, Flaw::clear_keeps_height, "can clear")},
      {"growth-widens-inner-slot", "geometry",
       hosted(shelves, Flaw::growth_widens_inner_slot, "can free,grow")},
      {"freed-space-joins-a-corner", "geometry",
       hosted(maxrects, Flaw::freed_space_joins_a_corner, "can free")},
      {"split-skips-a-twin", "geometry", hosted(maxrects, Flaw::split_skips_a_twin, "can free")},
      {"growth-extends-both-ways", "geometry", hosted(maxrects, Flaw::growth_extends_both_ways, "can grow")},
      {"clear-keeps-spaces", "clear-is-fresh", hosted(maxrects, Flaw::clear_keeps_spaces, "can clear")},
  };
}

std::vector<PlantedFault> sound_hosts() {
  return {
      {"plain", "", hosted(guillotine, Flaw::none)},
      {"rotate-padding-border", "", hosted(guillotine, Flaw::none, "can rotate padding 2 border 3")},
      {"pages", "", hosted(guillotine, Flaw::none, "can pages padding 1")},
      {"batch", "", hosted(guillotine, Flaw::none, "can batch")},
      {"rotate-pages-batch", "", hosted(guillotine, Flaw::none, "can rotate,pages,batch padding 4")},
      {"squares-that-are-freed", "", hosted(guillotine, Flaw::none, "pieces squares can free")},
      {"sides-from-zero", "", hosted(guillotine, Flaw::none, "can free,repack sides 0..64")},
      {"guillotine-allocator", "",
       hosted(guillotine, Flaw::none, "can rotate,free,pages,grow,clear,repack padding 1 border 1")},
      {"shelf-allocator", "", hosted(shelves, Flaw::none, "can free,grow,clear,repack")},
      {"maxrects-allocator", "", hosted(maxrects, Flaw::none, "can rotate,free,grow,clear,repack")},
      {"aligned", "", hosted(shelves, Flaw::none, "can free,grow,clear align 4")},
      {"aligned-with-distances", "",
       hosted(guillotine, Flaw::none, "can free,grow align 4 padding 1 border 2")},
      {"two-columns", "", hosted(shelves, Flaw::two_columns, "can free,clear skip empty-sheet")},
      {"reserved-corner", "", hosted(maxrects, Flaw::reserved_corner, "can free,clear skip empty-sheet")},
      {"white-pixels", "", hosted(shelves, Flaw::reserved_corner, "can free,clear reserve 2x2+0+0")},
      {"aligned-by-axis", "", hosted(shelves, Flaw::none, "can rotate,free align 4x6")},
      {"announcing", "", hosted(guillotine, Flaw::none, "can announce,free,grow,clear")},
      {"asserts-on-extreme-sheets", "",
       hosted(guillotine, Flaw::asserts_on_extreme_sheets, "can free,grow sheets 7..65535")},
  };
}

}  // namespace squarecheck
