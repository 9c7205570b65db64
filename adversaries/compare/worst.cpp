#include "adversaries/compare/worst.hpp"

#include "adversaries/generators/player.hpp"
#include "adversaries/search/annealer.hpp"
#include "adversaries/shrink/shrink.hpp"
#include "adversaries/soak/workload.hpp"

namespace squarecheck {
namespace {

constexpr std::uint64_t worst_restarts = 8;
constexpr std::uint64_t worst_steps = 150;
constexpr std::uint64_t orders_tried = 16;
constexpr std::size_t most_pieces = 600;
constexpr std::uint64_t steps_to_shrink = 100'000;

class WorstSearch {
 public:
  explicit WorstSearch(const Pair& sides)
      : both_(sides), subject_(sides[0].subject.on(sides[0].subject.sheet())) {
    for (Trial& trial : both_.trials) trial.set_after_refusal(AfterRefusal::stop);
  }

  void try_random_order(Random& random) {
    const Workload workload(subject_, {});
    TestCase given{subject_.sheet(), {}};
    while (given.events.size() < std::min<std::size_t>(most_pieces, 2 * workload.pieces_on_a_sheet()))
      given.events.emplace_back(workload.any_piece(random));
    keep(measure(given));
  }

  // A recipe is played against the new packer, so that it aims at that one's gaps. The other may take more of
  // it.
  void anneal_once(Random& random, const GoOn& go_on) {
    Trial& newer = both_.trials[0];
    const MoveDistribution moves = MoveDistribution::of(newer);
    for (Annealer annealer({}, std::nullopt, 0.02, worst_steps); !annealer.done() && go_on();) {
      newer.set_after_refusal(AfterRefusal::go_on);
      as_side(0, [&] {
        Player(newer, {subject_.whole() * 2, most_pieces}).play(annealer.propose(random, moves));
        newer.finish();
      });
      newer.set_after_refusal(AfterRefusal::stop);
      TestCase given = newer.sent();
      std::erase_if(given.events, [](const Event& event) { return !event.is<Put>(); });
      const WorstCase found = keep(measure(given));
      annealer.offer(-Margin{found.gap(), subject_.whole()}.approximate());
    }
  }

  // A simpler case may give up a twentieth of the gap.
  void shrink_the_best(const GoOn& go_on) {
    const Area least_gap = best->gap() - best->gap() / 20;
    shrink(
        best->sent, subject_,
        [&](const TestCase& given) -> std::optional<TestCase> {
          if (!go_on()) throw Abandoned{};
          WorstCase found = measure(given);
          if (found.gap() < least_gap) return std::nullopt;
          return (best = std::move(found))->sent;
        },
        steps_to_shrink);
  }

  std::optional<WorstCase> best;

 private:
  WorstCase measure(const TestCase& given) {
    both_.run(given);
    WorstCase found{{given.sheet, {}}, {}};
    for (std::size_t side = 0; side < 2; ++side) {
      const Trial& trial = both_.trials.at(side);
      const auto refusal =
          std::find_if(trial.steps().begin(), trial.steps().end(), std::mem_fn(&Step::turned_away));
      const auto count = static_cast<std::size_t>(refusal - trial.steps().begin());
      found.taken.at(side) = trial.occupancy().before(count).area;
      if (side == 1) found.sent = trial.sent(count);
      // What the new packer is not seen to refuse is no loss.
      if (trial.fault() || (side == 0 && refusal == trial.steps().end())) return {};
    }
    return found;
  }

  WorstCase keep(WorstCase found) {
    if (found.gap() > (best ? best->gap() : Area{})) best = found;
    return found;
  }

  BothTrials both_;
  Subject subject_;
};

}  // namespace

std::optional<WorstCase> worst_case(Pair& sides, std::uint64_t seed, const GoOn& go_on) {
  if (!sides[0].subject.online() || either_is_broken(sides)) return std::nullopt;
  WorstSearch search(sides);
  entering_misbehaviour(sides, [&] {
    Random random(seed);
    for (std::uint64_t order = 0; order < orders_tried && go_on(); ++order) search.try_random_order(random);
    for (std::uint64_t restart = 0; restart < worst_restarts; ++restart) search.anneal_once(random, go_on);
    if (search.best) search.shrink_the_best(go_on);
  });
  return search.best;
}

}  // namespace squarecheck
