#include "adversaries/compare/answers.hpp"

#include "adversaries/cases.hpp"
#include "adversaries/search/simplify.hpp"
#include "adversaries/shrink/shrink.hpp"
#include "engine/base/ordered_pool.hpp"
#include "properties/trial/explain.hpp"

namespace squarecheck {
namespace {

// As the protocol would have them, so that what only a built-in packer tells is left out.
std::string answer_lines(const Step& step) {
  std::string lines;
  for (const Notice& notice : step.notices) lines += notice_line(notice) + ", ";
  for (const Answer& answer : step.moved) lines += answer_line(answer) + ", ";
  return step.event.is<Put>() ? lines + answer_line(step)
                              : lines.substr(0, lines.size() - std::min<std::size_t>(lines.size(), 2));
}

// The step. A packer that was spared the end of a case differs in nothing there.
std::optional<std::size_t> first_difference(const Trial& one, const Trial& other) {
  const auto [step, its] = std::mismatch(
      one.steps().begin(), one.steps().end(), other.steps().begin(), other.steps().end(),
      [](const Step& a, const Step& b) { return a.same_answer(b) || answer_lines(a) == answer_lines(b); });
  if (step == one.steps().end() || its == other.steps().end()) return std::nullopt;
  return static_cast<std::size_t>(step - one.steps().begin());
}

// Random sides seldom meet one exact length in one exact state, such as just after a piece of that size was
// freed.
std::vector<TestCase> every_length(const Subject& subject) {
  constexpr Length longest{1024};
  const Capabilities& can = subject.capabilities;
  const Size least = can.nearest(eps);
  std::vector<TestCase> cases;
  const auto add = [&](Size piece) {
    if (!subject.takes(piece, subject.sheet())) return;
    cases.push_back({subject.sheet(), {piece, least}});
    if (can.free) cases.back().events.emplace_back(Free(Free::oldest));
    cases.back().events.insert(cases.back().events.end(), {piece, least});
  };
  for (Length side = eps; side <= std::min(longest, subject.sheet().longer()) && can.like.empty();
       side += eps) {
    add(side);
    add({side, least.height});
    add({least.width, side});
  }
  for (const Size piece : std::span(can.like).first(std::min<std::size_t>(can.like.size(), longest.units)))
    add(piece);
  return cases;
}

struct Tried {
  std::array<Tally, 2> tallies;
  std::optional<TestCase> differs{};
};

// Unit 0 is `every_length`, and the others are the cases, aimed at the new packer.
class Comparer {
 public:
  Comparer(const Pair& sides, std::uint64_t seed)
      : cases_(sides[0].subject, sides[0].claims, seed), other_(sides[1].subject) {}

  Tried run(std::uint64_t unit) {
    Trial& newer = cases_.trial();
    Tried tried{{Tally(newer.subject()), Tally(other_.subject())}};
    const auto follow = [&](Origin origin) {
      as_side(1, [&] { other_.run(newer.sent(), true); });
      if (const auto step = first_difference(newer, other_); step && !tried.differs)
        tried.differs = newer.sent(*step + 1);
      tried.tallies[0].add(newer, unit, origin);
      tried.tallies[1].add(other_, unit, origin);
    };
    if (unit > 0) {
      follow(as_side(0, [&] { return cases_.run(unit - 1); }));
      return tried;
    }
    for (const TestCase& given : every_length(newer.subject())) {
      as_side(0, [&] { newer.run(given); });
      follow(Origin::hand_built);
    }
    return tried;
  }

 private:
  Cases cases_;
  Trial other_;
};

void shrink_difference(Pair& sides, Difference& found) {
  const Subject& subject = sides[0].subject;
  const Supervisor::Shrinking shrinking(*subject.supervisor);
  BothTrials both(sides);
  const FailureTest differs = [&](const TestCase& given) -> std::optional<TestCase> {
    both.run(given);
    const auto& [newer, other] = both.trials;
    const std::optional<std::size_t> step = first_difference(newer, other);
    if (!step) return std::nullopt;
    found = {newer.sent(*step + 1),
             concat("to event ", *step + 1, ", ", event_text(newer.steps()[*step].event, subject.units),
                    ", the new packer answers \"", answer_lines(newer.steps()[*step]).substr(0, 200),
                    "\" and the other \"", answer_lines(other.steps()[*step]).substr(0, 200), '"')};
    return found.sent;
  };
  const TestCase first = found.sent;
  if (differs(first)) shrink(first, subject, differs, shrinking_steps(first));
}

}  // namespace

AnswersCompared compare_answers(Pair& sides, std::uint64_t seed, std::uint64_t cases, unsigned jobs,
                                const GoOn& go_on) {
  AnswersCompared compared;
  std::uint64_t units = 0;
  entering_misbehaviour(sides, [&] {
    const auto make_worker = [&] {
      return [comparer = std::make_shared<Comparer>(sides, seed)](std::uint64_t unit) {
        return comparer->run(unit);
      };
    };
    OrderedPool<Tried>().run(
        cases + 1, jobs, make_worker,
        [&](const Tried& tried) {
          compared.cases = units++;
          for (std::size_t side = 0; side < 2; ++side) sides.at(side).tally.merge(tried.tallies.at(side));
          if (tried.differs && !compared.first)
            compared.first = {*tried.differs,
                              "the answers differed on this case, but not when it was sent again"};
        },
        go_on);
  });
  if (compared.first) entering_misbehaviour(sides, [&] { shrink_difference(sides, *compared.first); });
  return compared;
}

}  // namespace squarecheck
