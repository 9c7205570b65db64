#include "squarecheck/placement.hpp"

namespace squarecheck {

std::string_view name(Shelf shelf) {
  switch (shelf) {
    case Shelf::buffer: return "buffer";
    case Shelf::b0: return "b0";
    case Shelf::p1: return "p1";
    case Shelf::p2: return "p2";
    case Shelf::p3: return "p3";
    case Shelf::p4: return "p4";
    case Shelf::bottom: return "bottom";
    case Shelf::top: return "top";
    case Shelf::corner: return "corner";
    case Shelf::none: break;
  }
  return "";
}

std::string_view describe(Refusal refusal) {
  switch (refusal) {
    case Refusal::bad_side: return "its side is not positive, or is longer than the packer's container";
    case Refusal::no_room_for_small: return "no open shelf has room for this small square";
    case Refusal::no_room_for_column: return "its column is full, and no open shelf has room for a new one";
    case Refusal::no_room_for_medium: return "neither the bottom nor the top takes this medium square";
    case Refusal::medium_meets_large: return "this medium square would overlap the large one";
    case Refusal::corner_taken: return "the upper right corner is not free for this large square";
    case Refusal::no_free_brick: return "no free brick holds it";
    case Refusal::full: return "the packer says that it is full";
    case Refusal::no_room_in_a_lane: return "the lanes that it needs have no room for it";
    case Refusal::none: break;
  }
  return "it was placed";
}

}  // namespace squarecheck
