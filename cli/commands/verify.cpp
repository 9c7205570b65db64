#include <fmt/core.h>

#include "cli/commands/conclusion.hpp"
#include "cli/input/text.hpp"
#include "cli/output/console.hpp"
#include "cli/runs/findings.hpp"
#include "cli/runs/launcher.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::chrono::milliseconds sampling_time{4500};  // Shrinking makes it about five seconds.
constexpr std::chrono::seconds checkpoint_interval{1};
constexpr std::uint64_t most_cases = 1'000'000'000'000'000'000;

Checkpoint plan_of(const Arguments& arguments) {
  Checkpoint run;
  run.subject = arguments.subject();
  if (arguments.has(flag::exec)) run.command = fingerprint(arguments.all(flag::exec).back());
  run.claims = arguments.claims(run.subject);
  run.seed = arguments.seed();
  run.cases = arguments.count(flag::cases, 1, most_cases);
  run.shard = arguments.get(flag::shard, parse_shard).value_or(Shard{});
  return run;
}

// Gives the tally that this shard has saved before, if any.
Tally resumed(const Checkpoint& run, const fs::path& folder) {
  const std::vector<fs::path> paths = checkpoints_in(folder);
  if (paths.empty()) return {};
  const fs::path own = folder / checkpoint_name(run.shard);
  const Checkpoint saved = load_checkpoint(fs::exists(own) ? own : paths.front());
  const std::string name = printable(folder.string());
  if (const auto difference = saved.difference(run)) {
    throw InputError(fmt::format(
        "{} holds another run, which differs in {}; choose another folder with --out", name, *difference));
  }
  if (saved.shard != run.shard) return {};
  if (run.cases && saved.tally.cases > run.shard.share_of(*run.cases)) {
    throw InputError(
        fmt::format("{} already holds {}, more than --cases asks for; choose another folder with --out", name,
                    counted(saved.tally.cases, "case")));
  }
  // The same command may run a changed packer, and old results would vouch for it.
  const bool outside = run.subject.packer == outside_name;
  if (outside && run.cases && saved.tally.cases == run.shard.share_of(*run.cases)) {
    throw InputError(name +
                     " already holds this whole run, and the packer may have changed since; `merge` prints "
                     "those results, and another --out runs it again");
  }
  note(fmt::format("resuming after {}{}", counted(saved.tally.cases, "case"),
                   outside ? ", which assumes that the packer has not changed" : ""));
  return saved.tally;
}

// Saves each first violation as soon as it is seen, and the checkpoint if the run has one.
class Keeper {
 public:
  Keeper(const Checkpoint& run, fs::path folder, bool checkpoints)
      : run_(run), folder_(std::move(folder)), checkpoints_(checkpoints), cases_(folder_, run.subject, "") {}

  /// False if the checkpoint could not be written: then the run has to end.
  bool keep() {
    for (std::size_t part = 0; part < kept_.size(); ++part) {
      const auto& violation = run_.tally.parts[part].first_violation;
      if (!violation || kept_[part]) continue;
      cases_.keep_original(*all_parts()[part].claim, violation->sides);
      kept_[part] = true;
    }
    try {
      if (checkpoints_) save_checkpoint(run_, folder_);
    } catch (const std::runtime_error&) {
      error_ = std::current_exception();
    }
    return !error_;
  }

  void confirm_saved() const {
    if (error_) std::rethrow_exception(error_);
  }

 private:
  const Checkpoint& run_;
  fs::path folder_;
  bool checkpoints_;
  CaseFolder cases_;
  std::vector<bool> kept_ = std::vector<bool>(all_parts().size());
  std::exception_ptr error_;
};

std::optional<Misbehaviour> sample(Checkpoint& run, unsigned jobs, std::optional<Watch::Duration> limit,
                                   Keeper& keeper) {
  Watch watch(limit);
  Watch::Duration kept_at{};
  std::optional<Misbehaviour> misbehaviour;
  try {
    verify(
        run.subject, {run.claims, run.seed, run.cases.value_or(most_cases), run.shard, jobs}, run.tally, [&] {
          watch.show(
              [&] { return counted(run.tally.cases, "case") + ", " + counted(run.tally.squares, "square"); });
          if (watch.elapsed() - kept_at < checkpoint_interval) return watch.go_on();
          kept_at = watch.elapsed();
          return keeper.keep() && watch.go_on();
        });
  } catch (const Misbehaviour& seen) {
    misbehaviour = seen;
  }
  keeper.keep();
  watch.clear_line();
  if (Watch::interrupted()) note("interrupted: these are the results so far");
  return misbehaviour;
}

ExitCode run_verify(const Arguments& arguments) {
  Checkpoint run = plan_of(arguments);
  const unsigned jobs = arguments.jobs();
  std::optional<Watch::Duration> limit = arguments.duration(flag::seconds);
  if (!limit && !run.cases) limit = sampling_time;
  const Conclusion conclusion(arguments);
  const fs::path folder = arguments.out();
  const bool checkpoints = arguments.has(flag::out) || arguments.has(flag::shard);
  conclusion.announce(run);

  std::optional<Lock> lock;
  if (checkpoints) {
    lock.emplace(folder / ('.' + checkpoint_name(run.shard) + ".lock"));
    run.tally = resumed(run, folder);
  }
  note_unused_edge(run.subject);
  if (!run.subject.budget())
    note("note: only geometry is tried; --budget gives this packer a guarantee to keep");

  Keeper keeper(run, folder, checkpoints);
  const std::optional<Misbehaviour> misbehaviour = sample(run, jobs, limit, keeper);
  const ExitCode code = conclusion.conclude(run, misbehaviour);
  keeper.confirm_saved();
  return code;
}

}  // namespace

Command verify_command() {
  using namespace flag;
  return {
      "verify",
      "",
      "Try every claim on generated and hand-built sequences",
      "Runs for about 5 seconds, unless --seconds or --cases says otherwise. Each refuted claim is shrunk "
      "and saved "
      "as a case file. With --out or --shard it keeps a checkpoint, and the same command resumes from it.",
      {claims, cases, seconds, seed, jobs, shard, packer, exec, timeout, set, budget, container, pixels, out,
       format, report, junit},
      {{"--report report.html", "Try the paper's claims, and step through each tightest witness."},
       {"--set r1=0.67", "See which claims a changed constant breaks."},
       {"--cases 1e8 --shard 0/4 --out run", "Run the first of four shards of a long run."}},
      run_verify};
}

}  // namespace squarecheck::cli
