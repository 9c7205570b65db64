// A plain guillotine packer that does whatever its capabilities say, and has a switch for each fault.
#pragma once

#include "properties/subject/subject.hpp"

namespace squarecheck {

enum class Flaw : std::uint8_t {
  none,
  sides_swapped,
  turn_checked_on_one_side,
  too_wide_accepted,
  tall_piece_refused,
  coordinate_in_16_bits,
  area_in_32_bits,
  origin_at_one_count,
  padding_lost_at_edge,
  border_lost_at_edge,
  wrong_merge,
  space_never_returns,
  page_used_twice,
  answers_out_of_order,
};

std::unique_ptr<Packer> make_host(const Capabilities& capabilities, Flaw flaw);

}  // namespace squarecheck
