#include "adversaries/search/starts.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "properties/recipes/mutation.hpp"

namespace squarecheck {
namespace {

// Draws recipes made of what has been learned.
class Composer {
 public:
  Composer(Objective& objective, Random& random, Groups allowed)
      : objective_(objective),
        random_(random),
        known_(objective.knowledge()),
        terms_(objective.trial().subject().terms),
        side_(objective.trial().side()),
        whole_(objective.trial().subject().whole()),
        allowed_(allowed) {}

  // A filler spends the area, but for that of another size which is to be refused.
  Start for_black_box() {
    Niche niche{.groups = allowed_, .refused = allowed_};
    niche.last = last_piece();
    // Big pieces are an easy way to a refusal, and would hide the better ones.
    const Groups below_last = group(niche.last) - 1;
    if ((niche.groups & below_last) != 0 && !terms_.limits_sizes() && !random_.one_in(8))
      niche.groups &= below_last;
    const Filler* ranked = random_.one_in(2) ? words(niche).filler(random_) : nullptr;
    const Filler filler = ranked != nullptr ? *ranked : Filler{draw(known_.landmarks, niche.groups)};
    if (terms_.limits_sizes() && terms_.nearest(side_).area() < whole_ / 128)
      niche.most_events = longest_case;
    if (ranked != nullptr && filler.mean_area() < whole_ / (3 * short_case))
      niche.most_events = std::max(niche.most_events, 2 * short_case);

    Start start = around(filler, Repeat::until_spent, niche);
    // Several of the last size may go before the one that is refused.
    const std::uint64_t more = niche.last.area() * 8 < whole_ ? random_.below(5) : 0;
    if (more == 0) return start;
    start.recipe.push_back(Move::exactly(niche.last, Repeat::times, more));
    if (group(niche.last) == group::medium) start.niche.mediums = more;
    start.niche.groups |= group(niche.last) & allowed_;
    return start;
  }

  // The piece to be refused comes once before, in the hope that it just misses the end of a row there. Few
  // places in a filler are right for that, so little else is drawn.
  Start with_last_piece_twice() {
    Niche niche{.groups = allowed_, .refused = allowed_};
    niche.last = draw(known_.openers, allowed_ & (random_.one_in(4) ? group::medium : group::small));
    niche.most_events = 2 * short_case;
    niche.groups &= 2 * group(niche.last) - 1;
    Vocabulary moves = words(niche);
    moves.fillers = moves.fillers.first(std::min<std::size_t>(4, moves.fillers.size()));
    const Filler* filler = moves.filler(random_);
    if (filler == nullptr || terms_.limits_sizes()) return for_black_box();
    niche.filler = filler->leader;
    Recipe recipe = filler->rounds(Repeat::times, moves.some_rounds(filler->area(), random_));
    recipe.push_back(random_.one_in(3) ? Move::just_too_wide() : Move::exactly(niche.last));
    for (const Move& move : filler->rounds(Repeat::until_spent)) recipe.push_back(move);
    return {niche, recipe};
  }

  // Where refusals are foreseen, the filler may stop anywhere, and a few mediums follow.
  Start for_observed_packer() {
    const std::size_t mediums = random_.below(4);
    Niche niche{allowed_ & group::strips, std::max<std::size_t>(mediums, 1), allowed_, eps, short_case * 2};
    const Filler* filler = words(niche).filler(random_);
    if (filler == nullptr) return {{allowed_}, {}};
    Start start = around(*filler, Repeat::times, niche);
    if (mediums > 0) start.niche.groups |= allowed_ & group::medium;
    start.recipe.push_back({{Aim::least, band::medium}, Repeat::times, 4});
    return start;
  }

 private:
  [[nodiscard]] Groups group(Size piece) const { return group_of(piece.longer(), side_); }

  [[nodiscard]] Vocabulary words(const Niche& niche) const {
    Vocabulary words = Vocabulary::of(objective_.trial(), niche.groups);
    words.landmarks = known_.borders;
    words.fillers = known_.fillers;
    words.longest_run = static_cast<std::uint32_t>(niche.most_events);
    return words;
  }

  Size draw(const std::vector<Landmark>& marks, Groups groups) {
    for (int tries = 0; tries < 32 && !marks.empty(); ++tries) {
      const Size size = random_.pick(marks).size;
      if ((group(size) & groups) != 0) return size;
    }
    return terms_.nearest(eps);
  }

  Size last_piece() {
    const Size first = draw(known_.borders, allowed_);
    const Size second =
        draw(known_.borders, allowed_ & (random_.one_in(4) ? ~group::very_small : ~group::strips));
    Size last = random_.one_in(5) ? terms_.nearest(eps) : first.area() > second.area() ? first : second;
    if (terms_.rectangles && !terms_.limits_sizes() && !random_.one_in(4))
      last = random_.one_in(2) ? Size{eps * 2, eps} : Size{eps, eps * 2};
    return last.shorter() < eps ? eps : last;
  }

  // The filler, perhaps with another piece before it, in its midst or after it.
  Start around(const Filler& filler, Repeat repeat, const Niche& niche) {
    Start start{niche, {}};
    start.niche.filler = filler.leader;
    const Vocabulary moves = words(niche);
    const auto add_rounds = [&](Repeat how) {
      const Recipe rounds = filler.rounds(how, moves.some_rounds(filler.area(), random_));
      start.recipe.insert(start.recipe.end(), rounds.begin(), rounds.end());
    };
    if (random_.one_in(2)) start.recipe.push_back(moves.move(random_));
    if (random_.one_in(objective_.blind() ? 2 : 4)) {
      add_rounds(Repeat::times);
      start.recipe.push_back(in_the_midst(start.niche));
    }
    add_rounds(repeat);
    if (random_.one_in(2)) {
      const Groups likeliest = objective_.blind() && !random_.one_in(4) ? group::small : group::all;
      start.recipe.push_back(Move::exactly(somewhat_above(draw(known_.borders, niche.groups & likeliest))));
    } else if (random_.one_in(2)) {
      start.recipe.push_back({objective_.blind() ? Pick{Aim::largest} : Pick{Aim::beside, band::small, 1}});
    }
    return start;
  }

  // The niche grows to hold it.
  Move in_the_midst(Niche& niche) {
    const bool blind = objective_.blind();
    const Size piece = blind && random_.one_in(2) ? niche.last : draw(known_.borders, allowed_);
    niche.groups |= group(piece) & allowed_;
    if (blind && !terms_.rectangles && random_.one_in(3)) return Move::just_too_wide();
    return Move::exactly(blind && random_.one_in(2) ? somewhat_above(piece) : piece);
  }

  Size somewhat_above(Size size) {
    const std::uint64_t most = static_cast<std::uint64_t>(size.shorter().units) >> random_.below(6);
    return size.grown({static_cast<std::int64_t>(random_.below(most + 1))});
  }

  Objective& objective_;
  Random& random_;
  const Knowledge& known_;
  const Terms& terms_;
  Length side_;
  Area whole_;
  Groups allowed_;
};

template <class Draw>
Start best_of(std::uint64_t tries, Objective& objective, const Stop& stop, Draw draw) {
  Start start;
  std::optional<Found> best;
  for (; tries > 0 && !(best && stop && stop()); --tries) {
    Start other = draw();
    objective.confine(other.niche);
    std::optional<Found> found = objective.of_recipe(other.recipe, best ? best->margin.approximate() : 1);
    if (best && !found) continue;
    best = std::move(found);
    start = std::move(other);
  }
  return start;
}

}  // namespace

// Most restarts do without some size groups, or with few mediums, or think of one kind of refusal only.
// Otherwise an easy optimum of a few big squares would draw every restart away from a better one that takes
// many small squares to set up.
Start cold_start(Objective& objective, Random& random, const Stop& stop) {
  const Groups groups = objective.goal().groups;
  Start start{{0}, {}};
  Niche& niche = start.niche;
  while (niche.groups == 0) {
    const std::uint64_t bits = random.next();
    niche.groups = groups & static_cast<Groups>(bits | random.next());
  }
  if ((niche.groups & group::medium) != 0 && !random.one_in(4)) niche.mediums = 1 + random.below(4);
  if (!objective.about_refusals()) return start;
  if (objective.blind()) {
    // Two squares of about half the side defeat every packer. Where little else does better, all would end
    // there.
    const bool modest =
        !objective.trial().subject().terms.rectangles && (groups & ~group::large) != 0 && random.one_in(2);
    Composer composer(objective, random, modest ? groups & ~group::large : groups);
    if (random.one_in(6))
      return best_of(100, objective, stop, [&] { return composer.with_last_piece_twice(); });
    return best_of(1 + random.below(24), objective, stop, [&] { return composer.for_black_box(); });
  }
  do {
    niche.refused =
        groups & random.pick(std::array{group::strips, group::medium, group::medium, group::large});
  } while (niche.refused == 0);
  if (!objective.goal().learns || !random.one_in(4)) return start;
  Composer composer(objective, random, groups);
  return best_of(1 + random.below(2000), objective, stop, [&] { return composer.for_observed_packer(); });
}

Start warm_start(Objective& objective, const Start& elite, Random& random, const Stop& stop) {
  if (!objective.blind() || !objective.about_refusals()) return elite;
  const std::vector<Landmark>& borders = objective.knowledge().borders;
  if (borders.empty()) return elite;
  bool first = true;
  return best_of(16, objective, stop, [&] {
    Start other = elite;
    if (!std::exchange(first, false)) other.niche.last = random.pick(borders).size;
    return other;
  });
}

std::optional<Start> start_at(const Events& events, const Niche& near, Groups groups) {
  if (events.empty() || std::any_of(events.begin(), events.end(), std::mem_fn(&Event::frees)))
    return std::nullopt;
  Start start{{.groups = groups & near.refused,
               .refused = near.refused,
               .last = events.back(),
               .most_events = near.most_events,
               .filler = near.filler},
              {}};
  for (std::size_t i = 0; i + 1 < events.size(); ++i) {
    if (i > 0 && events[i] == events[i - 1]) {
      ++start.recipe.back().count;
    } else if (start.recipe.size() + 2 < most_moves) {
      start.recipe.push_back(Move::exactly(events[i]));
    } else {
      return std::nullopt;
    }
  }
  return start;
}

}  // namespace squarecheck
