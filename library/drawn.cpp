#include "library/drawn.hpp"

#include "adversaries/generators/generator.hpp"
#include "adversaries/generators/history.hpp"
#include "adversaries/shrink/simpler.hpp"
#include "library/own_subject.hpp"
#include "properties/subject/subject.hpp"
#include "properties/subject/words.hpp"

namespace squarecheck::detail {
namespace {

Drawn with_steps(Drawn::State state) {
  state.steps = shrink_steps(state.drawn, *state.subject, Simpler::smaller_numbers);
  return {std::make_shared<Drawn::State>(std::move(state))};
}

bool fits(const TestCase& given, std::optional<Area> budget) {
  Area sum;
  for (const Event& event : given.events) {
    if (!given.sheet.holds(event.piece())) return false;
    sum += event.piece().area();
  }
  return !budget || sum <= *budget;
}

// RapidCheck's sizes run from 0 to 100, and the longest ordinary case of `verify` has 256 events.
std::size_t events_for(int size) { return 2 + static_cast<std::size_t>(std::max(size, 0)) * 5 / 2; }

TestCase generated(const Subject& subject, const std::function<std::uint64_t()>& source,
                   const CaseLimits& limits, bool may_be_long = false) {
  try {
    Random random(source);
    Trial trial(subject, ClaimSet{});
    if (may_be_long && random.one_in(4)) {
      play_history(trial, any_history(subject, random), random);
    } else {
      play_generated(trial, random, limits);
    }
    return trial.sent();
  } catch (const Misbehaviour& seen) {
    return seen.sent;
  }
}

// Where there is no packer, this one gives the moves gaps to aim at. Each of its rows is on a page of its
// own.
class EndlessRows final : public Packer {
 public:
  void reset(Size sheet) override {
    sheet_ = sheet;
    next_ = {};
  }
  void answer(Step& step) override {
    if (!sheet_.holds(step.piece())) {
      step.at = Placement::refused(Refusal::full);
      return;
    }
    if (next_.at.x + step.piece().width > sheet_.width) next_ = {{}, next_.page + 1};
    static_cast<Answer&>(step) = next_;
    next_.at.x += step.piece().width;
  }

 private:
  Size sheet_;
  Answer next_;
};

Subject without_a_packer(Size sheet) {
  Subject subject(outside_descriptor());
  subject.units = Units::of_pixels(sheet);
  subject.maker = [](const Subject&) { return std::make_unique<EndlessRows>(); };
  return subject;
}

// Pieces alone, of which those are kept that fit the sheet and the subject's budget.
Draw draw_without_a_packer(const Subject& described) {
  return [subject = std::make_shared<const Subject>(described)](const auto& source, int size) {
    const std::optional<Area> budget = subject->budget();
    TestCase drawn = generated(*subject, source, {events_for(size), budget.has_value()});
    std::erase_if(drawn.events, [&](const Event& event) { return !fits({drawn.sheet, {event}}, budget); });
    return with_steps({subject, std::move(drawn), 0, true, {}});
  };
}

}  // namespace

std::optional<Drawn> Drawn::next_simpler(Cursor& cursor) const {
  while (cursor.step < state->steps.size()) {
    std::optional<TestCase> candidate = state->steps[cursor.step](state->drawn, cursor.candidate++);
    if (!candidate) {
      cursor = {cursor.step + 1, 0};
    } else if (is_simpler(*candidate, state->drawn, *state->subject, Simpler::smaller_numbers) &&
               (!state->must_fit || fits(*candidate, state->subject->budget()))) {
      return with_steps({state->subject, std::move(*candidate), state->claims, state->must_fit, {}});
    }
  }
  return std::nullopt;
}

std::vector<Extent> Drawn::pieces() const {
  std::vector<Extent> found;
  for (const Event& event : state->drawn.events)
    found.push_back({event.piece().width.units, event.piece().height.units});
  return found;
}

std::string Drawn::case_file() const { return case_text(*state->subject, state->claims, state->drawn); }

Draw draw_squares(std::int64_t side, Share budget) {
  if (side < 1 || side > unit_side.units) throw std::invalid_argument("the side must be from 1 to 10^18");
  Subject subject = without_a_packer(Length{side});
  subject.budget_override = area_of_share(budget, subject.whole());
  return draw_without_a_packer(subject);
}

Draw draw_pieces(Extent sheet) {
  const Size size{{sheet.width}, {sheet.height}};
  if (size.shorter() < eps || size.longer() > longest_outside_side)
    throw std::invalid_argument("the sheet's sides must be from 1 to 2^40");
  Subject subject = without_a_packer(size);
  subject.capabilities.rectangles = subject.capabilities.pages = true;
  return draw_without_a_packer(subject);
}

Draw draw_cases(const Subject& subject, ClaimSet traits) {
  const ClaimSet claims = subject.catalog()[general::geometry].bit | traits;
  return [shared = std::make_shared<const Subject>(subject), claims](const auto& source, int size) {
    return with_steps({shared,
                       generated(*shared, source, {events_for(size)}, shared->outside && size > 40),
                       claims,
                       false,
                       {}});
  };
}

Draw draw_cases(const OwnType& type, const TestPlan& plan) {
  const Subject subject = own_subject(type, std::nullopt, plan);
  return draw_cases(subject, planned_claims(subject, plan) & subject.traits());
}

}  // namespace squarecheck::detail
