#include "properties/judge/explain.hpp"

#include <algorithm>

#include "properties/free_space.hpp"

namespace squarecheck {
namespace {

constexpr std::size_t shown_digits = 8;

std::string point_text(Length x, Length y, const Units& units) {
  return '(' + length_text(x, units) + ", " + length_text(y, units) + ')';
}

std::string square_text(std::span<const Step> steps, std::size_t index, const Units& units) {
  return "square " + std::to_string(index + 1) + " (side " + side_text(steps[index].side, units) + ')';
}

void add_inequality(std::vector<std::string>& lines, const Trial& trial, const Reading& reading,
                    const Inequality& sides) {
  const Part& part = all_parts()[reading.part];
  const Area whole = trial.subject().whole();
  const auto share = [&](Area area) { return brief_share_text(area, whole, shown_digits); };
  if (reading.where.size_class != 0) {
    lines.push_back("about the columns of class " + std::to_string(reading.where.size_class));
  } else if (reading.where.shelf != Shelf::none) {
    const Shelf shelf = reading.where.shelf;
    const bool half = shelf == Shelf::bottom || shelf == Shelf::top;
    lines.push_back((half || shelf == Shelf::corner ? "about the " : "about the shelf ") +
                    std::string(name(shelf)) + (half ? " half" : ""));
  }
  lines.push_back("claimed: " + std::string(part.left) + (sides.strict ? " > " : " >= ") +
                  std::string(part.right));
  lines.push_back("found:   " + std::string(part.left) + " = " + share(sides.left) + ", and " +
                  std::string(part.right) + " = " + share(sides.right));
  std::string shortfall = "short by " + share(sides.right - sides.left) + " of the container";
  if (sides.scale != whole) {
    shortfall +=
        ", or " + brief_share_text(sides.right - sides.left, sides.scale, shown_digits) + " of the shelf";
  }
  lines.push_back(shortfall);
}

}  // namespace

std::string shelf_text(const Step& step, const Layout& layout) {
  if (step.at.shelf == Shelf::buffer) return 'b' + std::to_string(layout.size_class(step.side));
  return std::string(name(step.at.shelf));
}

std::string what_happened(const Trial& trial, std::size_t index) {
  const Step& step = trial.steps()[index];
  const std::string square = square_text(trial.steps(), index, trial.subject().units);
  if (!step.at) {
    return (trial.online() ? square : "the sequence") +
           " was refused: " + std::string(describe(step.at.refusal));
  }
  std::string text = square + " went to " + point_text(step.at.x, step.at.y, trial.subject().units);
  const std::string shelf = shelf_text(step, trial.ledger().layout());
  if (!shelf.empty()) text += ", shelf " + shelf;
  if (step.closed.column) text += "; it opened a new column";
  if (step.closed.b0) text += "; it closed b0";
  if (step.closed.bottom_to_strips) {
    text += "; it closed p1 and p2";
  } else if (step.closed.bottom_to_mediums) {
    text += "; it closed the bottom to mediums";
  }
  return text;
}

std::vector<Reading> violations(const Trial& trial) {
  std::vector<Reading> found;
  for (std::size_t part = 0; part < all_parts().size(); ++part) {
    const auto first =
        std::find_if(trial.readings().begin(), trial.readings().end(),
                     [&](const Reading& reading) { return reading.part == part && reading.violated; });
    if (first != trial.readings().end()) found.push_back(*first);
  }
  return found;
}

std::vector<std::string> explain(const Trial& trial, const Reading& violation) {
  std::vector<std::string> lines;
  if (violation.after > 0) lines.push_back(what_happened(trial, violation.after - 1));
  if (violation.inequality) {
    add_inequality(lines, trial, violation, *violation.inequality);
  } else if (all_parts()[violation.part].claim->id == "geometry" && trial.fault()) {
    lines.push_back(fault_text(trial.steps(), *trial.fault(), trial.subject().units));
  } else {
    lines.emplace_back(violation.broken);
  }
  if (trial.online() && trial.refused() && violation.after == trial.steps().size()) {
    lines.push_back(free_spot_text(trial.steps(), trial.side(), trial.subject().units));
  }
  return lines;
}

std::vector<std::string> explain_again(const Subject& subject, std::size_t part, const Sides& sides) {
  const Claim& claim = *all_parts()[part].claim;
  Trial trial(subject, claim.bit);
  trial.keep_readings(Trial::Keep::first_violations);
  trial.run(sides);
  for (const Reading& violation : violations(trial)) {
    if (violation.part == part) return explain(trial, violation);
  }
  throw Misbehaviour(
      "unrepeatable",
      "it violated " + std::string(claim.id) + " on this sequence, but not when it was run again", sides);
}

std::string fault_text(std::span<const Step> steps, const checker::Fault& fault, const Units& units) {
  const std::string start = "invalid placement: " + square_text(steps, fault.index, units);
  if (fault.kind != checker::FaultKind::overlap) return start + " is not inside the container";
  return start + " overlaps " + square_text(steps, fault.other, units) + " in the region of " +
         length_text({fault.shared.width}, units) + " by " + length_text({fault.shared.height}, units) +
         " at " + point_text({fault.shared.x}, {fault.shared.y}, units);
}

std::string free_spot_text(std::span<const Step> steps, Length container, const Units& units) {
  if (steps.size() > most_steps_for_free_spot) return "there are too many squares to look for a free spot";
  const auto spot = free_spot(steps, container, steps.back().side);
  return spot ? "it would have fitted at " + point_text(spot->x, spot->y, units)
              : "no free spot would have taken it";
}

}  // namespace squarecheck
