#include "adversaries/rectangles/families.hpp"

#include "adversaries/generators/player.hpp"
#include "squarecheck/rectangles.hpp"

namespace squarecheck::rectangles {
namespace {

// The argument is tight where every column is at its emptiest, one half leads the other by all that it may,
// slivers bury a lane of the other half at every step, and one thick square ends it. These cases vary the
// steps and that square.
constexpr std::array last_thousandths{60, 120, 140, 160, 180, 200, 250, 375};
constexpr std::size_t most_rounds = 24;

class BuryingCase {
 public:
  explicit BuryingCase(Trial& trial) : player_(trial, {trial.subject().whole(), 512}), side_(trial.side()) {}

  void open_every_column() {
    for (std::size_t k = 1; player_.ceiling(band::of_class(k)) > Length{}; ++k) send(band::of_class(k), eps);
  }

  // The halves advance in equal steps, until the leading one is `last` short of the right side.
  void advance(bool upper_leads, std::int64_t rounds, Ratio last) {
    const Length ahead = side_ / 4 * 3 - last.of(side_);
    const Length behind = ahead - (upper_leads ? Rectangles::upper_lead : Rectangles::lower_lead).of(side_);
    const Length step_behind = (behind + Length{rounds - 1}) / rounds;
    fill_side_lane(step_behind);
    for (std::int64_t round = 0; round < rounds; ++round) {
      send(upper_leads ? band::small : band::medium, ahead / rounds);
      if (upper_leads) send(band::small, ahead / rounds);
      send(band::small, step_behind);
      send(band::medium, eps);
    }
    send(upper_leads ? band::small : band::medium, aims().gap(band::large, {}));
    player_.send(aims().cheapest_refused(group::all));
  }

 private:
  [[nodiscard]] const Aims& aims() const { return *player_.trial().aims(); }

  // The shortest piece of the band that is this thick.
  bool send(std::size_t band, Length thickness) {
    thickness = std::max(thickness, eps);
    return player_.send({thickness, std::max(thickness, player_.floor(band) + eps)});
  }

  void fill_side_lane(Length missed) {
    const auto excess = [&] { return aims().gap(band::small, {}) - missed + eps; };
    while (excess() > Length{} && send(band::small, std::min(excess(), player_.floor(band::small)))) {
    }
  }

  Player player_;
  Length side_;
};

void play_family(Trial& trial, std::size_t number) {
  const auto choose = [&](std::size_t choices) { return std::exchange(number, number / choices) % choices; };
  BuryingCase played(trial);
  if (choose(2) == 0) played.open_every_column();
  const bool upper_leads = choose(2) == 0;
  const Ratio last{Ratio::one / 1000 * last_thousandths.at(choose(last_thousandths.size()))};
  played.advance(upper_leads, 1 + static_cast<std::int64_t>(choose(most_rounds)), last);
  trial.finish();
}

}  // namespace

Families families() { return {4 * last_thousandths.size() * most_rounds, play_family}; }

}  // namespace squarecheck::rectangles
