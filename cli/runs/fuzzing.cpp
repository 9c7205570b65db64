#include "cli/runs/fuzzing.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/runs/findings.hpp"
#include "engine/text/error.hpp"
#include "engine/text/source.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::chrono::seconds save_interval{1};
constexpr std::size_t longest_input = std::size_t{1} << 20U;

// The build tree has the same shape as an installation.
fuzz::SessionPlan with_programs(fuzz::SessionPlan plan) {
  plan.programs = (own_program(called_as()).parent_path() / SQUARECHECK_FUZZ_PROGRAMS).lexically_normal();
  if (fs::exists(plan.programs / fuzz::program_name(fuzz::Target::recipes))) return plan;
  throw InputError(
      fmt::format("the fuzz targets are not in {}: this build was made without clang and libFuzzer. In a "
                  "checkout, `./run fuzz` gets and builds them. Otherwise install clang and its runtime "
                  "(Debian: clang libclang-rt-14-dev), then build and install again.",
                  printable(plan.programs.string())));
}

}  // namespace

Fuzzing::Fuzzing(fuzz::SessionPlan plan)
    : plan_(with_programs(std::move(plan))),
      lock_(plan_.folder / ".campaign.lock"),
      campaign_(open_campaign(plan_.subject, plan_.folder)) {
  for (Campaign::PartTotals& part : campaign_.parts) {
    if (!fs::exists(plan_.folder / "findings" / part.file)) part.file.clear();
  }
  save_campaign(campaign_, plan_.folder);
}

bool Fuzzing::found_what_was_asked() const {
  return plan_.claim != nullptr &&
         std::any_of(plan_.claim->parts.begin(), plan_.claim->parts.end(),
                     [&](std::size_t part) { return !campaign_.parts[part].file.empty(); });
}

void Fuzzing::keep(const fs::path& input, Watch& watch) {
  const std::string text = read_bytes(input.string(), longest_input);
  const std::vector<std::uint8_t> bytes(text.begin(), text.end());
  const fuzz::Target target =
      bytes.empty() ? plan_.target : fuzz::tagged_target(bytes.front()).value_or(plan_.target);
  Trial trial = fuzz::played(target, plan_.subject, plan_.subject.claims_with(plan_.claim), bytes);
  const Subject& subject = trial.subject();
  CaseFolder folder(plan_.folder / "findings", subject, "");
  trial.visit_with_foreseen_refusals([&] {
    for (std::size_t part = 0; part < campaign_.parts.size(); ++part) {
      const std::optional<std::size_t> after = trial.outcomes()[part].violated_after;
      const bool wanted = plan_.claim != nullptr || !subject.documented(part);
      if (!after || !wanted || !campaign_.parts[part].file.empty()) continue;
      watch.clear_line();
      note(fmt::format("{:.1f} s: {} is violated", static_cast<double>(watch.elapsed().count()) / 1000,
                       subject.part(part).claim->id));
      campaign_.parts[part].file = folder.shrink_and_keep(part, trial.sent(*after)).path.filename().string();
    }
  });
  if (!folder.error().empty()) throw std::runtime_error(folder.error());
}

void Fuzzing::empty_inbox(Watch& watch) {
  for (const fs::path& input : fuzz::inbox(plan_.folder)) {
    keep(input, watch);
    save_campaign(campaign_, plan_.folder);
    fs::remove(input);
  }
}

void Fuzzing::run(fuzz::Target target, Watch& watch, Watch::Duration until) {
  empty_inbox(watch);  // What a killed run left behind.
  if (found_what_was_asked() || !watch.go_on()) return;
  plan_.target = target;
  const Watch::Duration start = watch.elapsed();
  Watch::Duration saved_at = start;
  fuzz::Session session(plan_);
  while (session.running() && watch.go_on() && watch.elapsed() < until && !found_what_was_asked()) {
    watch.show([&] { return fmt::format("{}: {}", name(target), counted(session.counters().runs, "run")); });
    empty_inbox(watch);
    if (watch.elapsed() - saved_at < save_interval) continue;
    saved_at = watch.elapsed();
    Campaign so_far = campaign_;
    so_far.add(target, session.counters(), saved_at - start);
    save_campaign(so_far, plan_.folder);
  }
  const bool gave_up = !session.running();
  session.stop();
  campaign_.add(target, session.counters(), watch.elapsed() - start);
  save_campaign(campaign_, plan_.folder);
  empty_inbox(watch);
  if (gave_up && fuzz::artifacts(plan_.folder).empty()) {
    throw std::runtime_error("libFuzzer ended by itself; see " +
                             printable((plan_.folder / "work" / "libfuzzer.log").string()));
  }
}

}  // namespace squarecheck::cli
