#include "adversaries/search/composer.hpp"

namespace squarecheck {
namespace {

constexpr int most_draws = 32;
constexpr std::size_t most_wasteful_fillers = 4;
// If the largest piece allowed is a smaller part of the sheet than this, a case has to be long.
constexpr std::int64_t few_pieces = 128;

}  // namespace

MoveDistribution Composer::moves_in(const Niche& niche) const {
  MoveDistribution moves = MoveDistribution::of(trial_, niche.groups);
  moves.thresholds = known_.boundaries;
  moves.fillers = known_.fillers;
  moves.longest_run = static_cast<std::uint32_t>(niche.most_events);
  return moves;
}

Size Composer::draw(const std::vector<Threshold>& thresholds, Groups groups) {
  for (int tries = 0; tries < most_draws && !thresholds.empty(); ++tries) {
    const Size size = random_.pick(thresholds).size;
    if ((group(size) & groups) != 0) return size;
  }
  return capabilities_.nearest(eps);
}

Size Composer::last_piece() {
  const Size first = draw(known_.boundaries, allowed_);
  const Size second =
      draw(known_.boundaries, allowed_ & (random_.one_in(4) ? ~group::very_small : ~group::strips));
  Size last = random_.one_in(5) ? capabilities_.nearest(eps) : first.area() > second.area() ? first : second;
  if (capabilities_.rectangles && !capabilities_.limits_sizes() && !random_.one_in(4))
    last = random_.one_in(2) ? Size{eps * 2, eps} : Size{eps, eps * 2};
  return last.shorter() < eps ? eps : last;
}

Size Composer::somewhat_above(Size size) {
  return size.grown(random_.between({}, {size.shorter().units >> random_.below(6)}));
}

// Half of the starts have some other move before the filler.
Start Composer::begin_with(const Filler& filler, const Niche& niche) {
  Start start{niche, {}};
  start.niche.filler = filler.leader;
  if (random_.one_in(2)) start.recipe.push_back(moves_in(niche).move(random_));
  return start;
}

void Composer::add_rounds(Start& start, const Filler& filler, Repeat repeat) {
  for (const Move& move : filler.rounds(repeat, moves_in(start.niche).some_rounds(filler.area(), random_)))
    start.recipe.push_back(move);
}

Start Composer::filler_then_mediums() {
  const std::size_t mediums = random_.below(4);
  const Niche niche{allowed_ & group::strips, std::max<std::size_t>(mediums, 1), allowed_, eps,
                    short_case * 2};
  const Filler* filler = moves_in(niche).filler(random_);
  if (filler == nullptr) return {{allowed_}, {}};

  Start start = begin_with(*filler, niche);
  if (random_.one_in(4)) {
    add_rounds(start, *filler, Repeat::times);
    const Size intruder = draw(known_.boundaries, allowed_);
    start.niche.groups |= group(intruder) & allowed_;
    start.recipe.push_back(Move::exactly(intruder));
  }
  add_rounds(start, *filler, Repeat::times);
  if (random_.one_in(2)) {
    start.recipe.push_back(Move::exactly(somewhat_above(draw(known_.boundaries, niche.groups))));
  } else if (random_.one_in(2)) {
    start.recipe.push_back({{Aim::beside, band::small, 1}});
  }
  if (mediums > 0) start.niche.groups |= allowed_ & group::medium;
  start.recipe.push_back({{Aim::least, band::medium}, Repeat::times, 4});
  return start;
}

Start Composer::filler_then_a_probe() {
  const Area whole = trial_.subject().whole();
  Niche niche{.groups = allowed_, .refused = allowed_, .last = last_piece()};
  // Big pieces are an easy way to a refusal, and would hide the better ones.
  const Groups below_last = group(niche.last) - 1;
  if ((niche.groups & below_last) != 0 && !capabilities_.limits_sizes() && !random_.one_in(8))
    niche.groups &= below_last;

  const Filler* ranked = random_.one_in(2) ? moves_in(niche).filler(random_) : nullptr;
  const Filler filler = ranked != nullptr ? *ranked : Filler{draw(known_.thresholds, niche.groups)};
  if (capabilities_.limits_sizes() && capabilities_.nearest(trial_.side()).area() < whole / few_pieces)
    niche.most_events = longest_case;
  if (ranked != nullptr && filler.mean_area() < whole / (3 * short_case))
    niche.most_events = std::max(niche.most_events, 2 * short_case);

  Start start = begin_with(filler, niche);
  if (random_.one_in(2)) {
    add_rounds(start, filler, Repeat::times);
    const Size intruder = random_.one_in(2) ? niche.last : draw(known_.boundaries, allowed_);
    start.niche.groups |= group(intruder) & allowed_;
    start.recipe.push_back(!capabilities_.rectangles && random_.one_in(3)
                               ? Move::just_too_wide()
                               : Move::exactly(random_.one_in(2) ? somewhat_above(intruder) : intruder));
  }
  add_rounds(start, filler, Repeat::until_spent);
  if (random_.one_in(2)) {
    const Groups likeliest = random_.one_in(4) ? group::all : group::small;
    start.recipe.push_back(Move::exactly(somewhat_above(draw(known_.boundaries, niche.groups & likeliest))));
  } else if (random_.one_in(2)) {
    start.recipe.push_back({{Aim::largest}});
  }

  // Several of the last size may go before the one that is refused.
  const std::uint64_t more = niche.last.area() * 8 < whole ? random_.below(5) : 0;
  if (more == 0) return start;
  start.recipe.push_back(Move::exactly(niche.last, Repeat::times, more));
  if (group(niche.last) == group::medium) start.niche.mediums = more;
  start.niche.groups |= group(niche.last) & allowed_;
  return start;
}

Start Composer::filler_with_an_intruder() {
  const auto opener = [&] {
    return draw(known_.openers, allowed_ & (random_.one_in(4) ? group::medium : group::small));
  };
  const Size intruder = opener();
  Niche niche{.groups = allowed_, .refused = allowed_, .last = opener(), .most_events = 2 * short_case};
  niche.groups &= 2 * group(intruder) - 1;

  MoveDistribution moves = moves_in(niche);
  moves.fillers = moves.fillers.first(std::min(most_wasteful_fillers, moves.fillers.size()));
  const Filler* filler = moves.filler(random_);
  if (filler == nullptr || capabilities_.limits_sizes()) return filler_then_a_probe();

  niche.filler = filler->leader;
  Start start{niche, {}};
  add_rounds(start, *filler, Repeat::times);
  start.recipe.push_back(random_.one_in(3) ? Move::just_too_wide() : Move::exactly(intruder));
  add_rounds(start, *filler, Repeat::until_spent);
  return start;
}

}  // namespace squarecheck
