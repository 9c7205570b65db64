#include "adversaries/search/advice.hpp"

#include <bit>

#include "adversaries/generators/generator.hpp"
#include "adversaries/search/sheet_limits.hpp"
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

// The next shorter side at which a count of bits might end, down to the ordinary ones.
Length below_a_power_of_two(Length side) {
  const auto power = static_cast<std::int64_t>(std::bit_floor(static_cast<std::uint64_t>(side.units)));
  return std::max(Length{power - 1}, ordinary_sheets.greatest);
}

std::vector<Remedy> remedies_for_a_refusal(const Subject& subject, const TestCase& failing) {
  std::vector<Remedy> found;
  const auto add = [&](const char* limit, const char* flag, auto Capabilities::*field, std::int64_t value) {
    if (Size(subject.capabilities.*field).longer() >= Length{value}) return;
    found.push_back({concat(limit, value), concat(flag, value), subject.capabilities});
    found.back().capabilities.*field = Length{value};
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

// The first of some cases that makes the packer misbehave, or violates `part`. The corners of its range of
// sheets come first, since a limit that was drawn too wide shows there.
struct Relapse {
  TestCase sent;
  std::optional<Misbehaviour> seen;
};
std::optional<Relapse> relapse(const Subject& subject, std::optional<std::size_t> part,
                               const Events& events) {
  constexpr std::uint64_t cases = 150;
  const Range sides = subject.capabilities.sheet_sides();
  const std::array<Size, 4> corners{
      {sides.greatest, sides.least, {sides.least, sides.greatest}, {sides.greatest, sides.least}}};
  try {
    Trial trial(subject);
    for (std::uint64_t number = 0; number < cases; ++number) {
      Random random(1, number);
      if (number >= 2 * corners.size() || !subject.sheet_varies) {
        play_generated(trial, random, {number % 4 == 0 ? 256 : brief_case});
      } else if (const Size sheet = corners.at(number / 2); subject.takes_sheet(sheet)) {
        // The failing pieces again, or one that ends at the far side and some after it.
        Player player(trial, {sheet.area() * 2, events.size() + 3}, sheet);
        const Size room = subject.capabilities.room(sheet);
        const Size wide =
            subject.capabilities.rectangles ? Size(room.width - eps, eps) : room.shorter() - eps;
        for (const Event& event : number % 2 == 0 ? events : Events{wide, eps, eps}) {
          if (event.is<Put>()) player.send(event.piece());
        }
        trial.finish();
      }
      if (const auto after = part ? trial.outcomes()[*part].violated_after : std::nullopt)
        return Relapse{trial.sent(*after), {}};
    }
  } catch (const Misbehaviour& seen) {
    return Relapse{seen.sent, seen};
  }
  return std::nullopt;
}

// Narrows the sides until the packer passes, but never into the ordinary ones.
std::string advice_on_sheets(Subject subject, Range sides, std::optional<std::size_t> part,
                             const Events& events) {
  for (int round = 0; round < 8; ++round) {
    const Remedy remedy = only_sheets(subject, sides);
    sides = *(subject.capabilities = remedy.capabilities).sheets;
    if (!contradiction(subject).empty()) break;
    const std::optional<Relapse> again = relapse(subject, part, events);
    if (!again) return sentence(remedy.limit, remedy.flag);
    if (again->sent.has_sheets_within(ordinary_sheets)) break;
    if (again->seen) {
      const std::optional<Range> narrower = sides_that_avoid(subject, *again->seen);
      if (!narrower || again->seen->kind == Misbehaviour::hang) break;
      sides = *narrower;
    } else if (sides.greatest > ordinary_sheets.greatest) {
      sides.greatest = below_a_power_of_two(sides.greatest);
    } else {
      break;
    }
  }
  return {};
}

std::string advice_on_a_refusal(const Subject& subject, const TestCase& failing) {
  for (const Remedy& remedy : remedies_for_a_refusal(subject, failing)) {
    try {
      if (works(subject, remedy, failing)) return sentence(remedy.limit, remedy.flag);
    } catch (const Misbehaviour& seen) {
      if (seen.kind == Misbehaviour::hang) break;
    }
  }
  return sentence(
      "never offers its whole sheet, as with columns, a reserved corner, or rounding without alignment",
      "--skip empty-sheet");
}

std::string advice_on_aliases(Subject subject, const TestCase& failing) {
  if (!subject.outside || subject.capabilities.aliases || has_operations(subject.capabilities)) return {};
  subject.capabilities.aliases = true;
  Trial trial(subject);
  trial.run(failing);
  return trial.outcomes()[general::geometry].violated_after || relapse(subject, general::geometry, {})
             ? ""
             : sentence("lets identical pieces share a place", "--aliases");
}

// Such as powers of two. A packer that takes an odd sheet of an ordinary size has no such limit.
bool takes_only_certain_sheets(const Subject& subject) {
  const Range sides = subject.capabilities.sheet_sides();
  return !copes_with(subject, sides.nearest({{301}, {203}})) &&
         !copes_with(subject, sides.nearest({{37}, {101}}));
}

// There may be no time for advice, and a packer that misbehaves meanwhile gets none.
template <class Advise>
std::string quietly(const Subject& subject, Advise advise) {
  const Supervisor::Shrinking shrinking(*subject.supervisor);
  try {
    return advise();
  } catch (const Abandoned&) {
    return {};
  } catch (const Misbehaviour&) {
    return {};
  }
}

}  // namespace

std::string advice(const Subject& subject, std::size_t part, const TestCase& failing) {
  return quietly(subject, [&] {
    const Length longest = failing.last_sheet().longer();
    const Length least = subject.capabilities.sheet_sides().least;
    if (subject.sheet_varies && longest > ordinary_sheets.greatest && least < longest)
      return advice_on_sheets(subject, {least, longest - eps}, part, failing.events);
    if (part == general::geometry) return advice_on_aliases(subject, failing);
    const bool only_pieces =
        std::all_of(failing.events.begin(), failing.events.end(), std::mem_fn(&Event::is<Put>));
    return part == general::empty_sheet && only_pieces ? advice_on_a_refusal(subject, failing) : "";
  });
}

std::string advice(const Subject& subject, const Misbehaviour& seen) {
  if (!subject.sheet_varies || !seen.conversation.empty()) return {};
  return quietly(subject, [&]() -> std::string {
    // Most shrunk cases have a tiny sheet, which is the cause only if it is enough by itself.
    const bool hang = seen.kind == Misbehaviour::hang;
    const bool huge = seen.sent.last_sheet().longer() > ordinary_sheets.greatest;
    if (!huge &&
        (hang ? ordinary_sheets.holds(seen.sent.last_sheet()) : copes_with(subject, seen.sent.sheet)))
      return {};
    if (const std::optional<Range> sides = sides_that_avoid(subject, seen))
      return advice_on_sheets(subject, *sides, std::nullopt, seen.sent.events);
    if (hang || !takes_only_certain_sheets(subject) || relapse(subject.on(subject.sheet()), std::nullopt, {}))
      return {};
    return sentence("takes only certain sheets", "--pixels " + size_text(subject.sheet(), subject.units));
  });
}

}  // namespace squarecheck
