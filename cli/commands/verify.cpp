#include <fmt/format.h>

#include "adversaries/cases.hpp"
#include "cli/commands/conclusion.hpp"
#include "cli/output/console.hpp"
#include "cli/runs/findings.hpp"
#include "cli/runs/launcher.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::chrono::milliseconds sampling_time{4500};  // Shrinking makes it about five seconds.
constexpr std::chrono::seconds checkpoint_interval{1};
constexpr std::uint64_t most_cases = 1'000'000'000'000'000'000;

constexpr std::uint64_t most_sequences_per_shard = 10'000'000'000;

// Unless the flags choose sheets, an exhaustive run takes the least ones.
Subject exhausted_subject(const Arguments& arguments) {
  arguments.forbid_both(flag::exhaustive, flag::cases);
  Subject given = arguments.subject();
  if (arguments.has(flag::pixels) || arguments.has(flag::container) || arguments.has(flag::sheets))
    return given;
  if (!given.outside) return arguments.subject({{"pixels", "8"}});
  return arguments.subject({{"sheets", range_text(least_sheets(given), given.units)}});
}

std::uint64_t count_of_sequences(const Checkpoint& run) {
  const std::uint64_t most = most_sequences_per_shard * std::min<std::uint64_t>(run.shard.count, 1'000'000);
  const std::unique_ptr<Exhaustive> list = exhaustive_list(run.subject, run.exhaustive, most);
  if (list->longest() < run.exhaustive) {
    throw BadValue(fmt::format("{} makes more than {} sequences, which is too many; {}",
                               list->statement(run.exhaustive), grouped(most),
                               list->longest() == 0 ? "choose smaller sheets"
                                                    : fmt::format("--exhaustive {} makes {}", list->longest(),
                                                                  grouped(list->count()))));
  }
  if (list->count() == 0)
    throw BadValue("no size that --sides or --like allows is small enough for these sheets");
  return list->count();
}

Checkpoint plan_of(const Arguments& arguments) {
  const std::size_t exhaustive = arguments.count(flag::exhaustive, 1, Exhaustive::most_events).value_or(0);
  Checkpoint run(exhaustive > 0 ? exhausted_subject(arguments) : arguments.subject());
  if (arguments.has(flag::exec)) run.command = fingerprint(arguments.all(flag::exec).back());
  run.claims = arguments.claims(run.subject);
  run.traits = run.subject.traits() & ~run.claims;
  run.exhaustive = exhaustive;
  run.seed = arguments.seed();
  run.cases = arguments.count(flag::cases, 1, most_cases);
  run.shard = arguments.get(flag::shard, parse_shard).value_or(Shard{});
  if (exhaustive > 0)
    run.cases = Arguments::naming(flag::exhaustive, [&] { return count_of_sequences(run); });
  // One shard need not reach every claim, and a launcher would end the other shards at any code but 0.
  run.partial = run.shard.count > 1;
  return run;
}

// Takes up what this shard has saved before, if anything.
void resume(Checkpoint& run, const fs::path& folder) {
  const std::vector<fs::path> paths = checkpoints_in(folder);
  if (paths.empty()) return;
  const fs::path own = folder / checkpoint_name(run.shard);
  const Checkpoint saved = load_checkpoint(fs::exists(own) ? own : paths.front());
  const std::string name = printable(folder.string());
  if (const auto difference = saved.difference(run)) {
    throw InputError(fmt::format(
        "{} holds another run, which differs in {}; choose another folder with --out", name, *difference));
  }
  if (saved.shard != run.shard) return;
  if (run.cases && saved.tally.cases > run.shard.share_of(*run.cases)) {
    throw InputError(
        fmt::format("{} already holds {}, more than --cases asks for; choose another folder with --out", name,
                    counted(saved.tally.cases, "case")));
  }
  // The same command may run a changed packer, and old results would vouch for it.
  const bool outside = run.subject.outside;
  if (outside && run.cases && saved.tally.cases == run.shard.share_of(*run.cases)) {
    throw InputError(name +
                     " already holds this whole run, and the packer may have changed since; `merge` prints "
                     "those results, and another --out runs it again");
  }
  if (saved.misbehaviour) {
    note(
        name +
        " holds a run that ended when the packer misbehaved. If the packer has changed, give another --out.");
  } else {
    note(fmt::format("resuming after {}{}", counted(saved.tally.cases, "case"),
                     outside ? ", which assumes that the packer has not changed" : ""));
  }
  for (const Claim* claim : run.subject.catalog().in(run.judged() & ~saved.judged()))
    note(fmt::format("note: this run began without {}, and goes on without it", claim->id));
  run.claims &= saved.judged();
  run.tally = saved.tally;
  run.misbehaviour = saved.misbehaviour;
  run.unconfirmed = saved.unconfirmed;
  run.set_aside = saved.set_aside;
  run.sheet_limits = saved.sheet_limits;
  run.left_out = saved.left_out;
}

// Saves each first violation as soon as it is seen, and the checkpoint if the run has one.
class Keeper {
 public:
  Keeper(Checkpoint& run, fs::path folder, bool checkpoints)
      : run_(run),
        folder_(std::move(folder)),
        checkpoints_(checkpoints),
        cases_(folder_, run.subject, ""),
        saved_(run.tally.cases) {}

  /// False if the checkpoint could not be written: then the run has to end.
  bool keep() {
    for (std::size_t part = 0; part < run_.tally.parts.size(); ++part) {
      const auto& violation = run_.tally.parts[part].first_violation;
      if (!violation || kept_[part] || (run_.subject.part(part).claim->bit & run_.traits) != 0) continue;
      cases_.keep_original(*run_.subject.part(part).claim, violation->sent);
      kept_[part] = true;
    }
    try {
      if (checkpoints_) save_checkpoint(run_, folder_);
      saved_ = run_.tally.cases;
    } catch (const std::runtime_error& failure) {
      run_.error = fmt::format(
          "the checkpoint failed: {}. The run {} {}, and the same command will resume {}", failure.what(),
          run_.cases && !run_.unfinished() ? "did all its" : "was cut short after",
          counted(run_.tally.cases, "case"),
          saved_ == 0 ? "from the start" : "after " + counted(saved_, "case"));
    }
    return run_.error.empty();
  }

 private:
  Checkpoint& run_;
  fs::path folder_;
  bool checkpoints_;
  CaseFolder cases_;
  std::vector<bool> kept_ = std::vector<bool>(most_parts);
  std::uint64_t saved_;
};

void sample(Checkpoint& run, unsigned jobs, std::optional<Watch::Duration> limit,
            Supervisor::Clock::time_point end, Keeper& keeper) {
  const Supervisor::Deadline deadline(*run.subject.supervisor, end);
  Watch watch(limit);
  Watch::Duration kept_at{};
  if (run.misbehaviour) return;
  // This is what a checkpoint says if the process is killed.
  run.cut_short = "the run was ended before it was done";
  verify(run, {run.seed, run.cases.value_or(most_cases), run.shard, jobs}, [&] {
    watch.show([&] {
      return counted(run.tally.cases, "case") + ", " + counted(run.tally.squares, event_word(run.subject));
    });

    if (watch.elapsed() - kept_at < checkpoint_interval) return watch.go_on();
    kept_at = watch.elapsed();
    return keeper.keep() && watch.go_on();
  });

  watch.clear_line();

  forgive_if_ended_with_us(run.misbehaviour);
  run.cut_short.clear();
  if (Watch::interrupted() && (!run.cases || run.unfinished())) {
    run.cut_short = "the run was interrupted";
    note("interrupted: these are the results so far");
  } else if (!run.error.empty() && (!run.cases || run.unfinished())) {
    run.cut_short = "a checkpoint could not be written";
  } else if (run.unfinished() && !run.misbehaviour) {
    run.cut_short = run.exhaustive > 0 ? "the time ran out before every sequence was tried"
                                       : "the time ran out before --cases was reached";
  }
  run.take_notes();
  keeper.keep();
}

std::unique_ptr<Result> run_verify(const Arguments& arguments) {
  Checkpoint run = plan_of(arguments);
  const unsigned jobs = arguments.jobs();
  std::optional<Watch::Duration> limit = arguments.duration(flag::seconds);
  if (!limit && !run.cases) limit = sampling_time;

  const fs::path folder = arguments.out();
  const bool checkpoints = arguments.has(flag::out) || arguments.has(flag::shard);
  announce(run, arguments.format());

  std::optional<Lock> lock;
  if (checkpoints) {
    lock.emplace(folder / ('.' + checkpoint_name(run.shard) + ".lock"));
    resume(run, folder);
  }
  note_unused_edge(run.subject);
  if (!run.subject.budget())
    note("note: how early it refuses is not tried; --budget gives this packer a guarantee to keep");

  Keeper keeper(run, folder, checkpoints);
  const Supervisor::Clock::time_point end = arguments.deadline(limit);
  sample(run, jobs, limit, end, keeper);
  auto conclusion = std::make_unique<Conclusion>(run, arguments, end);
  // Shrinking may have met a misbehaviour, or retracted a violation.
  if ((run.misbehaviour || run.unconfirmed) && !keeper.keep()) conclusion->status.error = run.error;
  return conclusion;
}

}  // namespace

Command verify_command() {
  using namespace flag;
  return {
      "verify",
      "",
      "Try every claim on generated and hand-built sequences",
      "Runs for about 5 seconds, unless --seconds or --cases says otherwise. Each refuted claim is shrunk "
      "and saved as a case file. With --out or --shard it keeps a checkpoint, and the same command resumes "
      "from it.",
      with_subject_flags({claims, cases, exhaustive, seconds, seed, jobs, shard, out, format, report, junit}),
      {{"--report report.html", "Try the paper's claims, and step through each tightest witness."},
       {"--set r1=0.67", "See which claims a changed constant breaks."},
       {"--exec ./mine --pieces rectangles --can rotate,free", "Look for overlaps in your own atlas packer."},
       {"--exec ./mine --pieces rectangles --exhaustive 4",
        "Try every sequence of up to 4 pieces on sheets up to 4x4."},
       {"--cases 1e8 --shard 0/4 --out run", "Run the first of four shards of a long run."}},
      run_verify};
}

}  // namespace squarecheck::cli
