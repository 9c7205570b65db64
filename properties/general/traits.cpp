#include "properties/general/traits.hpp"

#include <algorithm>
#include <set>

#include "engine/events/free_space.hpp"

namespace squarecheck {
namespace {

// These bound the work on one trace. What lies beyond them is not judged.
constexpr std::size_t most_refusals_compared = 16;
constexpr std::size_t most_searches_for_room = 8;
constexpr std::size_t most_pieces_to_search_among = 64;
constexpr std::size_t most_steps_after_clear = 24;

constexpr std::size_t most_known_answers = 1U << 14U;

// Follows the steps, to tell which of them opens a page.
class Pages {
 public:
  [[nodiscard]] bool turns_away(const Step& step) const { return step.refused() || step.page > last_; }
  void enter(const Step& step) {
    last_ = step.event.is<Clear>() ? 0 : std::max(last_, step.page);
    for (const Answer& answer : step.moved) last_ = std::max(last_, answer.page);
  }

 private:
  std::uint32_t last_ = 0;
};

// Calls `visit(index, turned away)` for each piece with an area, and has the card count up to it.
template <class Visit>
void for_each_piece(const Trace& trace, Scorecard& card, Visit visit) {
  Pages pages;
  for (std::size_t i = 0; i < trace.steps.size(); pages.enter(trace.steps[i++])) {
    card.after = i + 1;
    if (trace.steps[i].piece().shorter() >= eps) visit(i, pages.turns_away(trace.steps[i]));
  }
}

void judge_monotone(const Trace& trace, Scorecard& card) {
  std::size_t refusals = 0;  // In a row, so that the sheet has not changed.
  for (std::size_t i = 0; i < trace.steps.size(); ++i) {
    const Step& step = trace.steps[i];
    const std::size_t compared = std::min(refusals, most_refusals_compared);
    const std::span<const Step> before = trace.steps.subspan(i - compared, compared);
    card.after = i + 1;
    if (std::any_of(before.begin(), before.end(), [&](const Step& refused) {
          return refused.piece().shorter() >= eps && step.piece().holds(refused.piece());
        }))
      Sink(card, general::monotone)
          .require(0, step.at ? "it had just refused a piece that is no wider and no taller" : nullptr);
    refusals = step.refused() ? refusals + 1 : 0;
  }
}

void judge_refit(const Trace& trace, Scorecard& card) {
  for_each_piece(trace, card, [&](std::size_t i, bool turned_away) {
    if (i == 0 || !trace.steps[i - 1].event.is<Free>()) return;
    if (trace.occupancy.stay_of(trace.steps[i - 1].event.as<Free>().piece)->size != trace.steps[i].piece())
      return;
    Sink(card, general::refit)
        .require(
            0, turned_away ? "a piece of that size had just been freed, yet its room was not used" : nullptr);
  });
}

// As for an empty sheet, a spot counts only if it has a padding on every side.
bool had_room(const Trace& trace, std::size_t step) {
  const Capabilities& given = trace.subject.capabilities;
  const Capabilities cautious{.rotate = given.rotate,
                              .padding = given.aligned_up(given.padding),
                              .border = given.margin(),
                              .align = given.align};
  const auto has_room = [&](std::uint32_t page) {
    return free_spot_before(step, trace.occupancy, cautious, trace.steps[step].piece(), page).has_value();
  };
  std::set<std::uint32_t> later_pages;
  for (const Stay& stay : trace.occupancy.stays()) {
    if (stay.page > 0 && stay.in_place_before(step)) later_pages.insert(stay.page);
  }
  return has_room(0) || std::any_of(later_pages.begin(), later_pages.end(), has_room);
}

void judge_finds_room(const Trace& trace, Scorecard& card) {
  std::size_t searches = 0;
  for_each_piece(trace, card, [&](std::size_t i, bool turned_away) {
    if (!turned_away || !trace.is_owed_a_place(i) ||
        trace.occupancy.before(i).pieces > most_pieces_to_search_among || ++searches > most_searches_for_room)
      return;
    Sink(card, general::finds_room)
        .require(0, had_room(trace, i) ? "a free spot would have taken it" : nullptr);
  });
}

void judge_pages_take_all(const Trace& trace, Scorecard& card) {
  // A batch may fairly be refused whole for one piece that is too large.
  for (std::size_t i = 0; i < trace.steps.size() && !trace.subject.online(); ++i) {
    if (!trace.is_owed_a_place(i)) return;
  }
  Sink sink(card, general::pages_take_all);
  for (std::size_t i = 0; i < trace.steps.size(); ++i) {
    card.after = i + 1;
    if (trace.is_owed_a_place(i))
      sink.require(0, trace.steps[i].at ? nullptr : "an empty page would have taken it");
    if (trace.steps[i].drops_a_piece()) sink.require(0, "an empty page would have taken what was dropped");
  }
}

}  // namespace

void TraitJudge::judge(const Trace& trace, Scorecard& card) {
  if (card.judges(general::monotone)) judge_monotone(trace, card);
  if (card.judges(general::refit)) judge_refit(trace, card);
  if (card.judges(general::space_returns)) judge_space_returns(trace, card);
  if (card.judges(general::clear_is_fresh)) judge_clear_is_fresh(trace, card);
  if (card.judges(general::growth_is_usable)) judge_growth_is_usable(trace, card);
  if (card.judges(general::finds_room)) judge_finds_room(trace, card);
  if (card.judges(general::pages_take_all)) judge_pages_take_all(trace, card);
}

void TraitJudge::judge_space_returns(const Trace& trace, Scorecard& card) {
  for_each_piece(trace, card, [&](std::size_t i, bool turned_away) {
    if (i == 0 || !trace.steps[i - 1].event.is<Free>() || trace.occupancy.before(i).pieces > 0) return;
    if (!turned_away) {
      Sink(card, general::space_returns).met(0);
    } else if (fresh_sheet_takes(trace.occupancy.before(i).sheet, trace.steps[i].piece())) {
      Sink(card, general::space_returns)
          .require(0, "all was freed, yet the sheet did not take a piece that a fresh one takes");
    }
  });
}

// A sheet that was emptied by freeing is left to `space-returns`.
void TraitJudge::judge_growth_is_usable(const Trace& trace, Scorecard& card) {
  Sink sink(card, general::growth_is_usable);
  bool unused = true;
  bool grown = false;
  for (std::size_t i = 0; i < trace.steps.size(); ++i) {
    const Step& step = trace.steps[i];
    card.after = i + 1;
    if (unused && grown && step.piece().shorter() >= eps) {
      if (!step.turned_away()) {
        sink.met(0);
      } else if (fresh_sheet_takes(trace.occupancy.before(i).sheet, step.piece())) {
        sink.require(
            0, "the empty sheet had grown, yet it did not take a piece that a new one of that size takes");
      }
    }
    unused = step.event.is<Clear>() || (unused && !step.placed());
    grown = step.event.is<Grow>() || (grown && !step.event.is<Clear>());
  }
}

void TraitJudge::judge_clear_is_fresh(const Trace& trace, Scorecard& card) {
  Sink sink(card, general::clear_is_fresh);
  std::size_t pieces_before = 0;
  for (std::size_t clear = 0; clear < trace.steps.size(); ++clear) {
    pieces_before += trace.steps[clear].event.is<Put>() ? 1U : 0U;
    if (!trace.steps[clear].event.is<Clear>()) continue;

    TestCase asked{trace.occupancy.before(clear).sheet, {}};
    for (const Step& step : trace.steps.subspan(clear + 1)) {
      if (step.event.is<Clear>() || asked.events.size() == most_steps_after_clear) break;
      if (std::size_t* piece = asked.events.emplace_back(step.event).piece_named()) *piece -= pieces_before;
    }
    const std::vector<Step>& fresh = fresh_answers(asked);
    for (std::size_t i = 0; i < fresh.size(); ++i) {
      card.after = clear + i + 2;
      sink.require(0, fresh[i].same_answer(trace.steps[clear + 1 + i])
                          ? nullptr
                          : "a new packer answers the events since the sheet was cleared in another way");
    }
  }
}

bool TraitJudge::fresh_sheet_takes(Size sheet, Size piece) {
  return !fresh_answers({sheet, {piece}}).front().turned_away();
}

const std::vector<Step>& TraitJudge::fresh_answers(const TestCase& question) {
  if (const auto found = known_.find(question); found != known_.end()) return found->second;
  if (known_.size() == most_known_answers) known_.clear();

  packer_.reset(question.sheet);
  Occupancy occupancy(question.sheet);
  std::vector<Step> answered;
  for (const Event& event : question.events) {
    if (!event.applies_to(occupancy)) break;  // An earlier answer has differed.
    Step& step = answered.emplace_back(event);
    step.prepare(occupancy);
    packer_.answer(step);
    step.enter_into(occupancy);
  }
  return known_[question] = std::move(answered);
}

}  // namespace squarecheck
