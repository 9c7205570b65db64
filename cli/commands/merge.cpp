#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/commands/conclusion.hpp"
#include "properties/text/text.hpp"

namespace squarecheck::cli {
namespace {

std::vector<fs::path> shard_files(const std::vector<std::string>& operands) {
  std::vector<fs::path> paths;
  for (const std::string& operand : operands) {
    const std::vector<fs::path> found =
        fs::is_regular_file(operand) ? std::vector<fs::path>{operand} : checkpoints_in(operand);
    if (found.empty())
      throw InputError(printable(operand) + " holds no shard; `verify --shard I/N --out DIR` writes one");
    paths.insert(paths.end(), found.begin(), found.end());
  }
  return paths;
}

void require_all(const std::map<std::uint64_t, std::string>& present, std::uint64_t count) {
  constexpr std::size_t most_named = 50;
  std::vector<std::string> missing;
  for (std::uint64_t i = 0; i < count && missing.size() < most_named; ++i) {
    if (!present.contains(i)) missing.push_back(fmt::format("{}/{}", i, count));
  }
  if (missing.empty()) return;
  throw InputError(fmt::format("missing {}: {}{}", counted(count - present.size(), "shard"),
                               fmt::join(missing, ", "), count - present.size() > most_named ? ", ..." : ""));
}

Checkpoint merged(const std::vector<fs::path>& paths) {
  Checkpoint sum = load_checkpoint(paths.front());
  sum.tally = Tally(sum.subject);
  std::map<std::uint64_t, std::string> present;
  std::string unfinished;
  for (const fs::path& path : paths) {
    const Checkpoint shard = load_checkpoint(path);
    const std::string name = printable(path.string());
    std::optional<std::string> difference = sum.difference(shard);
    if (!difference && sum.cases != shard.cases) difference = "--cases";
    if (difference) {
      throw InputError(fmt::format("{} and {} are not shards of one run: they differ in {}",
                                   printable(paths.front().string()), name, *difference));
    }
    const std::string which = fmt::format("shard {}/{}", shard.shard.index, shard.shard.count);
    if (!present.emplace(shard.shard.index, name).second) {
      throw InputError(fmt::format("{} is there twice: {} and {}", which, present[shard.shard.index], name));
    }
    if (shard.unfinished() && unfinished.empty()) {
      unfinished =
          fmt::format("{} is unfinished: {} has {} of its {}; run its command again", which, name,
                      grouped(shard.tally.cases), counted(shard.shard.share_of(*shard.cases), "case"));
    }
    sum.merge(shard);
  }
  // A failure stands however much is missing, and a launcher may well have ended the other shards for it.
  if (!unfinished.empty() && sum.ending() != Ending::failed) throw InputError(unfinished);
  if (!unfinished.empty() && !sum.misbehaviour) sum.cut_short = "a shard is unfinished";
  require_all(present, sum.shard.count);
  sum.shard = {};
  return sum;
}

ExitCode run_merge(const Arguments& arguments) {
  const Conclusion conclusion(arguments);
  Checkpoint run = merged(shard_files(arguments.operands));
  if (arguments.has(flag::exec)) {
    if (!run.subject.kind->outside)
      throw InputError("--exec: these shards are about " + run.subject.kind->name);
    run.subject = arguments.subject(words_of(run.subject));
  }
  conclusion.announce(run);
  const std::vector<Finding> findings = conclusion.shrink(run);
  return conclusion.tell_result(run, findings);
}

}  // namespace

Command merge_command() {
  using namespace flag;
  return {
      "merge",
      "DIR...",
      "Join the results of shards",
      "Prints what one `verify` over all the cases would have printed. Shards of different runs are refused, "
      "and missing ones are named. An outside packer's findings are shrunk only if --exec is given again.",
      {exec, timeout, out, format, report, junit},
      {{"run", "Join shards that share a folder."},
       {"node-0 node-1 --report report.html", "Join two folders."}},
      run_merge};
}

}  // namespace squarecheck::cli
