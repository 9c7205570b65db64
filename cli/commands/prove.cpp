#include <fmt/format.h>

#include <algorithm>

#include "cli/command.hpp"
#include "cli/output/json.hpp"
#include "cli/runs/proving.hpp"

namespace squarecheck::cli {
namespace {

bool chooses_words(const Arguments& arguments, const Subject& subject) {
  for (const Setting& setting : subject.kind->settings) {
    for (const std::string& text : arguments.all(flag::set)) {
      if (!setting.words.empty() && text.find(setting.name) != std::string::npos) return true;
    }
  }
  return false;
}

class ProofResult final : public Result {
 public:
  ProofResult(const Subject& subject, const ProofPlan& plan) : done_(subject, plan), lists_all_(plan.emit) {
    status = done_.status();
  }

  [[nodiscard]] std::string text() const override {
    std::string text;
    for (const proof::Result& result : done_.all.results)
      text += lists_all_ || result.status != proof::Status::proved
                  ? fmt::format("{:8} {}\n", name(result.status), result.name)
                  : "";
    return text + notes();
  }

  [[nodiscard]] std::string notes() const override {
    std::string text;
    for (const proof::Result& result : done_.all.results) {
      if (result.status != proof::Status::proved)
        text += (result.status == proof::Status::failed ? "failed obligation: " : "the solver gave up on: ") +
                result.name + '\n';
    }
    std::vector<std::vector<std::string>> table{{"claim", "says", "verdict", "obligations"}};
    for (const ClaimProof& row : done_.claims) {
      for (const Finding& finding : row.findings) text += '\n' + finding_text(finding, done_.subject);
      const bool erratum = !row.findings.empty() && row.as_documented();
      table.push_back({std::string(row.claim->id), std::string(row.claim->summary),
                       row.verdict() + (!erratum              ? ""
                                        : row.obligations > 0 ? " (erratum), the rest proved"
                                                              : " (erratum)"),
                       grouped(row.obligations)});
    }
    Json readings;
    text += '\n' + text_table(table, "<<<>") + '\n' + comparison_text() + scope_text(readings) + last_line();
    return text.substr(text.front() == '\n' ? 1 : 0);
  }

  [[nodiscard]] std::string json() const override {
    const auto stored = [&](const Finding& finding) {
      return joined({case_json(finding.sent, done_.subject), {{"file", finding.path.string()}}});
    };
    Json json{
        {"verdict", status.error.empty() ? verdict() : "error"},
        {"budget", proved_area()},
        {"claims", Json::array()},
        {"obligations", Json::array()},
        {"readings", Json::array()},
        {"comparison",
         {{"answers", done_.all.comparison.answers}, {"agrees", done_.all.comparison.difference.empty()}}}};
    for (const proof::Result& result : done_.all.results)
      json["obligations"].push_back({{"name", result.name}, {"result", name(result.status)}});
    for (const ClaimProof& row : done_.claims) {
      Json cases = Json::array();
      for (const Finding& finding : row.findings) cases.push_back(stored(finding));
      json["claims"].push_back(
          {{"id", row.claim->id}, {"verdict", row.verdict()}, {"counterexamples", cases}});
    }
    if (const Finding* found = done_.counterexample()) json["counterexample"] = stored(*found);
    scope_text(json["readings"]);
    return json_text(json);
  }

  [[nodiscard]] std::string csv() const override {
    std::string csv = "obligation,result\n";
    for (const proof::Result& result : done_.all.results)
      csv += fmt::format("{},{}\n", result.name, name(result.status));
    return csv;
  }

 private:
  [[nodiscard]] std::string verdict() const {
    if (done_.counterexample() != nullptr) return "refuted";
    return status.failed ? "not proved" : status.undecided.empty() ? "proved" : "undecided";
  }

  [[nodiscard]] std::string last_line() const {
    const std::string count = counted(done_.all.results.size(), "obligation");
    for (const ClaimProof& row : done_.claims) {
      if (row.claim != &done_.subject.packing_claim()) continue;
      const bool searched = row.verdict() == "not proved" && row.status == proof::Status::failed;
      return fmt::format("{} up to area {}, for sequences of any length: {} ({})\n", row.claim->id,
                         proved_area(), row.status == proof::Status::unknown ? "undecided" : row.verdict(),
                         searched ? "the search found no counterexample" : count + " in all");
    }
    return done_.all.results.empty() ? "there was nothing to prove\n"
                                     : fmt::format("{} ({})\n", verdict(), count);
  }

  // Never rounded up.
  [[nodiscard]] std::string proved_area() const {
    if (done_.subject.budget_override)
      return brief_share_text(*done_.subject.budget_override, done_.subject.whole(), 36);
    const Fraction guarantee = done_.subject.kind->guarantee.value_or(Fraction{});
    return brief_share_text({guarantee.numerator}, {guarantee.denominator}, 36);
  }

  // For each choice of a setting with words, or for the whole proof: on which containers it holds.
  std::string scope_text(Json& readings) const {
    std::map<std::string, bool> everywhere;
    const bool any_proved = !done_.all.results.empty() && done_.all.status() == proof::Status::proved;
    for (std::size_t i = 0; i < done_.proofs.size() && any_proved; ++i) {
      const proof::Section& section = done_.argument.sections[i];
      const Setting* setting = section.reading ? &done_.subject.kind->settings[*section.reading] : nullptr;
      const std::string key =
          setting == nullptr
              ? ""
              : setting->name + '=' +
                    setting->words.at(static_cast<std::size_t>(section.subject.settings[*section.reading]));
      everywhere.try_emplace(key, true).first->second &= done_.proofs[i].every_container;
    }
    std::string text;
    for (const auto& [key, its_own] : everywhere) {
      if (key.empty() && everywhere.size() > 1) continue;
      const bool every = its_own && (!everywhere.contains("") || everywhere.at(""));
      if (!key.empty())
        readings.push_back(
            {{key.substr(0, key.find('=')), key.substr(key.find('=') + 1)}, {"every_container", every}});
      text += fmt::format("{}{}proved for {}\n", key, key.empty() ? "" : ": ",
                          every                            ? done_.argument.containers
                          : done_.subject.units == Units{} ? "the unit square only"
                                                           : "this container only");
    }
    return text;
  }

  [[nodiscard]] std::string comparison_text() const {
    const auto& [answers, difference] = done_.all.comparison;
    if (!difference.empty()) return "the packer is not the one that the proof is about: " + difference + '\n';
    return fmt::format("tested: the packer agrees with the proof's model of it on {}\n",
                       counted(answers, "answer"));
  }

  Proving done_;
  bool lists_all_;
};

std::unique_ptr<Result> run_prove(const Arguments& arguments) {
  const Subject subject = arguments.subject();
  if (!subject.kind->proof)
    throw InputError("the packer " + subject.kind->name + " has no proof; `verify` and `attack` test it");
  note_unused_edge(subject);
  ProofPlan plan{arguments.claims(subject),
                 arguments.has(flag::claims),
                 chooses_words(arguments, subject),
                 {},
                 arguments.seed(),
                 arguments.jobs(),
                 arguments.out()};
  plan.effort.time_limit = arguments.duration(flag::solver_seconds).value_or(plan.effort.time_limit);
  plan.effort.claims = subject.catalog().ids(plan.claims);
  plan.effort.keep_smtlib = arguments.has(flag::emit);
  if (plan.effort.keep_smtlib) make_folder(plan.emit.emplace(arguments.all(flag::emit).back()));
  return std::make_unique<ProofResult>(subject, plan);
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
