#include "adversaries/search/advice.hpp"

#include "adversaries/search/sheet_limits.hpp"
#include "properties/recipes/generator.hpp"
#include "properties/subject/words.hpp"

namespace squarecheck {
namespace {

struct Remedy {
  std::string limit;  // Completes "if the packer ...".
  std::string flag;
  Capabilities capabilities;
};

std::string sentence(std::string_view limit, std::string_view flag) {
  return concat("if the packer ", limit, ", ", flag, " rules this out");
}

// An upper end that nobody has given is written as the longest side that is tried.
Remedy only_sheets(const Subject& subject, Range sides) {
  constexpr Length past_all_tried{1'000'000};
  if (sides.greatest == longest_outside_side) sides.greatest = std::max(past_all_tried, sides.least);
  Remedy remedy{"is not meant for such a sheet", "--sheets " + range_text(sides, subject.units),
                subject.capabilities};
  remedy.capabilities.sheets = sides;
  return remedy;
}

std::vector<Remedy> remedies_for_a_refusal(const Subject& subject, const TestCase& failing) {
  std::vector<Remedy> found;
  const auto add = [&](const char* limit, const char* flag, Length Capabilities::*field, std::int64_t value) {
    if (subject.capabilities.*field >= Length{value}) return;
    found.push_back({concat(limit, value), concat(flag, value), subject.capabilities});
    found.back().capabilities.*field = {value};
  };
  for (std::int64_t align = 2; align <= 64; align *= 2)
    add("rounds sides up to a multiple of ", "--align ", &Capabilities::align, align);
  for (const std::int64_t distance : {1, 2, 4}) {
    add("keeps a padding of ", "--padding ", &Capabilities::padding, distance);
    add("keeps a border of ", "--border ", &Capabilities::border, distance);
  }
  const Range allowed = subject.capabilities.sheet_sides();
  for (Length least = failing.sheet.shorter() + eps;
       subject.sheet_varies && least <= std::min(ordinary_sheets.least, allowed.greatest); least += eps)
    found.push_back(only_sheets(subject, {least, allowed.greatest}));
  return found;
}

// Whether the packer keeps what the remedy promises, and then takes what fits an empty sheet.
bool works(Subject subject, const Remedy& remedy, const TestCase& failing) {
  constexpr std::uint64_t cases = 150;
  subject.capabilities = remedy.capabilities;
  const Size sheet = failing.last_sheet();
  if (subject.takes_sheet(failing.sheet) &&
      subject.capabilities.owes_a_place(failing.events.back().piece(), sheet))
    return false;
  if (!contradiction(subject).empty()) return false;

  Trial trial(subject);
  const auto is_wrong = [&] {
    const bool its_own = trial.fault() && trial.fault()->kind != checker::FaultKind::overlap &&
                         trial.fault()->kind != checker::FaultKind::outside;
    return its_own || trial.outcomes()[general::empty_sheet].violated_after;
  };
  for (std::uint64_t number = 0; number < cases; ++number) {
    Random random(1, number);
    const Range allowed = subject.capabilities.sheet_sides();
    const Size near = subject.sheet_varies
                          ? allowed.nearest(allowed.least + Length{static_cast<std::int64_t>(number)})
                          : subject.sheet();
    const Size room = subject.capabilities.room(near);
    trial.run(TestCase{
        near, {subject.capabilities.nearest(subject.capabilities.rectangles ? room : room.shorter())}});
    if (is_wrong()) return false;
    play_generated(trial, random, {brief_case, false, true});
    if (is_wrong()) return false;
  }
  return true;
}

bool copes_quietly(const Subject& subject, Size sheet) {
  const Supervisor::Shrinking quietly(*subject.supervisor);
  return copes_with(subject, sheet);
}

}  // namespace

std::string advice(const Subject& subject, std::size_t part, const TestCase& failing) {
  const Length longest = failing.last_sheet().longer();
  if (subject.sheet_varies && longest > ordinary_sheets.greatest &&
      subject.capabilities.sheet_sides().least < longest) {
    const Remedy remedy = only_sheets(subject, {subject.capabilities.sheet_sides().least, longest - eps});
    return sentence(remedy.limit, remedy.flag);
  }
  const auto is_put = std::mem_fn(&Event::is<Put>);
  if (part != general::empty_sheet || !std::all_of(failing.events.begin(), failing.events.end(), is_put))
    return {};

  const Supervisor::Shrinking quietly(*subject.supervisor);
  for (const Remedy& remedy : remedies_for_a_refusal(subject, failing)) {
    try {
      if (works(subject, remedy, failing)) return sentence(remedy.limit, remedy.flag);
    } catch (const Misbehaviour& seen) {
      if (seen.kind() == "hang") break;
    } catch (const Abandoned&) {
      break;
    }
  }
  return sentence(
      "never offers its whole sheet, as with columns, a reserved corner, or rounding without alignment",
      "--skip empty-sheet");
}

std::string advice(const Subject& subject, const Misbehaviour& seen) {
  if (!subject.sheet_varies) return {};
  const Size sheet = seen.sent().last_sheet();
  try {
    // Most shrunk cases have a tiny sheet, which is the cause only if it is enough by itself.
    const bool huge = sheet.longer() > ordinary_sheets.greatest;
    if (!huge &&
        (seen.kind() == "hang" ? ordinary_sheets.holds(sheet) : copes_quietly(subject, seen.sent().sheet)))
      return {};
    if (const std::optional<Range> sides = sides_that_avoid(subject, seen)) {
      const Remedy remedy = only_sheets(subject, *sides);
      return sentence(remedy.limit, remedy.flag);
    }
    if (seen.kind() != "hang" && copes_quietly(subject, subject.sheet()))
      return sentence("takes only certain sheets", "--pixels " + size_text(subject.sheet(), subject.units));
  } catch (const Abandoned&) {
    // There is no time for advice.
  }
  return {};
}

}  // namespace squarecheck
