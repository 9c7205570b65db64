#include "adversaries/soak/soak.hpp"

#include "adversaries/generators/history.hpp"
#include "adversaries/soak/lifetime.hpp"
#include "engine/text/limits.hpp"
#include "engine/text/number.hpp"
#include "properties/general/fill_holds.hpp"
#include "properties/general/memory_holds.hpp"
#include "properties/general/speed_holds.hpp"

namespace squarecheck {
namespace {

template <class... Traits>
constexpr std::array<LifeTrait, sizeof...(Traits)> table_of{{{&Traits::info, Traits::judge}...}};

// Windows begin short and grow, since some allocators decay within a few thousand events. One ends at half of
// the life.
std::uint64_t end_of_window(std::uint64_t begins, std::optional<std::uint64_t> all) {
  const std::uint64_t end = begins + std::max<std::uint64_t>(250, begins / 5);
  return all ? std::min(end, begins < *all / 2 ? *all / 2 : *all) : end;
}

void live_in_windows(Lifetime& lifetime, SoakResult& result,
                     const std::function<bool(std::uint64_t)>& go_on) {
  constexpr std::uint64_t events_at_a_time = 250;
  Life& life = result.life;
  std::optional<Usage> before = lifetime.usage();
  for (bool wanted = true; wanted && lifetime.events() != result.plan.events;) {
    Window& window = life.windows.emplace_back(Window{lifetime.events()});
    const std::uint64_t end = end_of_window(window.begins, result.plan.events);
    lifetime.wants_a_picture = true;
    while (wanted && lifetime.events() < end) {
      lifetime.live(window, std::min(end - lifetime.events(), events_at_a_time));
      wanted = lifetime.fault().empty() && go_on(lifetime.events());
    }
    window.usage = lifetime.usage();
    const Usage earlier = std::exchange(before, window.usage).value_or(Usage{});
    // It is less only if the packer is a new process by now.
    if (window.usage && window.usage->time >= earlier.time) window.usage->time -= earlier.time;
    const auto first = lifetime.first_refusal().value_or(std::pair(0.0, life.windows.front().pieces));
    std::tie(life.first_fill, life.turnover) = first;
    if (result.early.steps.empty()) result.early = lifetime.picture;
  }
}

// A fault that only takes a count shows in a long history too, which is a short line.
bool shows_in_a_history(Trial& trial, std::uint64_t events) {
  const Capabilities& can = trial.subject().capabilities;
  for (std::uint64_t count = 1024; count < events * 16 && events > 256; count *= 16) {
    for (std::uint64_t way = 0; way < 3; ++way) {
      Random random(way, count);
      const Counted counted = can.free ? Counted::frees : can.clear ? Counted::clears : Counted::puts;
      // Each free comes with a put, so the second way has as many events as the life had, and the others as
      // many of each kind.
      const std::uint64_t most = std::min(way == 0 ? events / 2 : events, limits::held_squares / 3);
      play_history(trial, {counted, std::min(count, most), way == 1, counted != Counted::frees}, random);
      if (trial.outcomes()[general::geometry].violated_after) return true;
    }
  }
  return false;
}

bool shows_again(Trial& trial, const WorkloadPlan& plan, std::uint64_t events) {
  Workload workload(trial.subject(), plan);
  trial.start(trial.subject().sheet(), false);
  for (std::uint64_t sent = 0; sent <= events && trial.steps().size() < limits::held_squares;) {
    if (!workload.send(trial).wants_a_new_sheet && !trial.over()) {
      ++sent;
      continue;
    }
    trial.finish();
    if (trial.outcomes()[general::geometry].violated_after) return true;
    trial.start(trial.subject().sheet(), false);
  }
  trial.finish();
  return trial.outcomes()[general::geometry].violated_after.has_value();
}

}  // namespace

std::span<const LifeTrait> life_traits() {
  return table_of<general::FillHolds, general::SpeedHolds, general::MemoryHolds>;
}

std::vector<const ClaimInfo*> life_traits_named(const std::vector<std::string>& ids) {
  std::vector<std::string> known{"geometry"};
  for (const LifeTrait& trait : life_traits()) known.emplace_back(trait.info->id);
  std::vector<const ClaimInfo*> named;
  for (const std::string& id : ids) {
    if (const std::size_t index = choose("claim of a soak called", id, known); index > 0)
      named.push_back(life_traits()[index - 1].info);
  }
  return named;
}

void find_case(RunResult& run, const WorkloadPlan& workload, std::uint64_t events) {
  try {
    Trial trial(run.subject, run.judged());
    trial.set_after_refusal(AfterRefusal::go_on);
    if ((run.subject.outside && shows_in_a_history(trial, events)) || shows_again(trial, workload, events)) {
      Record& record = run.tally.parts[general::geometry];
      record.first_violation = {0, trial.sent(*trial.outcomes()[general::geometry].violated_after)};
      ++record.violations.at(static_cast<std::size_t>(Origin::generated));
    }
  } catch (const Misbehaviour& seen) {
    run.misbehaviour = seen;
  } catch (const Abandoned&) {
    // The fault stands without a case.
  }
}

SoakResult soak(const Subject& subject, const SoakPlan& plan, const std::function<bool(std::uint64_t)>& go_on,
                const std::function<void(const std::string&)>& on_fault) {
  if (!subject.online())
    throw BadValue("a soak needs a packer that answers each piece at once, and this one takes batches");
  SoakResult result{plan, RunResult(subject, subject.catalog()[general::geometry].bit)};
  RunResult& run = result.run;
  std::string misbehaviour;
  {
    Lifetime lifetime(subject);
    lifetime.begin(plan.workload);
    try {
      live_in_windows(lifetime, result, go_on);
    } catch (const Misbehaviour& seen) {
      misbehaviour = seen.what();
    } catch (const Abandoned&) {
      // The results so far stand.
    }
    lifetime.judge();
    std::erase_if(result.life.windows, [](const Window& window) { return window.events == 0; });
    result.late = lifetime.picture;
    result.fault = lifetime.fault();
    run.tally.cases = 1;
    run.tally.squares = lifetime.events();
    run.tally.parts[general::geometry].met = lifetime.placed();
  }
  for (const LifeTrait& trait : life_traits()) result.traits.push_back(trait.judge(result.life));
  if (result.fault.empty() && misbehaviour.empty()) {
    if (plan.events && run.tally.squares < *plan.events)
      run.cut_short = "the run was ended before --events was reached";
    return result;
  }
  on_fault(concat("within ", run.tally.squares + 1, " events: ", result.fault, misbehaviour));
  find_case(run, plan.workload, run.tally.squares + 1);
  run.take_notes();
  if (result.fault.empty() && !run.misbehaviour && run.cut_short.empty())
    run.cut_short = "the packer failed, but not when all was sent again: " + misbehaviour;
  return result;
}

bool SoakResult::fills_too_little() const {
  return plan.min_fill && fill() &&
         *fill() * static_cast<double>(plan.min_fill->denominator) <
             static_cast<double>(plan.min_fill->numerator);
}

std::vector<std::string> SoakResult::failures() const {
  std::vector<std::string> found;
  if (!fault.empty())
    found.push_back(concat("geometry is refuted within ", run.tally.squares, " events: ", fault));
  for (std::size_t i = 0; i < traits.size(); ++i) {
    const ClaimInfo* trait = life_traits()[i].info;
    if (traits[i].kept == false && std::count(plan.required.begin(), plan.required.end(), trait) > 0)
      found.push_back(concat(trait->id, " is broken: ", traits[i].found));
  }
  if (fills_too_little())
    found.push_back(concat("the fill of ", fixed_text(*fill(), 4), " is below the ",
                           brief_share_text({plan.min_fill->numerator}, {plan.min_fill->denominator}),
                           " that was asked for"));
  return found;
}

Status SoakResult::status() const {
  Status status = run.status();
  status.failed = status.failed || !failures().empty();
  for (std::size_t i = 0; i < traits.size() && status.undecided.empty(); ++i) {
    const ClaimInfo* trait = life_traits()[i].info;
    if (!traits[i].kept && std::count(plan.required.begin(), plan.required.end(), trait) > 0)
      status.undecided = concat(trait->id, " cannot be told: ", traits[i].found);
  }
  if (plan.min_fill && !fill() && status.undecided.empty())
    status.undecided = "no piece was refused in the second half, so there is no fill";
  return status;
}

}  // namespace squarecheck
