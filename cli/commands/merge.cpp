#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/commands/conclusion.hpp"
#include "cli/output/console.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

std::vector<fs::path> shard_files(const std::vector<std::string>& operands, std::vector<std::string>& gaps) {
  std::vector<fs::path> paths;
  for (const std::string& operand : operands) {
    std::vector<fs::path> found;
    try {
      found = fs::is_regular_file(operand) ? std::vector<fs::path>{operand} : checkpoints_in(operand);
      if (found.empty())
        gaps.push_back(printable(operand) + " holds no shard; `verify --shard I/N --out DIR` writes one");
    } catch (const InputError& error) {
      gaps.emplace_back(error.what());
    }
    paths.insert(paths.end(), found.begin(), found.end());
  }
  return paths;
}

std::string missing_text(const std::map<std::uint64_t, std::string>& present, std::uint64_t count) {
  constexpr std::size_t most_named = 50;
  std::vector<std::string> missing;
  for (std::uint64_t i = 0; i < count && missing.size() < most_named; ++i) {
    if (!present.contains(i)) missing.push_back(fmt::format("{}/{}", i, count));
  }
  return fmt::format("missing {}: {}{}", counted(count - present.size(), "shard"), fmt::join(missing, ", "),
                     count - present.size() > most_named ? ", ..." : "");
}

Checkpoint merged(const std::vector<std::string>& operands) {
  std::optional<Checkpoint> sum;
  std::map<std::uint64_t, std::string> present;
  std::vector<std::string> gaps;
  for (const fs::path& path : shard_files(operands, gaps)) {
    const std::string name = printable(path.string());
    std::optional<Checkpoint> shard;
    try {
      shard = load_checkpoint(path);
    } catch (const InputError& error) {
      gaps.emplace_back(error.what());
      continue;
    }
    if (!sum) sum.emplace(*shard).tally = Tally(shard->subject);
    std::optional<std::string> difference = sum->difference(*shard);
    if (!difference && sum->cases != shard->cases) difference = "--cases";
    if (difference) {
      throw InputError(fmt::format("{} and {} are not shards of one run: they differ in {}",
                                   present.begin()->second, name, *difference));
    }
    const std::string which = fmt::format("shard {}/{}", shard->shard.index, shard->shard.count);
    if (!present.emplace(shard->shard.index, name).second)
      throw InputError(fmt::format("{} is there twice: {} and {}", which, present[shard->shard.index], name));
    if (shard->unfinished() && !shard->misbehaviour) {
      gaps.push_back(fmt::format("{} is unfinished: {} has {} of its {}; run its command again", which, name,
                                 grouped(shard->tally.cases),
                                 counted(shard->shard.share_of(*shard->cases), "case")));
    }
    sum->merge(*shard);
  }
  if (sum && present.size() < sum->shard.count) gaps.push_back(missing_text(present, sum->shard.count));
  // A failure stands however much is missing, and a launcher may well have ended the other shards for it.
  if (!sum || (!gaps.empty() && sum->ending() != Ending::failed)) throw InputError(gaps.front());
  for (const std::string& gap : gaps) note("note: " + gap);
  if (!gaps.empty()) sum->cut_short = gaps.front();
  sum->shard = {};
  return *sum;
}

std::unique_ptr<Result> run_merge(const Arguments& arguments) {
  Checkpoint run = merged(arguments.operands);
  if (arguments.has(flag::exec)) {
    if (!run.subject.outside) throw InputError("--exec: these shards are about " + run.subject.kind->name);
    run.subject = arguments.subject(words_of(run.subject));
  }
  announce(run, arguments.format());
  return std::make_unique<Conclusion>(run, arguments);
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
