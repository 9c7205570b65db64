#include <fmt/format.h>

#include <algorithm>

#include "adversaries/search/attack.hpp"
#include "adversaries/verification.hpp"
#include "cli/command.hpp"
#include "cli/output/console.hpp"
#include "cli/output/json.hpp"
#include "cli/runs/findings.hpp"
#include "properties/support/ordered_pool.hpp"
#include "properties/symbolic/argument.hpp"

namespace squarecheck::cli {
namespace {

using proof::Proof;
using proof::Status;

constexpr std::uint64_t attack_steps = 8'000'000;
constexpr std::uint64_t cases_for_errata = 2'000;
constexpr std::uint64_t cases_after_a_failure = 100'000;

struct ClaimRow {
  const Claim* claim;
  std::size_t obligations = 0;
  Status status = Status::proved;
  const Subject* failed_for = nullptr;
  bool known_false = false;
  std::vector<Finding> findings{};

  [[nodiscard]] std::string verdict() const {
    if (!findings.empty()) return "refuted";
    return status == Status::proved && obligations > 0 && !known_false ? "proved" : "not proved";
  }
  [[nodiscard]] bool as_documented() const {
    return status == Status::proved && std::all_of(findings.begin(), findings.end(),
                                                   [](const Finding& found) { return found.documented; });
  }
};

bool chooses_words(const Arguments& arguments, const Subject& subject) {
  for (const Setting& setting : subject.kind->settings) {
    for (const std::string& text : arguments.all(flag::set)) {
      if (!setting.words.empty() && text.find(setting.name) != std::string::npos) return true;
    }
  }
  return false;
}

class Proving {
 public:
  Proving(const Arguments& arguments, const Subject& subject)
      : arguments_(arguments),
        subject_(subject),
        format_(arguments.format()),
        out_(arguments.out()),
        seed_(arguments.seed()),
        claims_(arguments.claims(subject)),
        argument_(subject.kind->proof(subject, chooses_words(arguments, subject))) {
    effort_.time_limit = arguments.duration(flag::solver_seconds).value_or(effort_.time_limit);
    effort_.claims = subject.catalog().ids(claims_);
    effort_.keep_smtlib = arguments.has(flag::emit);
    if (effort_.keep_smtlib) make_folder(arguments.all(flag::emit).back());
  }

  ExitCode run() {
    prove_sections();
    for (const Claim* claim : subject_.catalog().in(claims_)) {
      ClaimRow row = row_of(*claim);
      // What only a test can say is left out, unless it was asked for.
      if (row.obligations > 0 || row.known_false || arguments_.has(flag::claims))
        rows_.push_back(std::move(row));
    }
    if (all_.status() == Status::failed)
      note("An obligation failed, which is not yet a counterexample. Searching for one...");
    for (ClaimRow& row : rows_) refute(row);
    print();
    for (const CaseFolder& folder : folders_) folder.confirm_saved();
    if (all_.status() == Status::unknown) return exit_undecided;
    return verdict() == "proved" ? exit_ok : exit_violation;
  }

 private:
  void prove_sections() {
    const auto work = [&](std::uint64_t i) { return argument_.compare_and_prove(i, effort_); };
    const auto consume = [&](Proof& proof) {
      for (proof::Result& result : proof.results) {
        result.name.insert(0, argument_.sections[proofs_.size()].prefix);
        if (format_ == Format::text && (effort_.keep_smtlib || result.status != Status::proved))
          fmt::print("{:8} {}\n", name(result.status), result.name);
        std::string file = result.name;
        std::replace(file.begin(), file.end(), '/', '.');
        if (!result.smtlib.empty())
          write_file(fs::path(arguments_.all(flag::emit).back()) / (file + ".smt2"),
                     std::exchange(result.smtlib, {}));
        all_.results.push_back(result);
      }
      all_.comparison.answers += proof.comparison.answers;
      if (all_.comparison.difference.empty()) all_.comparison.difference = proof.comparison.difference;
      proofs_.push_back(std::move(proof));
      std::fflush(stdout);
    };
    OrderedPool<Proof>().run(
        argument_.sections.size(), arguments_.jobs(), [&] { return work; }, consume, [] { return true; });
  }

  [[nodiscard]] ClaimRow row_of(const Claim& claim) const {
    ClaimRow row{&claim};
    row.known_false = std::any_of(claim.parts.begin(), claim.parts.end(),
                                  [&](std::size_t part) { return subject_.documented(part); });
    for (std::size_t i = 0; i < proofs_.size(); ++i) {
      for (const proof::Result& result : proofs_[i].results) {
        if (std::find(result.claims.begin(), result.claims.end(), claim.id) == result.claims.end()) continue;
        ++row.obligations;
        if (result.status == Status::proved || row.status == Status::failed) continue;
        row.status = result.status;
        row.failed_for = &argument_.sections[i].subject;
      }
    }
    return row;
  }

  // A failed obligation may only mean that the invariant is too weak, and an erratum is shown rather than
  // trusted.
  void refute(ClaimRow& row) {
    const bool failed = row.status == Status::failed;
    if (!failed && !row.known_false) return;
    const Subject& subject = failed ? *row.failed_for : subject_;
    auto sampled = tallies_.find(std::pair(&subject, failed));
    if (sampled == tallies_.end()) {
      RunResult run(subject, claims_);
      verify(run, {seed_, failed ? cases_after_a_failure : cases_for_errata, {}, arguments_.jobs()});
      sampled = tallies_.emplace(std::pair(&subject, failed), run.tally).first;
    }
    CaseFolder& folder = folders_.emplace_back(out_, subject, "");
    for (const std::size_t part : row.claim->parts) {
      if (const auto& violation = sampled->second.parts[part].first_violation)
        row.findings.push_back(folder.shrink_and_keep(part, violation->sent));
    }
    if (!failed || !row.findings.empty() || row.claim != &subject.packing_claim()) return;
    const std::optional<Found> best =
        attack(subject, {row.claim, group::all, seed_, attack_steps, arguments_.jobs(), true}).best;
    if (best && !best->invalid && best->margin.slack <= Area{})
      row.findings.push_back(folder.shrink_and_keep(row.claim->parts.front(), best->sent));
  }

  [[nodiscard]] const Finding* counterexample() const {
    const Finding* found = nullptr;
    for (const ClaimRow& row : rows_) {
      for (const Finding& finding : row.findings) {
        if (!finding.documented && (found == nullptr || row.claim == &subject_.packing_claim()))
          found = &finding;
      }
    }
    return found;
  }

  [[nodiscard]] std::string verdict() const {
    if (counterexample() != nullptr) return "refuted";
    if (all_.status() == Status::unknown) return "undecided";
    const auto settled = [](const ClaimRow& row) {
      return row.as_documented() && (row.verdict() != "not proved" || row.known_false);
    };
    return std::all_of(rows_.begin(), rows_.end(), settled) ? "proved" : "not proved";
  }

  // Never rounded up.
  [[nodiscard]] std::string proved_area() const {
    if (subject_.budget_override) return brief_share_text(*subject_.budget_override, subject_.whole(), 36);
    const Fraction guarantee = subject_.kind->guarantee.value_or(Fraction{});
    return brief_share_text({guarantee.numerator}, {guarantee.denominator}, 36);
  }

  // For each choice of a setting with words, or for the whole proof: on which containers it holds.
  std::string scope_text(Json& readings) const {
    std::map<std::string, bool> everywhere;
    const bool any_proved = !all_.results.empty() && all_.status() == Status::proved;
    for (std::size_t i = 0; i < proofs_.size() && any_proved; ++i) {
      const proof::Section& section = argument_.sections[i];
      const Setting* setting = section.reading ? &subject_.kind->settings[*section.reading] : nullptr;
      const std::string key =
          setting == nullptr
              ? ""
              : setting->name + '=' +
                    setting->words.at(static_cast<std::size_t>(section.subject.settings[*section.reading]));
      everywhere.try_emplace(key, true).first->second &= proofs_[i].every_container;
    }
    std::string text;
    for (const auto& [key, its_own] : everywhere) {
      if (key.empty() && everywhere.size() > 1) continue;
      const bool every = its_own && (!everywhere.contains("") || everywhere.at(""));
      if (!key.empty())
        readings.push_back(
            {{key.substr(0, key.find('=')), key.substr(key.find('=') + 1)}, {"every_container", every}});
      text += fmt::format("{}{}proved for {}\n", key, key.empty() ? "" : ": ",
                          every                       ? argument_.containers
                          : subject_.units == Units{} ? "the unit square only"
                                                      : "this container only");
    }
    return text;
  }

  [[nodiscard]] std::string comparison_text() const {
    const auto& [answers, difference] = all_.comparison;
    if (!difference.empty()) return "the packer is not the one that the proof is about: " + difference + '\n';
    return fmt::format("tested: the packer agrees with the proof's model of it on {}\n",
                       counted(answers, "answer"));
  }

  void print() const {
    Json json{{"verdict", verdict()},
              {"budget", proved_area()},
              {"claims", Json::array()},
              {"obligations", Json::array()},
              {"readings", Json::array()},
              {"comparison",
               {{"answers", all_.comparison.answers}, {"agrees", all_.comparison.difference.empty()}}}};
    std::string csv = "obligation,result\n";
    std::string text;
    for (const proof::Result& result : all_.results) {
      json["obligations"].push_back({{"name", result.name}, {"result", name(result.status)}});
      csv += fmt::format("{},{}\n", result.name, name(result.status));
      if (result.status != Status::proved)
        text += (result.status == Status::failed ? "failed obligation: " : "the solver gave up on: ") +
                result.name + '\n';
    }
    std::vector<std::vector<std::string>> table{{"claim", "says", "verdict", "obligations"}};
    std::string last_line = all_.results.empty() ? "there was nothing to prove\n"
                                                 : fmt::format("{} ({})\n", verdict(),
                                                               counted(all_.results.size(), "obligation"));
    for (const ClaimRow& row : rows_) {
      Json cases = Json::array();
      for (const Finding& finding : row.findings) {
        cases.push_back(joined({case_json(finding.sent, subject_), {{"file", finding.path.string()}}}));
        text += '\n' + finding_text(finding, subject_);
      }
      json["claims"].push_back(
          {{"id", row.claim->id}, {"verdict", row.verdict()}, {"counterexamples", cases}});
      const bool erratum = !row.findings.empty() && row.as_documented();
      table.push_back({std::string(row.claim->id), std::string(row.claim->summary),
                       row.verdict() + (!erratum              ? ""
                                        : row.obligations > 0 ? " (erratum), the rest proved"
                                                              : " (erratum)"),
                       grouped(row.obligations)});
      if (row.claim != &subject_.packing_claim()) continue;
      const bool searched = row.verdict() == "not proved" && row.status == Status::failed;
      last_line = fmt::format("{} up to area {}, for sequences of any length: {} ({})\n", row.claim->id,
                              proved_area(), row.status == Status::unknown ? "undecided" : row.verdict(),
                              searched ? "the search found no counterexample"
                                       : counted(all_.results.size(), "obligation") + " in all");
    }
    if (const Finding* found = counterexample())
      json["counterexample"] = joined({case_json(found->sent, subject_), {{"file", found->path.string()}}});
    text += '\n' + text_table(table, "<<<>") + '\n' + comparison_text() + scope_text(json["readings"]) +
            last_line;
    tell(format_, text.substr(text.front() == '\n' ? 1 : 0));
    if (format_ == Format::json) print_json(json);
    if (format_ == Format::csv) fmt::print("{}", csv);
  }

  const Arguments& arguments_;
  const Subject& subject_;
  Format format_;
  fs::path out_;
  std::uint64_t seed_;
  ClaimSet claims_;
  proof::Argument argument_;
  proof::Effort effort_;
  std::vector<Proof> proofs_;  // By section.
  Proof all_;
  std::vector<ClaimRow> rows_;
  std::map<std::pair<const Subject*, bool>, Tally> tallies_;
  std::deque<CaseFolder> folders_;
};

ExitCode run_prove(const Arguments& arguments) {
  const Subject subject = arguments.subject();
  if (!subject.kind->proof)
    throw InputError("the packer " + subject.kind->name + " has no proof; `verify` and `attack` test it");
  note_unused_edge(subject);
  return Proving(arguments, subject).run();
}

}  // namespace

Command prove_command() {
  using namespace flag;
  return {
      "prove",
      "",
      "Prove a packer's claims about its own rules, with Z3",
      "Tests that the packer is the one that the proof is about. Then checks an inductive invariant, under "
      "every reading of the rules unless --set names one. A documented erratum is shown refuted by a case. "
      "If an obligation fails, it searches for a counterexample and says either \"refuted\" or \"not "
      "proved\".",
      {proved_claims, flag::emit, packer, set, budget, container, pixels, solver_seconds, seed, jobs, out,
       format},
      {{"--emit obligations", "Prove every claim, and list and write the obligations for a second solver."},
       {"--claim geometry", "Prove only that the squares fit."},
       {"--budget 0.3751", "See the proof fail where it must."}},
      run_prove};
}

}  // namespace squarecheck::cli
