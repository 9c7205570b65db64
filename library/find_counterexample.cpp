#include "squarecheck/own_packer.hpp"

#include <numeric>
#include "adversaries/compare/answers.hpp"
#include "adversaries/compare/fills.hpp"
#include "adversaries/generators/churn.hpp"
#include "adversaries/generators/generator.hpp"
#include "adversaries/generators/history.hpp"
#include "adversaries/search/advice.hpp"
#include "adversaries/search/attack.hpp"
#include "adversaries/search/simplify.hpp"
#include "adversaries/soak/soak.hpp"
#include "adversaries/verification.hpp"
#include "engine/text/text.hpp"
#include "library/own_subject.hpp"
#include "properties/subject/case_header.hpp"
#include "properties/subject/words.hpp"
#include "properties/trial/explain.hpp"

namespace squarecheck::detail {
namespace {

Counterexample counterexample(const Subject& subject, std::size_t part, const TestCase& failing,
                              const std::vector<std::string>& lines) {
  const std::string events = folded_text(failing.events, subject.units);
  Counterexample found{{},
                       subject.shows_rectangles()
                           ? "on a sheet of " + size_text(failing.sheet, subject.units) + ": " + events
                           : "sides: " + events,
                       case_text(subject, subject.part(part).claim->bit, failing)};
  for (const Event& event : subject.shows_rectangles() ? Events{} : failing.events)
    found.sides.push_back(event.piece().width.units);
  for (const std::string& line : lines) found.explanation += line.empty() ? "" : '\n' + line;
  return found;
}

Counterexample explained(const Subject& subject, std::size_t part, const TestCase& failing,
                         bool shrinks = true) {
  const TestCase simplest = shrinks ? simplify(subject, part, failing) : failing;
  std::vector<std::string> lines = explain_again(subject, part, simplest);
  if (shrinks) lines.push_back(advice(subject, part, simplest));
  return counterexample(subject, part, simplest, lines);
}

// What `find` gives, or else the misbehaviour that it meets.
template <class Find>
std::optional<Counterexample> or_misbehaviour(const Subject& subject, Find find, bool shrinks = true) {
  try {
    return find();
  } catch (const Misbehaviour& seen) {
    const Misbehaviour simplest = shrinks ? simplify(subject, seen) : seen;
    return counterexample(subject, general::geometry, simplest.sent,
                          {simplest.what(), shrinks ? advice(subject, simplest) : ""});
  }
}

std::optional<Counterexample> first_violation(const Trial& trial, bool shrinks = true) {
  for (std::size_t part = 0; part < trial.outcomes().size(); ++part) {
    if (const auto after = trial.outcomes()[part].violated_after)
      return explained(trial.subject(), part, trial.sent(*after), shrinks);
  }
  return std::nullopt;
}

// What the run has found, shrunk.
std::optional<Counterexample> finding_of(const RunResult& run) {
  return or_misbehaviour(run.subject, [&]() -> std::optional<Counterexample> {
    for (std::size_t part = 0; part < run.tally.parts.size(); ++part) {
      if (const auto& violation = run.tally.parts[part].first_violation)
        return explained(run.subject, part, violation->sent);
    }
    if (const Misbehaviour* seen = run.any_misbehaviour()) throw Misbehaviour(*seen);
    return std::nullopt;
  });
}

std::optional<Counterexample> failure_in(const Status& status, const std::string& why) {
  if (status.ending() == Ending::passed) return std::nullopt;
  return Counterexample{
      {}, status.failed ? why : "undecided: " + status.undecided + '\n' + why, {}, !status.failed};
}

std::optional<Counterexample> sample_then_attack(const Subject& subject, const TestPlan& plan) {
  RunResult run(subject, planned_claims(subject, plan));
  verify(run, {plan.seed, plan.cases});
  if (std::optional<Counterexample> found = finding_of(run)) return found;

  for (const ClaimVerdict& entry : run.verdicts()) {
    const bool left_to_the_search = subject.budget() && (entry.claim->bit & subject.traits()) == 0;
    if (entry.verdict == Verdict::unexercised && !left_to_the_search)
      return Counterexample{{}, concat("undecided: ", entry.claim->id, " was never exercised"), {}, true};
  }
  if (!subject.budget()) return std::nullopt;

  const std::optional<Found> best =
      attack(subject, {&subject.packing_claim(), group::all, plan.seed, plan.steps, 1, true}).best;
  if (!best || best->margin.slack > Area{}) return std::nullopt;
  return explained(subject, best->invalid ? general::geometry : general::guarantee, best->sent);
}

// The type says what it can do, whatever the header does. Of the rest, the plan's words come last and win.
Subject subject_of_case(const CaseHeader& header, const Subject& planned) {
  SubjectWords words{{"packer", planned.kind->name}, {"pixels", size_text(planned.sheet(), planned.units)}};
  for (const auto& word : header.subject) {
    const bool is_size = word.first == "sides" || word.first == "like";
    const bool about_the_packer =
        word.first == "packer" || word.first == "set" || word.first == "pieces" || word.first == "can";
    if (!about_the_packer && !(is_size && planned.capabilities.limits_sizes())) words.push_back(word);
  }
  for (const auto& word : words_of(planned)) {
    if (word.first != "pixels") words.push_back(word);
  }
  Subject subject = subject_of(words, std::array{planned.kind});
  subject.maker = planned.maker;
  return subject;
}

struct StoredCase {
  Subject subject;
  ClaimSet claims;
  TestCase given;
};

StoredCase read_case(const std::string& text, const Subject& planned) {
  try {
    Source source("the case", bytes_in_memory(text));
    const CaseHeader header = read_case_header(source, {});
    const Subject subject = subject_of_case(header, planned);
    Events events = read_events(source, header, subject);
    if (events.empty() && header.claims.empty()) source.fail("there are no pieces");
    return {subject, header.claims_about(subject), {subject.sheet(), std::move(events)}};
  } catch (const std::runtime_error& wrong) {
    throw std::invalid_argument(wrong.what());
  }
}

}  // namespace

std::optional<Counterexample> find_counterexample(const OwnType& type, std::optional<Share> budget,
                                                  const TestPlan& plan) {
  if (plan.cases < 2) throw std::invalid_argument("there must be at least 2 cases");
  const Subject subject = own_subject(type, budget, plan);
  return or_misbehaviour(subject, [&] { return sample_then_attack(subject, plan); });
}

std::optional<Counterexample> soak(const OwnType& type, const TestPlan& plan) {
  TestPlan described = plan;
  described.traits.clear();
  const Subject subject = own_subject(type, std::nullopt, described);
  try {
    const SoakPlan asked{
        workload_for(subject, plan.workload, plan.seed), plan.events, life_traits_named(plan.traits),
        plan.min_fill ? std::optional(Fraction{plan.min_fill->numerator, plan.min_fill->denominator})
                      : std::nullopt};
    const SoakResult result = squarecheck::soak(subject, asked);
    std::optional<Counterexample> found = finding_of(result.run);
    return found ? found : failure_in(result.status(), joined_words(result.failures(), "\n"));
  } catch (const BadValue& bad) {
    throw std::invalid_argument(bad.what());
  }
}

std::optional<Counterexample> compare(OwnType newer, OwnType other, const TestPlan& plan, bool answers) {
  if (newer.rectangles != other.rectangles || newer.batch != other.batch)
    throw std::invalid_argument("the two types must be sent their pieces in the same way");
  for (const auto& [one, its_rival] : {std::pair(&newer, &other), {&other, &newer}})
    std::erase_if(one->operations, [&, has = &its_rival->operations](const std::string& word) {
      return word != "announce" && std::count(has->begin(), has->end(), word) == 0;
    });
  Pair sides = pair_of(own_subject(newer, std::nullopt, plan), own_subject(other, std::nullopt, plan));
  const Subject& subject = sides[0].subject;
  const GoOn always = [] { return true; };
  std::optional<Counterexample> found;
  try {
    if (!answers) {
      const FillPlan fills{.workloads = plan.workload.empty()
                                            ? usual_workloads(subject, plan.seed)
                                            : std::vector{workload_for(subject, plan.workload, plan.seed)},
                           .events = plan.events * 4,
                           .until_no_worse = true};
      const std::vector<FillsCompared> compared = compare_fills(sides, fills, always);
      std::string table;
      for (const FillsCompared& one : compared)
        table += concat(one.name, ": ", FillsCompared::verdicts.at(one.verdict), ", from ",
                        fixed_text(one.fills[1], 4), " to ", fixed_text(one.fills[0], 4), " (",
                        fixed_text(one.difference.low, 4), " to ", fixed_text(one.difference.high, 4), ")\n");
      found = failure_in(no_worse(compared, fills.margin), table);
    } else if (const auto difference = compare_answers(sides, plan.seed, plan.cases, 1, always).first) {
      found = counterexample(subject, general::geometry, difference->sent, {difference->explanation});
    }
  } catch (const BadValue& bad) {
    throw std::invalid_argument(bad.what());
  }
  for (std::size_t side = 0; side < 2; ++side) {
    if (std::optional<Counterexample> own = finding_of(sides.at(side))) {
      own->explanation.insert(0, side == 0 ? "the new packer fails " : "the old packer fails ");
      return own;
    }
  }
  return found;
}

std::optional<Counterexample> replay(const OwnType& type, const std::string& case_file, const TestPlan& plan,
                                     bool shrinks) {
  const StoredCase stored = read_case(case_file, own_subject(type, std::nullopt, plan));
  const Subject& subject = stored.subject;

  return or_misbehaviour(
      subject,
      [&] {
        Trial trial(subject, planned_claims(subject, plan) | stored.claims);
        trial.run(stored.given);
        return first_violation(trial, shrinks);
      },
      shrinks);
}

// Two bytes choose the sheet, and the rest are moves. An allocator gets a second case from the same bytes, of
// churn. A few inputs also stand for a long history.
std::optional<Counterexample> try_fuzz_input(const OwnType& type, const std::uint8_t* data, std::size_t size,
                                             const TestPlan& plan) {
  constexpr std::size_t most_events = 1024;
  if (size < 2) return std::nullopt;

  const Subject subject = own_subject(type, std::nullopt, plan);
  return or_misbehaviour(subject, [&] {
    Trial trial(subject, planned_claims(subject, plan));
    Random random(data[0], data[1]);
    const Size sheet = any_sheet(subject, random);
    Player(trial, {sheet.area() * 6, most_events}, sheet).play(decode_recipe({data + 2, size - 2}, 2));
    trial.finish();
    std::optional<Counterexample> found = first_violation(trial);
    // Each byte makes one choice, and an event takes about four.
    std::size_t read = 0;
    const std::function<std::uint64_t()> bytes = [&] {
      return (std::uint64_t{data[read++ % size]} << 56U) | 0x0080'0000'0000'0000U;
    };
    Random choices(bytes);
    if (!found && has_operations(subject.capabilities)) {
      play_churn(trial, choices, {std::min(size / 4 + 1, most_events)});
      trial.finish();
      found = first_violation(trial);
    }
    // Not by one byte, or libFuzzer would learn to spend all its time there.
    Random rarely(std::accumulate(data, data + size, std::uint64_t{0},
                                  [](std::uint64_t sum, std::uint8_t byte) { return sum * 257 + byte; }));
    if (found || !rarely.one_in(64)) return found;
    play_history(trial, any_history(subject, rarely), rarely);
    return first_violation(trial);
  });
}

}  // namespace squarecheck::detail
