#include "properties/proof/prove.hpp"

#include <algorithm>

#include "adversaries/search/attack.hpp"
#include "cli/command.hpp"
#include "cli/output/console.hpp"
#include "cli/output/json.hpp"
#include "cli/runs/findings.hpp"
#include "properties/ordered_pool.hpp"

namespace squarecheck::cli {
namespace {

using proof::Proof;
using proof::Status;

constexpr std::uint64_t attack_steps = 8'000'000;

// The foundations, or the induction for one reading.
struct Section {
  std::string prefix;
  Subject subject;
  Proof proof;
};

std::vector<Section> sections_of(const Arguments& arguments, const Subject& subject) {
  const auto& settings = arguments.all(flag::set);
  const bool one_reading = std::any_of(settings.begin(), settings.end(), [](const std::string& text) {
    return text.find("top-rule") != std::string::npos;
  });
  std::vector<Section> sections{{"", subject, {}}};
  for (std::size_t i = 0; i < top_rule_names().size(); ++i) {
    Subject reading = subject;
    reading.settings.top_rule = static_cast<TopRule>(i);
    if (!one_reading || reading.settings == subject.settings)
      sections.push_back({top_rule_names()[i] + '/', reading, {}});
  }
  return sections;
}

void prove_all(std::vector<Section>& sections, const proof::Prover& prover, unsigned jobs, Format format) {
  std::size_t done = 0;
  const auto work = [&](std::uint64_t i) {
    return i == 0 ? prover.prove_foundations(sections[i].subject)
                  : prover.prove_induction(sections[i].subject);
  };
  const auto consume = [&](Proof& proof) {
    Section& section = sections[done++];
    section.proof = std::move(proof);
    for (proof::Result& result : section.proof.results) {
      result.name.insert(0, section.prefix);
      if (format == Format::text) fmt::print("{:8} {}\n", name(result.status), result.name);
    }
    std::fflush(stdout);
  };
  OrderedPool<Proof>().run(
      sections.size(), jobs, [&] { return work; }, consume, [] { return true; });
}

// A failed obligation may only mean that the invariant is too weak.
std::optional<Finding> counterexample(const Subject& subject, const Arguments& arguments,
                                      CaseFolder& folder) {
  note("An obligation failed, which is not yet a counterexample. Searching for one...");
  const Claim& claim = packing_claim(subject);
  const auto refutes = [](const AttackProgress& progress) {
    return progress.best && progress.best->margin.slack <= Area{};
  };
  const AttackProgress found =
      attack(subject, {&claim, group::all, arguments.seed(), attack_steps, arguments.jobs(), true},
             [](const AttackProgress&) { return true; });
  if (!refutes(found)) return std::nullopt;
  return folder.shrink_and_keep(claim.parts.front(), found.best->sides);
}

std::string scope_text(const Section& section) {
  if (section.proof.any_container) return "every container whose side is a multiple of 8";
  return section.subject.units == Units{} ? "the unit square only" : "this container only";
}

void emit(const fs::path& folder, const Proof& all) {
  for (const proof::Result& result : all.results) {
    std::string file = result.name;
    std::replace(file.begin(), file.end(), '/', '.');
    write_file(folder / (file + ".smt2"), result.smtlib);
  }
}

void print(Format format, const std::vector<Section>& sections, const Proof& all,
           const std::optional<Finding>& refutation) {
  std::string verdict = all.status() == Status::proved ? "proved" : "undecided";
  if (all.status() == Status::failed) verdict = refutation ? "refuted" : "not proved";
  Json json{{"verdict", verdict}, {"obligations", Json::array()}, {"readings", Json::array()}};
  std::string rows = "obligation,result\n";
  std::string text = "\n";
  for (const proof::Result& result : all.results) {
    json["obligations"].push_back({{"name", result.name}, {"result", name(result.status)}});
    rows += fmt::format("{},{}\n", result.name, name(result.status));
    if (result.status == Status::failed) text += "failed obligation: " + result.name + '\n';
    if (result.status == Status::unknown) text += "the solver gave up on: " + result.name + '\n';
  }
  for (const Section& section : std::span(sections).subspan(1)) {
    if (sections.front().proof.status() != Status::proved || section.proof.status() != Status::proved)
      continue;
    const std::string_view reading = name(section.subject.settings.top_rule);
    json["readings"].push_back({{"top-rule", reading}, {"every_container", section.proof.any_container}});
    text += fmt::format("top-rule={}: proved for {}\n", reading, scope_text(section));
  }
  const Subject& subject = sections.front().subject;
  if (refutation) {
    json["counterexample"] = {{"sides", sides_json(refutation->sides, subject.units)},
                              {"file", refutation->path.string()}};
    text += finding_text(*refutation, subject);
  }
  text += fmt::format("theorem-15 up to area {}, for sequences of any length: {} ({})\n",
                      budget_text(subject.budget().value_or(Area{}), subject.whole()), verdict,
                      verdict == "not proved" ? "the search found no counterexample"
                                              : counted(all.results.size(), "obligation"));
  tell(format, text);
  if (format == Format::json) print_json(json);
  if (format == Format::csv) fmt::print("{}", rows);
}

ExitCode run_prove(const Arguments& arguments) {
  const Subject subject = arguments.subject();
  const Format format = arguments.format();
  const fs::path out = arguments.out();
  proof::Prover prover;
  prover.time_limit = arguments.duration(flag::solver_seconds).value_or(prover.time_limit);
  static_cast<void>(arguments.seed());
  if (arguments.has(flag::emit)) make_folder(arguments.all(flag::emit).back());
  note_unused_edge(subject);

  std::vector<Section> sections = sections_of(arguments, subject);
  prove_all(sections, prover, arguments.jobs(), format);
  Proof all;
  for (const Section& section : sections) {
    all.results.insert(all.results.end(), section.proof.results.begin(), section.proof.results.end());
  }
  if (arguments.has(flag::emit)) emit(arguments.all(flag::emit).back(), all);

  const auto failed = std::find_if(sections.begin(), sections.end(), [](const Section& section) {
    return section.proof.status() == Status::failed;
  });
  if (failed == sections.end()) {
    print(format, sections, all, std::nullopt);
    return all.status() == Status::proved ? exit_ok : exit_undecided;
  }
  CaseFolder folder(out, failed->subject, "");
  print(format, sections, all, counterexample(failed->subject, arguments, folder));
  folder.confirm_saved();
  return exit_violation;
}

}  // namespace

Command prove_command() {
  using namespace flag;
  return {"prove",
          "",
          "Prove the 3/8 theorem about the packer's own rules, with Z3",
          "Checks an inductive invariant under all four readings of top-rule, unless --set names one. If an "
          "obligation "
          "fails, it searches for a counterexample and says either \"refuted\" or \"not proved\".",
          {flag::emit, set, budget, container, pixels, solver_seconds, seed, jobs, out, format},
          {{"--emit obligations", "Prove the theorem, and write the obligations for a second solver."},
           {"--budget 0.3751", "See the proof fail where it must."}},
          run_prove};
}

}  // namespace squarecheck::cli
