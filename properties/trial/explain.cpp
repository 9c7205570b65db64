#include "properties/trial/explain.hpp"

#include <algorithm>

#include "engine/events/free_space.hpp"
#include "properties/subject/keys.hpp"

namespace squarecheck {
namespace {

constexpr std::size_t shown_digits = 8;

std::string place_text(const Subject& subject, const Answer& answer) {
  return point_text(answer.at.x, answer.at.y, subject.units) + (answer.rotated ? ", turned" : "") +
         (answer.held != Size{} ? ", holding " + both_sides(answer.held, subject.units) : "") +
         (subject.capabilities.pages ? ", page " + std::to_string(answer.page) : "");
}

// `square 3 (side 0.2)`, counting from 1; or for rectangles `piece 2 (30x20)`, counting as `free` does.
std::string piece_text(const Subject& subject, std::size_t piece, Size size) {
  if (subject.shows_rectangles()) return concat("piece ", piece, " (", both_sides(size, subject.units), ')');
  return concat("square ", piece + 1, " (side ", size_text(size, subject.units), ')');
}

// Names the first piece that the step dropped, if any.
std::string drops_text(const Trial& trial, std::size_t index) {
  if (!trial.steps()[index].drops_a_piece()) return {};
  const Stay& stay = *trial.occupancy().first_lost_at(index);
  return ", and " + piece_text(trial.subject(), stay.piece, stay.size) + " was dropped";
}

std::string notices_text(const Subject& subject, const Step& step) {
  constexpr std::size_t most_shown = 4;
  std::string text;
  for (const Notice& notice : std::span(step.notices).first(std::min(step.notices.size(), most_shown))) {
    text += notice.kind == Notice::grown
                ? "the sheet grew to " + both_sides(notice.sheet, subject.units)
                : concat("piece ", notice.piece,
                         notice.kind == Notice::moved ? " moved to " + place_text(subject, notice.answer)
                                                      : " was evicted");
    text += ", ";
  }
  if (step.notices.size() > most_shown)
    text += concat(step.notices.size() - most_shown, " more notices came, ");
  return text.empty() ? text : text + "and ";
}

void add_inequality(std::vector<std::string>& lines, const Trial& trial, const Judgement& judgement,
                    const Inequality& sides) {
  const Part& part = trial.subject().part(judgement.part);
  const Area whole = trial.sheet().area();
  const auto share = [&](Area area) { return brief_share_text(area, whole, shown_digits); };
  const std::string about = trial.subject().make_narrator()->about(judgement.where);
  if (!about.empty()) lines.push_back("about " + about);
  lines.push_back("claimed: " + std::string(part.left) + (sides.strict ? " > " : " >= ") +
                  std::string(part.right));
  lines.push_back("found:   " + std::string(part.left) + " = " + share(sides.left) + ", and " +
                  std::string(part.right) + " = " + share(sides.right));
  std::string shortfall = "short by " + share(sides.right - sides.left) + " of the container";
  if (sides.scale != whole)
    shortfall +=
        ", or " + brief_share_text(sides.right - sides.left, sides.scale, shown_digits) + " of the shelf";
  lines.push_back(shortfall);
}

}  // namespace

std::string what_happened(const Trial& trial, std::size_t index) {
  const Subject& subject = trial.subject();
  const Step& step = trial.steps()[index];
  if (!step.event.is<Put>())
    return step.event.account().first + " was " + step.event.account().second + drops_text(trial, index);

  const auto before = std::span(trial.steps()).first(index);
  const auto number =
      std::count_if(before.begin(), before.end(), [](const Step& other) { return other.event.is<Put>(); });
  const std::string piece =
      notices_text(subject, step) + piece_text(subject, static_cast<std::size_t>(number), step.piece());
  if (!step.at)
    return (subject.offline ? "the sequence" : piece) +
           " was refused: " + std::string(describe(step.at.refusal));
  std::string text = piece + " went to " + place_text(subject, step);
  const std::unique_ptr<Narrator> narrator = subject.make_narrator();
  if (const std::string shelf = narrator->shelf(step); !shelf.empty()) text += ", shelf " + shelf;
  for (const std::string& remark : narrator->remarks(step)) text += "; " + remark;
  return text;
}

std::vector<Judgement> violations(const Trial& trial) {
  std::vector<Judgement> found;
  for (std::size_t part = 0; part < trial.outcomes().size(); ++part) {
    const auto first = std::find_if(
        trial.judgements().begin(), trial.judgements().end(),
        [&](const Judgement& judgement) { return judgement.part == part && judgement.violated; });
    if (first != trial.judgements().end()) found.push_back(*first);
  }
  return found;
}

std::vector<std::string> explain(const Trial& trial, const Judgement& violation) {
  const Subject subject = trial.subject().on(trial.sheet());
  std::span<const Step> steps = std::span(trial.steps()).first(violation.after);

  if (violation.part == general::guarantee && !subject.online()) {
    const auto turned_away = std::find_if(steps.begin(), steps.end(), std::mem_fn(&Step::turned_away));
    steps = {steps.begin(), turned_away + 1};
  }
  std::vector<std::string> lines;
  if (!steps.empty()) lines.push_back(what_happened(trial, steps.size() - 1));
  if (violation.inequality) {
    add_inequality(lines, trial, violation, *violation.inequality);
  } else if (violation.part == general::geometry && trial.fault()) {
    lines.push_back(fault_text(subject, *trial.fault()));
  } else {
    lines.emplace_back(violation.broken);
  }
  if ((subject.online() || trial.steps().size() == 1) && !steps.empty() && steps.back().refused() &&
      (!trial.fault() || trial.fault()->stay.from >= steps.size()))
    lines.push_back(free_spot_text(subject, steps));
  return lines;
}

std::vector<std::string> explain_again(const Subject& subject, std::size_t part, const TestCase& given) {
  const Claim& claim = *subject.part(part).claim;
  Trial trial(subject, claim.bit | subject.catalog()[general::geometry].bit);
  trial.keep_judgements(Keep::first_violations);
  trial.wait_for_each_answer();
  trial.run(given);
  for (const Judgement& violation : violations(trial)) {
    if (violation.part == part) return explain(trial, violation);
  }
  throw Misbehaviour(Misbehaviour::unrepeatable,
                     "it violated " + std::string(claim.id) +
                         " on this sequence, but not when it was sent again, one piece at a time",
                     given);
}

std::string fault_text(const Subject& subject, const Misplacement& fault) {
  const Units& units = subject.units;
  const auto piece = [&](const Stay& stay) {
    return piece_text(subject, stay.piece, stay.size) +
           (subject.shows_rectangles() ? " at " + place_text(subject, stay) : "");
  };
  const std::string start = "invalid placement: " + piece(fault.stay);
  const std::string sheet =
      subject.shows_rectangles() ? "sheet, " + both_sides(fault.sheet, units) : "container";
  switch (fault.kind) {
    case checker::FaultKind::overlap:
      return start + " overlaps " + piece(fault.other) + " in the region of " +
             length_text({fault.shared.width}, units) + " by " + length_text({fault.shared.height}, units) +
             " at " + point_text({fault.shared.x}, {fault.shared.y}, units);
    case checker::FaultKind::padding:
      return start + " is closer than the padding of " + length_text(subject.capabilities.padding, units) +
             " to " + piece(fault.other);
    case checker::FaultKind::border:
      return start + " is closer than the border of " + length_text(subject.capabilities.border, units) +
             " to the edge of the " + sheet;
    case checker::FaultKind::misaligned:
      return start + " is not at a multiple of " + size_text(subject.capabilities.align, units);
    case checker::FaultKind::reserved:
      return start + " covers a part of the reserved region " +
             room_text({{fault.shared.x}, {fault.shared.y}, {{fault.shared.width}, {fault.shared.height}}},
                       units);
    default: return start + " is not inside the " + sheet;
  }
}

std::string free_spot_text(const Subject& subject, std::span<const Step> steps) {
  if (steps.size() > most_steps_for_free_spot) return too_many_for_a_free_spot;
  const auto spot =
      free_spot(occupancy_after(subject.sheet(), steps), subject.capabilities, steps.back().piece());
  return spot ? "it would have fitted at " + point_text(spot->at.x, spot->at.y, subject.units) +
                    (spot->rotated ? ", rotated (turned)" : "")
              : "no free spot would have taken it";
}

}  // namespace squarecheck
