#include "adversaries/lanes/families.hpp"

#include "adversaries/generators/player.hpp"

namespace squarecheck::lanes {
namespace {

// Every case of the argument is about how many least strips and least mediums have come, and in which order.
constexpr std::size_t most_strips = 28;
constexpr std::size_t most_mediums = 4;
constexpr std::size_t openings = 3;

void play_family(Trial& trial, std::size_t number) {
  const Subject& subject = trial.subject();
  Player player(trial, {subject.budget().value_or(subject.whole()), 2048});
  const auto send_least = [&](std::size_t band, std::size_t times) {
    for (; times > 0 && player.send(player.floor(band) + eps); --times) {
    }
  };
  // No columns, or the first column of each class at its emptiest, or the same behind one strip that misses
  // the park.
  const std::size_t opening = number % openings;
  if (opening == 2) player.send(player.ceiling(band::small));
  for (std::size_t k = 1; opening > 0 && player.ceiling(band::of_class(k)) > Length{}; ++k)
    send_least(band::of_class(k), 1);
  send_least(band::medium, number / openings % most_mediums);
  send_least(band::small, number / openings / most_mediums);
  // Then the cheapest refusal as soon as the budget allows it, and least mediums until then.
  while (!player.send(trial.aims()->cheapest_refused(group::all)) &&
         player.send(player.floor(band::medium) + eps)) {
  }
  player.spend_the_rest();
  trial.finish();
}

}  // namespace

Families families() { return {openings * most_mediums * most_strips, play_family}; }

}  // namespace squarecheck::lanes
