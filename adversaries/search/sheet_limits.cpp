#include "adversaries/search/sheet_limits.hpp"

namespace squarecheck {
namespace {

// The side nearest to `fails` at which the packer copes, by bisection.
Length last_that_works(const Subject& subject, Length works, Length fails,
                       const std::function<Size(Length)>& sheet_for) {
  while (std::abs((fails - works).units) > 1) {
    const Length middle = (works + fails) / 2;
    (copes_with(subject, sheet_for(middle)) ? works : fails) = middle;
  }
  return works;
}

bool is_too_small(const Misbehaviour& seen) { return seen.sent.sheet.shorter() < ordinary_sheets.least; }

}  // namespace

bool copes_with(const Subject& subject, Size sheet) {
  try {
    Trial trial(subject, ClaimSet{});
    trial.wait_for_each_answer();
    trial.run(TestCase{sheet, {subject.capabilities.nearest(eps)}});
    return true;
  } catch (const Misbehaviour&) {
    return false;
  }
}

std::optional<Range> sides_that_avoid(const Subject& subject, const Misbehaviour& seen) {
  const bool small = is_too_small(seen);
  const Size sheet = small ? seen.sent.sheet : seen.sent.last_sheet();
  Range sides = subject.capabilities.sheet_sides();
  const Range ordinary = sides.within(ordinary_sheets);
  if (!seen.conversation.empty() || !subject.sheet_varies || ordinary.least > ordinary.greatest ||
      ordinary.holds(sheet))
    return std::nullopt;

  Length limit = small ? ordinary.least : ordinary.greatest;
  const auto sheet_for = [&](Length side) { return small ? sheet.at_least(side) : sheet.at_most(side); };
  try {
    const Supervisor::Shrinking quietly(*subject.supervisor);
    if (seen.kind != Misbehaviour::hang &&
        !copes_with(subject, sheet)) {  // Each try of a hang would take the whole timeout.
      if (!copes_with(subject, sheet_for(limit))) return std::nullopt;
      limit = last_that_works(subject, limit, small ? sheet.shorter() : sheet.longer(), sheet_for);
    }
  } catch (const Abandoned&) {
    // The ordinary limit stands.
  }
  (small ? sides.least : sides.greatest) = limit;
  return sides;
}

bool set_aside(RunResult& run, const Misbehaviour& seen) {
  std::optional<Range> sides = sides_that_avoid(run.subject, seen);
  if (!sides) return false;
  std::optional<Misbehaviour>& kept = run.set_aside.at(is_too_small(seen) ? 0 : 1);
  if (kept) {
    // The first limit did not help, so the cause is not one side's length.
    sides = sides->within(is_too_small(seen) ? Range{ordinary_sheets.least, sides->greatest}
                                             : Range{sides->least, ordinary_sheets.greatest});
  } else {
    kept = seen;
  }
  run.sheet_limits = sides->within(run.sheet_limits.value_or(*sides));
  return true;
}

Subject for_shrinking(const Subject& subject, const TestCase& failing) {
  Subject narrowed = subject;
  const Range allowed = subject.capabilities.sheet_sides();
  const auto square = [](Length side) { return Size(side); };
  if (!subject.sheet_varies || copes_with(subject, allowed.least) ||
      !copes_with(subject, failing.sheet.shorter()))
    return narrowed;
  narrowed.capabilities.sheets = {last_that_works(subject, failing.sheet.shorter(), allowed.least, square),
                                  allowed.greatest};
  return narrowed;
}

}  // namespace squarecheck
