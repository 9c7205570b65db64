#include "adversaries/soak/soak.hpp"

#include <fmt/format.h>

#include "cli/command.hpp"
#include "cli/commands/traced.hpp"
#include "cli/output/console.hpp"
#include "cli/output/json.hpp"
#include "cli/output/report/page.hpp"
#include "cli/output/report/soak_report.hpp"
#include "cli/runs/findings.hpp"
#include "engine/text/number.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::chrono::seconds soaking_time{10};

Json or_null(std::optional<double> value) { return value ? Json(*value) : Json(); }

class SoakReport final : public Result {
 public:
  SoakReport(SoakResult result, std::vector<Finding> findings)
      : result_(std::move(result)), findings_(std::move(findings)) {
    status = result_.status();
  }

  [[nodiscard]] std::string notes() const override {
    std::string text;
    for (const std::string& failure : result_.failures()) text += failure + '\n';
    for (const Finding& finding : findings_) text += '\n' + finding_text(finding, result_.run.subject) + '\n';
    return text;
  }

  [[nodiscard]] std::string text() const override {
    std::vector<std::vector<std::string>> rows{{"claim", "says", "verdict", "found"}};
    const ClaimVerdict geometry = geometry_verdict();
    rows.push_back({"geometry", std::string(geometry.claim->summary), std::string(name(geometry.verdict)),
                    counted(geometry.record.met, "placement") + " checked"});
    for (std::size_t i = 0; i < result_.traits.size(); ++i) {
      const auto& [kept, found] = result_.traits[i];
      const ClaimInfo& trait = *life_traits()[i].info;
      rows.push_back({std::string(trait.id), std::string(trait.summary),
                      !kept   ? "undecided"
                      : *kept ? "kept"
                              : "broken",
                      found});
    }
    return fmt::format("{}{}A broken trait fails the run only if --claim names it.\n\n{} with {}; {}.\n",
                       notes(), text_table(rows, "<<<<"), counted(result_.life.events(), "event"),
                       counted(refusals(), "refusal"),
                       result_.fill() ? "the fill over the second half is " + fixed_text(*result_.fill(), 4)
                                      : "nothing was refused in the second half");
  }

  [[nodiscard]] std::string json() const override {
    const ClaimVerdict geometry = geometry_verdict();
    Json cases = Json::array();
    for (const Finding& finding : findings_) {
      if (!finding.misbehaviour)
        cases.push_back(
            joined({case_json(finding.sent, result_.run.subject), {{"file", finding.path.string()}}}));
    }
    Json json{{"seed", std::to_string(result_.plan.workload.seed)},
              {"workload", WorkloadPlan::names.at(result_.plan.workload.kind)},
              {"events", result_.life.events()},
              {"refusals", refusals()},
              {"fill", or_null(result_.fill())},
              {"windows", Json::array()}};
    json["claims"].push_back({{"id", "geometry"},
                              {"verdict", name(geometry.verdict)},
                              {"expected", "holds"},
                              {"unexpected", geometry.unexpected},
                              {"exercised", geometry.record.met},
                              {"margin", nullptr},
                              {"counterexamples", cases}});
    for (const Window& one : result_.life.windows)
      json["windows"].push_back(
          {{"events", one.events},
           {"fill", or_null(one.fill())},
           {"refusals", one.refusals},
           {"seconds", or_null(seconds(one))},
           {"memory", one.usage && one.usage->memory > 0 ? Json(one.usage->memory) : Json()}});
    for (std::size_t i = 0; i < result_.traits.size(); ++i) {
      const auto& [kept, found] = result_.traits[i];
      json["traits"].push_back({{"id", life_traits()[i].info->id},
                                {"verdict", name(!kept   ? Verdict::undecided
                                                 : *kept ? Verdict::holds
                                                         : Verdict::refuted)},
                                {"counterexample", nullptr},
                                {"found", found}});
    }
    return json_text(joined({json, ending_json(result_.run, status), status_json(status)}));
  }

  [[nodiscard]] std::string csv() const override {
    const auto cell = [](std::optional<double> value) { return value ? fmt::format("{}", *value) : ""; };
    std::string rows = "events,fill,refusals,seconds,memory\n";
    for (const Window& one : result_.life.windows)
      rows += fmt::format("{},{},{},{},{}\n", one.events, cell(one.fill()), one.refusals, cell(seconds(one)),
                          one.usage ? std::to_string(one.usage->memory) : "");
    return rows;
  }

  [[nodiscard]] JunitSuite junit() const override {
    using enum JunitSuite::Result;
    JunitSuite suite = verdict_junit(result_.run.subject, {geometry_verdict()}, findings_);
    const std::vector<const ClaimInfo*>& required = result_.plan.required;
    for (std::size_t i = 0; i < result_.traits.size(); ++i) {
      const auto& [kept, found] = result_.traits[i];
      const ClaimInfo* trait = life_traits()[i].info;
      if (std::count(required.begin(), required.end(), trait) > 0)
        suite.add(std::string(trait->id), !kept ? skipped : *kept ? passed : failed, found);
    }
    if (result_.plan.min_fill && result_.fill())
      suite.add("min-fill", result_.fills_too_little() ? failed : passed,
                "the fill is " + fixed_text(*result_.fill(), 4));
    return suite;
  }

  [[nodiscard]] std::string report() const override {
    const bool broken = std::any_of(result_.traits.begin(), result_.traits.end(),
                                    [](const LifeVerdict& trait) { return trait.kept == false; });
    return report_page(status, subject_text(result_.run.subject) + "\n\n" + text(), life_html(result_),
                       broken ? ", but a trait is broken" : "");
  }

 private:
  static std::optional<double> seconds(const Window& window) {
    return window.usage ? std::optional(std::chrono::duration<double>(window.usage->time).count())
                        : std::nullopt;
  }
  [[nodiscard]] std::uint64_t refusals() const { return Life::sum(result_.life.windows).refusals; }
  // It is refuted even if no case could be made of it.
  [[nodiscard]] ClaimVerdict geometry_verdict() const {
    ClaimVerdict entry = result_.run.verdicts().front();
    entry.unexpected = entry.unexpected || !result_.fault.empty();
    if (entry.unexpected) entry.verdict = Verdict::refuted;
    return entry;
  }

  SoakResult result_;
  std::vector<Finding> findings_;
};

std::unique_ptr<Result> run_soak(const Arguments& arguments) {
  auto [subject, events] = traced(arguments);
  const std::string workload = arguments.has(flag::workload) ? arguments.all(flag::workload).back() : "";
  const SoakPlan plan{
      workload_for(subject, workload, arguments.seed(), events), arguments.count(flag::events, 1, Ratio::one),
      Arguments::naming(flag::life_claims,
                        [&] { return life_traits_named(arguments.list(flag::life_claims)); }),
      arguments.get(flag::min_fill, [](const std::string& text) {
        return Fraction::reduced({static_cast<std::int64_t>(parse_share(text, {Ratio::one}).units)});
      })};
  std::optional<Watch::Duration> limit = arguments.duration(flag::seconds);
  if (!limit && !plan.events) limit = soaking_time;
  CaseFolder folder(arguments.out(), subject, arguments.replay_flags());
  tell(arguments.format(),
       fmt::format("seed {}, workload {}: {}\n", plan.workload.seed,
                   WorkloadPlan::names.at(plan.workload.kind), subject_text(subject.on(subject.sheet()))));
  std::fflush(stdout);

  Watch watch(limit);
  SoakResult result = soak(
      subject, plan,
      [&](std::uint64_t sent) {
        watch.show([&] { return counted(sent, "event"); });
        return watch.go_on();
      },
      [&](const std::string& fault) {
        watch.clear_line();
        note("found " + fault + "\nlooking for a short case");
      });
  watch.clear_line();
  if (Watch::interrupted()) result.run.cut_short = "the run was interrupted";
  forgive_if_ended_with_us(result.run.misbehaviour);
  std::vector<Finding> findings = folder.shrink_and_keep(result.run);
  return std::make_unique<SoakReport>(std::move(result), std::move(findings));
}

}  // namespace

Command soak_command() {
  using namespace flag;
  return {
      "soak",
      "",
      "Test one packer over a long life",
      "Runs for 10 seconds, unless --events or --seconds says otherwise. Every placement is checked, and the "
      "packer's fill, speed and memory late in its life are compared with those of its youth.",
      with_subject_flags(
          {events, seconds, workload, trace, min_fill, life_claims, seed, out, format, report, junit}, false),
      {{"--exec ./mine --pieces rectangles --can free --pixels 256 --sides 4..24 --events 1e6 --min-fill 0.6",
        "Use an allocator as a cache for a million events."},
       {"--exec ./mine --pieces rectangles --can free --trace game.log --report life.html",
        "Send what a real program sent, over and over, and plot how it ages."}},
      run_soak};
}

}  // namespace squarecheck::cli
