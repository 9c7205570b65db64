// Sending many short cases at once, since a round trip for each would cost more than the packer's work.
#include "engine/driver/driver.hpp"

namespace squarecheck {
namespace {

// Which events apply, and how many answers they get, depends on the answers before them. This takes those
// from an earlier case that began in the same way, and gives nothing if that does not reach far enough.
std::optional<SheetSteps> foreseen_steps(const TestCase& given, const SheetSteps& earlier,
                                         Occupancy& occupancy) {
  SheetSteps foreseen{given.sheet, {}};
  foreseen.steps.reserve(given.events.size());
  occupancy.reset(given.sheet);
  for (const Event& event : given.events) {
    if (event.is<Put>()) {
      foreseen.steps.emplace_back(event);
      continue;
    }
    for (std::size_t i = occupancy.steps(); i < foreseen.steps.size(); ++i) {
      if (earlier.sheet != given.sheet || i >= earlier.steps.size() ||
          earlier.steps[i].event != foreseen.steps[i].event)
        return std::nullopt;
      earlier.steps[i].enter_into(occupancy);
    }
    if (event.applies_to(occupancy)) foreseen.steps.emplace_back(event).prepare(occupancy);
  }
  return foreseen;
}

// Not if the packer has changed its mind since that earlier case.
bool went_as_foreseen(const SheetSteps& answered, Occupancy& occupancy) {
  const auto is_put = [](const Step& step) { return step.event.is<Put>(); };
  if (std::all_of(answered.steps.begin(), answered.steps.end(), is_put)) return true;
  occupancy.reset(answered.sheet);
  for (const Step& step : answered.steps) {
    Step due(step.event);
    due.prepare(occupancy);
    if (!step.event.applies_to(occupancy) || due.moved.size() != step.moved.size()) return false;
    step.enter_into(occupancy);
  }
  return true;
}

}  // namespace

void Driver::run_each(std::span<const TestCase> cases, const std::function<void(std::size_t)>& visit) {
  SheetSteps latest;
  Occupancy scratch;
  std::vector<SheetSteps> bulk;
  for (std::size_t next = 0; next < cases.size();) {
    bulk.clear();
    while (sends_ahead_ && next + bulk.size() < cases.size()) {
      const TestCase& given = cases[next + bulk.size()];
      if (sheet_limits_ && !given.has_sheets_within(*sheet_limits_)) break;
      std::optional<SheetSteps> foreseen = foreseen_steps(given, latest, scratch);
      if (!foreseen) break;
      bulk.push_back(std::move(*foreseen));
    }
    const bool answered = !bulk.empty() && packer_->answer_sheets(bulk) &&
                          std::all_of(bulk.begin(), bulk.end(),
                                      [&](const SheetSteps& one) { return went_as_foreseen(one, scratch); });
    for (std::size_t i = 0; i < std::max<std::size_t>(bulk.size(), 1); ++i, ++next) {
      if (answered) {
        start(bulk[i].sheet, false);
        trace_.steps = bulk[i].steps;
        enter_all();
        on_finish();
      } else {
        run(cases[next]);
      }
      if (i + 1 >= bulk.size()) latest = trace_;
      visit(next);
    }
  }
}

}  // namespace squarecheck
