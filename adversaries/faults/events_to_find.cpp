#include "adversaries/faults/events_to_find.hpp"

#include "adversaries/cases.hpp"

namespace squarecheck {
namespace {

class Counting final : public Packer {
 public:
  Counting(std::unique_ptr<Packer> inner, std::uint64_t& events)
      : inner_(std::move(inner)), events_(events) {}
  void reset(Size sheet) override { inner_->reset(sheet); }
  void answer(Step& step) override {
    ++events_;
    inner_->answer(step);
  }
  void settle(std::span<Step> steps) override { inner_->settle(steps); }

 private:
  std::unique_ptr<Packer> inner_;
  std::uint64_t& events_;
};

Subject counted_in(std::uint64_t& events, const Subject& subject) {
  Subject counted = subject;
  counted.maker = [&events, subject](const Subject& /*given*/) {
    return std::make_unique<Counting>(subject.make_packer(), events);
  };
  return counted;
}

void play_plain_loop(Trial& trial, Random& random) {
  constexpr std::size_t events = 200;
  const Subject& subject = trial.subject();
  const auto sheet_side = [&] { return random.between({16}, {128}); };
  const Size sheet = subject.sheet_varies ? Size{sheet_side(), sheet_side()} : subject.sheet();
  const auto powers =
      static_cast<std::uint64_t>(std::bit_width(static_cast<std::uint64_t>(sheet.shorter().units))) - 1;
  const Length top{std::int64_t{2} << random.below(powers)};

  trial.start(sheet);
  for (std::size_t i = 0; i < events && !trial.over(); ++i) {
    bool sent = false;
    Operations::for_each_optional([&]<class Op>() {
      if (sent || !(subject.capabilities.*Op::capability) ||
          random.below(50) >= (std::is_same_v<Op, Free> ? 20 : 1))
        return;
      trial.send(Op::draw(random, trial.occupancy(), sheet.longer() * 4));
      sent = true;
    });
    const Size piece{random.between(eps, top), random.between(eps, top)};
    if (!sent) trial.put(subject.capabilities.rectangles ? piece : piece.width);
  }
  trial.finish();
}

}  // namespace

std::uint64_t events_by_verify(const PlantedFault& fault, std::uint64_t seed, std::uint64_t most) {
  const Claim& claim = fault.subject.catalog().named(fault.claim);
  std::uint64_t events = 0;
  Cases cases(counted_in(events, fault.subject), claim.bit | fault.subject.traits(), seed);
  Tally tally(fault.subject);
  while (tally.verdict(claim) != Verdict::refuted && events < most) cases.add_to(tally, tally.cases);
  return std::min(events, most);
}

std::uint64_t events_by_plain_loop(const PlantedFault& fault, std::uint64_t seed, std::uint64_t most) {
  const Claim& claim = fault.subject.catalog().named(fault.claim);
  std::uint64_t events = 0;
  Trial trial(counted_in(events, fault.subject), claim.bit);
  Random random(seed);
  do {
    play_plain_loop(trial, random);
  } while (!trial.violates(claim) && events < most);
  return std::min(events, most);
}

std::uint64_t median_over_seeds(EventsToFind method, const PlantedFault& fault, std::uint64_t most) {
  std::array<std::uint64_t, 9> counts{};
  for (std::size_t i = 0; i < counts.size(); ++i) counts.at(i) = method(fault, i + 1, most);
  std::sort(counts.begin(), counts.end());
  return counts[counts.size() / 2];
}

}  // namespace squarecheck
