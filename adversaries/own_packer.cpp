#include "squarecheck/own_packer.hpp"

#include <cstdlib>
#include <sstream>

#include "adversaries/outside/own_subject.hpp"
#include "adversaries/search/attack.hpp"
#include "adversaries/search/simplify.hpp"
#include "adversaries/verification.hpp"
#include "properties/judge/explain.hpp"
#include "properties/recipes/generator.hpp"
#include "properties/subject/words.hpp"

namespace squarecheck::detail {
namespace {

ClaimSet planned_claims(const Subject& subject, const TestPlan& plan) {
  return plan.space_returns ? subject.possible_claims() : subject.claims();
}

Counterexample counterexample(const Subject& subject, std::size_t part, const Case& failing,
                              const std::vector<std::string>& lines) {
  const std::string events = folded_text(failing.events, subject.units);
  Counterexample found{{},
                       subject.wide()
                           ? "on a sheet of " + size_text(failing.sheet, subject.units) + ": " + events
                           : "sides: " + events,
                       case_text(subject, *subject.part(part).claim, failing)};
  for (const Event& event : subject.wide() ? Events{} : failing.events)
    found.sides.push_back(event.width.units);
  for (const std::string& line : lines) found.explanation += '\n' + line;
  return found;
}

Counterexample shrunk(const Subject& subject, std::size_t part, const Case& failing) {
  const Case simplest = simplify(subject, part, failing);
  return counterexample(subject, part, simplest, explain_again(subject, part, simplest));
}

// What `find` gives, or else the misbehaviour that it meets.
template <class Find>
std::optional<Counterexample> or_misbehaviour(const Subject& subject, Find find) {
  try {
    return find();
  } catch (const Misbehaviour& seen) {
    const Misbehaviour simplest = simplify(subject, seen);
    return counterexample(subject, general::geometry, simplest.sent(), {simplest.what()});
  }
}

std::optional<Counterexample> first_violation(const Trial& trial) {
  for (std::size_t part = 0; part < trial.outcomes().size(); ++part) {
    if (const auto after = trial.outcomes()[part].violated_after)
      return shrunk(trial.subject(), part, trial.sent(*after));
  }
  return std::nullopt;
}

std::optional<Counterexample> sample_then_attack(const Subject& subject, const TestPlan& plan) {
  Tally tally(subject);
  verify(subject, {planned_claims(subject, plan), plan.seed, plan.cases, {}, 1}, tally, [] { return true; });
  for (std::size_t part = 0; part < tally.parts.size(); ++part) {
    if (const auto& violation = tally.parts[part].first_violation)
      return shrunk(subject, part, violation->sent);
  }
  if (!subject.budget()) return std::nullopt;

  const std::optional<Found> best =
      attack(subject, {&subject.packing_claim(), group::all, plan.seed, plan.steps, 1, true}).best;
  if (!best || best->margin.slack > Area{}) return std::nullopt;
  return shrunk(subject, best->invalid ? general::geometry : general::guarantee, best->sent);
}

// Only what `case_text` writes, since the readers of users' files are not part of this library.
Case written_case(const std::string& text, Subject& subject) {
  Case given{subject.sheet(), {}};
  std::istringstream lines(text);
  for (std::string whole_line; std::getline(lines, whole_line);) {
    std::string_view line = whole_line;
    const auto take = [&](std::string_view word) {
      return line.starts_with(word) && (line.remove_prefix(word.size()), true);
    };
    const auto take_size = [&](Size& size) {
      const bool read = take_number(line, size.width.units);
      size.height = size.width;
      return read && (!take("x") || take_number(line, size.height.units)) && size.shorter() >= Length{};
    };
    Size piece;
    std::size_t number = 1;
    if (line.empty() || (take("# pixels: ") && take_size(given.sheet)) || line.starts_with('#')) continue;
    if (take("free ") && take_number(line, number)) {
      given.events.push_back(Event::freeing(number));
    } else if (take_size(piece) && (!take("*") || take_number(line, number)) &&
               number <= longest_case * 100 && subject.takes(piece, given.sheet) &&
               line.find_first_not_of(" \r") == std::string_view::npos) {
      given.events.insert(given.events.end(), number, piece);
    } else {
      throw std::invalid_argument("this is no line of a case for this packer: " + whole_line);
    }
  }
  subject = subject.on(given.sheet);
  if (const std::string wrong = contradiction(subject); !wrong.empty()) throw std::invalid_argument(wrong);
  return given;
}

}  // namespace

std::optional<Counterexample> find_counterexample(const OwnType& type, std::optional<Share> budget,
                                                  const TestPlan& plan) {
  if (plan.cases < 2) throw std::invalid_argument("there must be at least 2 cases");
  const Subject subject = own_subject(type, budget, plan);
  return or_misbehaviour(subject, [&] { return sample_then_attack(subject, plan); });
}

std::optional<Counterexample> replay(const OwnType& type, const std::string& case_file,
                                     const TestPlan& plan) {
  Subject subject = own_subject(type, std::nullopt, plan);
  const Case given = written_case(case_file, subject);
  return or_misbehaviour(subject, [&] {
    Trial trial(subject, planned_claims(subject, plan));
    trial.run(given);
    return first_violation(trial);
  });
}

// Two bytes choose the sheet, and the rest are moves.
std::optional<Counterexample> try_fuzz_input(const OwnType& type, const std::uint8_t* data, std::size_t size,
                                             const TestPlan& plan) {
  constexpr std::size_t most_events = 1024;
  if (size < 2) return std::nullopt;
  const char* trace = std::getenv("SQUARECHECK_TRACE");
  const Subject subject = own_subject(type, std::nullopt, plan, trace != nullptr ? trace : "");
  return or_misbehaviour(subject, [&] {
    Trial trial(subject, planned_claims(subject, plan));
    Random random(data[0], data[1]);
    const Size sheet = any_sheet(subject, random);
    Player(trial, {sheet.area() * 6, most_events}, sheet)
        .play(decode_recipe({data + 2, size - 2}, Encoding::full));
    trial.finish();
    return first_violation(trial);
  });
}

}  // namespace squarecheck::detail
