#include "cli/commands/replay_cases.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "adversaries/cases.hpp"
#include "adversaries/packers/list.hpp"
#include "cli/check/reader_check.hpp"
#include "cli/input/cases/sequence.hpp"
#include "cli/output/console.hpp"
#include "engine/pipe/line_packer.hpp"
#include "engine/pipe/protocol.hpp"
#include "engine/text/text.hpp"
#include "fuzz/inputs.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::size_t longest_artifact = std::size_t{1} << 20U;

// A generated case stands for its own sequence and for the refusals that it foresaw.
std::vector<ReplayCase> with_foreseen_refusals(const std::string& name, Trial& trial) {
  std::vector<ReplayCase> cases;
  trial.visit_with_foreseen_refusals([&] {
    cases.push_back({cases.empty() ? name : name + ", with the square that would be refused", trial.subject(),
                     0, trial.sent()});
  });
  return cases;
}

std::vector<ReplayCase> from_token(const SeedToken& token, const Subject& subject) {
  if (token.version != subject.kind->generator_version) {
    throw InputError(
        fmt::format("the token {} is from version {} of the generator, and this is version {}: it would "
                    "replay something else. Use the case file instead.",
                    token.text(), token.version, subject.kind->generator_version));
  }
  try {
    Cases cases(subject, subject.claims(), token.seed);
    cases.run(token.case_number);
    return with_foreseen_refusals(token.text(), cases.trial());
  } catch (const Misbehaviour& seen) {
    return {{token.text(), subject, 0, seen.sent, {}, seen}};
  }
}

std::vector<ReplayCase> from_artifact(const fs::path& path, fuzz::Target target, const Subject& subject) {
  const std::string name = printable(path.string());
  const std::string text = read_bytes(path.string(), longest_artifact);
  const std::vector<std::uint8_t> bytes(text.begin(), text.end());
  if (target == fuzz::Target::checker) return {{name, subject, 0, {}, fuzz::checker_disagreement(bytes), {}}};
  if (target == fuzz::Target::readers)
    return {{name, subject, 0, {}, reader_fault(fuzz::payload(bytes)), {}}};
  try {
    Trial trial = fuzz::played(target, subject, subject.claims(), bytes);
    return with_foreseen_refusals(name, trial);
  } catch (const Misbehaviour& seen) {
    return {{name, subject, 0, seen.sent, {}, seen}};
  }
}

// By its first byte, or else by the name that libFuzzer gives it.
std::optional<fuzz::Target> artifact_target(const fs::path& path) {
  if (!fs::is_regular_file(path)) return std::nullopt;
  char first = 0;
  open_bytes(path.string())(&first, 1);
  if (const auto tagged = fuzz::tagged_target(static_cast<std::uint8_t>(first))) return tagged;
  constexpr std::size_t hash_length = 40;
  const std::string name = path.filename().string();
  const std::size_t hash = name.find_last_not_of("0123456789abcdef") + 1;
  return name.size() - hash == hash_length ? std::optional(fuzz::Target::recipes) : std::nullopt;
}

ReplayCase from_case_file(const std::string& path, Arguments arguments, bool in_folder) {
  Source source(path);
  const CaseHeader header = read_case_header(source, known_packers());
  const auto subject = [&] {
    try {
      // In a folder, a command is for those cases that are about an outside packer.
      Subject own = subject_of(header.subject, known_packers());
      if (in_folder && own.outside && !arguments.has(flag::exec) && !arguments.has(flag::packer)) return own;
      if (in_folder && !own.outside && !header.claims.empty()) {
        for (const Flag& outside_only : {flag::exec, flag::pieces}) arguments.values.erase(outside_only.name);
        for (const SubjectKey& key : subject_keys()) {
          if (!key.not_built_in.empty()) arguments.values.erase(key.flag);
        }
      }
    } catch (const BadValue&) {
      // Flags may yet supply what the header lacks.
    }
    try {
      return arguments.subject(header.subject);
    } catch (const std::runtime_error& error) {
      throw InputError(source.name() + ": " + error.what());
    }
  };
  ReplayCase found{source.name(), subject()};
  found.claims = header.claims_about(found.subject);
  found.skipped = !found.subject.can_run();
  if (found.subject.outside && starts_a_conversation(source)) {
    found.is_conversation = true;
    try {
      Adapter adapter(found.skipped ? "" : arguments.all(flag::exec).back(), arguments.timeout());
      if (!found.skipped) replay_conversation(adapter, found.subject, *found.subject.supervisor, source);
      found.self_check = "";
    } catch (const Misbehaviour& seen) {
      found.sent = (found.misbehaviour = seen)->sent;
    }
    return found;
  }
  Sequence sequence = read_whole_sequence(source, header, found.subject);
  if (sequence.events.empty() && header.claims.empty()) source.fail("there are no sides");
  for (const std::string& remark : sequence.notes) note("note: " + remark);
  found.sent = {found.subject.sheet(), std::move(sequence.events)};
  return found;
}

std::vector<ReplayCase> from_file(const fs::path& path, const Arguments& arguments, bool in_folder) {
  std::optional<fuzz::Target> target = arguments.get(flag::artifact_target, parse_target);
  if (!target) target = artifact_target(path);
  if (target) return from_artifact(path, *target, arguments.subject());
  return {from_case_file(path.string(), arguments, in_folder)};
}

std::vector<fs::path> files_in(const fs::path& folder, bool raw) {
  std::vector<fs::path> paths;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
    const fs::path& path = entry.path();
    if (!entry.is_regular_file() || path.filename().string().starts_with('.')) continue;
    if (raw || lower_case(path.extension().string()) == ".txt") paths.push_back(path);
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

}  // namespace

std::vector<ReplayCase> replay_cases(const std::string& operand, const Arguments& arguments) {
  const std::optional<SeedToken> token = SeedToken::parse(operand);
  if (token && !fs::exists(operand)) return from_token(*token, arguments.subject());
  std::error_code unreadable;
  if (!fs::is_directory(operand, unreadable)) return from_file(operand, arguments, false);

  // A campaign's folder has both kinds, and its case files are what is meant.
  std::vector<fs::path> paths = files_in(operand, arguments.has(flag::artifact_target));
  if (paths.empty()) {
    paths = files_in(operand, true);
    std::erase_if(paths, [](const fs::path& path) { return !artifact_target(path); });
  }
  if (paths.empty())
    throw InputError(printable(operand) + " holds no case files (*.txt) and no libFuzzer inputs");
  std::vector<ReplayCase> cases;
  for (const fs::path& path : paths) {
    for (ReplayCase& found : from_file(path, arguments, true)) cases.push_back(std::move(found));
  }
  if (std::all_of(cases.begin(), cases.end(), [](const ReplayCase& item) { return item.skipped; }))
    throw InputError(cases.front().name + ": this is about an outside packer: give its command with --exec");
  return cases;
}

}  // namespace squarecheck::cli
