#include "cli/arguments.hpp"

#include <fmt/core.h>
#include <sched.h>

#include <algorithm>

#include "adversaries/outside/line_packer.hpp"
#include "cli/input/case_header.hpp"
#include "cli/input/number.hpp"
#include "cli/input/text.hpp"
#include "cli/output/console.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::uint64_t most_jobs = 1024;
constexpr std::chrono::seconds default_timeout{5};

}  // namespace

void Arguments::forbid_both(const Flag& a, const Flag& b) const {
  if (has(a) && has(b)) throw InputError(fmt::format("give either {} or {}, not both", a.name, b.name));
}

const std::vector<std::string>& Arguments::all(const Flag& flag) const {
  static const std::vector<std::string> none;
  const auto found = values.find(flag.name);
  return found == values.end() ? none : found->second;
}

std::optional<std::uint64_t> Arguments::count(const Flag& flag, std::uint64_t least,
                                              std::uint64_t most) const {
  return get(flag, [&](const std::string& text) { return parse_count(text, least, most); });
}

std::optional<std::chrono::milliseconds> Arguments::duration(const Flag& flag) const {
  return get(flag, [](const std::string& text) {
    const Int128 count = parse_on_grid(text, 3).floor;
    if (count < 1 || count > 1'000'000'000'000)
      throw BadValue(in_quotes(text) + " is not a time from 0.001 to 1e9 seconds");
    return std::chrono::milliseconds(static_cast<std::int64_t>(count));
  });
}

std::optional<fs::path> Arguments::output_file(const Flag& flag) const {
  return get(flag, [&](const fs::path& path) {
    for (const std::string& operand : operands) {
      std::error_code absent;
      if (fs::equivalent(path, operand, absent))
        throw BadValue(in_quotes(operand) + " is an input, and would be lost");
    }
    require_writable(path);
    return path;
  });
}

std::vector<std::string> Arguments::list(const Flag& flag) const {
  std::vector<std::string> words;
  for (const std::string_view text : all(flag)) {
    for (std::size_t from = 0, comma = 0; comma != std::string_view::npos; from = comma + 1) {
      comma = text.find(',', from);
      words.emplace_back(trimmed(text.substr(from, comma - from)));
    }
  }
  return words;
}

Format Arguments::format() const {
  const auto parse = [](const std::string& word) {
    return static_cast<Format>(choose("format", word, {"text", "json", "csv"}));
  };
  return get(flag::format, parse).value_or(Format::text);
}

std::uint64_t Arguments::seed() const { return count(flag::seed, 0, UINT64_MAX).value_or(1); }

unsigned Arguments::jobs() const {
  cpu_set_t cores{};
  const int available = sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
  return static_cast<unsigned>(count(flag::jobs, 1, most_jobs).value_or(available));
}

fs::path Arguments::out() const {
  const auto made = [](const fs::path& folder) {
    if (folder.empty()) throw BadValue("the folder's name is empty");
    make_folder(folder);
    return folder;
  };
  return get(flag::out, made).value_or("squarecheck-out");
}

Subject Arguments::subject(SubjectWords from_file) const {
  forbid_both(flag::container, flag::pixels);
  forbid_both(flag::packer, flag::exec);
  SubjectWords words = std::move(from_file);
  // Settings from a file belong to the file's packer.
  if (has(flag::exec) || (has(flag::packer) && all(flag::packer).back() != brubach_name)) {
    std::erase_if(words, [](const auto& word) { return word.first == "set"; });
  }
  for (const Flag& shared : {flag::packer, flag::set, flag::budget, flag::container, flag::pixels}) {
    for (const std::string& value : all(shared)) {
      words.emplace_back(shared.name.substr(2), value);
      naming(shared, [&] { validate_word(words.back().first, value); });
    }
  }
  if (has(flag::exec)) words.emplace_back("packer", outside_name);

  Subject subject = subject_of(words);
  const std::chrono::milliseconds timeout = duration(flag::timeout).value_or(default_timeout);
  if (subject.packer != outside_name) return subject;
  if (!has(flag::exec) || trimmed(all(flag::exec).back()).empty()) {
    throw InputError("this is about an outside packer: give its command with --exec");
  }
  subject.maker = [command = all(flag::exec).back(), side = subject.side(), timeout] {
    return make_line_packer(command, side, timeout);
  };
  return subject;
}

ClaimSet Arguments::claims(const Subject& subject) const {
  const ClaimSet about = claims_about(subject);
  ClaimSet chosen = 0;
  for (const std::string& id : list(flag::claims)) {
    if (id == "guarantee" && !subject.budget())
      throw InputError("--claim guarantee: this packer has none until --budget gives one");
    naming(flag::claims, [&] {
      choose(find_claim(id) != nullptr ? "claim about this packer called" : "claim", id, claim_ids(about));
    });
    chosen |= claim_named(id).bit;
  }
  return chosen != 0 ? chosen : about;
}

const Claim* Arguments::single_claim(const Subject& subject) const {
  if (!has(flag::claims)) return nullptr;
  const std::vector<const Claim*> chosen = claims_in(claims(subject));
  if (chosen.size() > 1) throw InputError("--claim: this command takes one claim");
  return chosen.front();
}

std::string Arguments::replay_flags() const {
  std::string text;
  for (const Flag& needed : {flag::exec, flag::timeout}) {
    if (has(needed)) text += fmt::format(" {} {}", needed.name, shell_word(all(needed).back()));
  }
  return text;
}

fuzz::Target parse_target(const std::string& name) {
  return static_cast<fuzz::Target>(
      choose("target", name, {fuzz::target_names.begin(), fuzz::target_names.end()}));
}

void note_unused_edge(const Subject& subject) {
  if (subject.side() == subject.units.container) return;
  note(fmt::format("note: the packer uses {} of the container's {}, the largest multiple of 8 grid units",
                   length_text(subject.side(), subject.units),
                   length_text(subject.units.container, subject.units)));
}

}  // namespace squarecheck::cli
