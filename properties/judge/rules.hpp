#pragma once

#include <cstdint>

#include "properties/events/event.hpp"

namespace squarecheck {

/// Holds an answer against the one that a plain statement of the packer's rules gives. `due` is empty for a
/// refusal, and otherwise has an `x`, a `y` and what is `closed`.
template <class Due, class Sink>
void judge_by_rules(const Due& due, const Step& step, Sink& sink) {
  if (!step.at) {
    if (due) sink.require(0, "the rules have a place for this piece");
  } else if (!due) {
    sink.require(0, "the rules have no place for this piece");
  } else if (Length{due->x} != step.at.x || Length{due->y} != step.at.y) {
    sink.require(0, "the piece is not where the rules put it");
  } else {
    sink.require(
        0, due->closed == step.closed ? nullptr : "the piece did not close exactly what the rules close");
  }
}

}  // namespace squarecheck
