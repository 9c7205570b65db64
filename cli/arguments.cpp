#include "cli/arguments.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "adversaries/packers/list.hpp"
#include "cli/input/like.hpp"
#include "cli/output/console.hpp"
#include "engine/pipe/line_packer.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"
#include "properties/subject/case_header.hpp"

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
    for (const std::string_view word : split(text, ',')) words.emplace_back(word);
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
  return static_cast<unsigned>(count(flag::jobs, 1, most_jobs).value_or(available_cores()));
}

std::chrono::milliseconds Arguments::timeout() const {
  return duration(flag::timeout).value_or(default_timeout);
}

fs::path Arguments::out() const {
  const auto made = [](const fs::path& folder) {
    if (folder.empty()) throw BadValue("the folder's name is empty");
    make_folder(folder);
    return folder;
  };
  return get(flag::out, made).value_or("squarecheck-out");
}

void Arguments::add_like(SubjectWords& words) const {
  const Subject so_far = subject_of(words, known_packers());
  const std::vector<Size> sizes = sizes_in(all(flag::like).back(), so_far);
  words.emplace_back("like", sequence_text(Events(sizes.begin(), sizes.end()), so_far.units));
  if (!has(flag::pieces) &&
      !std::all_of(sizes.begin(), sizes.end(), [](Size size) { return size.is_square(); }))
    words.emplace_back("pieces", "rectangles");
}

Subject Arguments::subject(SubjectWords from_file) const {
  forbid_both(flag::container, flag::pixels);
  forbid_both(flag::packer, flag::exec);
  forbid_both(flag::sides, flag::like);
  SubjectWords words = std::move(from_file);
  const auto drop = [&](std::string_view key) {
    std::erase_if(words, [&](const auto& word) { return word.first == key; });
  };
  const auto add = [&](const Flag& given, const std::string& value) {
    words.emplace_back(given.name.substr(2), value);
    naming(given, [&] { validate_last_word(words, known_packers()); });
  };
  if (has(flag::exec) || has(flag::packer)) {
    // Settings from a file belong to the file's packer.
    const std::string chosen = has(flag::exec) ? outside_descriptor().name : all(flag::packer).back();
    const auto named =
        std::find_if(words.rbegin(), words.rend(), [](const auto& word) { return word.first == "packer"; });
    if (chosen != (named == words.rend() ? known_packers().front()->name : named->second)) drop("set");
    add(flag::packer, chosen);
  }
  if (has(flag::sides) || has(flag::like)) {
    drop("sides");
    drop("like");
  }
  for (const SubjectKey& key : subject_keys()) {
    const Flag given = of_key(key);
    if (!has(given) || given.name == flag::packer.name || given.name == flag::like.name) continue;
    if (given.name == flag::can.name) {
      add(given, joined_words(all(given), ","));
    } else {
      for (const std::string& value : all(given)) add(given, given.value.empty() ? "allowed" : value);
    }
  }
  if (has(flag::like)) add_like(words);

  Subject subject = subject_of(words, known_packers());
  const std::chrono::milliseconds allowed = timeout();
  subject.supervisor->patience = allowed / 2;
  subject.supervisor->on_note = [](const std::string& remark) { note("note: " + remark); };
  if (!subject.outside) return subject;
  if (!has(flag::exec) || trimmed(all(flag::exec).back()).empty())
    throw InputError("this is about an outside packer: give its command with --exec");

  subject.supervisor->on_stderr = [](const std::string& text) {
    std::fwrite(text.data(), 1, text.size(), stderr);
  };
  const auto adapter = std::make_shared<Adapter>(all(flag::exec).back(), allowed);
  subject.maker = [adapter](const Subject& given) {
    return make_line_packer(adapter, given, given.supervisor);
  };
  return subject;
}

ClaimSet Arguments::claims(const Subject& subject) const {
  const Catalog& catalog = subject.catalog();
  const std::vector<std::string> anybodys = all_claim_ids(known_packers());
  ClaimSet chosen = 0;
  for (const std::string& id : list(flag::claims)) {
    if (const Claim* claim = catalog.find(id)) {
      if ((claim->bit & subject.skipped) != 0) throw InputError(concat("--claim ", id, ": --skip waives it"));
      if ((claim->bit & subject.possible_claims()) == 0 && !claim->needs.empty())
        throw InputError(concat("--claim ", id, ": this needs ", claim->needs));
    }
    const bool exists = std::find(anybodys.begin(), anybodys.end(), id) != anybodys.end();
    naming(flag::claims, [&] {
      choose(exists ? "claim about this packer called" : "claim", id, catalog.ids(subject.possible_claims()));
    });
    chosen |= catalog.named(id).bit;
  }
  return chosen != 0 ? chosen : subject.claims();
}

const Claim* Arguments::single_claim(const Subject& subject) const {
  if (!has(flag::claims)) return nullptr;
  const std::vector<const Claim*> chosen = subject.catalog().in(claims(subject));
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

Supervisor::Clock::time_point Arguments::deadline(std::optional<std::chrono::milliseconds> limit) const {
  // Ending the packer's processes and writing the results take a moment too.
  const auto winding_up = std::min(timeout() / 4, std::chrono::milliseconds(400));
  return limit ? Supervisor::Clock::now() + *limit + timeout() - winding_up
               : Supervisor::Clock::time_point::max();
}

void forgive_if_ended_with_us(std::optional<Misbehaviour>& seen) {
  if (!seen || !Watch::interrupted() ||
      (seen->kind != Misbehaviour::crash && seen->kind != Misbehaviour::hang))
    return;
  note("note: the packer ended when this job was interrupted, and is not blamed for that");
  seen.reset();
}

void note_unused_edge(const Subject& subject) {
  if (subject.sheet() == subject.units.container) return;
  note(fmt::format("note: the packer uses {} of the container's {}, the largest multiple of {} grid units",
                   length_text(subject.sheet().width, subject.units),
                   length_text(subject.units.container.width, subject.units), subject.kind->grain));
}

}  // namespace squarecheck::cli
