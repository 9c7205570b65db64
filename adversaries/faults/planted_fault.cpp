#include "adversaries/faults/planted_fault.hpp"

#include "adversaries/faults/host.hpp"
#include "properties/pipe/line_packer.hpp"

namespace squarecheck {
namespace {

Subject hosted(Flaw flaw, std::initializer_list<bool Capabilities::*> abilities = {}, Length padding = {},
               Length border = {}) {
  Subject subject(outside_descriptor());
  subject.sheet_varies = true;
  subject.capabilities.rectangles = true;
  subject.capabilities.padding = padding;
  subject.capabilities.border = border;
  for (bool Capabilities::*ability : abilities) subject.capabilities.*ability = true;
  subject.maker = [flaw](const Subject& given) { return make_host(given.capabilities, flaw); };
  return subject;
}

}  // namespace

std::vector<PlantedFault> host_faults() {
  return {
      {"sides-swapped", "geometry", hosted(Flaw::sides_swapped)},
      {"turn-checked-on-one-side", "geometry",
       hosted(Flaw::turn_checked_on_one_side, {&Capabilities::rotate})},
      {"too-wide-accepted", "geometry", hosted(Flaw::too_wide_accepted)},
      {"tall-piece-refused", "empty-sheet", hosted(Flaw::tall_piece_refused)},
      {"coordinate-in-16-bits", "geometry", hosted(Flaw::coordinate_in_16_bits)},
      {"area-in-32-bits", "empty-sheet", hosted(Flaw::area_in_32_bits)},
      {"origin-at-one-count", "geometry", hosted(Flaw::origin_at_one_count, {&Capabilities::batch})},
      {"padding-lost-at-edge", "geometry", hosted(Flaw::padding_lost_at_edge, {}, {2})},
      {"border-lost-at-edge", "geometry", hosted(Flaw::border_lost_at_edge, {}, {2}, {1})},
      {"wrong-merge", "geometry", hosted(Flaw::wrong_merge, {&Capabilities::free})},
      {"space-never-returns", "space-returns", hosted(Flaw::space_never_returns, {&Capabilities::free})},
      {"page-used-twice", "geometry", hosted(Flaw::page_used_twice, {&Capabilities::pages})},
      {"answers-out-of-order", "geometry", hosted(Flaw::answers_out_of_order, {&Capabilities::batch})},
  };
}

std::vector<PlantedFault> sound_hosts() {
  std::vector<PlantedFault> hosts{
      {"plain", "", hosted(Flaw::none)},
      {"turn-padding-border", "", hosted(Flaw::none, {&Capabilities::rotate}, {2}, {3})},
      {"free", "", hosted(Flaw::none, {&Capabilities::free})},
      {"pages", "", hosted(Flaw::none, {&Capabilities::pages}, {1})},
      {"turn-free-pages", "",
       hosted(Flaw::none, {&Capabilities::rotate, &Capabilities::free, &Capabilities::pages}, {1}, {1})},
      {"batch", "", hosted(Flaw::none, {&Capabilities::batch})},
      {"turn-pages-batch", "",
       hosted(Flaw::none, {&Capabilities::rotate, &Capabilities::pages, &Capabilities::batch}, {4})},
      {"squares-that-are-freed", "", hosted(Flaw::none, {&Capabilities::free})},
      {"sides-from-zero", "", hosted(Flaw::none, {&Capabilities::free})},
  };
  hosts[hosts.size() - 2].subject.capabilities.rectangles = false;
  hosts.back().subject.capabilities.sides = {Length{}, Length{64}};
  return hosts;
}

}  // namespace squarecheck
